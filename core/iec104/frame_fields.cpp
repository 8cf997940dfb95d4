#include "iec104/frame_fields.h"

#include "iec104/apdu.h"
#include "iec104/asdu.h"
#include "iec104/causes.h"
#include "iec104/time_tag.h"

namespace busproof::iec104 {
namespace {

constexpr std::size_t bodyOffset = apciSize + asduHeaderSize;

QString malformedText(Phrase problem)
{
    return Tr::tr("malformed: %1").arg(problem.text());
}

bool hasValue(const AsduType& type)
{
    return type.elementCount > 0 && type.elements().front() != Element::CP56;
}

QString objectText(const AsduType& type, const InformationObject& object)
{
    const Reading reading = readingOf(type, object);
    QString text = hasValue(type) ? valueText(type.id, reading.value) : QString();
    if (isSelect(type, object)) {
        text += ", " + Tr::tr("select");
    }
    if ((reading.quality & ~quality::summerTime) != 0) {
        text += ", " + qualityText(reading.quality);
    }
    return text;
}

void addElement(Field& parent, const ElementLayout& layout, std::uint64_t element, std::size_t at)
{
    QString text = hexText(element, 2 * layout.size);
    if (layout.element == Element::CP56) {
        text = qString(TimeTag::decode(element).text());
    }
    Field& field = parent.addText(layout.name, qString(layout.name), text, at, layout.size);
    for (const Part& part : layout.parts) {
        const double value = part.read(element);
        const std::size_t first = part.shift / 8;
        const std::size_t last = (part.shift + part.width - 1) / 8;
        field.addNumber(part.key, part.label.text(), value, at + first, last - first + 1,
                        part.meaning(value));
    }
    if (field.children.size() == 1) {
        field.text = field.children.front().text;
    }
}

void addObject(Field& parent, const AsduView& asdu, std::size_t index)
{
    const InformationObject object = asdu.object(index);
    std::size_t at = bodyOffset + asdu.elementsOffset(index);
    const std::size_t addressOctets = !asdu.header.sequence || index == 0 ? addressSize : 0;
    Field& field =
        parent.addText("object", Tr::tr("Object %1").arg(object.address), objectText(*asdu.type, object),
                       at - addressOctets, addressOctets + asdu.type->size + object.segment.size());
    field.addNumber("address", Tr::tr("Object address"), object.address, at - addressOctets, addressOctets);
    for (std::size_t element = 0; element < asdu.type->elementCount; ++element) {
        const ElementLayout& layout = layoutOf(asdu.type->elementStore[element]);
        addElement(field, layout, object.elements[element], at);
        at += layout.size;
    }
    if (!object.segment.empty()) {
        field.addText("segment", Tr::tr("Segment"), qString(hexExcerpt(object.segment)), at,
                      object.segment.size());
    }
}

void addAsdu(Field& root, Bytes octets)
{
    const auto checked = decodeAsdu(octets);
    if (!checked) {
        root.addText("malformed", Tr::tr("Malformed"), checked.error().text(), apciSize, octets.size());
    }
    if (octets.size() < asduHeaderSize) {
        return;
    }
    const AsduView asdu = decodeAsduHeader(octets);
    const AsduHeader& header = asdu.header;
    const auto bit = [](bool set) { return set ? 1.0 : 0.0; };
    Field& field =
        root.addText("header", Tr::tr("ASDU header"), typeText(header.type), apciSize, asduHeaderSize);
    field.addNumber("type", Tr::tr("Type"), header.type, 6, 1, typeText(header.type));
    field.addNumber("sq", Tr::tr("Sequence (SQ)"), bit(header.sequence), 7, 1);
    field.addNumber("count", Tr::tr("Objects"), static_cast<double>(asdu.count), 7, 1);
    field.addNumber("cause", Tr::tr("Cause"), header.cause, 8, 1, causeName(header.cause).text());
    field.addNumber("negative", Tr::tr("Negative (P/N)"), bit(header.negative), 8, 1);
    field.addNumber("test", Tr::tr("Test (T)"), bit(header.test), 8, 1);
    field.addNumber("originator", Tr::tr("Originator"), header.originator, 9, 1);
    field.addNumber("common_address", Tr::tr("Common address"), header.commonAddress, 10, 2);
    if (!checked || asdu.type == nullptr) {
        root.addText("raw", Tr::tr("Not decoded"), qString(hexExcerpt(asdu.body)), bodyOffset,
                     asdu.body.size());
        return;
    }
    for (std::size_t index = 0; index < asdu.count; ++index) {
        addObject(root, asdu, index);
    }
}

QString asduSummary(Bytes octets)
{
    const auto asdu = decodeAsdu(octets);
    if (!asdu) {
        return malformedText(asdu.error());
    }
    const AsduHeader& header = asdu->header;
    QString text = Tr::tr("%1, %2, CA %3")
                       .arg(typeText(header.type), causeName(header.cause).text())
                       .arg(header.commonAddress);
    if (header.negative) {
        text += ", " + Tr::tr("negative");
    }
    if (asdu->objectCount() > 1) {
        return text + ", " + Tr::tr("%1 objects from IOA %2").arg(asdu->count).arg(asdu->object(0).address);
    }
    if (asdu->objectCount() == 1) {
        const InformationObject object = asdu->object(0);
        text += ", " + Tr::tr("IOA %1").arg(object.address);
        text += hasValue(*asdu->type) ? " = " + objectText(*asdu->type, object) : QString();
    }
    return text;
}

} // namespace

QString typeText(int id)
{
    const auto octet = static_cast<std::uint8_t>(id);
    if (const AsduType* type = findType(octet)) {
        return qString(type->name) + u' ' + type->meaning.text();
    }
    if (!typeName(octet).empty()) {
        return qString(typeName(octet));
    }
    return (id >= type_id::firstPrivate ? Tr::tr("private type %1") : Tr::tr("reserved type %1")).arg(id);
}

QString valueText(std::uint8_t typeId, double value)
{
    const AsduType* type = findType(typeId);
    if (type == nullptr || !hasValue(*type)) {
        return {};
    }
    const QString meaning = layoutOf(type->elements().front()).parts.front().meaning(value);
    return meaning.isEmpty() ? numberText(value) : meaning;
}

QString summariseFrame(Bytes frame, Side /*sender*/)
{
    const auto apdu = decodeApdu(frame);
    if (!apdu) {
        return malformedText(apdu.error());
    }
    if (apdu->format == Format::U) {
        return qString(functionName(apdu->function));
    }
    if (apdu->format == Format::S) {
        return QStringLiteral("S(%1)").arg(apdu->received);
    }
    return QStringLiteral("I(%1,%2) ").arg(apdu->sent).arg(apdu->received) + asduSummary(apdu->asdu);
}

Field dissectFrame(Bytes frame, Side sender)
{
    Field root{"iec104", Tr::tr("IEC 104"), summariseFrame(frame, sender), std::nullopt, 0, frame.size()};
    const auto apdu = decodeApdu(frame);
    if (!apdu) {
        root.addText("malformed", Tr::tr("Malformed"), apdu.error().text(), 0, frame.size());
        return root;
    }
    constexpr std::array formatNames{"I", "S", "U"};
    Field& apci = root.addText("apci", "APCI",
                               Tr::tr("%1-frame").arg(formatNames.at(static_cast<std::size_t>(apdu->format))),
                               0, apciSize);
    apci.addNumber("length", Tr::tr("Length"), frame[1], 1, 1);
    if (apdu->format == Format::U) {
        apci.addNumber("function", Tr::tr("Function"), frame[2], 2, 1, qString(functionName(apdu->function)));
        return root;
    }
    if (apdu->format == Format::I) {
        apci.addNumber("ns", Tr::tr("Send number N(S)"), apdu->sent, 2, 2);
    }
    apci.addNumber("nr", Tr::tr("Receive number N(R)"), apdu->received, 4, 2);
    if (apdu->format == Format::I) {
        addAsdu(root, apdu->asdu);
    }
    return root;
}

std::vector<FrameFact> frameFacts(Bytes frame, Side /*sender*/)
{
    const auto apdu = decodeApdu(frame);
    const auto asdu = decodeAsdu(apdu ? apdu->asdu : Bytes());
    if (!asdu) {
        return {};
    }
    std::vector<FrameFact> facts{
        {"type", asdu->header.type}, {"cause", asdu->header.cause}, {"station", asdu->header.commonAddress}};
    for (std::size_t index = 0; index < asdu->objectCount(); ++index) {
        facts.push_back({"address", asdu->object(index).address});
    }
    return facts;
}

} // namespace busproof::iec104
