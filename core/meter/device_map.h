// A Modbus device's registers with their names, types and scales, as a value.
#pragma once

#include "base/result.h"
#include "meter/register_types.h"
#include "modbus/pdu.h"

#include <QList>

#include <memory>

namespace busproof::meter {

/// "0.01", or "57.7/5000" for a nominal value over its counts, kept as it was written.
struct Factor {
    QString text; ///< Empty if there is none.
    double value = 1;

    static Result<Factor> parse(const QString& written);
    bool operator==(const Factor&) const = default;
};

/// Which of the device's transformer ratios apply.
enum class Ratio : std::uint8_t { None, Voltage, Current, Power };

struct MapEntry {
    QString name;
    modbus::Table table = modbus::Table::InputRegisters;
    std::uint16_t address = 0;
    ValueType type = ValueType::U16;
    WordOrder order = WordOrder::ABCD;
    Factor scale;
    QString unit;
    Ratio ratio = Ratio::None;
    QString signal; ///< The point of an agreement form that a gateway feeds from it.
    QString note;

    /// A float is a physical value as it stands; an integer is mere counts until it has a scale.
    bool isScaled() const { return !scale.text.isEmpty() || isFloat(type) || type == ValueType::Bit; }
    std::size_t end() const { return address + widthOf(type); }
    bool operator==(const MapEntry&) const = default;
};

struct DeviceMap {
    static constexpr qsizetype mostEntries = 10'000;

    QString name;
    int largestRead = 125; ///< In registers.
    int largestGap = 0;    ///< How many unlisted registers a request may read to save another.
    Factor voltageRatio;
    Factor currentRatio;
    QList<MapEntry> entries;

    double factorOf(const MapEntry& entry) const;
    /// "230.1 V", "5000 counts", or a clock's time.
    QString valueText(const MapEntry& entry, double raw) const;
    /// Without regard to case.
    std::optional<qsizetype> find(const QString& entryName) const;
    std::optional<qsizetype> clock() const;
    /// What makes it unusable, with the row that it concerns.
    std::vector<std::pair<qsizetype, QString>> problems() const;

    bool operator==(const DeviceMap&) const = default;
};

using SharedMap = std::shared_ptr<const DeviceMap>;

/// A setting or a column, as text. This drives the file, the import and the editor.
template <typename Owner>
struct MapField {
    const char* key; ///< Files hold it: never rename.
    Phrase title;
    QString (*get)(const Owner&);
    Result<> (*set)(Owner&, const QString&);
    QStringList choices;
};

std::span<const MapField<DeviceMap>> mapSettings();
std::span<const MapField<MapEntry>> mapColumns();

/// "largest_read=100", or "U*.scale=57.7/5000" for the entries whose names fit.
Result<> applyChange(DeviceMap& map, const QString& change);

/// One request, and the entries that it brings.
struct ReadBlock {
    modbus::Table table{};
    modbus::Range range;
    std::vector<qsizetype> entries; ///< By address.
};

/// The fewest requests that bring these entries within the map's limits.
std::vector<ReadBlock> planReads(const DeviceMap& map, std::vector<qsizetype> entries);

} // namespace busproof::meter
