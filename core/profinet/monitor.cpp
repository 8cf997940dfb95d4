#include "profinet/monitor.h"

#include "base/catalogue/profinet_findings.h"
#include "profinet/protocol.h"

namespace busproof::profinet {

using namespace std::chrono_literals;

namespace {

constexpr std::size_t mostRemembered = 20'000;

/// How many frames are missing before this one. Nothing for a copy, or one that was overtaken.
std::optional<std::int64_t> followCounter(Relation& relation, Side sender, std::uint16_t counter, Moment at)
{
    CyclicStream& stream = relation.streams[sender];
    const Duration elapsed = at.time - stream.last.time;
    const auto ticks = static_cast<std::uint16_t>(counter - stream.counter.value_or(counter));
    if (!stream.counter || ticks == 0) {
        stream.counter = counter;
        return 0;
    }
    if (ticks > 0xE000 && elapsed < 250ms && stream.step != 0 && stream.step < 0x2000) {
        return std::nullopt;
    }
    stream.counter = counter;
    const bool isAgreed = relation.connection && relation.connection->cyclic[sender].cycleTicks != 0;
    stream.step = isAgreed ? relation.connection->cyclic[sender].cycleTicks
                           : std::min<std::uint32_t>(stream.step == 0 ? ticks : stream.step, ticks);
    // The counter wraps after 2.048 s, so beyond that the capture's clock says how often.
    const std::int64_t wraps = std::max<std::int64_t>(((elapsed / cycleTick) - ticks + 0x8000) / 0x10000, 0);
    const std::int64_t missing =
        std::max<std::int64_t>(((ticks + (wraps * 0x10000) + (stream.step / 2)) / stream.step) - 1, 0);
    if (missing == 0) {
        relation.jitter = std::max(relation.jitter, std::chrono::abs(elapsed - ticks * cycleTick));
    } else {
        relation.lostCycles += missing;
        relation.channel->finding(
            {profinetFinding("lost_cycles"),
             at,
             {{"sender", roles[sender]}, {"cycles", missing}, {"cycle", stream.step * cycleTick}},
             static_cast<std::uint64_t>(sender),
             stream.last.packet});
    }
    return missing;
}

void followStatus(Relation& relation, Side sender, std::uint8_t status, Moment at)
{
    const auto before = std::exchange(relation.streams[sender].status, status);
    if (before == status) {
        return;
    }
    for (const auto& [bit, name, what] :
         {std::tuple{data_status::valid, "DataValid", Tr::phrase("its data is invalid")},
          {data_status::running, "ProviderState run", Tr::phrase("it is stopped")},
          {data_status::noProblem, "no problem", Tr::phrase("it has a problem")}}) {
        const PointKey key{0, static_cast<std::uint8_t>(1 + static_cast<int>(sender)), bit};
        relation.channel->value(key, {.value = (status & bit) != 0 ? 1.0 : 0.0}, at);
        relation.channel->namePoint(key, std::string(roles[sender].source) + ": " + name);
        // During a start-up neither is set yet, which is no fault.
        if ((status & bit) == 0 && (before.value_or(data_status::noProblem) & bit) != 0) {
            relation.channel->finding(
                {profinetFinding("provider"), at, {{"sender", roles[sender]}, {"what", what}}, key.packed()});
        }
    }
}

void followProviderStates(Relation& relation, Side sender, Bytes data, Moment at)
{
    std::vector<std::uint8_t>& states = relation.streams[sender].providerStates;
    states.resize(relation.connection->submodules.size(), 0xFF);
    auto state = states.begin();
    for (const auto& [place, submodule] : relation.connection->submodules) {
        const DataPlace& placed = submodule.data[sender];
        const std::size_t offset = placed.offset.value_or(data.size()) + placed.length;
        if (const std::uint8_t isGood = offset < data.size() ? data[offset] >> 7 : 0xFF;
            std::exchange(*state++, isGood) != isGood) {
            const PointKey key{place.slot, static_cast<std::uint8_t>(3 + static_cast<int>(sender)),
                               place.subslot};
            relation.channel->value(key, {.value = isGood == 1 ? 1.0 : 0.0}, at);
            relation.channel->namePoint(key, std::string(roles[sender].source) + ": IOPS good");
        }
    }
}

} // namespace

Relation* Monitor::relationBetween(MacAddress controllerMac, MacAddress deviceMac, Moment at,
                                   bool areRolesKnown)
{
    const Pair key = std::minmax(controllerMac, deviceMac);
    auto found = m_relations.find(key);
    if (found == m_relations.end()) {
        FrameChannel* channel = m_ledger.open(protocol(), {}, at);
        if (channel == nullptr) {
            return nullptr;
        }
        found = m_relations.emplace(key, Relation{channel, {controllerMac, deviceMac}}).first;
        channel->setFact("roles", Tr::phrase("guessed, as no start-up was seen").source);
        updateNames(found->second);
    }
    Relation& relation = found->second;
    if (areRolesKnown) {
        if (relation.macs.a != controllerMac) {
            std::swap(relation.macs.a, relation.macs.b);
            std::swap(relation.names.a, relation.names.b);
            std::swap(relation.streams.a, relation.streams.b);
            updateNames(relation);
        }
        relation.channel->setFact("roles", Tr::phrase("known from a call").source);
    }
    return &relation;
}

void Monitor::updateNames(Relation& relation)
{
    for (const Side side : bothSides) {
        if (const auto name = m_names.find(relation.macs[side]); name != m_names.end()) {
            relation.names[side] = name->second;
        }
    }
    relation.channel->setEndpoints({relation.label(controller), relation.label(device)});
    relation.channel->setFact("controller_mac", macText(relation.macs.a));
    relation.channel->setFact("device_mac", macText(relation.macs.b));
}

void Monitor::takeDcp(const EthernetFrame& frame, const DcpFrame& dcp)
{
    const bool isGiven = dcp.service == DcpFrame::Service::Set;
    if (!dcp.name || m_names.size() >= mostRemembered ||
        (!dcp.isResponse && dcp.service == DcpFrame::Service::Identify)) {
        return;
    }
    if (std::exchange(m_names[isGiven ? frame.destination : frame.source], *dcp.name) != *dcp.name) {
        for (auto& [key, relation] : m_relations) {
            updateNames(relation);
        }
    }
}

int Monitor::addRtFrame(const EthernetFrame& frame)
{
    const FrameKind kind = kindOf(frame.payload);
    if (const auto dcp = kind == FrameKind::Dcp ? decodeDcp(frame.payload) : std::nullopt) {
        takeDcp(frame, *dcp);
    }
    Relation* relation = kind == FrameKind::Cyclic || kind == FrameKind::Alarm
                             ? relationBetween(frame.destination, frame.source, frame.at, false)
                             : nullptr;
    if (relation == nullptr) {
        return 0;
    }
    const Side sender = frame.source == relation->macs.b ? device : controller;
    ++relation->frames;
    relation->channel->count(sender, frame.payload.size(), frame.at);
    if (kind == FrameKind::Cyclic) {
        takeCyclic(*relation, sender, frame);
    } else if (const auto alarm = decodeAlarm(frame.payload)) {
        takeAlarm(*relation, sender, *alarm, frame.at);
    }
    return relation->channel->id();
}

void Monitor::takeCyclic(Relation& relation, Side sender, const EthernetFrame& frame)
{
    CyclicStream& stream = relation.streams[sender];
    const std::uint16_t frameId = ByteReader(frame.payload).u16be();
    const bool isFollowed = stream.frameId.value_or(frameId) == frameId;
    const auto cyclic =
        decodeCyclic(frame.payload,
                     isFollowed && relation.connection ? relation.connection->cyclic[sender].dataLength : 0);
    ++relation.cyclicFrames;
    if (!cyclic || (relation.isEnded && frame.at.time - stream.last.time < 1s)) {
        return;
    }
    if (relation.isEnded || (!isFollowed && frame.at.time - stream.last.time > 1s && stream.counter)) {
        // It has started up again unseen, perhaps with another layout.
        relation.isEnded = false;
        relation.connection.reset();
        relation.streams = {};
        return relation.channel->connectionBegan();
    }
    const auto missing =
        isFollowed ? followCounter(relation, sender, cyclic->cycleCounter, frame.at) : std::nullopt;
    if (!missing) {
        return;
    }
    stream.frameId = frameId;
    stream.isSilent = false;
    CyclicStream& other = relation.streams[opposite(sender)];
    // Measured to our frame before this one, so that a pause of the whole capture blames nobody.
    if (const Duration pause = stream.last.time - other.last.time;
        other.step != 0 && !other.isSilent &&
        pause > std::max<Duration>(500ms, 10 * other.step * cycleTick)) {
        other.isSilent = true;
        relation.channel->finding({profinetFinding("silent"),
                                   other.last,
                                   {{"sender", roles[opposite(sender)]}, {"pause", pause}},
                                   static_cast<std::uint64_t>(sender),
                                   frame.at.packet});
    }
    stream.last = frame.at;
    relation.channel->state(other.isSilent ? LinkState::NotResponding : LinkState::Running, frame.at);
    followStatus(relation, sender, cyclic->status, frame.at);
    if (relation.connection) {
        followProviderStates(relation, sender, cyclic->data, frame.at);
    }
    if ((cyclic->status & data_status::valid) != 0) {
        m_listener.cyclic(relation, sender, frame, cyclic->data, *missing);
    }
}

void Monitor::end(Relation& relation, Phrase why, bool isFault, Moment at)
{
    if (!std::exchange(relation.isEnded, true)) {
        relation.streams.a.last = relation.streams.b.last = at;
        relation.channel->connectionClosed(isFault, at);
        m_listener.relationEnded(relation, why, isFault, at);
    }
}

void Monitor::takeAlarm(Relation& relation, Side sender, const AlarmFrame& alarm, Moment at)
{
    constexpr std::uint32_t released = 0xFD0F;
    if (alarm.type == AlarmFrame::Type::Abort && !relation.isEnded) {
        const bool isFault = (alarm.status & 0xFFFF) != released;
        if (isFault) {
            relation.channel->finding({profinetFinding("aborted"),
                                       at,
                                       {{"sender", roles[sender]},
                                        {"why", abortReason(alarm.status)},
                                        {"status", hexText(alarm.status, 8)}},
                                       alarm.status});
        }
        end(relation, Tr::phrase("the PROFINET connection was aborted"), isFault, at);
    }
    // An alarm is repeated until it is acknowledged.
    const auto identity =
        static_cast<std::uint16_t>(alarm.sequence ^ (alarm.alarmType << 8) ^ (alarm.place.slot << 4));
    if (!alarm.isNotification || std::exchange(relation.lastAlarm[sender], identity) == identity) {
        return;
    }
    relation.channel->counters().add("alarms", 1);
    if (const auto item = diagnosisOf(alarm); item && item->appears) {
        relation.channel->finding({profinetFinding("diagnosis"),
                                   at,
                                   {{"slot", alarm.place.slot},
                                    {"subslot", alarm.place.subslot},
                                    {"code", hexText(item->errorType, 2)},
                                    {"meaning", diagnosisName(item->errorType)}},
                                   PointKey{alarm.place.slot, 0, item->errorType}.packed()});
    }
    m_listener.alarm(relation, alarm, at);
}

int Monitor::addDatagram(const EthernetFrame& frame)
{
    const auto packet = decodeRpc(frame.payload);
    const bool isRequest = packet && packet->type == RpcPacket::Type::Request;
    if (!packet || (!isRequest && packet->type != RpcPacket::Type::Response)) {
        return 0;
    }
    if (m_calls.size() >= mostRemembered) {
        m_calls.clear();
    }
    Call& call = m_calls[packet->activity];
    const bool isFromController = isRequest != packet->isToController;
    if (call.relation == nullptr || isRequest) {
        call.relation = isFromController ? relationBetween(frame.source, frame.destination, frame.at, true)
                                         : relationBetween(frame.destination, frame.source, frame.at, true);
    }
    if (call.relation == nullptr) {
        return 0;
    }
    Relation& relation = *call.relation;
    ++relation.frames;
    const auto whole = m_assembler.add(*packet);
    if (whole && packet->isFragment) {
        relation.channel->frame(isFromController ? controller : device, encodeRpc(*whole), frame.at);
    } else {
        relation.channel->count(isFromController ? controller : device, frame.payload.size(), frame.at);
    }
    const bool isKnown = call.asked.packet != 0 && call.sequence == packet->sequence;
    if (whole && isRequest && !isKnown) {
        call = {&relation, packet->sequence, frame.at};
        takeRequest(relation, *whole, frame.at);
    } else if (whole && !isRequest && (!isKnown || !std::exchange(call.isAnswered, true))) {
        if (isKnown) {
            relation.channel->responseTime(frame.at.time - call.asked.time, frame.at);
            relation.channel->counters().add("calls", 1);
        }
        takeResponse(relation, *whole, frame.at);
    }
    return relation.channel->id();
}

void Monitor::takeRequest(Relation& relation, const RpcPacket& request, Moment at)
{
    const Bytes blocks = argumentsOf(request).blocks;
    if (auto connection = request.operation == Operation::Connect ? decodeConnect(blocks) : std::nullopt;
        connection && !connection->isDeviceAccess) {
        if (relation.streams.a.counter || relation.streams.b.counter) {
            end(relation, Tr::phrase("the controller connected anew"), true, at);
        }
        m_listener.relationEnded(relation, {}, false, at);
        relation.isEnded = false;
        relation.streams = {};
        relation.lastAlarm = {};
        relation.names.a = connection->name;
        relation.streams.b.frameId = connection->cyclic.b.frameId;
        relation.connection = std::move(connection);
        relation.channel->connectionBegan();
        relation.channel->state(LinkState::Connected, at);
        updateNames(relation);
    } else if (request.operation == Operation::Release && relation.connection &&
               connectionOf(blocks) == relation.connection->id) {
        end(relation, {}, false, at);
    } else if (request.operation == Operation::Write) {
        for (const RecordAccess& record : decodeRecords(blocks)) {
            relation.channel->counters().add("records_written", 1);
            m_listener.recordWritten(relation, record, at);
        }
    }
}

void Monitor::takeResponse(Relation& relation, const RpcPacket& response, Moment at)
{
    const auto [status, blocks] = argumentsOf(response);
    const bool isRead =
        response.operation == Operation::Read || response.operation == Operation::ReadImplicit;
    // Tools try records that a device may not have, and a release may come after the end.
    if (status != 0 && !isRead && response.operation != Operation::Release) {
        relation.channel->finding(
            {profinetFinding("refused"),
             at,
             {{"operation", operationName(response.operation)}, {"status", hexText(status, 8)}},
             status});
    }
    if (const auto given = response.operation == Operation::Connect ? decodeConnect(blocks) : std::nullopt;
        given && relation.connection && given->id == relation.connection->id) {
        for (const Side sender : bothSides) {
            relation.streams[sender].frameId = given->cyclic[sender].frameId != 0
                                                   ? given->cyclic[sender].frameId
                                                   : relation.streams[sender].frameId;
        }
        relation.names.b = given->name.empty() ? relation.names.b : given->name;
        updateNames(relation);
    }
    const std::vector<RecordAccess> records = decodeRecords(blocks);
    for (const RecordAccess& record : records) {
        relation.channel->counters().add("records_read", isRead && status == 0 ? 1 : 0);
        m_listener.recordAnswered(relation, record, isRead,
                                  records.size() == 1 && status != 0 ? status : record.status, at);
    }
}

void Monitor::updateCounters()
{
    for (auto& [key, relation] : m_relations) {
        Counters& counters = relation.channel->counters();
        counters.values["frames"] = relation.frames;
        counters.values["cyclic_frames"] = relation.cyclicFrames;
        counters.values["lost_cycles"] = relation.lostCycles;
        counters.values["signs_of_life"] = relation.cyclicFrames + counters.value("calls");
        counters.raise("two_sided",
                       std::int64_t{relation.streams.a.step != 0 && relation.streams.b.step != 0 ? 1 : 0});
        counters.raise("cycle_us", std::max(relation.streams.a.step, relation.streams.b.step) * cycleTick);
        counters.raise("jitter_us", relation.jitter);
    }
}

} // namespace busproof::profinet
