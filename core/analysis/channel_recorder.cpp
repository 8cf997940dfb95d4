#include "analysis/channel_recorder.h"

#include "analysis/analysis_limits.h"
#include "base/catalogue/link_findings.h"

#include <utility>

namespace busproof {
namespace {

using namespace std::chrono_literals;

/// A link that is closed as the capture is stopped has had no outage.
constexpr Duration shortestOpenOutage = 1s;

/// Some programs end every connection with RST, so a reset alone is no fault.
constexpr Duration shortestReportedOutage = 5s;

constexpr std::size_t outagesUntilUnstable = 5;
constexpr Duration unstableWithin = 10min;

} // namespace

Interval& ChannelRecorder::intervalAt(Timestamp time)
{
    if (!m_interval || time < m_interval->start || time >= m_interval->start + 1s) {
        if (m_interval) {
            m_ledger.history.interval(*m_interval);
        }
        return m_interval.emplace(Interval{m_channel.id, std::chrono::floor<std::chrono::seconds>(time)});
    }
    return *m_interval;
}

void ChannelRecorder::count(Side sender, std::size_t octets, Moment at)
{
    if (std::exchange(m_isSilent, false)) {
        state(LinkState::Running, at);
    } else if (m_heard != Timestamp() && !m_outage) {
        m_longestPause = std::max(m_longestPause, at.time - m_heard);
    }
    m_heard = std::max(m_heard, at.time);
    m_channel.seen.to = std::max(m_channel.seen.to, at.time);
    Interval& interval = intervalAt(at.time);
    ++interval.frames[sender];
    interval.octets += static_cast<std::int64_t>(octets);
}

void ChannelRecorder::frame(Side sender, Bytes frame, Moment at)
{
    count(sender, frame.size(), at);
    m_ledger.history.frame(m_channel, sender, frame);
    m_ledger.traffic.frame(at.packet, m_channel, sender, frame);
}

void ChannelRecorder::namePoint(PointKey key, std::string name)
{
    if (const int id = m_points.find(key.packed()); id != 0) {
        m_ledger.points[id - 1].name = std::move(name);
    }
}

void ChannelRecorder::value(PointKey key, const Reading& reading, Moment at)
{
    ++intervalAt(at.time).values;
    m_channel.lastValue = at.time;
    std::vector<Point>& points = m_ledger.points;
    int id = m_points.find(key.packed());
    if (id == 0) {
        if (points.size() == limits::points) {
            m_ledger.findings.addLimit(limits::points, Tr::phrase("points"), at);
            return;
        }
        id = static_cast<int>(points.size()) + 1;
        m_points.add(key.packed(), id);
        points.push_back({id, m_channel.id, key});
    }
    Point& point = points[id - 1];
    if (!m_channel.protocol->isPolled || point.updates == 0 || point.last.value != reading.value) {
        m_ledger.history.sample({point.id, at, reading});
    }
    point.last = reading;
    point.lastSeen = at;
    ++point.updates;
}

void ChannelRecorder::responseTime(Duration duration, Moment at)
{
    m_channel.responseTimes.add(duration);
    intervalAt(at.time).responseTimes.add(duration);
    if (!m_channel.protocol->isSafety()) {
        return m_ledger.history.responseTime(m_channel.id, duration, at);
    }
    // A safety connection has up to a thousand cycles a second, of which only the longest matter.
    if (m_longestCycle && at.time - m_cycleWindow >= 100ms) {
        m_ledger.history.responseTime(m_channel.id, m_longestCycle->first, m_longestCycle->second);
        m_longestCycle.reset();
    }
    m_cycleWindow = m_longestCycle ? m_cycleWindow : at.time;
    if (!m_longestCycle || duration > m_longestCycle->first) {
        m_longestCycle = {duration, at};
    }
}

void ChannelRecorder::procedure(const Procedure& procedure)
{
    m_ledger.history.procedure(m_channel.id, procedure);
}

void ChannelRecorder::minuteCount(const MinuteCount& count)
{
    m_channel.counters
        .tallies[count.name + (count.sender == Side::A ? "_from_a" : "_from_b")][count.station] +=
        count.count;
    m_ledger.history.minuteCount(m_channel.id, count);
}

void ChannelRecorder::finding(Observation observation)
{
    m_ledger.findings.add(m_channel.id, std::move(observation));
}

void ChannelRecorder::state(LinkState state, Moment at)
{
    if (!m_closed) {
        changeState(state, at);
    }
}

void ChannelRecorder::connectionBegan()
{
    // The one before ended unseen, at the earliest with its last frame.
    if (m_stateSince && !m_closed) {
        changeState(LinkState::Closed, {m_channel.seen.to});
    }
    m_closed = false;
    m_channel.counters.add("connections", 1);
}

void ChannelRecorder::connectionClosed(bool reset, Moment at)
{
    if (!std::exchange(m_closed, true)) {
        m_channel.seen.to = std::max(m_channel.seen.to, at.time);
        changeState(reset ? LinkState::Reset : LinkState::Closed, at);
    }
}

void ChannelRecorder::changeState(LinkState state, Moment at)
{
    if (m_stateSince && state == m_channel.state) {
        return;
    }
    at.time = std::max(at.time, m_stateSince.value_or(at.time));
    m_stateSince = at.time;
    m_isSilent = false;
    m_channel.state = state;
    m_ledger.history.stateChange({m_channel.id, at, state});

    const bool isDown = m_channel.protocol->staysConnected ? state != LinkState::Connected
                                                           : state == LinkState::NotResponding;
    if (state == LinkState::Running) {
        m_hasRun = true;
        endOutage(at, true);
    } else if (isDown && m_hasRun && !m_outage) {
        beginOutage(state, at);
    }
}

void ChannelRecorder::beginOutage(LinkState cause, Moment at)
{
    m_outage = Outage{m_channel.id, at, {}, cause};
    m_channel.downSince = at.time;
    // STOPDT is the master's own choice, and silence has findings of its own.
    if (cause != LinkState::Closed && cause != LinkState::Reset) {
        return;
    }
    std::erase_if(m_recentOutages, [&](Moment earlier) { return at.time - earlier.time > unstableWithin; });
    m_recentOutages.push_back(at);
    if (m_recentOutages.size() == outagesUntilUnstable) {
        const Moment first = m_recentOutages.front();
        finding({linkFinding("unstable"),
                 at,
                 {{"outages", outagesUntilUnstable}, {"duration", at.time - first.time}},
                 0,
                 first.packet});
        m_recentOutages.clear();
    }
}

void ChannelRecorder::endOutage(Moment at, bool recovered)
{
    if (!m_outage) {
        return;
    }
    Outage outage = *m_outage;
    m_outage.reset();
    m_channel.downSince.reset();
    outage.length = at.time - outage.began.time;
    outage.ended = recovered;
    if (!recovered && outage.length < shortestOpenOutage) {
        return;
    }
    ++m_channel.outages;
    m_channel.downtime += outage.length;
    m_ledger.history.outage(outage);
    if (outage.cause == LinkState::Reset && outage.length >= shortestReportedOutage) {
        finding({linkFinding("outage"),
                 outage.began,
                 {{"state", linkStateName(outage.cause)}, {"duration", outage.length}},
                 0,
                 at.packet});
    }
}

void ChannelRecorder::checkSilence(Timestamp now)
{
    const Protocol& protocol = *m_channel.protocol;
    // IEC 104 tests an idle link every 20 s by default. A poller may be slower, and then shows it.
    const Duration usual = std::max<Duration>(protocol.recognise != nullptr ? 60s : 2s, 3 * m_longestPause);
    if (m_channel.state == LinkState::Running && protocol.framing != "storm" && now - m_heard > usual &&
        (protocol.staysConnected || !m_closed)) {
        changeState(LinkState::NotResponding, {m_heard});
        m_isSilent = true;
    }
}

void ChannelRecorder::finish()
{
    endOutage({m_channel.coveredUntil}, false);
    flush();
}

void ChannelRecorder::flush()
{
    if (const auto longest = std::exchange(m_longestCycle, std::nullopt)) {
        m_ledger.history.responseTime(m_channel.id, longest->first, longest->second);
    }
    if (m_interval) {
        m_ledger.history.interval(*m_interval);
        m_interval.reset();
    }
}

} // namespace busproof
