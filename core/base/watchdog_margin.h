// How much of its watchdog time a safety connection's cycles use.
#pragma once

#include "base/counters.h"
#include "base/text.h"

namespace busproof {

class WatchdogMargin {
public:
    /// Names of a channel's counters. The tally is by tenths of the watchdog time; 10 is all beyond it.
    static constexpr const char* limitCounter = "watchdog_us";
    static constexpr const char* shareCounter = "cycles_by_tenth";

    /// True if the cycle has used more than three quarters, but has not run out.
    bool add(Duration cycle, Duration limit)
    {
        m_longest = std::max(m_longest, cycle);
        if (limit <= Duration()) {
            return false;
        }
        ++m_tenths.at(static_cast<std::size_t>(
            cycle > limit ? 10 : std::clamp<std::int64_t>(cycle * 10 / limit, 0, 9)));
        ++m_judged;
        m_limit = limit;
        return cycle <= limit && cycle * 4 > limit * 3;
    }

    void addCounters(Counters& counters) const
    {
        counters.raise("longest_cycle_us", m_longest);
        counters.values["cycles_timed"] = m_judged;
        if (m_judged > 0) {
            counters.raise(limitCounter, m_limit);
            for (int tenth = 0; tenth < std::ssize(m_tenths); ++tenth) {
                counters.tallies[shareCounter][tenth] = m_tenths.at(tenth);
            }
        }
    }

private:
    std::array<std::int64_t, 11> m_tenths{};
    std::int64_t m_judged = 0;
    Duration m_longest{};
    Duration m_limit{};
};

} // namespace busproof
