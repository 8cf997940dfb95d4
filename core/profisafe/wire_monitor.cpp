#include "profisafe/wire_monitor.h"

#include "base/catalogue/profisafe_findings.h"
#include "base/catalogue/safety_traffic_findings.h"
#include "base/finding_text.h"
#include "profisafe/protocol.h"
#include "profisafe/record_checks.h"

#include <algorithm>

namespace busproof::profisafe {

using profinet::Relation;
using profinet::SubmodulePlace;

namespace {

/// Any record might be one. A right CRC1 shows it; with a wrong one, all else must fit, the submodule too.
std::optional<ReceivedRecord> fRecordIn(Bytes data, const profinet::Submodule* submodule)
{
    using enum FParameter;
    const auto received = data.size() >= 10 && data.size() <= 16 && !isAllZero(data.first(8))
                              ? decodeRecord(data)
                              : failure(QString());
    if (!received || received->slot) {
        return std::nullopt;
    }
    const FRecord& record = received->record;
    const std::size_t trailer = ConnectionSettings::of(record).codec.crcSize + 1;
    const bool hasRoom =
        submodule != nullptr && submodule->data.a.length >= trailer && submodule->data.b.length >= trailer;
    const bool isPlausible =
        hasRoom && record.value(ParVersion) == 1 && (data[0] & 0x90) == 0 && (data[1] & 0x06) == 0 &&
        std::ranges::all_of(std::array{SourceAdd, DestAdd, WdTime},
                            [&](FParameter one) { return layoutOf(one).limits.contains(record.value(one)); });
    const bool fitsCrc =
        received->crc1 == record.crc1() && record.value(ParVersion) <= 1 && (hasRoom || submodule == nullptr);
    return fitsCrc || isPlausible ? std::optional(*received) : std::nullopt;
}

void showRecord(FrameChannel& channel, const FRecord& record, Bytes octets)
{
    using enum FParameter;
    channel.counters().add("records", 1);
    channel.setFact("mode", record.mode().toStdString());
    channel.setFact("record", toHex(octets, ""));
    for (const auto& [key, parameter] : {std::pair{"source_address", SourceAdd},
                                         {"destination_address", DestAdd},
                                         {"watchdog_ms", WdTime},
                                         {"ipar_crc", IParCrc}}) {
        if (record.holds(parameter)) {
            channel.setFact(key, valueText(parameter, record.value(parameter)).toStdString());
        }
    }
}

} // namespace

WireMonitor::WireMonitor(FrameLedger& ledger, const WireOptions& options)
    : m_ledger(ledger),
      m_options(options),
      m_candidates(options.placements.size()),
      m_transfers(options.lastSaved)
{}

ConnectionMonitor* WireMonitor::openConnection(std::size_t crcSize, PerSide<std::string> endpoints, Moment at)
{
    const std::string name = endpoints.b;
    FrameChannel* channel = m_ledger.open(protocol(crcSize), std::move(endpoints), at);
    if (channel == nullptr) {
        return nullptr;
    }
    const auto ownerOfPdu = [this](const ConnectionMonitor& besides, Side sender, Bytes pdu) {
        const auto owner = std::ranges::find_if(m_connections, [&](const auto& other) {
            return &other.second != &besides && other.second.owns(sender, pdu);
        });
        return owner == m_connections.end() ? std::string() : owner->first;
    };
    return &m_connections
                .emplace_back(std::piecewise_construct, std::tuple(name),
                              std::forward_as_tuple(*channel, ownerOfPdu))
                .second;
}

void WireMonitor::compareWithPlan(const Relation& relation, SubmodulePlace place,
                                  const ReceivedRecord& received, Module& module, Moment at)
{
    const std::vector<ConfiguredModule>& plan = m_options.plan;
    const std::uint32_t address = received.record.value(FParameter::DestAdd);
    auto planned = std::ranges::find_if(plan, [&](const ConfiguredModule& one) {
        return one.slot == place.slot && one.subslot == place.subslot &&
               one.station.compare(qString(relation.names.b), Qt::CaseInsensitive) == 0;
    });
    if (planned == plan.end()) {
        planned = std::ranges::find(
            plan, address, [](const ConfiguredModule& one) { return one.record.value(FParameter::DestAdd); });
    }
    ConnectionSettings settings = ConnectionSettings::of(received.record);
    settings.codec.crc1 = received.crc1;
    FrameChannel& channel = module.monitor->channel();
    channel.setFact("crc1", hexText(received.crc1, 4).toStdString());
    if (planned != plan.end()) {
        settings.items = planned->items;
        channel.counters().add("records_compared", 1);
        channel.setFact("module", planned->name.toStdString());
    } else if (!plan.empty()) {
        channel.finding({safetyFinding("unplanned"),
                         at,
                         {{"place", std::string_view(module.label)}, {"address", address}}});
    }
    for (Finding& finding : checkReceived(received, planned != plan.end() ? &planned->record : nullptr)) {
        const std::size_t subject =
            std::hash<std::string>()(std::get<std::string>(finding.values.front().value));
        channel.finding({&*std::ranges::find(profisafeFindings, finding.code, &FindingKind::code), at,
                         std::move(finding.values), subject});
    }
    module.monitor->configure(std::move(settings), at);
}

IParMonitor::Owner WireMonitor::ownerOf(const Relation& relation, SubmodulePlace place)
{
    const auto& modules = m_modules[relation.channel->id()];
    const auto module = modules.find(place);
    IParMonitor::Owner owner{relation.channel, place,
                             relation.label(Side::B) + '/' + std::to_string(place.slot) + '/' +
                                 std::to_string(place.subslot)};
    if (module != modules.end() && module->second.record) {
        owner.channel = &module->second.monitor->channel();
        owner.record = module->second.record;
    }
    return owner;
}

void WireMonitor::recordWritten(const Relation& relation, const profinet::RecordAccess& request, Moment at)
{
    const IParMonitor::Owner owner = ownerOf(relation, request.place);
    if (m_transfers.recordWritten(owner, request)) {
        return;
    }
    const bool isPlaced = relation.connection && relation.connection->submodules.contains(request.place);
    const profinet::Submodule* submodule =
        isPlaced ? &relation.connection->submodules.at(request.place) : nullptr;
    const auto received = request.index < 0x8000 ? fRecordIn(request.data, submodule) : std::nullopt;
    if (!received) {
        return;
    }
    auto& modules = m_modules[relation.channel->id()];
    Module& module = modules[request.place];
    if (module.monitor == nullptr) {
        module = {openConnection(ConnectionSettings::of(received->record).codec.crcSize,
                                 {relation.label(Side::A), owner.label}, at),
                  owner.label};
    }
    if (module.monitor == nullptr) {
        modules.erase(request.place);
        return;
    }
    module.record = received->record;
    module.data = isPlaced ? submodule->data : PerSide<profinet::DataPlace>();
    showRecord(module.monitor->channel(), received->record, request.data);
    compareWithPlan(relation, request.place, *received, module, at);
}

void WireMonitor::recordAnswered(const Relation& relation, const profinet::RecordAccess& response,
                                 bool isRead, std::uint32_t status, Moment at)
{
    m_transfers.recordAnswered(ownerOf(relation, response.place), response, isRead, status, at);
}

void WireMonitor::alarm(const Relation& relation, const profinet::AlarmFrame& alarm, Moment at)
{
    m_transfers.alarm(ownerOf(relation, alarm.place), alarm, at);
}

void WireMonitor::relationEnded(const Relation& relation, Phrase why, bool isFault, Moment at)
{
    for (auto& [place, module] : m_modules[relation.channel->id()]) {
        if (module.record) {
            m_transfers.connectionEnded(ownerOf(relation, place));
            module.record.reset();
            module.monitor->interrupt(isFault ? std::optional(why) : std::nullopt, at);
            module.monitor->channel().connectionClosed(isFault, at);
        }
    }
}

void WireMonitor::cyclic(const Relation& relation, Side sender, const EthernetFrame& frame, Bytes data,
                         std::int64_t missing)
{
    constexpr std::uint8_t providerGood = 0x80;
    bool isKnown = false;
    for (auto& [place, module] : m_modules[relation.channel->id()]) {
        const profinet::DataPlace& placed = module.data[sender];
        const std::size_t end = placed.offset.value_or(data.size()) + placed.length;
        isKnown = isKnown || (module.record && placed.offset);
        if (module.record && end < data.size() && (data[end] & providerGood) != 0) {
            module.monitor->add(sender, data.subspan(end - placed.length, placed.length), frame.at, missing);
        }
    }
    for (std::size_t index = 0; index < m_candidates.size() && !isKnown; ++index) {
        addPlaced(index, relation, sender, frame, missing);
    }
}

void WireMonitor::addPlaced(std::size_t index, const Relation& relation, Side side,
                            const EthernetFrame& frame, std::int64_t missing)
{
    constexpr std::size_t patience = 400;
    const Placement& placement = m_options.placements[index];
    if (placement.source.value_or(frame.source) != frame.source ||
        placement.offset + placement.length > frame.whole.size()) {
        return;
    }
    const Bytes pdu = frame.whole.subspan(placement.offset, placement.length);
    Candidates& candidates = m_candidates[index];
    Candidate& candidate = candidates[{relation.channel->id(), side}];
    if (candidate.monitor != nullptr) {
        return candidate.monitor->add(placement.sender, pdu, frame.at, missing);
    }
    const bool isRepeat =
        !candidate.waiting.empty() && std::ranges::equal(pdu, std::get<ByteBuffer>(candidate.waiting.back()));
    if (isAllZero(pdu) || candidate.waiting.size() > patience || (isRepeat && missing == 0)) {
        return;
    }
    if (!candidate.tracker) {
        candidate = {
            &relation, side, {}, NumberTracker(placement.codec, placement.sender, [](const JudgedPdu&) {})};
    }
    candidate.waiting.emplace_back(frame.at, copyOf(pdu), missing);
    candidate.tracker->missFrames(missing);
    if (!isRepeat) {
        candidate.tracker->add(pdu, frame.at);
    }
    // If nothing agrees anywhere, the stream that has changed most is taken, and found wrong.
    const bool isLastResort =
        candidate.waiting.size() > (placement.isV26 ? 8 : patience) &&
        std::ranges::none_of(candidates, [](const auto& one) { return one.second.monitor != nullptr; });
    if (candidate.tracker->number() || isLastResort) {
        claim(placement, candidate);
    }
}

void WireMonitor::claim(const Placement& placement, Candidate& candidate)
{
    const Relation& relation = *candidate.relation;
    const Moment first = std::get<Moment>(candidate.waiting.front());
    ConnectionMonitor*& monitor = m_placed[{relation.channel->id(), placement.codec.crc1}];
    if (monitor == nullptr) {
        const Side hostSide = placement.sender == host ? candidate.side : opposite(candidate.side);
        monitor = openConnection(placement.codec.crcSize,
                                 {relation.label(hostSide), relation.label(opposite(hostSide))}, first);
        if (monitor == nullptr) {
            return;
        }
        const auto planned = std::ranges::find(m_options.plan, placement.codec.crc1,
                                               [](const ConfiguredModule& one) { return one.record.crc1(); });
        ConnectionSettings settings =
            planned != m_options.plan.end() ? ConnectionSettings::of(planned->record) : ConnectionSettings();
        settings = {
            placement.codec, placement.isV26 ? ConnectionSettings::Mode::V26 : ConnectionSettings::Mode::V24,
            placement.watchdogMs != 0 ? std::chrono::milliseconds(placement.watchdogMs) : settings.watchdog,
            settings.secondWatchdog, planned != m_options.plan.end() ? planned->items : settings.items};
        monitor->channel().setFact("crc1", hexText(placement.codec.crc1, 4).toStdString());
        monitor->configure(std::move(settings), first);
    }
    candidate.monitor = monitor;
    for (const auto& [at, pdu, missing] : std::exchange(candidate.waiting, {})) {
        monitor->add(placement.sender, pdu, at, missing);
    }
}

void WireMonitor::conclude(Timestamp end)
{
    for (std::size_t index = 0; index < m_candidates.size(); ++index) {
        Candidates& candidates = m_candidates[index];
        if (std::ranges::any_of(candidates, [](const auto& one) { return one.second.monitor != nullptr; })) {
            continue;
        }
        const auto busiest = std::ranges::max_element(
            candidates, {}, [](const auto& one) { return one.second.waiting.size(); });
        if (busiest != candidates.end() && !busiest->second.waiting.empty()) {
            claim(m_options.placements[index], busiest->second);
        } else {
            m_ledger.finding({safetyFinding("not_found"),
                              {},
                              {{"place", Placement::textOf({&m_options.placements[index], 1})}},
                              index});
        }
    }
    for (auto& [name, monitor] : m_connections) {
        monitor.conclude(end);
    }
    m_transfers.conclude(end);
}

void WireMonitor::updateCounters()
{
    for (auto& [name, monitor] : m_connections) {
        monitor.updateCounters();
    }
}

} // namespace busproof::profisafe
