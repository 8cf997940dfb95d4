// Reads an analysis's history back, thinned to what a chart can show.
#pragma once

#include "analysis/history.h"
#include "store/database.h"

namespace busproof {

struct TimedValue {
    Timestamp time;
    double value = 0;
    bool flagged = false; ///< Its quality is not good.
};

struct FrameCount {
    Timestamp start;
    PerSide<std::int64_t> frames;
    std::int64_t busiestSecond = 0; ///< Of either side.
};

struct StateSpan {
    TimeRange range;
    LinkState state = LinkState::Connected;
    QString label; ///< Replaces the state's name.

    QString text() const { return label.isEmpty() ? linkStateName(state).text() : label; }
};

/// Series keep the first, least, greatest and last value of each of `slices` parts of the range,
/// so no peak is lost. Errors are left in the database's status().
class HistoryReader {
public:
    static constexpr int slices = 600;

    HistoryReader(Database& database, std::int64_t analysis) : m_database(database), m_analysis(analysis) {}

    /// The finest statistics that reach back to `from`; a live analysis thins them with age.
    Duration finestStatistics(int channel, Timestamp from);
    /// The frames in each `step` that touches the range and had any. `step` is a multiple of the finest.
    std::vector<FrameCount> frameCounts(int channel, TimeRange range, Duration step);

    /// In milliseconds.
    std::vector<TimedValue> responseTimes(int channel, TimeRange range);

    /// As steps, beginning with the value that held when the range began. Leaves out NaN and infinity.
    std::vector<TimedValue> trend(const Point& point, std::uint16_t qualityFlaws, TimeRange range);

    /// A span too short to see is widened if it is the worst of its slice, and dropped if not.
    std::vector<StateSpan> timeline(const Channel& channel, TimeRange range);

    std::vector<StateChange> stateChanges(int channel, int most);
    std::vector<MinuteCount> minuteCounts(int channel, int most);
    std::vector<Outage> outages(int channel, int most);
    std::vector<Procedure> procedures(int channel, int most);

private:
    Database& m_database;
    std::int64_t m_analysis;
};

} // namespace busproof
