#include "meter/meter.h"

#include <algorithm>
#include <cmath>

namespace busproof::meter {

QString driftText(std::optional<Duration> drift)
{
    if (!drift) {
        return Tr::tr("without a valid time");
    }
    return (*drift < Duration() ? Tr::tr("%1 behind") : Tr::tr("%1 ahead"))
        .arg(durationText(std::chrono::abs(*drift)));
}

Meter::Meter(const QString& line, std::uint8_t unitId, SharedMap deviceMap, Duration every)
    : name(Tr::tr("%1 unit %2").arg(line).arg(unitId)),
      unit(unitId),
      map(std::move(deviceMap)),
      period(every),
      staleAfter(std::max<Duration>(std::chrono::milliseconds(2500), every * 5 / 2)),
      values(map->entries.size())
{
    constexpr qsizetype trendedRows = 64;
    for (qsizetype row = 0; row < std::min(map->entries.size(), trendedRows); ++row) {
        trends[row];
    }
}

std::optional<double> Meter::scaled(const QString& entryName, Duration now) const
{
    const auto row = map->find(entryName);
    if (!row || isStale(*row, now) || !map->entries[*row].isScaled()) {
        return std::nullopt;
    }
    return values[*row].raw.value_or(0) * map->factorOf(map->entries[*row]);
}

bool Meter::hasAnyValue() const
{
    return !registers.empty();
}

void Meter::keepRegisters(modbus::Table table, modbus::Range range, Bytes data)
{
    const modbus::Function& function = *modbus::findFunction(static_cast<std::uint8_t>(table));
    for (std::size_t index = 0; index < range.count; ++index) {
        registers[{table, static_cast<std::uint16_t>(range.address + index)}] =
            modbus::valueAt(function, data, index);
    }
}

std::optional<std::vector<std::uint16_t>> Meter::registersAt(modbus::Table table, std::size_t address,
                                                             std::size_t count) const
{
    std::vector<std::uint16_t> words;
    for (std::size_t next = address; next < address + count; ++next) {
        const auto found =
            next > 0xFFFF ? registers.end() : registers.find({table, static_cast<std::uint16_t>(next)});
        if (found == registers.end()) {
            return std::nullopt;
        }
        words.push_back(found->second);
    }
    return words;
}

void Meter::takeEntry(qsizetype row, Timestamp time, Duration now)
{
    const MapEntry& entry = map->entries[row];
    const double raw = decodeValue(entry.type, entry.order,
                                   registersAt(entry.table, entry.address, widthOf(entry.type)).value());
    values[row] = {raw, time, now};
    if (isClock(entry.type)) {
        drift = std::isnan(raw) ? std::nullopt
                                : std::optional(std::chrono::round<std::chrono::milliseconds>(
                                      Timestamp(fromSeconds(raw)) - time));
    } else if (const auto trend = trends.find(row);
               trend != trends.end() && std::isfinite(raw * map->factorOf(entry))) {
        trend->second.push_back({time, raw * map->factorOf(entry)});
        if (trend->second.size() > mostTrendPoints) {
            trend->second.pop_front();
        }
    }
}

} // namespace busproof::meter
