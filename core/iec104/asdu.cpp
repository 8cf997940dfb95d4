#include "iec104/asdu.h"

#include "iec104/time_tag.h"

namespace busproof::iec104 {
namespace {

constexpr std::size_t mostObjects = 127;
constexpr std::uint32_t highestAddress = 0xFF'FFFF;
constexpr std::size_t segmentLengthElement = 2;

void writeObject(ByteWriter& writer, const AsduType& type, InformationObject object)
{
    if (type.id == type_id::fileSegment) {
        object.elements[segmentLengthElement] = object.segment.size();
    }
    for (std::size_t index = 0; index < type.elementCount; ++index) {
        writer.littleEndian(object.elements[index], layoutOf(type.elementStore[index]).size);
    }
    if (type.id == type_id::fileSegment) {
        writer.append(object.segment);
    }
}

} // namespace

std::size_t AsduView::elementsOffset(std::size_t index) const
{
    return addressSize + (index * (type->size + (header.sequence ? 0 : addressSize)));
}

InformationObject AsduView::object(std::size_t index) const
{
    InformationObject object;
    ByteReader reader(body);
    if (header.sequence) {
        object.address = (reader.u24le() + static_cast<std::uint32_t>(index)) & highestAddress;
        reader.skip(elementsOffset(index) - addressSize);
    } else {
        reader.skip(elementsOffset(index) - addressSize);
        object.address = reader.u24le();
    }
    for (std::size_t element = 0; element < type->elementCount; ++element) {
        object.elements[element] = reader.littleEndian(layoutOf(type->elementStore[element]).size);
    }
    if (type->id == type_id::fileSegment) {
        object.segment = reader.rest();
    }
    return object;
}

AsduView decodeAsduHeader(Bytes octets)
{
    ByteReader reader(octets);
    AsduView asdu;
    asdu.header.type = reader.u8();
    const std::uint8_t structure = reader.u8();
    asdu.header.sequence = (structure & 0x80) != 0;
    asdu.count = structure & 0x7F;
    const std::uint8_t cause = reader.u8();
    asdu.header.test = (cause & 0x80) != 0;
    asdu.header.negative = (cause & 0x40) != 0;
    asdu.header.cause = cause & 0x3F;
    asdu.header.originator = reader.u8();
    asdu.header.commonAddress = reader.u16le();
    asdu.type = findType(asdu.header.type);
    asdu.body = reader.rest();
    return asdu;
}

std::optional<std::size_t> expectedBodySize(const AsduView& asdu)
{
    if (asdu.type == nullptr || asdu.type->id == type_id::fileSegment) {
        return std::nullopt;
    }
    return asdu.header.sequence && asdu.count > 0 ? addressSize + (asdu.count * asdu.type->size)
                                                  : asdu.count * (addressSize + asdu.type->size);
}

tl::expected<AsduView, Phrase> decodeAsdu(Bytes octets)
{
    if (octets.size() < asduHeaderSize) {
        return tl::unexpected(Tr::phrase("the I-frame is too short for an ASDU header"));
    }
    const AsduView asdu = decodeAsduHeader(octets);
    if (asdu.type != nullptr && asdu.type->id == type_id::fileSegment) {
        const InformationObject segment = asdu.object(0);
        if (asdu.count != 1 ||
            asdu.body.size() != addressSize + asdu.type->size + segment.elements[segmentLengthElement]) {
            return tl::unexpected(Tr::phrase("the file segment's length does not fit the frame"));
        }
    } else if (expectedBodySize(asdu).value_or(asdu.body.size()) != asdu.body.size()) {
        return tl::unexpected(Tr::phrase("the ASDU's length does not fit its type and object count"));
    }
    return asdu;
}

Result<ByteBuffer> encodeAsdu(const AsduHeader& header, std::span<const InformationObject> objects)
{
    const AsduType* type = findType(header.type);
    if (type == nullptr) {
        return failure(Tr::tr("type %1 is not defined").arg(header.type));
    }
    ByteWriter writer;
    writer.u8(header.type).u8((header.sequence ? 0x80 : 0) | objects.size());
    writer.u8((header.test ? 0x80 : 0) | (header.negative ? 0x40 : 0) | (header.cause & 0x3F));
    writer.u8(header.originator).u16le(header.commonAddress);
    for (std::size_t index = 0; index < objects.size(); ++index) {
        const std::uint32_t address = objects[index].address;
        if (address > highestAddress) {
            return failure(Tr::tr("object address %1 does not fit 3 octets").arg(address));
        }
        if (!header.sequence || index == 0) {
            writer.u24le(address);
        } else if (address != objects[index - 1].address + 1) {
            return failure(
                Tr::tr("object address %1 does not follow the one before, as SQ=1 requires").arg(address));
        }
        writeObject(writer, *type, objects[index]);
    }
    if (objects.size() > (type->id == type_id::fileSegment ? 1 : mostObjects) ||
        writer.bytes().size() > longestAsdu) {
        return failure(
            Tr::tr("%1 objects of type %2 do not fit one ASDU").arg(objects.size()).arg(header.type));
    }
    return writer.bytes();
}

Reading readingOf(const AsduType& type, const InformationObject& object)
{
    Reading reading;
    for (std::size_t index = 0; index < type.elementCount; ++index) {
        const ElementLayout& layout = layoutOf(type.elementStore[index]);
        const std::uint64_t element = object.elements[index];
        if (layout.element == Element::CP56) {
            reading.deviceTime = TimeTag::decode(element).time();
        } else if (index == 0) {
            reading.value = layout.parts.front().read(element);
        }
        if ((element & layout.qualityBits) != 0) {
            for (const Part& part : layout.parts) {
                reading.quality |= (element & part.mask()) != 0 ? part.qualityFlag : std::uint16_t{0};
            }
        }
    }
    return reading;
}

InformationObject objectOf(const AsduType& type, std::uint32_t address, const Reading& reading)
{
    InformationObject object{address};
    for (std::size_t index = 0; index < type.elementCount; ++index) {
        const ElementLayout& layout = layoutOf(type.elementStore[index]);
        std::uint64_t& element = object.elements[index];
        if (layout.element == Element::CP56 || layout.element == Element::CP24) {
            const TimeTag tag =
                reading.deviceTime ? TimeTag::fromTime(*reading.deviceTime) : TimeTag{.invalid = true};
            element = tag.encode() & ((std::uint64_t{1} << (8 * layout.size)) - 1);
        } else if (index == 0) {
            element = layout.parts.front().write(reading.value);
        }
        for (const Part& part : layout.parts) {
            element |= (reading.quality & part.qualityFlag) != 0 ? part.mask() : 0;
        }
    }
    return object;
}

bool isSelect(const AsduType& type, const InformationObject& object)
{
    for (std::size_t index = 0; index < type.elementCount; ++index) {
        const Part& last = layoutOf(type.elementStore[index]).parts.back();
        if (last.key == "se") {
            return (object.elements[index] & last.mask()) != 0;
        }
    }
    return false;
}

} // namespace busproof::iec104
