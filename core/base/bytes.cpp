#include "base/bytes.h"

namespace busproof {

ByteWriter& ByteWriter::bigEndian(std::uint64_t value, std::size_t octets)
{
    for (std::size_t left = octets; left > 0; --left) {
        m_bytes.push_back(static_cast<std::uint8_t>(value >> (8 * (left - 1))));
    }
    return *this;
}

ByteWriter& ByteWriter::littleEndian(std::uint64_t value, std::size_t octets)
{
    for (std::size_t index = 0; index < octets; ++index) {
        m_bytes.push_back(static_cast<std::uint8_t>(value >> (8 * index)));
    }
    return *this;
}

ByteWriter& ByteWriter::append(Bytes bytes)
{
    m_bytes.insert(m_bytes.end(), bytes.begin(), bytes.end());
    return *this;
}

std::string toHex(Bytes bytes, std::string_view separator)
{
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string text;
    for (const std::uint8_t octet : bytes) {
        if (!text.empty()) {
            text += separator;
        }
        text += digits[octet >> 4];
        text += digits[octet & 0x0F];
    }
    return text;
}

std::string hexExcerpt(Bytes bytes)
{
    constexpr std::size_t longest = 16;
    return bytes.size() <= longest ? toHex(bytes) : toHex(bytes.first(longest)) + " …";
}

} // namespace busproof
