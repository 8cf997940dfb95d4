#include "modbus/monitor.h"

#include "base/catalogue/modbus_findings.h"
#include "modbus/roles.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace busproof::modbus {
namespace {

using namespace std::chrono_literals;

// The client's time-out is not on the wire. These stand in for it.
constexpr Duration lostAfter = 10s;
constexpr Duration lateAfter = 3s;
constexpr Duration shortestTimeout = 500ms;
constexpr Duration shortestWaitBeforeClosing = 100ms;

/// Requests this close together were sent without waiting.
constexpr Duration sameBurst = 2ms;

constexpr std::size_t mostRequests = 512;
constexpr Duration rememberedFor = 60s;
constexpr int lostUntilNotResponding = 3;

/// Whether an answer's size or echo is what `request` called for.
template <typename Request>
bool fits(const Request& request, const Pdu& answer)
{
    const Function* function = findFunction(request.function);
    if (answer.exception || function == nullptr) {
        return true;
    }
    if (request.read) {
        return answer.data.size() == dataSize(function->table, request.read->count);
    }
    return !request.write || request.write == answer.write;
}

} // namespace

Monitor::Monitor(MonitorSink& sink, Framing framing, bool fromStart)
    : m_sink(sink),
      m_framing(framing),
      m_framers{StreamFramer(fromStart), StreamFramer(fromStart)},
      m_missedRequests(!fromStart)
{}

void Monitor::receive(Side sender, Bytes octets, Moment at)
{
    const auto measure = [&](Bytes rest, Footing footing) {
        return measureAdu(m_framing, sender, rest, footing);
    };
    const auto onLost = [&](Bytes rest, bool certain) {
        if (certain) {
            reportMalformed(
                sender, rest,
                m_framing == Framing::Tcp
                    ? Tr::phrase("a header had to begin here, with protocol id 0 and a length of 2 to 254")
                    : Tr::phrase("no frame with a right CRC begins here"),
                at);
        }
        missFrames(sender);
    };
    m_framers[sender].feed(octets, measure, [&](Bytes frame) { receiveFrame(sender, frame, at); }, onLost);
}

void Monitor::receiveFrame(Side sender, Bytes frame, Moment at)
{
    m_sink.frame(sender, frame, at);
    const auto adu = decodeAdu(m_framing, frame);
    const auto pdu = adu.and_then([&](const Adu& wrapped) { return decodePdu(wrapped.pdu, sender); });
    if (!pdu) {
        reportMalformed(sender, frame, pdu.error(), at);
        missFrames(sender);
    } else if (sender == client) {
        receiveRequest(*adu, *pdu, at);
    } else {
        receiveAnswer(*adu, *pdu, at);
    }
}

void Monitor::receiveRequest(const Adu& adu, const Pdu& pdu, Moment at)
{
    ++m_requestFunctions[pdu.function];
    if (!m_published) {
        publishState(LinkState::Connected, at);
    }
    for (Request& earlier : m_requests) {
        earlier.nextRequest = earlier.nextRequest.value_or(at.time);
        earlier.replaced = earlier.replaced || (earlier.transaction == adu.transaction &&
                                                (earlier.excused || at.time - earlier.at.time > sameBurst));
    }
    if (m_requests.size() == mostRequests) {
        if (m_requests.front().overtaken) {
            giveUp(m_requests.front(), at.time, Tr::phrase("later requests had been answered"));
        }
        m_requests.pop_front();
    }
    // Unit 0 is a broadcast on a serial line, but many TCP servers answer it: either is right.
    const bool mayBeBroadcast = adu.unit == 0 && (m_framing == Framing::Rtu || !pdu.read);
    m_requests.push_back({adu.transaction, adu.unit, pdu.function, pdu.read, pdu.write,
                          pdu.write ? copyOf(pdu.data) : ByteBuffer(), at});
    m_requests.back().excused = mayBeBroadcast || m_closedAt.has_value();
    if (std::exchange(m_missedRequests, false)) {
        m_firstAfterMissed = m_requests.back();
    }
}

// The oldest request that the client still waits for; failing that, the newest that it has given up.
Monitor::Requests::iterator Monitor::findRequest(const Adu& adu, const Pdu& pdu)
{
    const auto rank = [&](const Request& request) {
        const bool sameKind = request.unit == adu.unit && request.function == pdu.function;
        const bool awaited = request.isAwaited();
        if (request.transaction != adu.transaction ||
            (!sameKind && (m_framing == Framing::Rtu || !awaited))) {
            return 0;
        }
        return 1 + (awaited ? 1 : 0) + (sameKind ? 2 : 0) + (sameKind && fits(request, pdu) ? 2 : 0);
    };
    auto best = m_requests.end();
    int bestRank = 0;
    for (auto request = m_requests.begin(); request != m_requests.end(); ++request) {
        const int candidate = rank(*request);
        if (candidate > bestRank || (candidate == bestRank && candidate > 0 && !request->isAwaited())) {
            best = request;
            bestRank = candidate;
        }
    }
    return best;
}

void Monitor::receiveAnswer(const Adu& adu, const Pdu& pdu, Moment at)
{
    ++(pdu.exception ? m_exceptionFunctions : m_responseFunctions)[pdu.function];
    m_lastAnswer = at.packet;
    m_lostInARow = 0;
    publishState(LinkState::Running, at);

    const auto found = findRequest(adu, pdu);
    if (found == m_requests.end()) {
        judgeUnrequested(adu, pdu, at);
        if (pdu.exception) {
            reportException({.unit = adu.unit, .function = pdu.function}, *pdu.exception, at);
        }
        return;
    }
    for (auto earlier = m_requests.begin(); earlier != found; ++earlier) {
        earlier->overtaken = true;
    }
    const Request request = std::move(*found);
    m_requests.erase(found);
    pair(request, adu, pdu, at);
}

void Monitor::judgeUnrequested(const Adu& adu, const Pdu& pdu, Moment at)
{
    if (m_missedRequests || !m_seesBothSides) {
        return;
    }
    // Requests that the capture missed may be answered after the first one that it has.
    if (m_firstAfterMissed && at.time - m_firstAfterMissed->at.time < lostAfter) {
        constexpr std::uint16_t deepestPipeline = 64;
        const auto before = static_cast<std::uint16_t>(m_firstAfterMissed->transaction - adu.transaction);
        const bool firstIsOpen = std::ranges::any_of(
            m_requests, [&](const Request& open) { return open.at.packet == m_firstAfterMissed->at.packet; });
        if ((before > 0 && before <= deepestPipeline) ||
            (firstIsOpen && (m_framing == Framing::Rtu || m_requests.size() > 1))) {
            return;
        }
    }
    reportUnmatched(adu, pdu, at,
                    m_framing == Framing::Tcp
                        ? Tr::phrase("no open request has its transaction id")
                        : Tr::phrase("that unit has no open request for that function"));
}

void Monitor::reportUnmatched(const Adu& adu, const Pdu& pdu, Moment at, Phrase why, PacketNumber request)
{
    ++m_unmatched;
    m_sink.finding(
        {modbusFinding("unmatched_response"),
         at,
         {{"unit", adu.unit}, {"function", pdu.function}, {"transaction", adu.transaction}, {"why", why}},
         (request == 0 ? 0 : 0x100U) | adu.unit,
         request});
}

void Monitor::pair(const Request& request, const Adu& adu, const Pdu& pdu, Moment at)
{
    if (request.unit != adu.unit || request.function != pdu.function) {
        reportUnmatched(adu, pdu, at,
                        request.function != pdu.function
                            ? Tr::phrase("the request with its transaction id has another function")
                            : Tr::phrase("the request with its transaction id is for another unit"),
                        request.at.packet);
        return;
    }
    ++m_paired;
    m_sink.responseTime(at.time - request.at.time, at);
    checkLateness(request, at);
    if (pdu.exception) {
        reportException(request, *pdu.exception, at);
    } else if (!fits(request, pdu)) {
        const Range asked = request.read.value_or(request.write.value_or(Range{}));
        m_sink.finding({modbusFinding("wrong_response"),
                        at,
                        {{"unit", request.unit},
                         {"function", request.function},
                         {"function_name", functionName(request.function)},
                         {"address", asked.address},
                         {"quantity", asked.count},
                         {"octets", hexExcerpt(adu.pdu)}},
                        PointKey{request.unit, request.function, asked.address}.packed(),
                        request.at.packet});
    } else {
        if (request.write) {
            reportValues(request, *request.write, request.written, at);
        }
        if (request.read) {
            reportValues(request, *request.read, pdu.data, at);
        }
    }
}

void Monitor::checkLateness(const Request& request, Moment at)
{
    const Duration waited = at.time - request.at.time;
    const Duration patience = request.nextRequest ? *request.nextRequest - request.at.time : Duration::max();
    m_pipelines = m_pipelines || patience < shortestTimeout;
    const bool hadMovedOn = request.replaced || (request.nextRequest && !m_pipelines);
    if (request.excused || (!hadMovedOn && waited <= lateAfter)) {
        m_slowest = std::max(m_slowest, waited);
        return;
    }
    ++m_late;
    m_lost -= request.givenUp ? 1 : 0;
    const Phrase why = hadMovedOn ? Tr::phrase("when the client had gone on to its next request")
                                  : Tr::phrase("which is more than 3 s");
    m_sink.finding({modbusFinding("late_response"),
                    at,
                    {{"unit", request.unit},
                     {"function", request.function},
                     {"function_name", functionName(request.function)},
                     {"waited", waited},
                     {"why", why}},
                    request.unit,
                    request.at.packet});
}

void Monitor::reportException(const Request& request, std::uint8_t exception, Moment at)
{
    const std::optional<Range> range = request.read ? request.read : request.write;
    const Range asked = range.value_or(Range{});
    m_sink.finding({range ? modbusFinding("exception") : modbusFinding("exception", "no_range"),
                    at,
                    {{"unit", request.unit},
                     {"function", request.function},
                     {"function_name", functionName(request.function)},
                     {"address", asked.address},
                     {"quantity", asked.count},
                     {"exception", exception},
                     {"exception_name", exceptionName(exception)}},
                    PointKey{request.unit, request.function, asked.address}.packed() << 8 | exception,
                    request.at.packet});
}

void Monitor::reportValues(const Request& request, Range range, Bytes data, Moment at)
{
    const Function& function = *findFunction(request.function);
    for (std::uint32_t index = 0; index < range.count && range.address + index <= 0xFFFF; ++index) {
        m_sink.value({request.unit, static_cast<std::uint8_t>(function.table), range.address + index},
                     {.value = static_cast<double>(valueAt(function, data, index)), .type = function.code},
                     at);
    }
}

void Monitor::reportMalformed(Side sender, Bytes octets, Phrase problem, Moment at)
{
    ++m_malformed;
    m_sink.finding({modbusFinding("malformed"),
                    at,
                    {{"sender", roles[sender]}, {"octets", hexExcerpt(octets)}, {"problem", problem}},
                    std::hash<std::string_view>()(problem.source) + static_cast<std::size_t>(sender)});
}

void Monitor::giveUp(Request& request, Timestamp now, Phrase why)
{
    request.excused = request.excused || !m_seesBothSides;
    if (std::exchange(request.givenUp, true) || request.excused) {
        return;
    }
    ++m_lost;
    Duration waited = now - request.at.time;
    if (request.nextRequest && !m_pipelines) {
        waited = *request.nextRequest - request.at.time;
        why = Tr::phrase("the client went on to its next request");
    }
    m_sink.finding({modbusFinding("no_response"),
                    request.at,
                    {{"unit", request.unit},
                     {"function", request.function},
                     {"function_name", functionName(request.function)},
                     {"transaction", request.transaction},
                     {"waited", waited},
                     {"why", why}},
                    request.unit});
    // One dead unit behind a gateway is no dead link: only requests with no answer at all since count.
    if (request.at.packet > m_lastAnswer && m_lostInARow++ == 0) {
        m_silentSince = request.at;
    }
    if (m_lostInARow >= lostUntilNotResponding) {
        publishState(LinkState::NotResponding, m_silentSince);
    }
}

void Monitor::missFrames(Side sender)
{
    if (sender == server) {
        for (Request& request : m_requests) {
            request.excused = request.excused || !request.givenUp;
        }
        return;
    }
    m_missedRequests = true;
    // Without ids, an open request could be given the answer to the missed one.
    if (m_framing == Framing::Rtu) {
        m_requests.clear();
    }
}

void Monitor::gap(Side sender)
{
    m_framers[sender].interrupt();
    missFrames(sender);
}

void Monitor::advance(Timestamp now)
{
    if (m_closedAt) {
        return;
    }
    for (Request& request : m_requests) {
        if (now - request.at.time <= lostAfter) {
            break;
        }
        giveUp(request, now, Tr::phrase("nothing had come"));
    }
    while (!m_requests.empty() && now - m_requests.front().at.time > rememberedFor) {
        m_requests.pop_front();
    }
}

void Monitor::closing(Side sender, Moment at)
{
    if (!m_closedAt) {
        m_closedAt = at.time;
        m_closedBy = sender;
    }
}

void Monitor::conclude(Timestamp now)
{
    now = m_closedAt.value_or(now);
    // A client that is shut down does not wait for its last answer, and a capture may end before it.
    const Duration enough = m_closedAt ? std::max(shortestWaitBeforeClosing, 2 * m_slowest) : lateAfter;
    for (Request& request : m_requests) {
        const bool serverClosed = m_closedAt && m_closedBy == server;
        const Duration waited = now - request.at.time;
        const bool wasPassedOver =
            request.overtaken &&
            (request.replaced || (!m_pipelines && (m_closedAt || waited > shortestWaitBeforeClosing)));
        if (waited > enough || wasPassedOver || serverClosed) {
            giveUp(request, now,
                   m_closedAt ? Tr::phrase("the connection ended") : Tr::phrase("the capture ended"));
        }
    }
}

void Monitor::publishState(LinkState state, Moment at)
{
    if (std::exchange(m_published, state) != state) {
        m_sink.state(state, at);
    }
}

void Monitor::addCounters(Counters& counters) const
{
    const auto addTally = [&](const std::string& total, const std::string& byFunction, const Tally& tally) {
        const std::int64_t sum = std::reduce(tally.begin(), tally.end());
        counters.add(total, sum);
        counters.add("frames", sum);
        counters.add(byFunction, tally);
    };
    addTally("requests", "request_functions", m_requestFunctions);
    addTally("responses", "response_functions", m_responseFunctions);
    addTally("exceptions", "exception_functions", m_exceptionFunctions);
    counters.add("paired", m_paired);
    counters.add("lost", m_lost);
    counters.add("late", m_late);
    counters.add("unmatched", m_unmatched);
    counters.add("malformed", m_malformed);
}

} // namespace busproof::modbus
