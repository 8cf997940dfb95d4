#include "simulation/profisafe_plant.h"

#include "capture/packet_encoder.h"

#include <algorithm>

namespace busproof {

using namespace std::chrono_literals;
using profisafe::FParameter;

namespace {

constexpr PerSide<MacAddress> plantMacs{0x0200'C000'0214, 0x0200'C000'0215};
constexpr PerSide<Endpoint> plantEndpoints{{IpAddress::v4(192, 0, 2, 20), profinet::rpcPort},
                                           {IpAddress::v4(192, 0, 2, 21), profinet::rpcPort}};
constexpr PerSide<std::size_t> safetyDataSizes{8, 8};
constexpr std::uint16_t cyclicLength = 40;
constexpr std::size_t modulesOnWire = 2;

profisafe::FRecord neighbourOf(profisafe::FRecord record)
{
    record.set(FParameter::DestAdd, (record.value(FParameter::DestAdd) % 0xFFFE) + 1);
    return record;
}

} // namespace

profisafe::FRecord ProfisafePlant::usualRecord()
{
    profisafe::FRecord record;
    for (const auto& [parameter, value] : {std::pair{FParameter::Sil, 2},
                                           {FParameter::ParVersion, 1},
                                           {FParameter::SourceAdd, 1},
                                           {FParameter::DestAdd, 10},
                                           {FParameter::WdTime, 100}}) {
        record.set(parameter, value);
    }
    return record;
}

ProfisafePlant::ProfisafePlant(PacketSink sink, Timestamp start, const profisafe::FRecord& record)
    : m_sink(std::move(sink)), m_start(start), m_record(record)
{
    const auto ticks = static_cast<std::uint32_t>(cycle / profinet::cycleTick);
    m_connection = {.mac = plantMacs.a,
                    .name = "safety-plc",
                    .cyclic = {{0x8001, cyclicLength, ticks, 48}, {0x8000, cyclicLength, ticks, 48}}};
    const auto length = static_cast<std::uint16_t>(moduleFor(record).host.pdu().size());
    for (std::uint16_t slot = 1; slot <= modulesOnWire; ++slot) {
        const profinet::DataPlace place{static_cast<std::uint16_t>((slot - 1) * (length + 1)), length};
        m_connection.submodules[{slot, 1}] = {0, slot, 1, {place, place}};
    }
}

ProfisafePlant::Module ProfisafePlant::moduleFor(const profisafe::FRecord& record) const
{
    return {{record, safetyDataSizes, m_now}, {record, safetyDataSizes}};
}

void ProfisafePlant::emitRt(Side sender, Bytes frame)
{
    m_withinCycle += 2us;
    m_sink(m_start + m_now + m_withinCycle,
           encodeEthernetFrame(plantMacs[sender], plantMacs[opposite(sender)], profinet::etherType, frame));
}

void ProfisafePlant::call(profinet::Operation operation, Bytes request, Bytes response, bool isToController)
{
    using profinet::RpcPacket;
    RpcPacket packet{.operation = operation,
                     .object = profinet::objectUuid(0, 1, 1),
                     .activity = m_connection.id,
                     .sequence = m_calls++,
                     .isToController = isToController};
    packet.activity.back() = isToController ? 2 : 1;
    Side sender = isToController ? profinet::device : profinet::controller;
    for (const ByteBuffer& body :
         {profinet::requestBody(request, response.size()), profinet::responseBody(response)}) {
        packet.body = body;
        for (const ByteBuffer& datagram : datagramsOf(packet)) {
            m_withinCycle += 100ns;
            m_sink(m_start + m_now + m_withinCycle,
                   encodeUdpPacket(plantEndpoints[sender], plantEndpoints[opposite(sender)], datagram));
        }
        packet.type = RpcPacket::Type::Response;
        sender = opposite(sender);
        m_withinCycle += 150us;
    }
}

void ProfisafePlant::notify(std::uint16_t type, std::uint16_t structure, Bytes item)
{
    profinet::AlarmFrame alarm{.sequence = m_alarms++,
                               .isNotification = true,
                               .alarmType = type,
                               .place = {1, 1},
                               .structure = structure,
                               .item = item};
    emitRt(profinet::device, encodeAlarm(alarm));
    alarm.isNotification = false;
    alarm.isAnswer = true;
    emitRt(profinet::controller, encodeAlarm(alarm));
}

void ProfisafePlant::raiseDiagnosis(std::uint16_t code)
{
    notify(profinet::alarm_type::diagnosis, profinet::channelDiagnosisStructure,
           profinet::encodeDiagnosis(code));
}

void ProfisafePlant::startUp(std::uint16_t addressSwitch)
{
    using namespace profinet;
    ++m_connection.id.front();
    emitRt(device, encodeIdentified(deviceName));
    Connection answer = m_connection;
    answer.mac = plantMacs.b;
    call(Operation::Connect, encodeConnect(m_connection, controller), encodeConnect(answer, device));
    const std::array octets{m_record.encode(), neighbourOf(m_record).encode()};
    std::vector<RecordAccess> records;
    for (std::uint16_t slot = 1; slot <= modulesOnWire; ++slot) {
        records.push_back({.connection = m_connection.id,
                           .sequence = slot,
                           .place = {slot, 1},
                           .index = 1,
                           .data = octets.at(slot - 1)});
    }
    const ByteBuffer request = encodeRecords(RecordBlock::WriteRequest, records);
    std::ranges::for_each(records, [](RecordAccess& record) { record.data = {}; });
    call(Operation::Write, request, encodeRecords(RecordBlock::WriteResponse, records));
    for (const Control kind : {Control::ParametersEnd, Control::ApplicationReady}) {
        call(Operation::Control, encodeControl(kind, m_connection.id, false),
             encodeControl(kind, m_connection.id, true), kind == Control::ApplicationReady);
    }
    m_modules = {moduleFor(m_record), moduleFor(neighbourOf(m_record)), moduleFor(m_record)};
    for (int ahead = 0; ahead < 40; ++ahead) {
        Module& copy = m_modules.back();
        copy.device.receive(copy.host.pdu(), m_now);
        copy.host.receive(copy.device.pdu(), m_now);
    }
    m_isConnected = true;
    if (const std::uint16_t code =
            profisafe::FDevice::diagnosisFor({m_record, m_record.crc1()}, addressSwitch);
        code != 0) {
        m_modules.front().isRefused = true;
        raiseDiagnosis(code);
    }
}

void ProfisafePlant::unplug()
{
    constexpr std::uint32_t watchdogExpired = 0xCF81'FD05;
    m_isConnected = false;
    emitRt(profinet::controller,
           profinet::encodeAlarm({.type = profinet::AlarmFrame::Type::Abort, .status = watchdogExpired}));
}

void ProfisafePlant::plant(ChannelFault fault, Side sender)
{
    m_planted = fault;
    m_wentFailSafe = {};
    m_modules.front().channels[sender].plant(
        fault, m_now + std::chrono::milliseconds(m_record.value(FParameter::WdTime)) * 3 / 2);
}

void ProfisafePlant::acknowledge()
{
    m_acknowledgedUntil = m_now + 100ms;
}

void ProfisafePlant::deliver(Module& module, Side sender, const ByteBuffer& pdu) const
{
    if (sender == profisafe::host) {
        module.device.receive(module.isRefused ? Bytes() : pdu, m_now);
        return;
    }
    // The F-program runs in every third cycle, so PDUs are repeated as on a real bus. It misses no fault.
    const ByteBuffer before = std::exchange(module.lastArrived, pdu);
    if (m_now / cycle % 3 == 0 || pdu != module.device.pdu()) {
        module.host.receive(pdu != module.device.pdu() ? before : pdu, m_now);
        module.host.receive(pdu, m_now);
    }
}

void ProfisafePlant::step()
{
    constexpr std::uint8_t good = 0x80;
    for (const Side sender : bothSides) {
        const auto pduOf = [&](const Module& module) {
            return sender == profisafe::host ? module.host.pdu() : module.device.pdu();
        };
        std::vector<std::optional<ByteBuffer>> arrived;
        arrived.reserve(m_modules.size());
        for (Module& module : m_modules) {
            arrived.push_back(module.channels[sender].carry(
                pduOf(module), pduOf(m_modules.at(m_planted == ChannelFault::Insert ? 2 : 1)), m_now));
        }
        // A lost frame takes both modules' PDUs with it.
        if (arrived.front()) {
            ByteBuffer data = ByteWriter()
                                  .append(*arrived[0])
                                  .u8(good)
                                  .append(arrived[1].value_or(ByteBuffer()))
                                  .u8(good)
                                  .u8(good)
                                  .u8(good)
                                  .bytes();
            data.resize(cyclicLength);
            emitRt(sender, profinet::encodeCyclic({m_connection.cyclic[sender].frameId, data,
                                                   static_cast<std::uint16_t>(m_now / profinet::cycleTick)}));
        }
        for (std::size_t index = 0; index < m_modules.size() && arrived.front(); ++index) {
            deliver(m_modules[index], sender, arrived[index].value_or(ByteBuffer()));
        }
    }
    for (Module& module : m_modules) {
        module.device.inputs[3] = m_now / 2s % 2 == 0 ? 1 : 3;
        module.host.outputs[3] = module.host.inputs()[3] & 1;
        module.host.operatorAcknowledges = m_now < m_acknowledgedUntil;
        module.host.advance(m_now);
        module.device.advance(m_now);
    }
    m_wentFailSafe = {m_wentFailSafe.a || host().isFailSafe(),
                      m_wentFailSafe.b || m_modules.front().device.isFailSafe()};
}

void ProfisafePlant::run(Duration duration)
{
    for (const Duration end = m_now + duration; m_now < end;) {
        m_now += cycle;
        m_withinCycle = {};
        if (m_isConnected) {
            step();
        }
    }
}

Result<> ProfisafePlant::transferIParameters(const profisafe::IParRequest& request,
                                             profisafe::IParDevice& device, profisafe::IParServer& server)
{
    using namespace profinet;
    const ByteBuffer item = encodeAlarmItem(request);
    notify(alarm_type::uploadAndRetrieval, profisafe::iParStructure, item);
    auto next = server.notify(static_cast<std::uint16_t>(m_record.value(FParameter::DestAdd)),
                              profisafe::decodeAlarmItem(item).value(), m_now);
    while (next && *next) {
        const profisafe::IParTransfer transfer = **next;
        const auto answer = device.serve(transfer);
        const ByteBuffer read = answer.value_or(ByteBuffer());
        RecordAccess record{.connection = m_connection.id,
                            .place = {1, 1},
                            .index = static_cast<std::uint16_t>(transfer.index),
                            .length = static_cast<std::uint32_t>(transfer.length),
                            .data = transfer.data};
        const ByteBuffer asked = encodeRecords(
            transfer.isWrite ? RecordBlock::WriteRequest : RecordBlock::ReadRequest, {&record, 1});
        record.data = read;
        call(transfer.isWrite ? Operation::Write : Operation::Read, asked,
             encodeRecords(transfer.isWrite ? RecordBlock::WriteResponse : RecordBlock::ReadResponse,
                           {&record, 1}));
        next = server.answered(answer, m_now);
    }
    if (device.diagnosis() != 0) {
        m_modules.front().device.furtherStatus = profisafe::status::deviceFault;
        raiseDiagnosis(device.diagnosis());
    }
    return next.map([](const auto&) {});
}

} // namespace busproof
