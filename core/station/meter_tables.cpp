#include "station/meter_tables.h"

#include <QJsonArray>
#include <QJsonObject>

#include <cmath>

namespace busproof::station {

using namespace meter;

namespace {

Cell readingCell(const Meter& meter, qsizetype row, Duration now)
{
    const MeterValue& value = meter.values[row];
    const QString text = value.raw ? meter.map->valueText(meter.map->entries[row], *value.raw) : QString();
    return meter.isStale(row, now) ? Cell{value.raw ? Tr::tr("%1 (stale)").arg(text) : Tr::tr("not read"),
                                          value.raw, Tone::Warning}
                                   : Cell{text, value.raw};
}

} // namespace

Table meterValuesTable(Meters meters, Duration now)
{
    struct Shown {
        std::size_t link = 0;
        SharedMap map;
        qsizetype row = 0;
        MeterValue value;
        Cell reading;
    };
    std::vector<Shown> rows;
    for (std::size_t index = 0; index < meters.size(); ++index) {
        const Meter& one = *meters[index];
        for (qsizetype row = 0; row < one.map->entries.size(); ++row) {
            rows.push_back({index + 1, one.map, row, one.values[row], readingCell(one, row, now)});
            if (isClock(one.map->entries[row].type) && one.drift && one.values[row].problem.isEmpty()) {
                rows.back().value.problem = driftText(one.drift);
            }
        }
    }
    return tableOf({{Tr::tr("Name")},
                    {Tr::tr("Link"), true},
                    {Tr::tr("Value"), true},
                    {Tr::tr("Address"), true},
                    {Tr::tr("Raw"), true},
                    {Tr::tr("Read (UTC)")},
                    {Tr::tr("Remark")}},
                   std::move(rows), [](const Shown& one) {
                       const MapEntry& entry = one.map->entries[one.row];
                       const bool hasRaw = one.value.raw && !isClock(entry.type);
                       return Row{{entry.name},
                                  numberCell(static_cast<std::int64_t>(one.link)),
                                  one.reading,
                                  {QString::number(entry.address), entry.address},
                                  {hasRaw ? numberText(*one.value.raw) : QString(), one.value.raw},
                                  {one.value.raw ? qString(timeOfDayText(one.value.time)) : QString()},
                                  {one.value.problem.isEmpty() ? entry.note : one.value.problem}};
                   });
}

Table threePhaseTable(const Meter& meter, Duration now)
{
    static constexpr auto quantities =
        std::to_array<std::pair<Phrase, const char*>>({{Tr::phrase("Voltage"), "Ua Ub Uc Umean"},
                                                       {Tr::phrase("Line voltage"), "Uab Ubc Uca ULmean"},
                                                       {Tr::phrase("Current"), "Ia Ib Ic Imean"},
                                                       {Tr::phrase("Active power"), "Pa Pb Pc P"},
                                                       {Tr::phrase("Reactive power"), "Qa Qb Qc Q"},
                                                       {Tr::phrase("Apparent power"), "Sa Sb Sc S"},
                                                       {Tr::phrase("Power factor"), "PFa PFb PFc PF"},
                                                       {Tr::phrase("Frequency"), "   f"}});
    std::vector<Row> rows;
    for (const auto& [title, names] : quantities) {
        Row row{{title.text()}};
        for (const QString& name : QString(names).split(u' ')) {
            const auto found = meter.map->find(name);
            row.push_back(found ? readingCell(meter, *found, now) : Cell());
        }
        if (std::any_of(row.begin() + 1, row.end(), [](const Cell& cell) { return !cell.text.isEmpty(); })) {
            rows.push_back(std::move(row));
        }
    }
    return tableOf(
        {{Tr::tr("Quantity")}, {"A", true}, {"B", true}, {"C", true}, {Tr::tr("Total or mean"), true}},
        std::move(rows), [](const Row& row) { return row; });
}

Table rawRegistersTable(const Meter& meter)
{
    using enum ValueType;
    std::vector<Column> columns{{Tr::tr("Address"), true}, {Tr::tr("Table")}, {Tr::tr("Hex")}};
    std::vector<std::pair<ValueType, WordOrder>> readings;
    for (const ValueType type : {U16, I16, F32, I32, U32, F64, I64, U64}) {
        for (int order = 0; order < (widthOf(type) == 1 ? 1 : 4); ++order) {
            readings.emplace_back(type, static_cast<WordOrder>(order));
            columns.push_back({typeKeys().at(static_cast<int>(type)) +
                                   (widthOf(type) == 1 ? QString() : u' ' + orderKeys().at(order)),
                               true});
        }
    }
    const auto kept = std::make_shared<Meter>(QString(), meter.unit, meter.map, meter.period);
    kept->registers = meter.registers;
    return tableOf(std::move(columns), std::vector(meter.registers.begin(), meter.registers.end()),
                   [kept, readings](const auto& entry) {
                       const auto [table, address] = entry.first;
                       Row row{{QString::number(address), address},
                               {modbus::tableName(table).text()},
                               {hexText(entry.second, 4)}};
                       for (const auto& [type, order] : readings) {
                           const auto words = holdsBits(table) && type != U16
                                                  ? std::nullopt
                                                  : kept->registersAt(table, address, widthOf(type));
                           row.push_back({words ? exactText(type, order, *words) : QString()});
                       }
                       return row;
                   });
}

Table devicesTable(Meters meters)
{
    std::vector<Row> rows;
    for (const Meter* one : meters) {
        const Cell answers = one->rounds == 0 ? Cell{Tr::tr("not asked yet"), {}, Tone::Unknown}
                                              : Cell{Tr::tr("answers"), {}, Tone::Good};
        rows.push_back({numberCell(std::ssize(rows) + 1),
                        {one->name},
                        {one->map->name},
                        durationCell(one->period),
                        numberCell(one->rounds),
                        {one->drift ? driftText(one->drift) : QString()},
                        one->problem.isEmpty() ? answers : Cell{one->problem, {}, Tone::Bad}});
    }
    return tableOf({{Tr::tr("Link"), true},
                    {Tr::tr("Device")},
                    {Tr::tr("Map")},
                    {Tr::tr("Period"), true},
                    {Tr::tr("Rounds"), true},
                    {Tr::tr("Clock")},
                    {Tr::tr("State")}},
                   std::move(rows), [](const Row& row) { return row; });
}

Chart meterTrend(const Meter& meter, std::span<const qsizetype> rows, Timestamp now)
{
    Chart chart{meter.name, {now - std::chrono::seconds(30), now}, false, {}, Tr::tr("No value yet")};
    for (const qsizetype row : rows) {
        const MapEntry& entry = meter.map->entries[row];
        Series series{entry.name, Series::Style::Steps, chart.series.size()};
        series.axis = entry.isScaled() ? entry.unit : Tr::tr("%1, counts").arg(entry.name);
        for (const TrendPoint& point : meter.trends.at(row)) {
            series.values.push_back({point.time, point.value});
            chart.range.from = std::min(chart.range.from, point.time);
        }
        chart.series.push_back(std::move(series));
    }
    return chart;
}

QJsonObject metersJson(Meters meters, Duration now)
{
    const auto number = [](double value) {
        return std::isfinite(value) ? QJsonValue(QString::number(value, 'g', 15).toDouble()) : QJsonValue();
    };
    QJsonArray values;
    QJsonArray devices;
    for (const Meter* one : meters) {
        QJsonObject device{
            {"device", one->name},           {"unit_id", one->unit},
            {"rounds", qint64{one->rounds}}, {"problem", one->problem},
            {"clock", QJsonValue()},         {"drift_s", one->drift ? toSeconds(*one->drift) : QJsonValue()}};
        for (qsizetype row = 0; row < one->map->entries.size(); ++row) {
            const MapEntry& entry = one->map->entries[row];
            const MeterValue& value = one->values[row];
            if (value.raw && isClock(entry.type) && one->drift) {
                device["clock"] = one->map->valueText(entry, *value.raw).replace(u' ', u'T');
            } else if (value.raw && !isClock(entry.type)) {
                values.append(QJsonObject{{"name", entry.name},
                                          {"address", entry.address},
                                          {"raw", number(*value.raw)},
                                          {"value", number(*value.raw * one->map->factorOf(entry))},
                                          {"scaled", entry.isScaled()},
                                          {"unit", entry.isScaled() ? entry.unit : QString()},
                                          {"unit_id", one->unit},
                                          {"device", one->name},
                                          {"time", qString(isoUtc(value.time))},
                                          {"stale", one->isStale(row, now)}});
            }
        }
        devices.append(device);
    }
    return {{"values", values}, {"meters", devices}};
}

} // namespace busproof::station
