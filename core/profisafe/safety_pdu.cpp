#include "profisafe/safety_pdu.h"

#include "profisafe/crcs.h"

#include <algorithm>

namespace busproof::profisafe {

namespace {

std::uint32_t fed(std::uint32_t crc, Bytes octets, std::size_t crcSize)
{
    return crcSize == 3 ? crc24(octets, crc) : crc32(octets, crc);
}

/// Over the flags and then the data, from the last octet to the first.
std::uint32_t registerAfter(Bytes dataAndFlags, const PduCodec& codec)
{
    std::uint32_t crc = codec.crc1;
    for (std::size_t index = dataAndFlags.size(); index > 0; --index) {
        crc = fed(crc, dataAndFlags.subspan(index - 1, 1), codec.crcSize);
    }
    return crc;
}

std::uint32_t crc2Of(Bytes dataAndFlags, ConsecutiveNumber number, const PduCodec& codec)
{
    const auto octet = [&](int place) { return static_cast<std::uint8_t>(number >> (8 * place)); };
    return std::max(fed(registerAfter(dataAndFlags, codec),
                        std::array{octet(0), octet(1), octet(2), std::uint8_t{0}}, codec.crcSize),
                    1U);
}

} // namespace

ByteBuffer PduCodec::encode(Bytes values, std::uint8_t flagOctet, ConsecutiveNumber number) const
{
    ByteWriter writer;
    writer.append(values).u8(flagOctet);
    return writer.bigEndian(crc2Of(writer.bytes(), number, *this), crcSize).bytes();
}

bool PduCodec::fits(Bytes pdu, ConsecutiveNumber number) const
{
    return crc2Of(pdu.first(pdu.size() - crcSize), number, *this) ==
           ByteReader(pdu.last(crcSize)).bigEndian(crcSize);
}

std::optional<ConsecutiveNumber> PduCodec::solve(Bytes pdu) const
{
    const std::uint32_t polynomial = crcSize == 3 ? crc24Polynomial : crc32Polynomial;
    auto crc = static_cast<std::uint32_t>(ByteReader(pdu.last(crcSize)).bigEndian(crcSize));
    for (int bit = 0; bit < 32; ++bit) {
        crc = (crc & 1) != 0 ? (crc ^ polynomial) >> 1 | 1U << ((8 * crcSize) - 1) : crc >> 1;
    }
    crc ^= registerAfter(pdu.first(pdu.size() - crcSize), *this);
    if (crcSize == 4 && (crc & 0xFF) != 0) {
        return std::nullopt;
    }
    crc >>= 8 * (crcSize - 3);
    return (crc >> 16) | (crc & 0xFF00) | (crc & 0xFF) << 16;
}

bool isAllZero(Bytes pdu)
{
    return std::ranges::all_of(pdu, [](std::uint8_t octet) { return octet == 0; });
}

} // namespace busproof::profisafe
