// The charts of a channel, from a project's history.
#pragma once

#include "report/chart.h"

namespace busproof {

/// The time that the captures span; a second, if they hold a single instant.
TimeRange wholeRange(const Summary& summary);

Chart rateChart(HistoryReader& history, const Channel& channel, TimeRange range);
Chart responseChart(HistoryReader& history, const Channel& channel, TimeRange range);
Chart trendChart(HistoryReader& history, const Channel& channel, const Point& point, TimeRange range);

} // namespace busproof
