// Octet spans, and the one reader and writer through which all binary data passes.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace busproof {

using Bytes = std::span<const std::uint8_t>;
using ByteBuffer = std::vector<std::uint8_t>;

/// A read past the end gives zero and clears ok() for good, so a decoder reads a whole
/// header and asks once.
class ByteReader {
public:
    explicit constexpr ByteReader(Bytes bytes) : m_bytes(bytes) {}

    [[gnu::always_inline]] constexpr Bytes take(std::size_t count)
    {
        if (count > remaining()) {
            m_ok = false;
            m_position = m_bytes.size();
            return {};
        }
        m_position += count;
        return m_bytes.subspan(m_position - count, count);
    }

    [[gnu::always_inline]] constexpr std::uint64_t bigEndian(std::size_t octets)
    {
        return number(octets, std::endian::big);
    }
    [[gnu::always_inline]] constexpr std::uint64_t littleEndian(std::size_t octets)
    {
        return number(octets, std::endian::little);
    }

    constexpr std::uint8_t u8()
    {
        const Bytes octets = take(1);
        return octets.empty() ? 0 : octets[0];
    }

    [[gnu::always_inline]] constexpr std::uint16_t u16be()
    {
        return static_cast<std::uint16_t>(bigEndian(2));
    }
    constexpr std::uint32_t u32be() { return static_cast<std::uint32_t>(bigEndian(4)); }
    constexpr std::uint16_t u16le() { return static_cast<std::uint16_t>(littleEndian(2)); }
    constexpr std::uint32_t u24le() { return static_cast<std::uint32_t>(littleEndian(3)); }
    constexpr std::uint32_t u32le() { return static_cast<std::uint32_t>(littleEndian(4)); }
    constexpr void skip(std::size_t count) { take(count); }

    constexpr Bytes rest() const { return m_bytes.subspan(m_position); }
    constexpr std::size_t position() const { return m_position; }
    constexpr std::size_t remaining() const { return m_bytes.size() - m_position; }
    constexpr bool ok() const { return m_ok; }

private:
    // Inlined and unrolled, a constant width becomes one load.

    [[gnu::always_inline]] constexpr std::uint64_t number(std::size_t octets, std::endian order)
    {
        const Bytes taken = take(octets);
        if (taken.size() != octets) {
            return 0;
        }
        std::uint64_t value = 0;
#pragma GCC unroll 8
        for (std::size_t index = 0; index < octets; ++index) {
            value = value << 8 | taken[order == std::endian::big ? index : octets - 1 - index];
        }
        return value;
    }

    Bytes m_bytes;
    std::size_t m_position = 0;
    bool m_ok = true;
};

/// Each call writes the low octets of its value.
class ByteWriter {
public:
    ByteWriter& bigEndian(std::uint64_t value, std::size_t octets);
    ByteWriter& littleEndian(std::uint64_t value, std::size_t octets);
    ByteWriter& append(Bytes bytes);

    ByteWriter& u8(std::uint64_t value) { return bigEndian(value, 1); }
    ByteWriter& u16be(std::uint64_t value) { return bigEndian(value, 2); }
    ByteWriter& u32be(std::uint64_t value) { return bigEndian(value, 4); }
    ByteWriter& u16le(std::uint64_t value) { return littleEndian(value, 2); }
    ByteWriter& u24le(std::uint64_t value) { return littleEndian(value, 3); }
    ByteWriter& u32le(std::uint64_t value) { return littleEndian(value, 4); }

    const ByteBuffer& bytes() const { return m_bytes; }

private:
    ByteBuffer m_bytes;
};

/// Of a QByteArray or a string, for as long as that lives.
inline Bytes bytesOf(const auto& characters)
{
    return {reinterpret_cast<const std::uint8_t*>(characters.data()),
            static_cast<std::size_t>(characters.size())};
}

inline ByteBuffer copyOf(Bytes bytes)
{
    return {bytes.begin(), bytes.end()};
}

std::string toHex(Bytes bytes, std::string_view separator = " ");

/// The first octets in hex, short enough to quote in a sentence.
std::string hexExcerpt(Bytes bytes);

} // namespace busproof
