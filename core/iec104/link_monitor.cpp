#include "iec104/link_monitor.h"

#include "base/catalogue/iec104_findings.h"
#include "iec104/roles.h"

#include <algorithm>
#include <utility>

namespace busproof::iec104 {
namespace {

using namespace std::chrono_literals;

/// A listener sees frames a little earlier or later than the stations do, and their timers tick coarsely.
constexpr Duration timerTolerance = 1s;

/// A station that closes because t1 ran out may do so just before the listener's t1 does.
constexpr Duration closingAllowance = 250ms;

/// Bounds memory where nothing is ever acknowledged.
constexpr std::size_t mostRemembered = 4096;

/// Half the range counts as the past.
constexpr bool isAfter(unsigned number, unsigned reference)
{
    return distance(number, reference) != 0 && distance(number, reference) < 0x4000;
}

Phrase basis(bool agreed)
{
    return agreed ? Tr::phrase("as agreed")
                  : Tr::phrase("the standard's default, as no agreed value is known");
}

Phrase requestName(UFunction function)
{
    if (function == UFunction::TestAct) {
        return Tr::phrase("TESTFR act");
    }
    return function == UFunction::StartAct ? Tr::phrase("STARTDT act") : Tr::phrase("STOPDT act");
}

constexpr std::uint64_t subjectOf(Side side)
{
    return static_cast<std::uint64_t>(side);
}

} // namespace

LinkMonitor::LinkMonitor(MonitorSink& sink, const LinkParameters& agreed, bool fromStart)
    : m_sink(sink),
      m_agreed(agreed),
      m_t1(std::chrono::seconds(agreed.t1.value_or(LinkParameters::defaultT1))),
      m_transfer(fromStart ? Transfer::Stopped : Transfer::Unknown)
{
    if (fromStart) {
        m_sending.a.next = m_sending.a.acknowledged = 0;
        m_sending.b.next = m_sending.b.acknowledged = 0;
    }
}

void LinkMonitor::receive(Side sender, const Apdu& apdu, Moment at)
{
    if (m_closing) {
        return;
    }
    checkSilence(at);
    m_sending[sender].lastFrame = at.time;
    m_sending[sender].unresponsive = false;
    if (apdu.format == Format::U) {
        receiveU(sender, apdu.function, at);
    } else {
        checkStarted(sender, apdu, at);
        checkAcknowledgement(sender, apdu.received, at);
    }
    if (apdu.format == Format::I) {
        checkSendNumber(sender, apdu.sent, at);
        checkWindow(sender, at);
    }
    publishState(at);
}

void LinkMonitor::gap(Side sender)
{
    Sending& own = m_sending[sender];
    own.next.reset();
    own.acknowledged.reset();
    own.unresponsive = false;

    Sending& other = m_sending[opposite(sender)];
    other.outstanding.clear();
    other.requests.clear();
    other.t1Reported = false;

    m_lastFrame.reset();
    if (m_transfer != Transfer::Started) {
        m_transfer = Transfer::Unknown;
    }
}

void LinkMonitor::advance(Timestamp now)
{
    if (m_seesBothSides && !m_closing) {
        for (const Side side : bothSides) {
            checkT1(side, now, 0s);
            checkW(side, now);
        }
    }
}

void LinkMonitor::closing(Moment at)
{
    if (m_seesBothSides && !m_closing) {
        for (const Side side : bothSides) {
            checkT1(side, at.time, closingAllowance);
        }
        checkSilence(at);
    }
    m_closing = true;
}

void LinkMonitor::receiveU(Side sender, UFunction function, Moment at)
{
    switch (function) {
    case UFunction::StartAct:
        m_transfer = m_transfer == Transfer::Stopped ? Transfer::Starting : m_transfer;
        return request(sender, function, at);
    case UFunction::StopAct:
        m_transfer = m_transfer == Transfer::Started ? Transfer::Stopping : m_transfer;
        return request(sender, function, at);
    case UFunction::TestAct:
        return request(sender, function, at);
    case UFunction::StartCon:
        m_transfer = Transfer::Started;
        m_sawStart = true;
        return confirm(sender, UFunction::StartAct, at);
    case UFunction::StopCon:
        m_transfer = Transfer::Stopped;
        m_stoppedAt = at;
        return confirm(sender, UFunction::StopAct, at);
    case UFunction::TestCon:
        return confirm(sender, UFunction::TestAct, at);
    }
}

void LinkMonitor::request(Side sender, UFunction function, Moment at)
{
    auto& requests = m_sending[sender].requests;
    if (std::ranges::find(requests, function, &Request::function) == requests.end()) {
        requests.push_back({function, at});
    }
}

void LinkMonitor::confirm(Side sender, UFunction requested, Moment at)
{
    auto& requests = m_sending[opposite(sender)].requests;
    const auto open = std::ranges::find(requests, requested, &Request::function);
    if (open != requests.end()) {
        m_sink.responseTime(at.time - open->at.time, at);
        ++m_answersTimed;
        requests.erase(open);
    }
}

void LinkMonitor::checkStarted(Side sender, const Apdu& apdu, Moment at)
{
    const bool isData = apdu.format == Format::I;
    m_startChecks += m_sawStart && isData ? 1 : 0;
    if (m_transfer == Transfer::Unknown && isData) {
        m_transfer = Transfer::Started;
    }
    if (!m_seesBothSides ||
        (m_transfer != Transfer::Stopped && (m_transfer != Transfer::Starting || !isData))) {
        return;
    }
    const bool wasStarted = m_stoppedAt.packet != 0;
    // The last acknowledgement may cross STOPDT con on the way.
    if (!isData && (!m_sending[opposite(sender)].outstanding.empty() ||
                    (wasStarted && at.time < m_stoppedAt.time + timerTolerance))) {
        return;
    }
    Phrase when = wasStarted ? Tr::phrase("after STOPDT was confirmed") : Tr::phrase("before STARTDT");
    if (m_transfer == Transfer::Starting) {
        when = Tr::phrase("before STARTDT was confirmed");
    }
    m_sink.finding({iec104Finding("not_started"),
                    at,
                    {{"sender", roles[sender]}, {"format", isData ? "I" : "S"}, {"when", when}},
                    subjectOf(sender),
                    m_stoppedAt.packet});
}

void LinkMonitor::checkSendNumber(Side sender, SequenceNumber number, Moment at)
{
    Sending& own = m_sending[sender];
    const bool isFirst = !std::exchange(own.hasSentData, true);
    const auto recovered = std::exchange(own.nextHadItNotJumped, std::nullopt);
    m_sequenceChecks += own.next ? 1 : 0;
    if (own.next && number != *own.next) {
        if (isFirst) {
            m_sink.finding({iec104Finding("first_number"),
                            at,
                            {{"sender", roles[sender]}, {"seen", number}},
                            subjectOf(sender)});
        } else if (number != recovered) {
            m_sink.finding({iec104Finding("sequence"),
                            at,
                            {{"sender", roles[sender]}, {"seen", number}, {"expected", *own.next}},
                            subjectOf(sender),
                            own.outstanding.empty() ? 0 : own.outstanding.back().at.packet});
            own.nextHadItNotJumped = successor(*own.next);
        }
        own.outstanding.clear();
        own.acknowledged.reset();
        own.renumbered = true;
    }
    own.next = successor(number);
    own.outstanding.push_back({number, at});
    if (own.outstanding.size() > mostRemembered) {
        own.outstanding.pop_front();
        own.acknowledged.reset();
    }
}

// Only frames that the capture holds are counted, so a hole can hide a breach but never make one.
void LinkMonitor::checkWindow(Side sender, Moment at)
{
    Sending& own = m_sending[sender];
    if (!m_seesBothSides) {
        return;
    }
    m_mostOutstanding = std::max(m_mostOutstanding, own.outstanding.size());
    const int k = m_agreed.k.value_or(LinkParameters::defaultK);
    const bool exceeded = std::ssize(own.outstanding) > k;
    if (exceeded && !own.kReported) {
        m_sink.finding({iec104Finding("k_exceeded"),
                        at,
                        {{"sender", roles[sender]},
                         {"seen", own.outstanding.size()},
                         {"limit", k},
                         {"basis", basis(m_agreed.k.has_value())}},
                        subjectOf(sender),
                        own.outstanding.front().at.packet});
    }
    own.kReported = exceeded;
}

void LinkMonitor::checkAcknowledgement(Side sender, SequenceNumber number, Moment at)
{
    const Side owner = opposite(sender);
    Sending& sent = m_sending[owner];
    if (!sent.next || !m_seesBothSides) {
        release(owner, number, at);
        return;
    }
    const SequenceNumber next = *sent.next;
    const SequenceNumber oldest = sent.outstanding.empty() ? next : sent.outstanding.front().number;
    if (sent.renumbered) {
        if (number == oldest || distance(number, oldest) > distance(next, oldest)) {
            // It answers, but in a numbering that cannot be followed: its frames are not timed.
            sent.outstanding.clear();
            sent.renumbered = number != next;
            return;
        }
        sent.renumbered = false;
    }
    ++m_acknowledgementChecks;
    const bool legal = sent.acknowledged
                           ? distance(number, *sent.acknowledged) <= distance(next, *sent.acknowledged)
                           : !isAfter(number, next);
    if (legal) {
        sent.acknowledged = number;
        release(owner, number, at);
        return;
    }
    m_sink.finding({iec104Finding("bad_ack"),
                    at,
                    {{"sender", roles[sender]},
                     {"seen", number},
                     {"lowest", sent.acknowledged.value_or(oldest)},
                     {"highest", next}},
                    subjectOf(sender),
                    sent.outstanding.empty() ? 0 : sent.outstanding.back().at.packet});
    sent.outstanding.clear(); // One fault, one finding: t1 and k would only repeat it.
}

void LinkMonitor::release(Side owner, SequenceNumber upTo, Moment at)
{
    Sending& sent = m_sending[owner];
    if (sent.outstanding.empty() || !isAfter(upTo, sent.outstanding.front().number)) {
        return;
    }
    const Moment oldest = sent.outstanding.front().at;
    const std::size_t before = sent.outstanding.size();
    while (!sent.outstanding.empty() && isAfter(upTo, sent.outstanding.front().number)) {
        sent.outstanding.pop_front();
    }
    const Duration waited = at.time - oldest.time;
    m_mostAcknowledged = std::max(m_mostAcknowledged, before - sent.outstanding.size());
    m_longestWait = std::max(m_longestWait, waited);
    ++m_answersTimed;
    ++m_acknowledgementsTimed;
    if (m_agreed.t2 && waited > std::chrono::seconds(*m_agreed.t2) + timerTolerance) {
        m_sink.finding({iec104Finding("t2_exceeded"),
                        at,
                        {{"receiver", roles[opposite(owner)]},
                         {"waited", waited},
                         {"limit", std::chrono::seconds(*m_agreed.t2)}},
                        subjectOf(owner),
                        oldest.packet});
    }
    sent.t1Reported = false;
    sent.wReported = false;
}

void LinkMonitor::checkSilence(Moment at)
{
    const auto last = std::exchange(m_lastFrame, at);
    // While an answer is awaited it is t1 that runs.
    if (!last || !m_seesBothSides || !m_sending.a.requests.empty() || !m_sending.b.requests.empty()) {
        return;
    }
    const Duration silence = at.time - last->time;
    m_longestSilence = std::max(m_longestSilence, silence);
    if (!m_agreed.t3) {
        return;
    }
    const std::chrono::seconds t3(*m_agreed.t3);
    m_silencesTimed += silence >= t3 - timerTolerance ? 1 : 0;
    if (silence > t3 + timerTolerance) {
        m_sink.finding(
            {iec104Finding("t3_exceeded"), at, {{"waited", silence}, {"limit", t3}}, 0, last->packet});
    }
}

void LinkMonitor::checkT1(Side sender, Timestamp now, Duration allowance)
{
    Sending& own = m_sending[sender];
    const Timestamp deadline = now - m_t1 + allowance;
    if (!own.t1Reported && !own.outstanding.empty() && own.outstanding.front().at.time < deadline) {
        own.t1Reported = true;
        reportT1(sender, Tr::phrase("an I-frame"), own.outstanding.front().at, now);
    }
    for (Request& open : own.requests) {
        if (!open.overdue && open.at.time < deadline) {
            open.overdue = true;
            reportT1(sender, requestName(open.function), open.at, now);
        }
    }
}

void LinkMonitor::reportT1(Side sender, Phrase what, Moment sent, Timestamp now)
{
    m_sink.finding({iec104Finding("t1_expired"),
                    sent,
                    {{"sender", roles[sender]},
                     {"what", what},
                     {"waited", now - sent.time},
                     {"limit", m_t1},
                     {"basis", basis(m_agreed.t1.has_value())}},
                    subjectOf(sender),
                    0,
                    m_agreed.t1 ? Severity::Error : Severity::Warning});
    Sending& receiver = m_sending[opposite(sender)];
    if (receiver.lastFrame <= sent.time) {
        receiver.unresponsive = true;
        publishState({std::min(sent.time + m_t1, now), sent.packet});
    }
}

void LinkMonitor::checkW(Side sender, Timestamp now)
{
    Sending& own = m_sending[sender];
    if (!m_agreed.w || own.wReported || std::ssize(own.outstanding) < *m_agreed.w) {
        return;
    }
    const Moment due = own.outstanding[*m_agreed.w - 1].at;
    if (now > due.time + timerTolerance) {
        own.wReported = true;
        m_sink.finding({iec104Finding("w_exceeded"),
                        due,
                        {{"receiver", roles[opposite(sender)]},
                         {"seen", own.outstanding.size()},
                         {"waited", timerTolerance},
                         {"limit", *m_agreed.w}},
                        subjectOf(sender),
                        own.outstanding.front().at.packet});
    }
}

void LinkMonitor::publishState(Moment at)
{
    LinkState state = LinkState::Running;
    if (m_sending.a.unresponsive || m_sending.b.unresponsive) {
        state = LinkState::NotResponding;
    } else if (m_transfer == Transfer::Unknown) {
        state = LinkState::Connected;
    } else if (m_transfer == Transfer::Stopped || m_transfer == Transfer::Starting) {
        state = LinkState::Stopped;
    }
    if (std::exchange(m_published, state) != state) {
        m_sink.state(state, at);
    }
}

void LinkMonitor::addCounters(Counters& counters) const
{
    counters.add("sequence_checks", m_sequenceChecks);
    counters.add("ack_checks", m_acknowledgementChecks);
    counters.add("start_checks", m_startChecks);
    counters.add("t1_checks", m_answersTimed);
    counters.add("k_checks", m_acknowledgementsTimed);
    counters.add("w_checks", m_agreed.w ? m_acknowledgementsTimed : 0);
    counters.add("t2_checks", m_agreed.t2 ? m_acknowledgementsTimed : 0);
    counters.add("t3_checks", m_silencesTimed);
    counters.raise("most_unacknowledged", static_cast<std::int64_t>(m_mostOutstanding));
    counters.raise("most_acknowledged_at_once", static_cast<std::int64_t>(m_mostAcknowledged));
    counters.raise("longest_ack_wait_us", m_longestWait);
    counters.raise("longest_silence_us", m_longestSilence);
}

} // namespace busproof::iec104
