#include "profisafe/description_crcs.h"

#include "profisafe/crcs.h"

#include <algorithm>

namespace busproof::profisafe {
namespace {

ByteBuffer latin1(const QString& text)
{
    const QByteArray octets = text.toLatin1();
    return {octets.begin(), octets.end()};
}

// Unlike all else in PROFIsafe, these numbers have their least significant octet first.
ByteBuffer chunkAfterName(const ParameterDescription& description)
{
    const std::size_t size = description.octets == 4 ? 4 : 2;
    ByteWriter writer;
    writer.u8(description.octets == 4 ? 3 : description.octets)
        .u8(description.bit)
        .littleEndian(description.defaultValue, size);
    std::vector<Choice> choices = description.choices;
    if (choices.size() >= 2) {
        std::ranges::stable_sort(choices, {}, &Choice::value);
        for (const Choice& choice : choices) {
            writer.append(latin1(choice.text)).u16le(choice.value);
        }
        return writer.bytes();
    }
    const ValueRange range =
        choices.empty() ? ValueRange{std::ranges::min(description.allowed, {}, &ValueRange::lowest).lowest,
                                     std::ranges::max(description.allowed, {}, &ValueRange::highest).highest}
                        : ValueRange{choices[0].value, choices[0].value};
    return writer.littleEndian(range.lowest, size).littleEndian(range.highest, size).bytes();
}

void writeCounters(ByteWriter& writer, const std::vector<DataItem>& items, bool isVersion2)
{
    std::size_t total = 0;
    std::size_t booleans = 0;
    std::array<std::size_t, static_cast<std::size_t>(ItemKind::Other) + 1> octets{};
    for (const DataItem& item : items) {
        total += item.octets;
        const ItemKind kind = item.subordinate ? ItemKind::Other : kindOf(item);
        octets.at(static_cast<std::size_t>(kind)) += item.octets;
        if (kind == ItemKind::Bits) {
            booleans += item.bits.empty() ? 8 * item.octets : item.bits.size();
        }
    }
    const auto of = [&](ItemKind kind) { return octets.at(static_cast<std::size_t>(kind)); };
    const std::size_t onlyVersion2 = isVersion2 ? 2 : 0;
    writer.u16be(total)
        .u16be(of(ItemKind::FloatWithStatus))
        .bigEndian(of(ItemKind::OctetWithStatus), onlyVersion2);
    writer.u16be(booleans).u16be(of(ItemKind::Bits)).u16be(of(ItemKind::Integer16) / 2);
    writer.bigEndian(of(ItemKind::Integer32) / 4, onlyVersion2).u16be(of(ItemKind::Float32) / 4);
}

} // namespace

std::vector<Crc0Chunk> crc0Chunks(const SafetyModule& module)
{
    std::vector<Crc0Chunk> chunks;
    std::uint16_t crc = 0;
    for (const ParameterDescription& description : module.parameters) {
        if (description.visible) {
            const ByteBuffer octets = chunkAfterName(description);
            crc = crc16(octets, crc16(latin1(description.name), crc));
            chunks.push_back({description.name, octets, crc});
        }
    }
    return chunks;
}

std::uint16_t crc0(const SafetyModule& module)
{
    const auto chunks = crc0Chunks(module);
    return chunks.empty() ? 0 : chunks.back().crcSoFar;
}

std::uint16_t defaultCrc1(const SafetyModule& module)
{
    return module.defaultRecord().asFilesDeclareIt().crc1();
}

ItemKind kindOf(const DataItem& item)
{
    using enum ItemKind;
    if (item.isTrailer()) {
        return Trailer;
    }
    if (item.type == u"Integer16") {
        return item.useAsBits ? Bits : Integer16;
    }
    for (const auto& [type, kind] : {std::pair{u"Unsigned8", Bits},
                                     {u"Unsigned16", Bits},
                                     {u"Unsigned32", Bits},
                                     {u"Integer32", Integer32},
                                     {u"Float32", Float32},
                                     {u"Float32+Unsigned8", FloatWithStatus},
                                     {u"Unsigned8+Unsigned8", OctetWithStatus}}) {
        if (item.type == QStringView(type)) {
            return kind;
        }
    }
    return Other;
}

ByteBuffer ioCrcInput(const SafetyModule& module)
{
    const bool isVersion2 = module.ioVersion != 1;
    ByteWriter writer;
    writer.bigEndian(2, isVersion2 ? 1 : 0);
    writeCounters(writer, module.inputs, isVersion2);
    writeCounters(writer, module.outputs, isVersion2);
    return writer.bytes();
}

std::uint32_t ioCrc(const SafetyModule& module)
{
    return module.ioVersion == 1 ? crc16(ioCrcInput(module)) : crc32(ioCrcInput(module));
}

} // namespace busproof::profisafe
