// One polled device: its map, and what has been read from it.
#pragma once

#include "meter/device_map.h"

#include <deque>
#include <map>

namespace busproof::meter {

struct MeterValue {
    std::optional<double> raw; ///< Nothing until it has been read.
    Timestamp time;
    Duration readAt{};
    QString problem; ///< Why its last read failed.
};

struct TrendPoint {
    Timestamp time;
    double value = 0;
};

/// "1.5 s ahead"
QString driftText(std::optional<Duration> drift);

struct Meter {
    static constexpr std::size_t mostTrendPoints = 1800;

    Meter(const QString& line, std::uint8_t unitId, SharedMap deviceMap, Duration every);

    QString name; ///< "192.0.2.7:502 unit 1"
    std::uint8_t unit;
    SharedMap map;
    Duration period;
    Duration staleAfter;

    std::vector<MeterValue> values; ///< By the map's rows.
    std::map<std::pair<modbus::Table, std::uint16_t>, std::uint16_t> registers;
    std::map<qsizetype, std::deque<TrendPoint>> trends; ///< Of the first rows, and those asked for.
    std::optional<Duration> drift;                      ///< Its clock minus ours.
    QString problem;                                    ///< Why it does not answer.
    std::int64_t rounds = 0;                            ///< Finished, well or badly.

    bool isStale(qsizetype row, Duration now) const
    {
        return !values[row].raw || !values[row].problem.isEmpty() || now - values[row].readAt > staleAfter;
    }
    /// Nothing if the map lacks the name or its scale, or the value is stale.
    std::optional<double> scaled(const QString& entryName, Duration now) const;
    bool hasAnyValue() const;

    /// `data` is as long as `range` needs.
    void keepRegisters(modbus::Table table, modbus::Range range, Bytes data);
    /// Nothing unless all have been read.
    std::optional<std::vector<std::uint16_t>> registersAt(modbus::Table table, std::size_t address,
                                                          std::size_t count) const;
    /// After keepRegisters(). `time` is the middle between request and answer.
    void takeEntry(qsizetype row, Timestamp time, Duration now);
};

} // namespace busproof::meter
