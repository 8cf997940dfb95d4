// The charts of a channel, from a project's history.
#pragma once

#include "analysis/diagnosis.h"
#include "report/chart.h"

namespace busproof {

/// The time that the captures span; a second, if they hold a single instant.
TimeRange wholeRange(const Summary& summary);

Timeline timelineOf(HistoryReader& history, std::span<const ChannelDiagnosis* const> channels,
                    TimeRange range);
/// A lane for each bit or state of a safety connection that was ever set.
Timeline stateLanes(HistoryReader& history, const Summary& summary, const Channel& channel, TimeRange range);

Chart rateChart(HistoryReader& history, const Channel& channel, TimeRange range);
Chart responseChart(HistoryReader& history, const Channel& channel, TimeRange range);
Chart trendChart(HistoryReader& history, const Channel& channel, const Point& point, TimeRange range,
                 const std::optional<PointLabel>& label = {});

} // namespace busproof
