// The tables of an analysis. Each points into what it is given, unless that is a vector.
#pragma once

#include "analysis/diagnosis.h"
#include "analysis/history.h"
#include "tables/table.h"

namespace busproof {

Table capturesTable(const Summary& summary);
Table channelsTable(const Diagnosis& diagnosis);
std::vector<const Finding*> allFindings(const Summary& summary);
Table findingsTable(std::vector<const Finding*> findings);
Table checksTable(const ChannelDiagnosis& diagnosis);
Table figuresTable(const Channel& channel);
/// The cycles of a safety connection by how much of the watchdog time they used.
Table marginTable(const Channel& channel);

/// By station, kind and address.
std::vector<const Point*> pointsOf(const Summary& summary, int channel);
Table pointsTable(const Summary& summary, const Channel& channel, std::vector<const Point*> points);

Table statesTable(std::vector<StateChange> changes);
Table minuteCountsTable(const Channel& channel, std::vector<MinuteCount> counts);
Table outagesTable(std::vector<Outage> outages);
Table proceduresTable(const Channel& channel, std::vector<Procedure> procedures);

} // namespace busproof
