#include "profisafe/f_record.h"

#include "profisafe/crcs.h"

#include <QRegularExpression>

namespace busproof::profisafe {
namespace {

constexpr std::uint8_t profibusBlockType = 5;
constexpr std::size_t profibusHeaderSize = 4;

constexpr unsigned maskOf(const FParameterLayout& layout)
{
    return ((1U << layout.width) - 1) << layout.bit;
}

} // namespace

std::uint32_t FRecord::value(FParameter parameter) const
{
    const FParameterLayout& layout = layoutOf(parameter);
    if (layout.isFlag()) {
        return (m_flags.at(layout.flagOctet) & maskOf(layout)) >> layout.bit;
    }
    return parameter == FParameter::ParCrc ? crc1() : m_numbers.at(static_cast<std::size_t>(parameter));
}

void FRecord::set(FParameter parameter, std::uint32_t value)
{
    const FParameterLayout& layout = layoutOf(parameter);
    if (layout.isFlag()) {
        std::uint8_t& octet = m_flags.at(layout.flagOctet);
        octet =
            static_cast<std::uint8_t>((octet & ~maskOf(layout)) | ((value << layout.bit) & maskOf(layout)));
    } else {
        m_numbers.at(static_cast<std::size_t>(parameter)) = value;
    }
}

bool FRecord::holds(FParameter parameter) const
{
    const std::uint32_t block = value(FParameter::BlockId);
    return (parameter != FParameter::IParCrc || block == 1 || block == 3) &&
           (parameter != FParameter::WdTime2 || block == 2 || block == 3);
}

std::vector<RecordField> FRecord::fields() const
{
    std::vector<RecordField> fields{{"Flag1", {}, {m_flags[0]}}, {"Flag2", {}, {m_flags[1]}}};
    for (const FParameterLayout& layout : fParameterLayouts()) {
        if (layout.isFlag()) {
            fields.at(layout.flagOctet).parameters.push_back(layout.id);
        } else if (holds(layout.id)) {
            fields.push_back({qString(layout.name),
                              {layout.id},
                              ByteWriter().bigEndian(value(layout.id), layout.width / 8).bytes()});
        }
    }
    return fields;
}

ByteBuffer FRecord::encode() const
{
    ByteWriter writer;
    for (const RecordField& field : fields()) {
        writer.append(field.octets);
    }
    return writer.bytes();
}

ByteBuffer FRecord::profibusBlock(std::uint8_t slot) const
{
    const ByteBuffer record = encode();
    return ByteWriter()
        .u8(profibusHeaderSize + record.size())
        .u8(profibusBlockType)
        .u8(slot)
        .u8(0)
        .append(record)
        .bytes();
}

ByteBuffer FRecord::crc1Input(bool withAddresses) const
{
    using enum FParameter;
    ByteWriter writer;
    const auto feed = [&](FParameter parameter, bool wanted) {
        writer.bigEndian(m_numbers.at(static_cast<std::size_t>(parameter)),
                         wanted && holds(parameter) ? layoutOf(parameter).width / 8 : 0);
    };
    feed(IParCrc, true);
    writer.append(m_flags);
    feed(SourceAdd, withAddresses);
    feed(DestAdd, withAddresses);
    feed(WdTime, true);
    feed(WdTime2, true);
    return writer.bytes();
}

std::uint16_t FRecord::crc1() const
{
    return crc16(crc1Input());
}

std::uint16_t FRecord::signatureWithoutAddresses() const
{
    return crc16(crc1Input(false));
}

FRecord FRecord::asFilesDeclareIt() const
{
    FRecord cleared = *this;
    cleared.set(FParameter::CrcSeed, 0);
    cleared.set(FParameter::Passivation, 0);
    return cleared;
}

QString FRecord::mode() const
{
    if (value(FParameter::ParVersion) == 0) {
        return "V1";
    }
    return value(FParameter::CrcSeed) == 0 ? "V2.4" : "V2.6";
}

Result<ReceivedRecord> decodeRecord(Bytes octets)
{
    ReceivedRecord received;
    // As flags, these two octets would announce a record of 10, so a block cannot be mistaken for one.
    if (octets.size() >= 14 && octets[0] == octets.size() && octets[1] == profibusBlockType) {
        received.slot = octets[2];
        octets = octets.subspan(profibusHeaderSize);
    }
    ByteReader reader(octets);
    FRecord& record = received.record;
    const std::uint8_t firstFlags = reader.u8();
    record.setFlags(firstFlags, reader.u8());
    const std::uint32_t block = record.value(FParameter::BlockId);
    if (!layoutOf(FParameter::BlockId).limits.contains(block)) {
        return failure(
            Tr::tr("F_Block_ID is %1, which is reserved; is this an F-parameter record?").arg(block));
    }
    if (octets.size() != record.encode().size()) {
        return failure(Tr::tr("the record has %1 octets, but with F_Block_ID %2 it must have %3")
                           .arg(octets.size())
                           .arg(block)
                           .arg(record.encode().size()));
    }
    for (const FParameterLayout& layout : fParameterLayouts()) {
        if (!layout.isFlag() && record.holds(layout.id) && layout.id != FParameter::ParCrc) {
            record.set(layout.id, static_cast<std::uint32_t>(reader.bigEndian(layout.width / 8)));
        }
    }
    received.crc1 = reader.u16be();
    return received;
}

Result<ReceivedRecord> parseRecord(const QString& text)
{
    static const QRegularExpression separators(QStringLiteral(R"([\s,;:_\x{A0}-]+)"));
    static const QRegularExpression group(
        QStringLiteral(R"(^(?:(?:0x|(?:b#)?16#)([0-9a-f])|(?:0x|(?:[bw]#)?16#)?((?:[0-9a-f]{2})+))$)"),
        QRegularExpression::CaseInsensitiveOption);
    QByteArray octets;
    for (const QString& word : text.split(separators, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = group.match(word);
        if (!match.hasMatch()) {
            return failure(
                Tr::tr("\"%1\" is not a run of octets in hex, two digits each").arg(word.left(40)));
        }
        octets += QByteArray::fromHex((match.captured(1) + match.captured(2)).toLatin1());
    }
    return decodeRecord(ByteBuffer(octets.begin(), octets.end()));
}

} // namespace busproof::profisafe
