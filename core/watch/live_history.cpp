#include "watch/live_history.h"

#include <set>

namespace busproof {
namespace {

using namespace std::chrono_literals;

constexpr Duration secondsKeptFor = 15min;
constexpr Duration intervalsKeptFor = 48h;

/// Of every channel of every live analysis.
void deleteWhere(Database& database, const std::string& table, const std::string& condition, Timestamp before)
{
    database
        .prepare("DELETE FROM " + table +
                 " WHERE (analysis, channel) IN (SELECT analysis, channel FROM raw_channels JOIN "
                 "raw_analyses ON id = analysis WHERE live) AND time < ?1 " +
                 condition)
        .run(before);
}

void deleteDetailsBefore(Database& database, Timestamp before)
{
    std::vector<std::int64_t> batches;
    Statement rows = database.prepare("SELECT batch FROM raw_batches JOIN raw_analyses a ON a.id = analysis "
                                      "WHERE live AND raw_batches.last_time < ?");
    for (rows.with(before); rows.step();) {
        batches.push_back(rows.integer());
    }
    for (const std::int64_t batch : batches) {
        database.prepare("DELETE FROM raw_samples WHERE id >= ?1 << 40 AND id < (?1 + 1) << 40").run(batch);
        database.prepare("DELETE FROM raw_batches WHERE batch = ?").run(batch);
    }
    for (const char* table : {"raw_response_times", "raw_minute_counts", "raw_procedures"}) {
        deleteWhere(database, table, {}, before);
    }
}

} // namespace

void LiveHistory::interval(const Interval& second)
{
    const std::int64_t interval = m_retention.interval / 1s;
    for (const std::int64_t seconds :
         m_isPaused ? std::set<std::int64_t>() : std::set<std::int64_t>{1, interval, 3600}) {
        const Timestamp start = second.start - (second.start.time_since_epoch() % (seconds * 1s));
        Interval& sum =
            m_sums
                .try_emplace({second.channel, seconds, start},
                             Interval{.channel = second.channel, .start = start, .seconds = seconds})
                .first->second;
        sum.frames = {sum.frames.a + second.frames.a, sum.frames.b + second.frames.b};
        sum.octets += second.octets;
        sum.values += second.values;
        sum.responseTimes.count += second.responseTimes.count;
        sum.responseTimes.total += second.responseTimes.total;
        sum.responseTimes.longest = std::max(sum.responseTimes.longest, second.responseTimes.longest);
    }
}

void LiveHistory::minuteCount(int channel, const MinuteCount& count)
{
    if (!m_isPaused) {
        HistoryWriter::minuteCount(channel, count);
    }
}

void LiveHistory::flushAt(Timestamp now)
{
    for (const auto& [key, sum] : std::exchange(m_sums, {})) {
        if (sum.seconds > 1 || now - sum.start < secondsKeptFor) {
            HistoryWriter::interval(sum);
        }
    }
    flush();
}

void thinLiveHistory(Database& database, const Retention& retention, Timestamp now)
{
    const Timestamp oldest = now - retention.age;
    const std::string interval = std::to_string(retention.interval / 1s);
    deleteWhere(database, "raw_statistics", "AND seconds = " + interval + " AND seconds < 3600",
                now - std::min(intervalsKeptFor, retention.age));
    deleteWhere(database, "raw_statistics", "AND seconds = 1 AND " + interval + " > 1", now - secondsKeptFor);
    deleteWhere(database, "raw_statistics", "AND seconds = 3600", oldest);
    deleteWhere(database, "raw_outages", "AND time + length < ?1", oldest);
    // The last change before the limit says what the state was then.
    deleteWhere(database, "raw_states",
                "AND time < (SELECT max(time) FROM raw_states s WHERE s.analysis = raw_states.analysis AND "
                "s.channel = raw_states.channel AND s.time < ?1)",
                oldest);
    database.prepare("DELETE FROM raw_alarms WHERE cleared < ?").run(oldest);
    database.prepare("UPDATE raw_analyses SET kept_from = ?1 WHERE live AND first_time < ?1").run(oldest);
    const auto used = [&] {
        return database.integer("SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, "
                                "pragma_freelist_count, pragma_page_size");
    };
    deleteDetailsBefore(database, oldest);
    // A tenth is left for what comes until the next thinning.
    for (Duration age = retention.age; used() > retention.projectOctets / 10 * 9 && age > 1min;
         age = age / 10 * 9) {
        deleteDetailsBefore(database, now - age);
    }
}

} // namespace busproof
