#include "meter/map_file.h"

#include "base/files.h"
#include "formats/decoded_text.h"
#include "formats/json_reader.h"
#include "meter/built_in_maps.h"
#include "meter/map_table.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace busproof::meter {

namespace {

constexpr const char* mapFormat = "busproof.modbus-map";
constexpr int mapVersion = 1;

template <typename Owner>
QByteArrayList membersOf(const Owner& owner, std::span<const MapField<Owner>> fields)
{
    QByteArrayList members;
    for (const MapField<Owner>& field : fields) {
        const QString text = field.get(owner);
        const bool isNumber = text == QString::number(text.toInt());
        if (!text.isEmpty()) {
            members << '"' + QByteArray(field.key) + "\": " +
                           QJsonDocument(QJsonArray{isNumber ? QJsonValue(text.toInt()) : text})
                               .toJson(QJsonDocument::Compact)
                               .mid(1)
                               .chopped(1);
        }
    }
    return members;
}

template <typename Owner>
Result<> readMembers(Owner& owner, std::span<const MapField<Owner>> fields, const QJsonObject& json)
{
    for (auto member = json.begin(); member != json.end(); ++member) {
        const auto field =
            std::ranges::find_if(fields, [&](const MapField<Owner>& one) { return member.key() == one.key; });
        if (field == fields.end() || (!member->isString() && !member->isDouble())) {
            return failure(
                Tr::tr("the key \"%1\" is not known, or holds no text or number").arg(member.key().left(40)));
        }
        if (const auto set = field->set(owner, member->toVariant().toString()); !set) {
            return failure(member.key(), set.error().message);
        }
    }
    return {};
}

bool isTablePath(const QString& path)
{
    return QStringList{"csv", "xlsx", "tsv", "txt"}.contains(QFileInfo(path).suffix().toLower());
}

} // namespace

QByteArray mapJson(const DeviceMap& map)
{
    QByteArrayList entries;
    for (const MapEntry& entry : map.entries) {
        entries << "    {" + membersOf(entry, mapColumns()).join(", ") + '}';
    }
    const QByteArrayList head{QByteArray(R"("format": ")") + mapFormat + '"',
                              "\"version\": " + QByteArray::number(mapVersion)};
    return "{\n  " + (head + membersOf(map, mapSettings())).join(",\n  ") + ",\n  \"entries\": [\n" +
           entries.join(",\n") + "\n  ]\n}\n";
}

Result<DeviceMap> parseMap(const QString& name, const QByteArray& content)
{
    auto parsed = parseJsonObject(name, content, Tr::tr("not a device map, as it is not JSON: %1"));
    if (!parsed) {
        return failure(parsed.error());
    }
    QJsonObject& json = *parsed;
    if (json.take("format") != mapFormat) {
        return failure(name, Tr::tr("not a device map: its \"format\" must be \"%1\"").arg(mapFormat));
    }
    if (json.take("version").toVariant().toInt() != mapVersion) {
        return failure(
            name, Tr::tr("this Busproof reads maps of \"version\" %1; a later one needs a later Busproof")
                      .arg(mapVersion));
    }
    const QJsonArray entries = json.take("entries").toArray();
    const auto inEntry = [&](qsizetype row, const QString& cause) {
        return failure(row < 0 ? name : Tr::tr("%1, entry %2").arg(name, QString::number(row + 1)), cause);
    };
    DeviceMap map;
    if (const auto read = readMembers(map, mapSettings(), json); !read) {
        return failure(name, read.error().message);
    }
    for (qsizetype row = 0; row < std::min(entries.size(), DeviceMap::mostEntries + 1); ++row) {
        const QJsonObject entry = entries[row].toObject();
        if (const auto read = readMembers(map.entries.emplace_back(), mapColumns(), entry);
            !read || !entry.contains("address")) {
            return inEntry(row, read ? Tr::tr("it has no address") : read.error().message);
        }
    }
    const auto problems = map.problems();
    return problems.empty() ? Result<DeviceMap>(map)
                            : inEntry(problems.front().first, problems.front().second);
}

Result<DeviceMap> loadMap(const QString& source, QStringList* notes)
{
    if (source == u"aet" || source == u"simulator") {
        return source == u"aet" ? aetMap() : simulatorMap();
    }
    if (isTablePath(source)) {
        return readSheets(source, notes).and_then([&](const std::vector<Sheet>& sheets) {
            return importMap(source, sheets, notes);
        });
    }
    constexpr qint64 largestMap = 16 << 20;
    return readFile(source, largestMap).and_then([&](const QByteArray& content) {
        decodeText(content).noteGuess(source, notes);
        return parseMap(source, content);
    });
}

Result<> saveMap(const QString& path, const DeviceMap& map)
{
    if (const auto problems = map.problems(); !problems.empty()) {
        return failure(path, problems.front().second);
    }
    if (isTablePath(path)) {
        return writeTable(path, mapTable(map));
    }
    if (QFileInfo(path).size() > 0 && !looksLikeMap(path)) {
        return failure(path, Tr::tr("exists already and is no device map; choose another name"));
    }
    return writeFile(path, mapJson(map));
}

bool looksLikeMap(const QString& path)
{
    return decodeText(readFileStart(path, 4096).value_or(QByteArray())).utf8.contains(mapFormat);
}

} // namespace busproof::meter
