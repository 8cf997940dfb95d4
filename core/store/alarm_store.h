// A live analysis's alarms, and what operators tell a running monitor through the project.
#pragma once

#include "analysis/summary.h"
#include "store/project.h"

namespace busproof {

/// Leaves its acknowledgement as it is.
void saveAlarm(Database& database, std::int64_t analysis, const Alarm& alarm);
/// The newest first. With `onlyOpen`, those that are active or not acknowledged.
std::vector<Alarm> loadAlarms(Database& database, std::int64_t analysis, bool onlyOpen);
Result<std::vector<Alarm>> loadAlarms(const AnalysisRef& analysis);
/// Alarm 0 stands for all. Gives how many were acknowledged now.
Result<std::int64_t> acknowledgeAlarms(const AnalysisRef& analysis, std::int64_t alarm);

bool areStatisticsPaused(Database& database);
Result<> pauseStatistics(const QString& project, bool isPaused);

} // namespace busproof
