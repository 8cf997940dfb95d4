#include "meter/device_map.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <set>

namespace busproof::meter {

namespace {

const QStringList& tableKeys()
{
    static const QStringList keys{"coil", "discrete", "holding", "input"};
    return keys;
}

const QStringList& ratioKeys()
{
    static const QStringList keys{"", "voltage", "current", "power"};
    return keys;
}

/// What makers' tables call the same things.
QString canonicalWord(const QString& text)
{
    static const auto words = [] {
        QHash<QString, QString> all;
        for (const QString line :
             {"coil coils 1 01 0x co флаги", "discrete discreteinput discreteinputs 2 02 1x di",
              "holding holdingregister holdingregisters 3 03 4x hr хранения",
              "input inputregister inputregisters 4 04 3x ir ввода входные", "bit bool boolean бит",
              "u16 uint16 word ushort", "i16 int16 s16 sint16 short", "u32 uint32 dword udint",
              "i32 int32 s32 sint32 dint", "u64 uint64", "i64 int64 s64", "f32 float float32 real single",
              "f64 double float64 lreal", "voltage vt тн", "current ct тт"}) {
            for (const QString& word : line.split(u' ')) {
                all.insert(word, line.section(u' ', 0, 0));
            }
        }
        return all;
    }();
    return words.value(text.toLower().remove(u' ').remove(u'_'), text.trimmed());
}

template <typename Enum>
Result<> choose(Enum& target, const QStringList& keys, const QString& text, int first = 0)
{
    const QString word = canonicalWord(text);
    const auto found = std::ranges::find_if(
        keys, [&](const QString& key) { return key.compare(word, Qt::CaseInsensitive) == 0; });
    if (found == keys.end()) {
        return failure(
            Tr::tr("\"%1\" is none of %2").arg(text.left(40), keys.join(u' ').trimmed().replace(u' ', ", ")));
    }
    target = static_cast<Enum>(found - keys.begin() + first);
    return {};
}

template <typename Number>
Result<> setWhole(Number& target, const QString& text, std::uint32_t lowest, std::uint32_t highest)
{
    const auto number = parseWholeNumber(text);
    if (!number || *number < lowest || *number > highest) {
        return failure(Tr::tr("\"%1\" is no whole number from %2 to %3")
                           .arg(text.left(40), QString::number(lowest), QString::number(highest)));
    }
    target = static_cast<Number>(*number);
    return {};
}

template <typename Owner, QString Owner::* Member>
MapField<Owner> textField(const char* key, Phrase title)
{
    return {key, title, [](const Owner& owner) { return owner.*Member; },
            [](Owner& owner, const QString& text) {
                owner.*Member = text.simplified();
                return Result<>();
            }};
}

template <typename Owner, Factor Owner::* Member>
MapField<Owner> factorField(const char* key, Phrase title)
{
    return {key, title, [](const Owner& owner) { return (owner.*Member).text; },
            [](Owner& owner, const QString& text) {
                return Factor::parse(text).map([&](const Factor& factor) { owner.*Member = factor; });
            }};
}

template <typename Owner>
Result<> setField(Owner& owner, std::span<const MapField<Owner>> fields, const QString& key,
                  const QString& value)
{
    QStringList keys;
    for (const MapField<Owner>& field : fields) {
        if (key == field.key) {
            return field.set(owner, value);
        }
        keys << field.key;
    }
    return failure(Tr::tr("\"%1\" is none of %2").arg(key.left(40), keys.join(", ")));
}

} // namespace

Result<Factor> Factor::parse(const QString& written)
{
    static const QRegularExpression space(QStringLiteral(R"(\s)"),
                                          QRegularExpression::UseUnicodePropertiesOption);
    const QString text = QString(written).remove(space).replace(u',', u'.').replace(u'−', u'-');
    const QStringList parts = text.split(u'/');
    // The value comes from the text that is saved, so that a map means the same when it is opened again.
    const QString kept = parts.size() == 1 ? QString::number(text.toDouble(), 'g', 15) : text;
    const double value = parts.size() == 2 ? parts[0].toDouble() / parts[1].toDouble() : kept.toDouble();
    if (!text.isEmpty() && (parts.size() > 2 || !std::isnormal(value))) {
        return failure(
            Tr::tr("\"%1\" is no factor; write one such as 0.01 or 57.7/5000").arg(written.left(40)));
    }
    return text.isEmpty() ? Factor() : Factor{kept, value};
}

double DeviceMap::factorOf(const MapEntry& entry) const
{
    const double voltage =
        entry.ratio == Ratio::Voltage || entry.ratio == Ratio::Power ? voltageRatio.value : 1;
    const double current =
        entry.ratio == Ratio::Current || entry.ratio == Ratio::Power ? currentRatio.value : 1;
    return entry.isScaled() && !isClock(entry.type) ? entry.scale.value * voltage * current : 1;
}

QString DeviceMap::valueText(const MapEntry& entry, double raw) const
{
    if (isClock(entry.type)) {
        return std::isnan(raw) ? Tr::tr("no valid time")
                               : qString(dateTimeText(std::chrono::round<std::chrono::milliseconds>(
                                     Timestamp(fromSeconds(raw)))));
    }
    if (!entry.isScaled()) {
        return Tr::tr("%1 counts").arg(numberText(raw));
    }
    return (QString::number(raw * factorOf(entry), 'g',
                            widthOf(entry.type) == 1 || entry.type == ValueType::F32 ? 7 : 15) +
            u' ' + entry.unit)
        .trimmed();
}

std::optional<qsizetype> DeviceMap::find(const QString& entryName) const
{
    const auto found = std::ranges::find_if(entries, [&](const MapEntry& entry) {
        return entry.name.compare(entryName, Qt::CaseInsensitive) == 0;
    });
    return found == entries.end() ? std::nullopt : std::optional(found - entries.begin());
}

std::optional<qsizetype> DeviceMap::clock() const
{
    const auto found = std::ranges::find_if(entries, isClock, &MapEntry::type);
    return found == entries.end() ? std::nullopt : std::optional(found - entries.begin());
}

std::vector<std::pair<qsizetype, QString>> DeviceMap::problems() const
{
    std::vector<std::pair<qsizetype, QString>> found;
    std::set<QString> names;
    std::map<std::tuple<modbus::Table, std::uint16_t, ValueType>, QString> places;
    for (qsizetype row = 0; row < entries.size(); ++row) {
        const MapEntry& entry = entries[row];
        const auto [place, isFree] = places.try_emplace({entry.table, entry.address, entry.type}, entry.name);
        if (entry.name.isEmpty() || !names.insert(entry.name.toCaseFolded()).second) {
            found.emplace_back(row, Tr::tr("the name \"%1\" is empty or used twice; each entry needs its own")
                                        .arg(entry.name.left(40)));
        } else if (holdsBits(entry.table) != (entry.type == ValueType::Bit)) {
            found.emplace_back(
                row,
                Tr::tr("%1: the type bit goes with coils and discrete inputs, and only it").arg(entry.name));
        } else if (entry.end() > 0x10000 || std::cmp_greater(widthOf(entry.type), largestRead)) {
            found.emplace_back(
                row,
                Tr::tr("%1 ends beyond address 65535, or is wider than the largest read").arg(entry.name));
        } else if (!isFree) {
            found.emplace_back(row,
                               Tr::tr("%1 has the address and type of %2").arg(entry.name, place->second));
        }
    }
    if (entries.isEmpty() || entries.size() > mostEntries) {
        found.emplace_back(-1, Tr::tr("a map has 1 to %1 entries").arg(mostEntries));
    }
    return found;
}

std::span<const MapField<DeviceMap>> mapSettings()
{
    static const std::vector<MapField<DeviceMap>> fields{
        textField<DeviceMap, &DeviceMap::name>("name", Tr::phrase("Device")),
        {"largest_read", Tr::phrase("Largest read"),
         [](const DeviceMap& map) { return QString::number(map.largestRead); },
         [](DeviceMap& map, const QString& text) { return setWhole(map.largestRead, text, 1, 125); }},
        {"largest_gap", Tr::phrase("Largest gap"),
         [](const DeviceMap& map) { return QString::number(map.largestGap); },
         [](DeviceMap& map, const QString& text) { return setWhole(map.largestGap, text, 0, 123); }},
        factorField<DeviceMap, &DeviceMap::voltageRatio>("voltage_ratio", Tr::phrase("Voltage ratio")),
        factorField<DeviceMap, &DeviceMap::currentRatio>("current_ratio", Tr::phrase("Current ratio"))};
    return fields;
}

std::span<const MapField<MapEntry>> mapColumns()
{
    static const std::vector<MapField<MapEntry>> fields{
        textField<MapEntry, &MapEntry::name>("name", Tr::phrase("Name")),
        {"table", Tr::phrase("Table"),
         [](const MapEntry& entry) { return tableKeys().at(static_cast<int>(entry.table) - 1); },
         [](MapEntry& entry, const QString& text) { return choose(entry.table, tableKeys(), text, 1); },
         tableKeys()},
        {"address", Tr::phrase("Address"),
         [](const MapEntry& entry) { return QString::number(entry.address); },
         [](MapEntry& entry, const QString& text) { return setWhole(entry.address, text, 0, 0xFFFF); }},
        {"type", Tr::phrase("Type"),
         [](const MapEntry& entry) { return typeKeys().at(static_cast<int>(entry.type)); },
         [](MapEntry& entry, const QString& text) { return choose(entry.type, typeKeys(), text); },
         typeKeys()},
        {"order", Tr::phrase("Word order"),
         [](const MapEntry& entry) { return orderKeys().at(static_cast<int>(entry.order)); },
         [](MapEntry& entry, const QString& text) { return choose(entry.order, orderKeys(), text); },
         orderKeys()},
        factorField<MapEntry, &MapEntry::scale>("scale", Tr::phrase("Scale")),
        textField<MapEntry, &MapEntry::unit>("unit", Tr::phrase("Unit")),
        {"ratio", Tr::phrase("Ratio"),
         [](const MapEntry& entry) { return ratioKeys().at(static_cast<int>(entry.ratio)); },
         [](MapEntry& entry, const QString& text) { return choose(entry.ratio, ratioKeys(), text); },
         ratioKeys()},
        textField<MapEntry, &MapEntry::signal>("signal", Tr::phrase("Signal")),
        textField<MapEntry, &MapEntry::note>("note", Tr::phrase("Note"))};
    return fields;
}

Result<> applyChange(DeviceMap& map, const QString& change)
{
    const QString target = change.section(u'=', 0, 0).trimmed();
    const QString value = change.section(u'=', 1);
    if (!change.contains(u'=')) {
        return failure(
            Tr::tr("\"%1\" is no change; write KEY=VALUE or NAME.COLUMN=VALUE").arg(change.left(40)));
    }
    if (!target.contains(u'.')) {
        return setField(map, mapSettings(), target, value);
    }
    const QRegularExpression names = QRegularExpression::fromWildcard(target.section(u'.', 0, -2));
    Result<> done = failure(Tr::tr("no entry is named %1").arg(target.section(u'.', 0, -2)));
    for (MapEntry& entry : map.entries) {
        if (!entry.name.contains(names)) {
            continue;
        }
        done = setField(entry, mapColumns(), target.section(u'.', -1), value);
        if (!done) {
            break;
        }
    }
    return done;
}

std::vector<ReadBlock> planReads(const DeviceMap& map, std::vector<qsizetype> entries)
{
    std::ranges::sort(entries, {}, [&](qsizetype row) {
        return std::pair(map.entries[row].table, map.entries[row].address);
    });
    std::vector<ReadBlock> blocks;
    for (const qsizetype row : entries) {
        const MapEntry& entry = map.entries[row];
        const std::size_t limit = holdsBits(entry.table) ? 16 * map.largestRead : map.largestRead;
        if (blocks.empty() || blocks.back().table != entry.table ||
            entry.end() - blocks.back().range.address > limit ||
            entry.address > blocks.back().range.address + blocks.back().range.count + map.largestGap) {
            blocks.push_back({entry.table, {entry.address, 0}});
        }
        modbus::Range& range = blocks.back().range;
        range.count = std::max(range.count, static_cast<std::uint16_t>(entry.end() - range.address));
        blocks.back().entries.push_back(row);
    }
    return blocks;
}

} // namespace busproof::meter
