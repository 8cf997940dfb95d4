// Raises and clears alarms. One is raised by a finding or a condition, and folds its repeats until it clears.
#pragma once

#include "analysis/summary.h"

namespace busproof {

class AlarmBoard {
public:
    /// A finding's alarm clears once it has not recurred for `settle`, and its channel runs.
    explicit AlarmBoard(Duration settle) : m_settle(settle) {}

    void observe(int channel, const Observation& observation, Timestamp now);
    /// A condition's alarm lasts exactly as long as the condition. `subject` tells several of one kind apart.
    void hold(int channel, const Observation& condition, bool holds, Timestamp now);
    void settle(const std::vector<Channel>& channels, Timestamp now);

    /// Those that were raised, counted on or cleared since the last call.
    std::vector<Alarm> takeChanged();
    std::vector<Alarm> active() const;

private:
    using Key = std::tuple<int, const FindingKind*, std::uint64_t>;
    struct Entry {
        Alarm alarm;
        std::optional<Timestamp> lastSeen; ///< Nothing for a condition.
    };

    Entry& raise(const Key& key, const Observation& observation, Timestamp now);

    Duration m_settle;
    std::int64_t m_count = 0;
    std::map<Key, Entry> m_active;
    std::map<std::int64_t, Alarm> m_changed;
};

} // namespace busproof
