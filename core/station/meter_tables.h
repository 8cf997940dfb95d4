// What polled meters show. Each table owns a copy of its rows.
#pragma once

#include "meter/meter.h"
#include "report/chart.h"
#include "tables/table.h"

class QJsonObject;

namespace busproof::station {

using Meters = std::span<const meter::Meter* const>;

Table meterValuesTable(Meters meters, Duration now);
/// Quantities by phase. It has no rows if the map uses none of the AET's names.
Table threePhaseTable(const meter::Meter& meter, Duration now);
/// Each register with all that it and those after it could mean.
Table rawRegistersTable(const meter::Meter& meter);
Table devicesTable(Meters meters);
/// With an axis for each unit.
Chart meterTrend(const meter::Meter& meter, std::span<const qsizetype> rows, Timestamp now);
/// The keys "values" and "meters".
QJsonObject metersJson(Meters meters, Duration now);

} // namespace busproof::station
