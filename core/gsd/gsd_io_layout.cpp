#include "gsd/gsd_io_layout.h"

namespace busproof::gsd {
namespace {

constexpr std::uint8_t unsigned8Code = 0x05;
constexpr std::uint8_t trailerCode = 0x0A;

/// PROFIBUS's numbers of data types. For safety data only Unsigned8 has been seen in a file.
QString typeOfCode(std::uint8_t code)
{
    constexpr std::array names{"",          "",           "Integer8",   "Integer16", "Integer32",
                               "Unsigned8", "Unsigned16", "Unsigned32", "Float32"};
    return code >= 2 && code < names.size() ? names.at(code) : Tr::tr("type code %1").arg(hexText(code, 2));
}

/// False unless the codes are all verified ones and add up to the length.
bool readDirection(ByteReader& codes, std::uint8_t lengthOctet, std::vector<profisafe::DataItem>& items)
{
    constexpr std::uint8_t countsWords = 0x40;
    const std::size_t length = ((lengthOctet & 0x3F) + 1U) * ((lengthOctet & countsWords) != 0 ? 2 : 1);
    std::size_t used = 0;
    bool isVerified = true;
    for (std::uint8_t code = codes.u8(); codes.ok() && code != trailerCode; code = codes.u8()) {
        const QString type = typeOfCode(code);
        items.push_back({.type = type,
                         .octets = profisafe::sizeOfDataType(type),
                         .useAsBits = type.startsWith("Unsigned")});
        used += items.back().octets;
        isVerified = isVerified && code == unsigned8Code;
    }
    if (!codes.ok()) {
        return false;
    }
    const std::size_t trailer = used + 5 == length ? 5 : 4;
    items.push_back({.type = QStringLiteral("F_MessageTrailer%1Byte").arg(trailer), .octets = trailer});
    return isVerified && used + 4 == length;
}

} // namespace

void takeIoLayout(Bytes configuration, profisafe::SafetyModule& module)
{
    ByteReader reader(configuration);
    const std::uint8_t identifier = reader.u8();
    const std::uint8_t outputLength = reader.u8();
    const std::uint8_t inputLength = reader.u8();
    bool isVerified = (identifier & 0xF0) == 0xC0;
    if (isVerified) {
        isVerified = readDirection(reader, outputLength, module.outputs);
        isVerified =
            readDirection(reader, inputLength, module.inputs) && isVerified && reader.remaining() == 0;
    }
    if (!isVerified) {
        module.ioDoubt =
            Tr::phrase("its configuration octets hold more than Unsigned8 and a 4-octet trailer");
    }
}

} // namespace busproof::gsd
