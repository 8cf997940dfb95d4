// IP addresses and TCP endpoints.
#pragma once

#include "base/bytes.h"

#include <array>
#include <compare>

namespace busproof {

/// Held as two big-endian halves, which compare and hash quickly. IPv4 uses only `low`.
struct IpAddress {
    std::uint64_t high = 0;
    std::uint64_t low = 0;
    bool isV6 = false;

    static constexpr IpAddress v4(std::uint8_t a, std::uint8_t b, std::uint8_t c, std::uint8_t d)
    {
        return {0, ByteReader(std::array{a, b, c, d}).u32be(), false};
    }

    std::string text() const;
    auto operator<=>(const IpAddress&) const = default;
};

struct Endpoint {
    IpAddress address;
    std::uint16_t port = 0;

    /// "192.0.2.1:2404" or "[2001:db8::1]:2404"
    std::string text() const;
    auto operator<=>(const Endpoint&) const = default;

    constexpr std::uint64_t hash() const
    {
        constexpr std::uint64_t golden = 0x9E3779B97F4A7C15;
        const std::uint64_t mixed = ((((address.high * golden) + address.low) * golden) + port) * golden;
        return (mixed ^ (mixed >> 32)) * golden;
    }
};

} // namespace busproof
