#include "traffic/packet_view.h"

#include "capture/packet_fields.h"
#include "iec104/apdu.h"
#include "traffic/carrier_fields.h"

#include <QStringList>

#include <algorithm>

namespace busproof {
namespace {

Field packetField(const StoredPacket& packet)
{
    Field field{"packet",
                Tr::tr("Packet %1").arg(packet.at.packet),
                Tr::tr("octets: %1").arg(packet.bytes.size()),
                std::nullopt,
                0,
                packet.bytes.size()};
    field.addText("time", Tr::tr("Time (UTC)"), qString(dateTimeText(packet.at.time, 6)), 0, 0);
    field.addNumber("wire_length", Tr::tr("Octets on the wire"), packet.wireLength, 0, 0);
    if (packet.file != 0 || packet.numberInFile != packet.at.packet) {
        field.addNumber("file", Tr::tr("Capture file"), packet.file + 1, 0, 0);
        field.addNumber("number_in_file", Tr::tr("Packet in that file"),
                        static_cast<double>(packet.numberInFile), 0, 0);
    }
    return field;
}

void nameObjects(Field& root, Bytes frame, const form::Agreement& agreed)
{
    const auto asdu = iec104::decodeApdu(frame).and_then(
        [](const iec104::Apdu& apdu) { return iec104::decodeAsdu(apdu.asdu); });
    std::size_t index = 0;
    for (Field& field : root.children) {
        if (!asdu || field.key != "object" || index == asdu->objectCount()) {
            continue;
        }
        const iec104::InformationObject object = asdu->object(index++);
        if (const form::Signal* signal = agreed.find(asdu->header.commonAddress, object.address,
                                                     asdu->header.type, asdu->type->isProcessCommand())) {
            QStringList words{signal->fullName(),
                              signal->valueText(asdu->header.type, readingOf(*asdu->type, object).value)};
            words.removeAll(QString());
            field.text =
                words.isEmpty() ? field.text : QStringLiteral("%1 (%2)").arg(words.join(" = "), field.text);
        }
    }
}

} // namespace

std::vector<Column> trafficColumns()
{
    return {{Tr::tr("Packet"), true}, {Tr::tr("Time (UTC)")}, {Tr::tr("Channel"), true}, {Tr::tr("Source")},
            {Tr::tr("Destination")},  {Tr::tr("Protocol")},   {Tr::tr("Content")}};
}

Row trafficRow(const StoredPacket& packet)
{
    const DecodedPacket decoded = decodePacket(packet.linkType, packet.bytes);
    PacketHeadline headline = packetHeadline(packet.linkType, packet.bytes, decoded);
    if (const auto carrier = packet.frames.empty() ? carrierFields(packet.bytes, decoded) : std::nullopt) {
        headline.protocol = carrier->label;
        headline.info = carrier->text;
    }
    if (!packet.frames.empty()) {
        QStringList summaries;
        for (const StoredFrame& frame : packet.frames) {
            summaries << frame.protocol->summarise(frame.bytes, frame.sender);
        }
        headline.protocol = packet.frames.front().protocol->name.text();
        headline.info = summaries.join(" | ");
    }
    return {numberCell(packet.at.packet),
            {qString(timeOfDayText(packet.at.time, 6)), toSeconds(packet.at.time.time_since_epoch())},
            packet.channel == 0 ? Cell{} : numberCell(packet.channel),
            {headline.source},
            {headline.destination},
            {headline.protocol},
            {headline.info}};
}

std::vector<PacketLayer> packetLayers(const StoredPacket& packet, const Summary* summary)
{
    const bool hasChannel =
        summary != nullptr && packet.channel >= 1 && packet.channel <= std::ssize(summary->channels);
    const form::Agreement* agreed = hasChannel ? summary->formOf(summary->channel(packet.channel)) : nullptr;
    const DecodedPacket decoded = decodePacket(packet.linkType, packet.bytes);
    std::vector<PacketLayer> layers{{packetField(packet)}};
    for (Field& field : packetFields(packet.linkType, packet.bytes, decoded)) {
        layers.push_back({std::move(field)});
    }
    auto carrier = carrierFields(packet.bytes, decoded);
    Bytes unclaimed = carrier ? Bytes(packet.bytes).subspan(carrier->offset) : decoded.segment.payload;
    if (carrier) {
        layers.push_back({std::move(*carrier)});
    }
    for (const StoredFrame& frame : packet.frames) {
        PacketLayer layer{frame.protocol->dissect(frame.bytes, frame.sender)};
        if (agreed != nullptr) {
            nameObjects(layer.field, frame.bytes, *agreed);
        }
        const auto found = std::ranges::search(unclaimed, frame.bytes);
        if (found.empty()) {
            layer.reassembled = frame.bytes;
        } else {
            shiftField(layer.field, &found.front() - packet.bytes.data());
            unclaimed = frame.protocol->isSafety() ? unclaimed : Bytes(found.end(), unclaimed.end());
        }
        layers.push_back(std::move(layer));
    }
    return layers;
}

} // namespace busproof
