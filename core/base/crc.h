// Table-driven cyclic redundancy checks.
#pragma once

#include "base/bytes.h"

#include <array>

namespace busproof {

namespace detail {

template <typename Word, Word Polynomial>
inline constexpr auto reflectedCrcTable = [] {
    std::array<Word, 256> table{};
    for (std::size_t octet = 0; octet < table.size(); ++octet) {
        auto crc = static_cast<Word>(octet);
        for (int bit = 0; bit < 8; ++bit) {
            crc = static_cast<Word>((crc & 1) != 0 ? (crc >> 1) ^ Polynomial : crc >> 1);
        }
        table[octet] = crc;
    }
    return table;
}();

template <unsigned Width, std::uint32_t Polynomial>
inline constexpr auto straightCrcTable = [] {
    std::array<std::uint32_t, 256> table{};
    for (std::uint32_t octet = 0; octet < table.size(); ++octet) {
        std::uint32_t crc = octet << 24;
        for (int bit = 0; bit < 8; ++bit) {
            crc = (crc >> 31) != 0 ? (crc << 1) ^ (Polynomial << (32 - Width)) : crc << 1;
        }
        table[octet] = crc;
    }
    return table;
}();

} // namespace detail

/// A CRC of `Width` bits that shifts towards the most significant one.
template <unsigned Width, std::uint32_t Polynomial>
constexpr std::uint32_t straightCrc(Bytes bytes, std::uint32_t start = 0)
{
    std::uint32_t crc = start << (32 - Width);
    for (const std::uint8_t octet : bytes) {
        crc = (crc << 8) ^ detail::straightCrcTable<Width, Polynomial>[(crc >> 24) ^ octet];
    }
    return crc >> (32 - Width);
}

/// A CRC that shifts towards the least significant bit; `Polynomial` is given reflected.
template <typename Word, Word Polynomial>
constexpr Word reflectedCrc(Bytes bytes, Word start)
{
    Word crc = start;
    for (const std::uint8_t octet : bytes) {
        crc =
            static_cast<Word>((crc >> 8) ^ detail::reflectedCrcTable<Word, Polynomial>[(crc ^ octet) & 0xFF]);
    }
    return crc;
}

} // namespace busproof
