#include "store/history_reader.h"

#include "store/row_ids.h"

#include <algorithm>
#include <cmath>

namespace busproof {
namespace {

Duration sliceOf(TimeRange range)
{
    return std::max(range.length() / HistoryReader::slices, Duration(1));
}

class Thinner {
public:
    explicit Thinner(TimeRange range) : m_range(range) {}

    void add(TimedValue value)
    {
        value.time = std::clamp(value.time, m_range.from, m_range.to);
        const auto slice = (value.time - m_range.from) / sliceOf(m_range);
        if (slice != m_slice) {
            closeSlice();
            m_slice = slice;
        }
        m_open.push_back(value);
        if (m_open.size() == 1024) {
            reduce();
        }
    }

    std::vector<TimedValue> take()
    {
        closeSlice();
        return std::move(m_kept);
    }

private:
    void reduce()
    {
        const auto [least, greatest] = std::ranges::minmax_element(m_open, {}, &TimedValue::value);
        const auto flagged = std::ranges::find(m_open, true, &TimedValue::flagged);
        std::vector<TimedValue> kept;
        for (auto value = m_open.begin(); value != m_open.end(); ++value) {
            if (value == m_open.begin() || value == least || value == greatest || value == flagged ||
                value + 1 == m_open.end()) {
                kept.push_back(*value);
            }
        }
        m_open = std::move(kept);
    }

    void closeSlice()
    {
        reduce();
        m_kept.insert(m_kept.end(), m_open.begin(), m_open.end());
        m_open.clear();
    }

    TimeRange m_range;
    std::int64_t m_slice = 0;
    std::vector<TimedValue> m_open;
    std::vector<TimedValue> m_kept;
};

int gravity(LinkState state)
{
    if (state == LinkState::NotResponding || state == LinkState::Reset) {
        return 2;
    }
    return state == LinkState::Running ? 1 : 0;
}

void addSpan(std::vector<StateSpan>& spans, StateSpan span, TimeRange range)
{
    span.range = {std::max(span.range.from, range.from), std::min(span.range.to, range.to)};
    if (span.range.to < span.range.from) {
        return;
    }
    if (!spans.empty()) {
        StateSpan& last = spans.back();
        if (last.state == span.state ||
            (last.range.length() < sliceOf(range) && span.range.length() < sliceOf(range))) {
            last = {{last.range.from, span.range.to},
                    gravity(span.state) > gravity(last.state) ? span.state : last.state};
            return;
        }
    }
    spans.push_back(span);
}

} // namespace

Duration HistoryReader::finestStatistics(int channel, Timestamp from)
{
    Statement next = m_database.prepare("SELECT seconds, time FROM raw_statistics WHERE analysis = ? AND "
                                        "channel = ? AND seconds > ? ORDER BY seconds, time LIMIT 1");
    std::int64_t finest = 1;
    Timestamp earliest = Timestamp::max();
    for (std::int64_t seconds = 0; earliest > from && next.with(m_analysis, channel, seconds).step();) {
        seconds = next.integer();
        if (const Timestamp time = next.time(); time + std::chrono::seconds(seconds) <= earliest) {
            finest = seconds;
            earliest = time;
        }
    }
    return std::chrono::seconds(finest);
}

std::vector<FrameCount> HistoryReader::frameCounts(int channel, TimeRange range, Duration step)
{
    Statement rows = m_database.prepare(R"sql(
        SELECT time - time % ?1 AS start, sum(frames_a), sum(frames_b), max(max(frames_a, frames_b)) / seconds
        FROM raw_statistics WHERE analysis = ?2 AND channel = ?3 AND seconds = ?6
            AND time >= ?4 - ?4 % ?1 AND time < ?5 - ?5 % ?1 + ?1
        GROUP BY start ORDER BY start)sql");
    rows.with(step, m_analysis, channel, range.from, range.to,
              finestStatistics(channel, range.from) / std::chrono::seconds(1));
    std::vector<FrameCount> counts;
    while (rows.step()) {
        counts.push_back({rows.time(), {rows.integer(), rows.integer()}, rows.integer()});
    }
    return counts;
}

std::vector<TimedValue> HistoryReader::responseTimes(int channel, TimeRange range)
{
    Statement rows =
        m_database.prepare("SELECT time, duration / 1e6 FROM raw_response_times "
                           "WHERE analysis = ? AND channel = ? AND time BETWEEN ? AND ? ORDER BY time");
    rows.with(m_analysis, channel, range.from, range.to);
    Thinner thinner(range);
    while (rows.step()) {
        thinner.add({rows.time(), rows.real()});
    }
    return thinner.take();
}

std::vector<TimedValue> HistoryReader::trend(const Point& point, std::uint16_t qualityFlaws, TimeRange range)
{
    const std::string samples =
        "SELECT s.time, s.value, s.quality FROM raw_batches b CROSS JOIN raw_samples s "
        "WHERE b.analysis = ?1 AND s.id BETWEEN (b.batch << 40) + ?2 AND (b.batch << 40) + ?3 ";
    const std::array queries{
        samples + "AND b.first_time < ?4 AND s.time < ?4 AND ?5 ORDER BY b.batch DESC, s.id DESC LIMIT 1",
        samples + "AND b.last_time >= ?4 AND b.first_time <= ?5 AND s.time BETWEEN ?4 AND ?5 ORDER BY "
                  "b.batch, s.id"};
    Thinner thinner(range);
    for (const std::string& sql : queries) {
        Statement rows = m_database.prepare(sql);
        rows.with(m_analysis, sampleId(0, point.id, 0), sampleId(0, point.id, lastSamplePosition), range.from,
                  range.to);
        while (rows.step()) {
            const TimedValue value{rows.time(), rows.real(), (rows.integer() & qualityFlaws) != 0};
            if (std::isfinite(value.value)) {
                thinner.add(value);
            }
        }
    }
    return thinner.take();
}

std::vector<StateSpan> HistoryReader::timeline(const Channel& channel, TimeRange range)
{
    Statement rows = m_database.prepare("SELECT time, state FROM raw_states WHERE analysis = ? AND channel = "
                                        "? AND time <= ? ORDER BY time, rowid");
    rows.with(m_analysis, channel.id, range.to);
    std::vector<StateSpan> spans;
    std::optional<StateSpan> open;
    while (rows.step()) {
        const Timestamp time = rows.time();
        if (open) {
            addSpan(spans, {{open->range.from, time}, open->state}, range);
        }
        open = StateSpan{{time, channel.coveredUntil}, linkStateFromKey(rows.text())};
    }
    if (open) {
        addSpan(spans, *open, range);
    }
    return spans;
}

std::vector<StateChange> HistoryReader::stateChanges(int channel, int most)
{
    Statement rows = m_database.prepare("SELECT time, packet, state FROM raw_states WHERE analysis = ? AND "
                                        "channel = ? ORDER BY time, rowid LIMIT ?");
    rows.with(m_analysis, channel, most);
    std::vector<StateChange> changes;
    while (rows.step()) {
        changes.push_back({channel, rows.moment(), linkStateFromKey(rows.text())});
    }
    return changes;
}

std::vector<MinuteCount> HistoryReader::minuteCounts(int channel, int most)
{
    Statement rows =
        m_database.prepare("SELECT time, name, side, station, count FROM raw_minute_counts WHERE analysis = "
                           "? AND channel = ? ORDER BY time, name, side, station LIMIT ?");
    rows.with(m_analysis, channel, most);
    std::vector<MinuteCount> found;
    while (rows.step()) {
        found.push_back({rows.time(), rows.text(), rows.integer<bool>() ? Side::B : Side::A,
                         rows.integer<std::uint16_t>(), rows.integer()});
    }
    return found;
}

std::vector<Outage> HistoryReader::outages(int channel, int most)
{
    Statement rows = m_database.prepare("SELECT time, packet, length, cause, ended FROM raw_outages WHERE "
                                        "analysis = ? AND channel = ? ORDER BY time LIMIT ?");
    rows.with(m_analysis, channel, most);
    std::vector<Outage> found;
    while (rows.step()) {
        found.push_back(
            {channel, rows.moment(), rows.duration(), linkStateFromKey(rows.text()), rows.integer<bool>()});
    }
    return found;
}

std::vector<Procedure> HistoryReader::procedures(int channel, int most)
{
    Statement rows = m_database.prepare(
        "SELECT time, packet, took, step, outcome, type, station, address, value, objects "
        "FROM raw_procedures WHERE analysis = ? AND channel = ? ORDER BY time, packet LIMIT ?");
    rows.with(m_analysis, channel, most);
    std::vector<Procedure> found;
    while (rows.step()) {
        found.push_back({rows.moment(), rows.duration(), rows.text(), rows.text(),
                         rows.integer<std::uint8_t>(), rows.integer<std::uint16_t>(),
                         rows.integer<std::uint32_t>(), rows.real(), rows.integer()});
    }
    return found;
}

} // namespace busproof
