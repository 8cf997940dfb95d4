// The two ends of a connection.
#pragma once

#include <array>
#include <cstdint>

namespace busproof {

/// A is the master or client and B the outstation or server, once the roles are known.
/// Until then A is whoever opened the connection or was seen first.
enum class Side : std::uint8_t { A, B };

inline constexpr std::array bothSides{Side::A, Side::B};

constexpr Side opposite(Side side)
{
    return side == Side::A ? Side::B : Side::A;
}

template <typename Value>
struct PerSide {
    Value a{};
    Value b{};

    constexpr Value& operator[](Side side) { return side == Side::A ? a : b; }
    constexpr const Value& operator[](Side side) const { return side == Side::A ? a : b; }
};

} // namespace busproof
