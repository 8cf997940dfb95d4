#include "telecontrol/outbox.h"

#include "base/catalogue/station_findings.h"
#include "iec104/causes.h"

#include <algorithm>
#include <cmath>

namespace busproof::telecontrol {

namespace {

constexpr std::int64_t noLimit = std::numeric_limits<std::int64_t>::max();
/// No point has this quality, so its next value is sent whatever it is.
constexpr std::uint16_t untold = 0xFFFF;

} // namespace

Outbox::Outbox(Plant& plant, std::string master, std::int64_t acknowledgedEvent)
    : m_plant(plant),
      m_master(std::move(master)),
      m_acknowledgedEvent(acknowledgedEvent),
      m_sentEvent(acknowledgedEvent)
{
    for (const ServedPoint& point : plant.image.points()) {
        m_told.push_back(
            {.value = point.now.value, .quality = static_cast<std::uint16_t>(point.now.quality & 0xFF)});
    }
    for (const std::uint16_t station : plant.context.terms.stations()) {
        if (const auto period = plant.context.terms.stationSeconds(station, "cyclic_period")) {
            m_cycles.push_back({station, *period});
        }
    }
    plant.attach(*this);
}

Outbox::~Outbox()
{
    m_plant.detach(*this);
}

Outbox::Packing Outbox::packingOf(const char* what) const
{
    const form::Settings& settings = m_plant.context.terms.form().settings;
    const char* apdu = m_plant.way == Mark::Standard ? "apdu.from_outstation" : "apdu.from_master";
    return {std::min(settings.number(std::string("asdu.") + what).value_or(249),
                     settings.number(apdu).value_or(253) - 4),
            settings.text(std::string("sq.") + what) == u"1"};
}

std::int64_t Outbox::waitingEvents() const
{
    return m_plant.queueState().last - std::max(m_acknowledgedEvent, m_plant.queueState().dropped);
}

bool Outbox::isOverrun() const
{
    constexpr std::size_t mostAnswers = 4096;
    return m_replies[0].size() + m_replies[1].size() + m_ordered.size() + m_reads.size() >
           mostAnswers + (2 * m_plant.context.terms.stations().size());
}

void Outbox::linkStarted()
{
    const Terms& terms = m_plant.context.terms;
    m_isServing = true;
    for (Cycle& cycle : m_cycles) {
        cycle.due = m_plant.context.network.steady() + cycle.period;
    }
    const bool isFirst = !std::exchange(m_hasServed, true);
    if (isFirst || terms.uses("rule.initialisation")) {
        // Once any master has set the clock, time tags are no longer those of a station just powered on.
        const std::uint8_t first = m_plant.causeOfInitialisation() | (m_plant.isClockSet() ? 1 : 0);
        for (const std::uint16_t station : terms.stations()) {
            announce(station, isFirst ? first : 1);
        }
    }
}

void Outbox::announce(std::uint16_t station, std::uint8_t causeOfInitialisation)
{
    using namespace iec104;
    if (m_plant.context.terms.marks(type_id::endOfInitialization, cause::initialized, m_plant.way)) {
        reply(
            asduOf({type_id::endOfInitialization, cause::initialized, station}, {0, {causeOfInitialisation}}),
            Urgency::Service);
    }
}

void Outbox::linkEnded()
{
    m_isServing = false;
    m_replies = {};
    m_ordered.clear();
    m_reads.clear();
    m_interrogations.clear();
    m_rounds.clear();
    m_fetched.clear();
    m_eventsInFlight.clear();
    m_sentEvent = m_acknowledgedEvent;
    for (PointIndex index = 0; index < m_told.size(); ++index) {
        if (std::exchange(m_told[index].inFrame, -1) >= m_acknowledgedFrames) {
            m_told[index].quality = untold;
            noteChange(index);
        }
    }
    m_acknowledgedFrames = 0;
}

void Outbox::skipEvents()
{
    m_fetched.clear();
    m_eventsInFlight.clear();
    m_acknowledgedEvent = m_sentEvent = m_plant.queueState().last;
}

void Outbox::acknowledged(std::int64_t frames)
{
    m_acknowledgedFrames = frames;
    for (; !m_eventsInFlight.empty() && m_eventsInFlight.front().first < frames;
         m_eventsInFlight.pop_front()) {
        m_acknowledgedEvent = m_eventsInFlight.front().second;
    }
}

bool Outbox::isWorthTelling(PointIndex index) const
{
    const ServedPoint& point = m_plant.image.points()[index];
    const Told& told = m_told[index];
    return told.quality != (point.now.quality & 0xFF) ||
           !(std::abs(point.now.value - told.value) <= point.deadband);
}

void Outbox::noteChange(PointIndex index)
{
    if (!m_told[index].isWaiting && isWorthTelling(index)) {
        m_told[index].isWaiting = true;
        m_changes.push_back({index, m_plant.changeCount()});
    }
}

void Outbox::reply(ByteBuffer asdu, Urgency urgency)
{
    m_replies.at(static_cast<std::size_t>(urgency)).push_back(std::move(asdu));
}

void Outbox::replyInOrder(ByteBuffer asdu)
{
    m_ordered.push_back({m_plant.queueState().last, m_plant.changeCount(), std::move(asdu)});
}

void Outbox::read(PointIndex index, const iec104::AsduHeader& header)
{
    m_reads.push_back({index, header});
}

void Outbox::startScan(std::deque<Scan>& scans, Scan scan)
{
    const auto points = m_plant.image.points();
    const auto first = std::ranges::lower_bound(
        points, std::pair(scan.header.commonAddress, scan.firstKind), {},
        [](const ServedPoint& point) { return std::pair(point.at.station, point.kind); });
    scan.next = static_cast<PointIndex>(first - points.begin());
    scans.push_back(std::move(scan));
}

void Outbox::interrogate(Scan scan)
{
    startScan(m_interrogations, std::move(scan));
}

bool Outbox::isInterrogating(std::uint16_t station, PointKind kind) const
{
    return std::ranges::any_of(m_interrogations, [&](const Scan& scan) {
        return scan.header.commonAddress == station && scan.firstKind == kind;
    });
}

void Outbox::cancelInterrogation(std::uint16_t station)
{
    std::erase_if(m_interrogations, [&](const Scan& scan) {
        return scan.header.commonAddress == station && scan.firstKind != PointKind::Counter;
    });
}

Duration Outbox::advance()
{
    constexpr std::uint8_t backgroundScan = 2;
    const Terms& terms = m_plant.context.terms;
    const Duration now = m_plant.context.network.steady();
    m_now = m_plant.context.network.wall();
    Duration next = never;
    for (Cycle& cycle : m_cycles) {
        if (m_isServing && now >= cycle.due) {
            cycle.due = std::max(cycle.due + cycle.period, now + cycle.period / 2);
            const bool isBehind = std::ranges::any_of(
                m_rounds, [&](const Scan& round) { return round.header.commonAddress == cycle.station; });
            if (!isBehind && terms.uses("function.background_scan")) {
                startScan(m_rounds,
                          {{0, backgroundScan, cycle.station}, PointKind::Signal, PointKind::Signal});
            }
            if (!isBehind && terms.uses("function.cyclic")) {
                startScan(m_rounds, {{0, iec104::cause::cyclic, cycle.station}, PointKind::Measurement});
            }
        }
        next = m_isServing ? std::min(next, cycle.due) : next;
    }
    return next;
}

Bytes Outbox::take(ByteBuffer asdu)
{
    m_taken = std::move(asdu);
    return m_taken;
}

Bytes Outbox::next(std::int64_t frame)
{
    m_frame = frame;
    for (std::deque<ByteBuffer>& replies : m_replies) {
        if (!replies.empty()) {
            take(std::move(replies.front()));
            replies.pop_front();
            return m_taken;
        }
    }
    Bytes asdu = nextRead();
    if (asdu.empty() && m_isInterrogationFirst && m_ordered.empty()) {
        asdu = nextOfScans(m_interrogations, m_interrogated);
    }
    asdu = asdu.empty() ? nextChange() : asdu;
    asdu = asdu.empty() ? nextRead() : asdu;
    asdu = asdu.empty() ? nextOfScans(m_interrogations, m_interrogated) : asdu;
    return asdu.empty() ? nextOfScans(m_rounds, m_cyclic) : asdu;
}

void Outbox::beginAsdu(iec104::AsduHeader header, const Packing& packing)
{
    header.sequence = packing.isSequence;
    m_packer.begin(header, packing.longest);
}

void Outbox::addPoint(PointIndex index)
{
    ServedPoint& point = m_plant.image.points()[index];
    const auto frozen =
        point.kind == PointKind::Counter ? m_plant.frozenCounters.find(index) : m_plant.frozenCounters.end();
    m_packer.add(point.at.address, frozen == m_plant.frozenCounters.end() ? point.now : frozen->second);
    point.sent = m_now;
    // Whatever its cause, this frame now stands for a change that was waiting.
    Told& told = m_told[index];
    told.inFrame = told.isWaiting ? m_frame : told.inFrame;
    told.value = point.now.value;
    told.quality = point.now.quality & 0xFF;
}

// The present value of a signal waits for its older events, so that no value goes back in time.
Bytes Outbox::nextRead()
{
    if (m_reads.empty() || m_plant.image.points()[m_reads.front().index].lastEvent > m_sentEvent) {
        return {};
    }
    beginAsdu(m_reads.front().header, {iec104::longestAsdu});
    addPoint(m_reads.front().index);
    m_reads.pop_front();
    return m_packer.bytes();
}

Bytes Outbox::nextChange()
{
    Bytes asdu = nextEvents(m_ordered.empty() ? noLimit : m_ordered.front().afterEvent);
    asdu =
        asdu.empty() ? nextMeasurements(m_ordered.empty() ? noLimit : m_ordered.front().afterChange) : asdu;
    if (asdu.empty() && !m_ordered.empty()) {
        asdu = take(std::move(m_ordered.front().asdu));
        m_ordered.pop_front();
    }
    return asdu;
}

Bytes Outbox::nextEvents(std::int64_t upTo)
{
    constexpr std::size_t batch = 512;
    bool hasBegun = false;
    m_sentEvent = std::max(m_sentEvent, m_plant.queueState().dropped);
    while (m_sentEvent < std::min(upTo, m_plant.queueState().last)) {
        if (m_fetched.empty()) {
            std::ranges::move(m_plant.eventsAfter(m_sentEvent, batch), std::back_inserter(m_fetched));
        }
        if (m_fetched.empty()) {
            break; // The queue has failed, which its next commit reports.
        }
        const Event& event = m_fetched.front();
        const iec104::AsduHeader header{event.reading.type, event.reading.cause, event.station};
        const auto index = m_plant.image.find({event.station, event.address});
        if (!index || m_plant.image.points()[*index].family != form::familyOf(header.type)) {
            m_plant.context.journal.finding(
                {stationFinding("events_lost"),
                 {},
                 {{"events", 1}, {"why", Tr::phrase("their signal is no longer in the form")}}});
        } else if (!std::exchange(hasBegun, true)) {
            beginAsdu(header, m_spontaneous);
            m_packer.add(event.address, event.reading);
        } else if (const iec104::AsduHeader& open = m_packer.header();
                   open.type == header.type && open.cause == header.cause &&
                   open.commonAddress == event.station && m_packer.hasRoomFor(event.address)) {
            m_packer.add(event.address, event.reading);
        } else {
            break;
        }
        if (index) {
            m_plant.image.points()[*index].sent = m_now;
        }
        m_sentEvent = std::max(m_sentEvent, event.id);
        m_fetched.pop_front();
    }
    if (m_sentEvent > (m_eventsInFlight.empty() ? m_acknowledgedEvent : m_eventsInFlight.back().second)) {
        m_eventsInFlight.emplace_back(hasBegun ? m_frame : m_frame - 1, m_sentEvent);
    }
    return hasBegun ? m_packer.bytes() : Bytes();
}

Bytes Outbox::nextMeasurements(std::int64_t upTo)
{
    bool hasBegun = false;
    for (; !m_changes.empty() && m_changes.front().number <= upTo; m_changes.pop_front()) {
        const PointIndex index = m_changes.front().index;
        const ServedPoint& point = m_plant.image.points()[index];
        if (point.changeNumber > upTo) {
            m_changes.push_back({index, m_plant.changeCount()});
            continue;
        }
        if (isWorthTelling(index)) {
            if (!std::exchange(hasBegun, true)) {
                beginAsdu({point.changeType->id, iec104::cause::spontaneous, point.at.station},
                          m_spontaneous);
            } else if (m_packer.header().type != point.changeType->id ||
                       m_packer.header().commonAddress != point.at.station ||
                       !m_packer.hasRoomFor(point.at.address)) {
                break;
            }
            addPoint(index);
        }
        m_told[index].isWaiting = false;
    }
    return hasBegun ? m_packer.bytes() : Bytes();
}

Bytes Outbox::nextOfScans(std::deque<Scan>& scans, const Packing& packing)
{
    while (!scans.empty()) {
        Scan& scan = scans.front();
        const Bytes asdu = nextOfScan(scan, packing);
        if (!asdu.empty() || scan.next < m_told.size()) {
            return asdu;
        }
        take(std::move(scan.termination));
        scans.pop_front();
        if (!m_taken.empty()) {
            return m_taken;
        }
    }
    return {};
}

Bytes Outbox::nextOfScan(Scan& scan, const Packing& packing)
{
    const auto points = m_plant.image.points();
    const ServedPoint* first = nullptr;
    for (; scan.next < points.size(); ++scan.next) {
        const ServedPoint& point = points[scan.next];
        if (point.at.station != scan.header.commonAddress || point.kind > scan.lastKind) {
            scan.next = static_cast<PointIndex>(points.size());
            break;
        }
        if (!scan.range.contains(point.at.address)) {
            continue;
        }
        if (point.lastEvent > m_sentEvent ||
            (first != nullptr && (point.family != first->family || !m_packer.hasRoomFor(point.at.address)))) {
            break;
        }
        if (first == nullptr) {
            const iec104::AsduType* type = m_plant.context.terms.typeFor(
                point.family, point.signal->value.types, scan.header.cause, m_plant.way);
            if (type == nullptr) {
                continue;
            }
            first = &point;
            scan.header.type = type->id;
            beginAsdu(scan.header, packing);
        }
        addPoint(scan.next);
    }
    return first != nullptr ? m_packer.bytes() : Bytes();
}

} // namespace busproof::telecontrol
