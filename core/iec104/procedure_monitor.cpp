#include "iec104/procedure_monitor.h"

#include "base/catalogue/iec104_findings.h"
#include "iec104/causes.h"
#include "iec104/roles.h"

#include <algorithm>

namespace busproof::iec104 {
namespace {

// The standard sets no time for an answer. These are long enough for a station behind a slow serial line.
constexpr Duration patience = std::chrono::seconds(60);
constexpr Duration patienceAtEnd = std::chrono::seconds(15);
constexpr Duration patienceBeforeRetry = std::chrono::seconds(5);

constexpr std::size_t mostOpen = 256;

std::uint32_t firstAddress(const AsduView& asdu)
{
    return ByteReader(asdu.body).u24le();
}

Phrase stepOf(const AsduView& asdu)
{
    if (asdu.header.cause == cause::deactivation) {
        return Tr::phrase("cancel");
    }
    if (!asdu.type->isProcessCommand()) {
        return Tr::phrase("request");
    }
    return isSelect(*asdu.type, asdu.object(0)) ? Tr::phrase("select") : Tr::phrase("execute");
}

/// Which cause the values carry that answer this interrogation.
int answeringCause(const Procedure& interrogation)
{
    constexpr int allCounters = 5;
    const auto scope = static_cast<int>(interrogation.value);
    return interrogation.type == type_id::interrogation ? scope
                                                        : cause::counterInterrogation + (scope % allCounters);
}

} // namespace

void ProcedureMonitor::receive(Side sender, const AsduView& asdu, Moment at)
{
    const std::uint8_t why = asdu.header.cause;
    const bool isValue = asdu.type != nullptr && asdu.type->isProcessValue();
    const bool isAnswer =
        why == cause::confirmation || why == cause::deactivationConfirmed || why == cause::termination;
    if (isRefusalCause(why) || (asdu.header.negative && !isValue &&
                                (isAnswer || why == cause::request || why >= cause::firstPrivate))) {
        refuse(sender, asdu, at);
    } else if (asdu.objectCount() == 0) {
        return;
    } else if (isValue) {
        takeValues(sender, asdu, at);
    } else if (why == cause::activation || why == cause::deactivation || asdu.type->id == type_id::read) {
        begin(sender, asdu, at);
    } else if (why == cause::termination) {
        terminate(sender, asdu, at);
    } else if (isAnswer) {
        confirm(sender, asdu, at);
    }
}

void ProcedureMonitor::begin(Side sender, const AsduView& asdu, Moment at)
{
    const AsduType& type = *asdu.type;
    const InformationObject object = asdu.object(0);
    const bool cancels = asdu.header.cause == cause::deactivation;
    const bool freezesCounters = type.id == type_id::counterInterrogation && (object.elements[0] & 0xC0) != 0;
    // An earlier request that the master has given up, or whose answer may lie in a hole,
    // must not take the answer to this one.
    const auto isOvertaken = [&](const Open& open) {
        return !open.confirmed && (open.excused || at.time - open.lastProgress.time > patienceBeforeRetry) &&
               open.requester == sender && open.record.type == type.id &&
               open.record.address == object.address && open.record.station == asdu.header.commonAddress;
    };
    abandonIf(isOvertaken, at.time, Tr::phrase("the master asked again"));
    if (m_open.size() == mostOpen) {
        finish(m_open.begin(), Tr::phrase("not checked"));
    }
    m_open.push_back({.record = {.started = at,
                                 .step = stepOf(asdu).source,
                                 .type = type.id,
                                 .station = asdu.header.commonAddress,
                                 .address = object.address,
                                 .value = readingOf(type, object).value},
                      .type = &type,
                      .requester = sender,
                      .cancels = cancels,
                      .awaitsTermination = !cancels && (type.isInterrogation() ||
                                                        (type.isProcessCommand() && !isSelect(type, object))),
                      .mustTerminate = !cancels && type.isInterrogation() && !freezesCounters,
                      .lastProgress = at,
                      .serial = ++m_begun});
    m_commands += type.isProcessCommand() ? 1 : 0;
    m_interrogations += type.isInterrogation() && !cancels ? 1 : 0;
}

ProcedureMonitor::OpenList::iterator ProcedureMonitor::find(Side sender, const AsduView& asdu, bool confirmed)
{
    const auto answered = [&](std::uint16_t station, bool sameValue) {
        return std::ranges::find_if(m_open, [&](const Open& open) {
            return open.requester != sender && open.confirmed == confirmed &&
                   open.record.type == asdu.header.type && open.record.station == station &&
                   open.record.address == firstAddress(asdu) &&
                   (!sameValue || (asdu.objectCount() > 0 &&
                                   open.record.value == readingOf(*asdu.type, asdu.object(0)).value));
        });
    };
    for (const bool sameValue : {true, false}) {
        for (const std::uint16_t station : {asdu.header.commonAddress, broadcastAddress}) {
            if (const auto open = answered(station, sameValue); open != m_open.end()) {
                return open;
            }
        }
    }
    return m_open.end();
}

void ProcedureMonitor::refuse(Side sender, const AsduView& asdu, Moment at)
{
    const AsduHeader& header = asdu.header;
    auto open = find(sender, asdu, header.cause == cause::termination);
    if (open == m_open.end()) {
        open = find(sender, asdu, header.cause != cause::termination);
    }
    const Phrase why =
        isRefusalCause(header.cause) ? causeName(header.cause) : Tr::phrase("negative confirmation");
    const PointKey point{header.commonAddress, header.type, firstAddress(asdu)};
    ++m_refusals;
    m_sink.finding({iec104Finding("command_rejected"),
                    at,
                    {{"sender", roles[sender]},
                     {"type", header.type},
                     {"type_name", typeName(header.type)},
                     {"common_address", point.station},
                     {"address", point.address},
                     {"why", why},
                     {"cause", header.cause}},
                    point.packed() << 6 | header.cause,
                    open == m_open.end() ? 0 : open->record.started.packet});
    if (open != m_open.end()) {
        if (!open->confirmed) {
            m_sink.responseTime(at.time - open->record.started.time, at);
            m_commandsAnswered += open->type->isProcessCommand() ? 1 : 0;
        }
        open->lastProgress = at;
        finish(open, Tr::phrase("refused"));
    }
}

void ProcedureMonitor::confirm(Side sender, const AsduView& asdu, Moment at)
{
    const auto open = find(sender, asdu, false);
    if (open == m_open.end()) {
        return;
    }
    m_sink.responseTime(at.time - open->record.started.time, at);
    ++m_confirmations;
    m_commandsAnswered += open->type->isProcessCommand() ? 1 : 0;
    open->lastProgress = at;
    Open answered = *open;
    answered.confirmed = true;
    answered.record.station = asdu.header.commonAddress;

    if (open->cancels) {
        finish(open, Tr::phrase("confirmed"));
        if (const auto running = find(sender, asdu, true); running != m_open.end()) {
            finish(running, Tr::phrase("cancelled"));
        }
    } else if (!open->awaitsTermination) {
        finish(open, Tr::phrase("confirmed"));
    } else if (open->record.station == answered.record.station) {
        *open = answered;
        dropSuperseded(answered);
    } else if (m_open.size() < mostOpen) {
        // Each station answers a broadcast under its own address; the request stays for the next one.
        open->excused = true;
        open->record.outcome = Tr::phrase("confirmed").source;
        answered.excused = false;
        answered.record.outcome.clear();
        m_open.push_back(answered);
        dropSuperseded(answered);
    }
}

// An earlier one that had fallen silent before the new request will not be terminated any more.
void ProcedureMonitor::dropSuperseded(const Open& newer)
{
    const auto superseded = [&](const Open& open) {
        return open.confirmed && open.requester == newer.requester && open.record.type == newer.record.type &&
               open.record.station == newer.record.station && open.record.address == newer.record.address &&
               (open.record.value == newer.record.value || !open.type->isInterrogation()) &&
               open.serial < newer.serial &&
               (!open.type->isInterrogation() ||
                open.lastProgress.time + std::chrono::seconds(1) < newer.record.started.time);
    };
    abandonIf(superseded, newer.lastProgress.time, Tr::phrase("the master asked again"));
}

void ProcedureMonitor::terminate(Side sender, const AsduView& asdu, Moment at)
{
    auto open = find(sender, asdu, true);
    if (open == m_open.end()) {
        open = find(sender, asdu, false);
    }
    if (open == m_open.end() || !open->record.outcome.empty()) {
        return;
    }
    const Open finished = *open;
    m_interrogationsFinished += open->type->isInterrogation() ? 1 : 0;
    open->lastProgress = at;
    finish(open, Tr::phrase("completed"));

    // A station that is asked again while answering may start over and terminate only once.
    for (Open& other : m_open) {
        other.excused = other.excused || (other.confirmed && other.record.type == finished.record.type &&
                                          other.record.station == finished.record.station &&
                                          other.record.value == finished.record.value);
    }
}

void ProcedureMonitor::takeValues(Side sender, const AsduView& asdu, Moment at)
{
    const AsduHeader& header = asdu.header;
    if (header.cause == cause::request) {
        const auto read = std::ranges::find_if(m_open, [&](const Open& open) {
            return open.record.type == type_id::read && open.record.station == header.commonAddress &&
                   open.record.address == firstAddress(asdu);
        });
        if (read != m_open.end()) {
            m_sink.responseTime(at.time - read->record.started.time, at);
            read->lastProgress = at;
            read->record.objects = 1;
            finish(read, Tr::phrase("completed"));
        }
    }
    if (header.cause < cause::stationInterrogation || header.cause > cause::lastCounterGroup) {
        return;
    }
    bool counted = false;
    for (Open& open : m_open) {
        if (!open.type->isInterrogation() || open.requester == sender || !open.record.outcome.empty()) {
            continue;
        }
        // Stations and groups are often served one after another, so any answer shows that work goes on.
        open.lastProgress = at;
        if (!counted && answeringCause(open.record) == header.cause &&
            (open.record.station == header.commonAddress || open.record.station == broadcastAddress)) {
            open.record.objects += static_cast<std::int64_t>(asdu.count);
            counted = true;
        }
    }
}

void ProcedureMonitor::finish(OpenList::iterator open, Phrase outcome)
{
    Procedure& record = open->record;
    record.took = open->lastProgress.time - record.started.time;
    if (record.outcome.empty()) {
        record.outcome = outcome.source;
    }
    m_sink.procedure(record);
    m_open.erase(open);
}

/// Without `blame` it is too early to say that an answer is missing.
template <typename Predicate>
void ProcedureMonitor::abandonIf(const Predicate& isDue, Timestamp now, std::optional<Phrase> blame)
{
    for (auto open = std::ranges::find_if(m_open, isDue); open != m_open.end();
         open = std::ranges::find_if(m_open, isDue)) {
        const Procedure& record = open->record;
        const PointKey point{record.station, record.type, record.address};
        if (open->confirmed && !open->mustTerminate) {
            finish(open, Tr::phrase("confirmed"));
        } else if (!blame || open->excused || !m_seesBothSides) {
            finish(open, Tr::phrase("not checked"));
        } else if (open->mustTerminate) {
            m_sink.finding({iec104Finding("interrogation_unfinished"),
                            record.started,
                            {{"type_name", open->type->name},
                             {"common_address", record.station},
                             {"objects", record.objects},
                             {"why", *blame}},
                            point.packed(),
                            open->lastProgress.packet});
            finish(open, Tr::phrase("unfinished"));
        } else {
            if (open->type->isProcessCommand()) {
                m_sink.finding({iec104Finding("command_unanswered"),
                                record.started,
                                {{"type", record.type},
                                 {"type_name", open->type->name},
                                 {"common_address", record.station},
                                 {"address", record.address},
                                 {"waited", now - record.started.time}},
                                point.packed()});
            }
            finish(open, Tr::phrase("unanswered"));
        }
    }
}

void ProcedureMonitor::gap(Side sender)
{
    for (Open& open : m_open) {
        open.excused = open.excused || open.requester != sender;
    }
}

void ProcedureMonitor::advance(Timestamp now)
{
    if (!m_open.empty()) {
        abandonIf([&](const Open& open) { return now - open.lastProgress.time > patience; }, now,
                  Tr::phrase("nothing more came for a minute"));
    }
}

void ProcedureMonitor::conclude(Timestamp now, bool closed)
{
    const auto isLost = [&](const Open& open) {
        return now - open.lastProgress.time > patienceAtEnd || (closed && open.mustTerminate);
    };
    abandonIf(isLost, now,
              closed ? Tr::phrase("the connection ended first")
                     : Tr::phrase("nothing more came until the capture ended"));
    abandonIf([](const Open&) { return true; }, now, std::nullopt);
}

void ProcedureMonitor::addCounters(Counters& counters) const
{
    counters.add("commands", m_commands);
    counters.add("commands_answered", m_commandsAnswered);
    counters.add("interrogations", m_interrogations);
    counters.add("interrogations_finished", m_interrogationsFinished);
    counters.add("confirmations", m_confirmations);
    counters.add("refusals", m_refusals);
}

} // namespace busproof::iec104
