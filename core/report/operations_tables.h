// Alarms, availability, and the nodes of a redundant network.
#pragma once

#include "store/history_reader.h"
#include "tables/table.h"

namespace busproof {

/// "active", "cleared" or "acknowledged"
QString alarmStateText(const Alarm& alarm);
/// That it was raised, or cleared, for a terminal.
QString alarmLine(const Alarm& alarm);
Table alarmsTable(const Summary& summary, std::vector<Alarm> alarms);
/// Those that were active at some time in the period.
std::vector<Alarm> alarmsWithin(std::vector<Alarm> alarms, TimeRange period);

struct Availability {
    int channel = 0;
    QString title;
    Duration watched{};
    Duration down{};
    Duration longest{};
    std::vector<Outage> outages; ///< Those that touch the period.

    /// Nothing if the channel was not watched in the period.
    std::optional<double> share() const
    {
        return watched > Duration() ? std::optional(1 - (toSeconds(down) / toSeconds(watched)))
                                    : std::nullopt;
    }
};

std::vector<Availability> availabilityOf(HistoryReader& history, const Summary& summary, TimeRange period);
Table availabilityTable(std::vector<Availability> rows);
/// Of all these channels, by time.
Table outagesOfAllTable(const std::vector<Availability>& rows);

/// "2026-01-02", "2026-01-02 03:04" and the like in UTC; an empty text leaves that end as it is in `whole`.
Result<TimeRange> parsePeriod(const QString& from, const QString& to, TimeRange whole);

/// Side A against side B. It has no rows for any other channel.
Table nodesTable(const Channel& channel);

} // namespace busproof
