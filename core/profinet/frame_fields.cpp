#include "profinet/frame_fields.h"

#include "profinet/rt_frames.h"

#include <QStringList>

namespace busproof::profinet {

namespace {

QString placeText(SubmodulePlace place)
{
    return Tr::tr("slot %1/%2").arg(place.slot).arg(place.subslot);
}

void addCyclic(Field& root, const CyclicFrame& frame)
{
    const std::size_t end = 2 + frame.data.size();
    const QString status =
        QStringList{(frame.status & data_status::valid) != 0 ? Tr::tr("valid") : Tr::tr("invalid"),
                    (frame.status & data_status::running) != 0 ? Tr::tr("run") : Tr::tr("stop"),
                    (frame.status & data_status::noProblem) != 0 ? Tr::tr("no problem") : Tr::tr("problem")}
            .join(", ");
    root.addText("data", Tr::tr("Cyclic data"), qString(hexExcerpt(frame.data)), 2, frame.data.size());
    root.addNumber("cycle_counter", Tr::tr("Cycle counter"), frame.cycleCounter, end, 2);
    root.addNumber("data_status", Tr::tr("Data status"), frame.status, end + 2, 1, status);
    root.text = Tr::tr("Cyclic %1, counter %2, %3")
                    .arg(hexText(frame.frameId, 4), QString::number(frame.cycleCounter), status);
}

void addAlarm(Field& root, const AlarmFrame& alarm)
{
    const bool isAbort = alarm.type == AlarmFrame::Type::Abort;
    root.addNumber("pdu_type", Tr::tr("Kind of PDU"), static_cast<int>(alarm.type), 6, 1);
    root.addNumber("send_sequence", Tr::tr("Sequence number"), alarm.sequence, 8, 2);
    root.text =
        isAbort ? Tr::tr("Abort: %1").arg(abortReason(alarm.status).text()) : Tr::tr("Alarm transport");
    if (isAbort) {
        root.addText("status", Tr::tr("Status"), hexText(alarm.status, 8), 14, 4);
    }
    if (alarm.isNotification || alarm.isAnswer) {
        root.addNumber("alarm_type", Tr::tr("Alarm"), alarm.alarmType, 20, 2,
                       alarmTypeName(alarm.alarmType).text());
        root.addNumber("slot", Tr::tr("Slot"), alarm.place.slot, 26, 2);
        root.addNumber("subslot", Tr::tr("Subslot"), alarm.place.subslot, 28, 2);
        root.text = (alarm.isAnswer ? Tr::tr("Alarm acknowledged: %1, %2") : Tr::tr("Alarm: %1, %2"))
                        .arg(alarmTypeName(alarm.alarmType).text(), placeText(alarm.place));
    }
    if (const auto item = diagnosisOf(alarm)) {
        root.addNumber("error_type", Tr::tr("Diagnosis"), item->errorType, 0, 0,
                       diagnosisName(item->errorType).text());
        root.text += ": " + diagnosisName(item->errorType).text();
    }
}

void addDcp(Field& root, const DcpFrame& dcp)
{
    const QString service =
        QStringList{"Get", "Set", "Identify", "Hello"}.value(static_cast<int>(dcp.service) - 3, "?");
    root.addNumber("service", Tr::tr("Service"), static_cast<int>(dcp.service), 2, 1, service);
    root.text = (dcp.isResponse ? Tr::tr("DCP %1 response") : Tr::tr("DCP %1 request")).arg(service);
    if (dcp.name) {
        root.text +=
            ", \"" + root.addText("name", Tr::tr("Name of station"), qString(*dcp.name), 0, 0).text + u'"';
    }
    if (const auto ip = dcp.ipAddress) {
        root.text += ", " + root.addText("ip", Tr::tr("IP address"),
                                         QString::asprintf("%u.%u.%u.%u", *ip >> 24, *ip >> 16 & 255,
                                                           *ip >> 8 & 255, *ip & 255),
                                         0, 0)
                                .text;
    }
}

void addConnection(Field& root, const Connection& connection)
{
    if (!connection.name.empty()) {
        root.text += ", \"" +
                     root.addText("name", Tr::tr("Name of station"), qString(connection.name), 0, 0).text +
                     u'"';
    }
    for (const Side sender : {device, controller}) {
        if (const CyclicRelation& relation = connection.cyclic[sender]; relation.frameId != 0) {
            Field& field = root.addText(
                "relation", Tr::tr("Cyclic data of the %1").arg(roles[sender].text()),
                relation.cycleTicks == 0 ? QString() : durationText(relation.cycleTicks * cycleTick), 0, 0);
            field.addNumber("frame_id", Tr::tr("Frame id"), relation.frameId, 0, 0);
        }
    }
    for (const auto& [place, submodule] : connection.submodules) {
        Field& field = root.addText("submodule", Tr::tr("Submodule"), placeText(place), 0, 0);
        field.addNumber("ident", Tr::tr("Identification"), submodule.ident, 0, 0);
        for (const Side sender : {device, controller}) {
            if (const DataPlace& data = submodule.data[sender]; data.offset) {
                Field& placed =
                    field.addText(sender == device ? "input" : "output",
                                  sender == device ? Tr::tr("Inputs") : Tr::tr("Outputs"), {}, 0, 0);
                placed.addNumber("offset", Tr::tr("Offset"), *data.offset, 0, 0);
                placed.addNumber("length", Tr::tr("Length"), data.length, 0, 0);
            }
        }
    }
}

} // namespace

Field rtFields(Bytes frame)
{
    Field root{"profinet", "PROFINET", Tr::tr("not decoded"), std::nullopt, 0, frame.size()};
    root.addNumber("frame_id", Tr::tr("Frame id"), ByteReader(frame).u16be(), 0,
                   std::min<std::size_t>(frame.size(), 2));
    const FrameKind kind = kindOf(frame);
    if (const auto cyclic = kind == FrameKind::Cyclic ? decodeCyclic(frame) : std::nullopt) {
        addCyclic(root, *cyclic);
    } else if (const auto alarm = kind == FrameKind::Alarm ? decodeAlarm(frame) : std::nullopt) {
        addAlarm(root, *alarm);
    } else if (const auto dcp = kind == FrameKind::Dcp ? decodeDcp(frame) : std::nullopt) {
        addDcp(root, *dcp);
    }
    return root;
}

std::optional<Field> rpcFields(Bytes datagram)
{
    const auto packet = decodeRpc(datagram);
    if (!packet) {
        return std::nullopt;
    }
    const bool isRequest = packet->type == RpcPacket::Type::Request;
    const QString operation = operationName(packet->operation).text();
    Field root{"profinet_rpc",
               "PROFINET RPC",
               (isRequest ? Tr::tr("Request: %1") : Tr::tr("Response: %1")).arg(operation),
               std::nullopt,
               0,
               datagram.size()};
    root.addNumber("operation", Tr::tr("Operation"), static_cast<int>(packet->operation), 68, 2, operation);
    if (packet->isFragment || (!isRequest && packet->type != RpcPacket::Type::Response)) {
        root.text = packet->isFragment ? Tr::tr("%1, fragment %2").arg(root.text).arg(packet->fragment)
                                       : Tr::tr("RPC packet of type %1").arg(static_cast<int>(packet->type));
        return root;
    }
    const auto [status, blocks] = argumentsOf(*packet);
    if (status != 0) {
        root.text +=
            ", " +
            Tr::tr("refused with %1")
                .arg(root.addText("status", Tr::tr("Status"), hexText(status, 8), rpcHeaderSize, 4).text);
    }
    if (const auto connection =
            packet->operation == Operation::Connect ? decodeConnect(blocks) : std::nullopt) {
        addConnection(root, *connection);
    }
    const std::vector<RecordAccess> records = decodeRecords(blocks);
    for (const RecordAccess& record : records) {
        Field& field = root.addText(
            "record", Tr::tr("Record"), Tr::tr("%1, index %2").arg(placeText(record.place)).arg(record.index),
            record.data.empty() ? 0 : record.data.data() - datagram.data(), record.data.size());
        field.addNumber("index", Tr::tr("Index"), record.index, 0, 0);
        field.addNumber("length", Tr::tr("Length"), record.length, 0, 0);
    }
    if (!records.empty()) {
        root.text += ", " + (records.size() == 1 ? root.children.back().text
                                                 : Tr::tr("records: %1").arg(records.size()));
    }
    return root;
}

} // namespace busproof::profinet
