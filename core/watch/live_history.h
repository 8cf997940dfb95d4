// A live analysis's history: statistics by second, interval and hour, and the thinning that bounds the
// project.
#pragma once

#include "store/history_writer.h"

namespace busproof {

struct Retention {
    Duration interval = std::chrono::minutes(1);
    Duration age = std::chrono::days(31);
    std::int64_t projectOctets = std::int64_t{1} << 30;
};

class LiveHistory final : public HistoryWriter {
public:
    LiveHistory(Post post, std::int64_t analysis, const Retention& retention)
        : HistoryWriter(std::move(post), analysis, true), m_retention(retention)
    {}

    void interval(const Interval& second) override;
    void minuteCount(int channel, const MinuteCount& count) override;

    void setPaused(bool isPaused) { m_isPaused = isPaused; }
    /// Hands over all that has been gathered.
    void flushAt(Timestamp now);

private:
    Retention m_retention;
    bool m_isPaused = false;
    std::map<std::tuple<int, std::int64_t, Timestamp>, Interval> m_sums;
};

/// Deletes what has grown too old from every live analysis, and then the oldest values until the project
/// fits.
void thinLiveHistory(Database& database, const Retention& retention, Timestamp now);

} // namespace busproof
