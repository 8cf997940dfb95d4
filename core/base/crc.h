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

} // namespace detail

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
