// PROFIsafe's polynomials. None is reflected, and none has a final XOR.
#pragma once

#include "base/crc.h"

namespace busproof::profisafe {

inline constexpr std::uint32_t crc24Polynomial = 0x5D6DCB;
inline constexpr std::uint32_t crc32Polynomial = 0xF4ACFB13;

constexpr std::uint32_t crc24(Bytes bytes, std::uint32_t start = 0)
{
    return straightCrc<24, crc24Polynomial>(bytes, start);
}

constexpr std::uint16_t crc16(Bytes bytes, std::uint16_t start = 0)
{
    return static_cast<std::uint16_t>(straightCrc<16, 0x4EAB>(bytes, start));
}

constexpr std::uint32_t crc32(Bytes bytes, std::uint32_t start = 0)
{
    return straightCrc<32, crc32Polynomial>(bytes, start);
}

} // namespace busproof::profisafe
