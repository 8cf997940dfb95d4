#include "store/history_writer.h"

#include "analysis/analysis_limits.h"
#include "store/row_ids.h"

#include <algorithm>
#include <utility>

namespace busproof {
namespace {

constexpr std::size_t samplesPerBatch = 1 << 16;
constexpr std::int64_t eventsPerBatch = 1 << 14;
constexpr std::size_t rowsPerInsert = 64;
static_assert(samplesPerBatch <= lastSamplePosition && limits::points <= lastSamplePosition);

std::string insertSamplesSql(std::size_t rows)
{
    std::string sql = "INSERT INTO raw_samples VALUES (?,?,?,?,?,?,?,?)";
    for (std::size_t row = 1; row < rows; ++row) {
        sql += ",(?,?,?,?,?,?,?,?)";
    }
    return sql;
}

/// `order` holds each sample's id within batch 0, ascending. `batch` is 0 for a new one, which already has
/// `held`.
void writeSamples(Database& database, std::int64_t analysis, std::span<const Sample> samples,
                  std::span<const std::int64_t> order, std::int64_t& batch, std::int64_t held)
{
    const auto [first, last] =
        std::ranges::minmax(samples, {}, [](const Sample& sample) { return sample.at.time; });
    batch = batch != 0 ? batch : database.integer("SELECT coalesce(max(batch), 0) + 1 FROM raw_batches");
    database
        .prepare("INSERT INTO raw_batches VALUES (?,?,?,?) ON CONFLICT DO UPDATE SET last_time = "
                 "max(last_time, excluded.last_time)")
        .run(batch, analysis, first.at.time, last.at.time);
    for (const std::size_t rows : {rowsPerInsert, std::size_t{1}}) {
        Statement insert = database.prepare(insertSamplesSql(rows));
        for (; order.size() >= rows; order = order.subspan(rows)) {
            insert.restart();
            for (const std::int64_t id : order.first(rows)) {
                const auto& [point, at, reading] = samples[id & lastSamplePosition];
                insert.add(sampleId(batch, 0, held) + id, at, reading.value, reading.deviceTime,
                           reading.quality, reading.type, reading.cause);
            }
            insert.step();
        }
    }
}

} // namespace

HistoryWriter::HistoryWriter(Post post, std::int64_t analysis, bool keepValues)
    : m_post(std::move(post)), m_analysis(analysis), m_keepValues(keepValues)
{}

void HistoryWriter::sample(const Sample& sample)
{
    if (m_keepValues) {
        m_samples.push_back(sample);
        if (m_samples.size() == samplesPerBatch) {
            postSamples();
            m_samples.reserve(samplesPerBatch);
        }
    }
}

void HistoryWriter::postSamples()
{
    // Sorted here, as the writing thread is the busier one.
    std::vector<std::int64_t> order;
    order.reserve(m_samples.size());
    for (const Sample& sample : m_samples) {
        order.push_back(sampleId(0, sample.point, std::ssize(order)));
    }
    std::ranges::sort(order);
    // Retention deletes whole batches, so none spans more than an hour.
    if (!m_batch || m_batchSize + m_samples.size() > samplesPerBatch ||
        m_samples.front().at.time - m_batchBegan > std::chrono::hours(1)) {
        m_batch = std::make_shared<std::int64_t>(0);
        m_batchSize = 0;
        m_batchBegan = m_samples.front().at.time;
    }
    const std::int64_t held = std::exchange(m_batchSize, m_batchSize + std::ssize(m_samples));
    m_post([analysis = m_analysis, batch = m_batch, held, samples = std::exchange(m_samples, {}),
            sorted = std::move(order)](Database& database) {
        writeSamples(database, analysis, samples, sorted, *batch, held);
    });
}

void HistoryWriter::interval(const Interval& interval)
{
    m_events.intervals.push_back(interval);
    countEvent();
}

void HistoryWriter::stateChange(const StateChange& change)
{
    m_events.states.push_back(change);
    countEvent();
}

void HistoryWriter::minuteCount(int channel, const MinuteCount& count)
{
    m_events.counts.emplace_back(channel, count);
    countEvent();
}

void HistoryWriter::outage(const Outage& outage)
{
    m_events.outages.push_back(outage);
    countEvent();
}

void HistoryWriter::responseTime(int channel, Duration duration, Moment at)
{
    m_events.responses.push_back({channel, m_eventCount, at, duration});
    countEvent();
}

void HistoryWriter::procedure(int channel, const Procedure& procedure)
{
    m_events.procedures.emplace_back(channel, procedure);
    countEvent();
}

void HistoryWriter::countEvent()
{
    if (++m_eventCount % eventsPerBatch == 0) {
        postEvents();
    }
}

void HistoryWriter::postEvents()
{
    m_post([analysis = m_analysis, events = std::exchange(m_events, {})](Database& database) {
        events.write(database, analysis);
    });
}

void HistoryWriter::Events::write(Database& database, std::int64_t analysis) const
{
    // A second can come twice, when one connection of a channel overlaps the next.
    Statement insert = database.prepare(R"sql(
        INSERT INTO raw_statistics VALUES (?,?,?,?,?,?,?,?,?,?,?) ON CONFLICT DO UPDATE SET
            frames_a = frames_a + excluded.frames_a, frames_b = frames_b + excluded.frames_b,
            octets = octets + excluded.octets, value_count = value_count + excluded.value_count,
            responses = responses + excluded.responses,
            response_total = response_total + excluded.response_total,
            response_max = max(response_max, excluded.response_max))sql");
    for (const auto& [channel, start, frames, octets, values, times, seconds] : intervals) {
        insert.run(analysis, channel, seconds, start, frames.a, frames.b, octets, values, times.count,
                   times.total, times.longest);
    }
    insert = database.prepare("INSERT INTO raw_minute_counts VALUES (?,?,?,?,?,?,?) ON CONFLICT DO UPDATE "
                              "SET count = count + excluded.count");
    for (const auto& [channel, one] : counts) {
        insert.run(analysis, channel, one.minute, one.name, one.sender == Side::B, one.station, one.count);
    }
    insert = database.prepare("INSERT INTO raw_states VALUES (?,?,?,?,?)");
    for (const StateChange& change : states) {
        insert.run(analysis, change.channel, change.at, linkStateKey(change.state));
    }
    insert = database.prepare("INSERT INTO raw_outages VALUES (?,?,?,?,?,?,?)");
    for (const Outage& outage : outages) {
        insert.run(analysis, outage.channel, outage.began, outage.length, linkStateKey(outage.cause),
                   outage.ended);
    }
    insert = database.prepare("INSERT INTO raw_response_times VALUES (?,?,?,?,?,?)");
    for (const Response& response : responses) {
        insert.run(analysis, response.channel, response.at.time, response.position, response.at.packet,
                   response.duration);
    }
    insert = database.prepare("INSERT INTO raw_procedures VALUES (?,?,?,?,?,?,?,?,?,?,?,?)");
    for (const auto& [channel, done] : procedures) {
        insert.run(analysis, channel, done.started, done.took, done.step, done.outcome, done.type,
                   done.station, done.address, done.value, done.objects);
    }
}

void HistoryWriter::flush()
{
    if (!m_samples.empty()) {
        postSamples();
    }
    postEvents();
}

void HistoryWriter::finish()
{
    flush();
    m_post([analysis = m_analysis](Database& database) {
        database
            .prepare(R"sql(
            INSERT INTO raw_statistics
            SELECT analysis, channel, 60, time - time % 60000000000 AS minute, sum(frames_a), sum(frames_b),
                   sum(octets), sum(value_count), sum(responses), sum(response_total), max(response_max)
            FROM raw_statistics WHERE analysis = ? AND seconds = 1 GROUP BY channel, minute)sql")
            .run(analysis);
    });
}

} // namespace busproof
