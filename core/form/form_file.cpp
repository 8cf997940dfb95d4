#include "form/form_file.h"

#include "base/files.h"
#include "formats/json_reader.h"
#include "formats/zip_archive.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace busproof::form {
namespace {

constexpr int formatVersion = 1;
constexpr const char* formatName = "busproof-iec104-form";
constexpr std::array originKeys{std::pair{Origin::Observed, "observed"},
                                std::pair{Origin::Default, "defaults"}};

QByteArray compact(const QJsonValue& value)
{
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).mid(1).chopped(1);
}

QByteArray member(const QByteArray& key, const QByteArray& json)
{
    return '"' + key + "\": " + json;
}

QByteArray block(const QByteArrayList& lines, int depth, const char* opening, const char* closing)
{
    const QByteArray indent = '\n' + QByteArray(2LL * depth, ' ');
    return opening +
           (lines.isEmpty() ? QByteArray() : indent + "  " + lines.join(',' + indent + "  ") + indent) +
           closing;
}

QByteArray numberOrNullJson(const QString& text)
{
    return text.isEmpty() ? "null" : text.toLatin1();
}

QByteArray settingsJson(const Settings& values, std::span<const Section> sections, int depth)
{
    QByteArrayList lines;
    for (const Section& section : sections) {
        for (const Setting& setting : section.settings) {
            if (setting.kind == Setting::Kind::Number) {
                lines << member(setting.key.c_str(), numberOrNullJson(values.text(setting.key)));
            } else if (setting.kind == Setting::Kind::Flag) {
                lines << member(setting.key.c_str(), compact(values.isOn(setting.key)));
            } else if (setting.kind != Setting::Kind::Fixed) {
                lines << member(setting.key.c_str(), compact(values.text(setting.key)));
            }
        }
    }
    return block(lines, depth, "{", "}");
}

QByteArray typeJson(int type, const TypeRow& row)
{
    QByteArrayList cells;
    for (const auto& [column, mark] : row.causes) {
        cells << member(QByteArray::number(column), compact(letterOf(mark)));
    }
    return '{' + member("type", QByteArray::number(type)) + ", " +
           member("mark", compact(letterOf(row.mark))) + ", " +
           member("causes", '{' + cells.join(", ") + '}') + '}';
}

QByteArray signalJson(const Signal& signal)
{
    using enum SignalColumn;
    QByteArrayList members;
    for (int index = 0; index < storedSignalColumns; ++index) {
        const auto column = static_cast<SignalColumn>(index);
        const QString cell = cellOf(signal, column);
        const bool isText =
            column == Bay || column == Name || column == Unit || column == OnText || column == OffText;
        const bool isList = column == Types || column == CommandTypes;
        if (!cell.isEmpty()) {
            const QByteArray json = isText ? compact(cell) : cell.toLatin1();
            members << member(signalColumnNames()[index].key, isList ? '[' + json + ']' : json);
        }
    }
    return '{' + members.join(", ") + '}';
}

/// The first fault sticks, with the place at which it was found.
class FormReader {
public:
    Result<AgreementForm> read(const QJsonObject& json)
    {
        refuseOtherKeys(json, {"format", "version", "learnt_from", "observed", "defaults", "settings",
                               "types", "stations", "signals"});
        m_form.learntFrom = textOf(json["learnt_from"]);
        m_place = "settings: ";
        m_form.settings = readSettings(objectOf(json["settings"]), false);
        for (const auto& [origin, key] : originKeys) {
            forEach(json, key, [&, kind = origin](const QJsonValue& entry) {
                const std::string name = textOf(entry).toStdString();
                require(findSetting(name) != nullptr,
                        Tr::tr("there is no setting \"%1\"").arg(qString(name)));
                m_form.origins[name] = kind;
            });
        }
        forEach(json, "types", [this](const QJsonValue& entry) { readType(objectOf(entry)); });
        forEach(json, "stations", [this](const QJsonValue& entry) {
            m_form.stations.push_back(readSettings(objectOf(entry), true));
        });
        forEach(json, "signals", [this](const QJsonValue& entry) { readSignal(objectOf(entry)); });
        return m_fault.isEmpty() ? Result<AgreementForm>(std::move(m_form)) : failure(m_fault);
    }

private:
    void require(bool holds, const QString& cause)
    {
        if (!holds && m_fault.isEmpty()) {
            m_fault = m_place + cause;
        }
    }

    void take(const Result<>& result)
    {
        require(result.has_value(), result ? QString() : result.error().message);
    }

    template <typename Read>
    void forEach(const QJsonObject& json, const char* key, const Read& readEntry)
    {
        m_place = key + QStringLiteral(": ");
        require(json[key].isArray() || !json.contains(key), Tr::tr("a list is needed"));
        const QJsonArray entries = json[key].toArray();
        for (qsizetype index = 0; index < entries.size() && m_fault.isEmpty(); ++index) {
            m_place = Tr::tr("%1, entry %2: ").arg(key).arg(index + 1);
            readEntry(entries[index]);
        }
    }

    void refuseOtherKeys(const QJsonObject& json, const QStringList& known)
    {
        for (const QString& key : json.keys()) {
            require(known.contains(key), Tr::tr("the key \"%1\" is not known").arg(key.left(40)));
        }
    }

    QJsonObject objectOf(const QJsonValue& value)
    {
        require(value.isObject() || value.isUndefined(), Tr::tr("an object is needed"));
        return value.toObject();
    }

    QString textOf(const QJsonValue& value)
    {
        if (value.isBool()) {
            return value.toBool() ? "yes" : "no";
        }
        if (value.isObject()) {
            require(false, Tr::tr("an object stands where a value is needed"));
        }
        if (value.isArray()) {
            return QString::fromUtf8(compact(value).mid(1).chopped(1)).remove(u'"').replace(u',', u' ');
        }
        return value.isDouble() ? QString::number(value.toDouble(), 'g', 12) : value.toString();
    }

    Mark readMark(const QJsonValue& value)
    {
        const qsizetype index = markLetters().indexOf(textOf(value).trimmed().toUpper());
        require(index >= 0, Tr::tr("a mark is X, R, B or empty"));
        return static_cast<Mark>(std::max<qsizetype>(index, 0));
    }

    Settings readSettings(const QJsonObject& json, bool ofStation)
    {
        Settings values;
        for (auto entry = json.begin(); entry != json.end(); ++entry) {
            const std::string key = entry.key().toStdString();
            if (findSetting(key) != nullptr &&
                (std::ranges::count(stationSection().settings, key, &Setting::key) > 0) == ofStation) {
                take(values.set(key, textOf(entry.value())));
            } else {
                require(false, Tr::tr("there is no setting \"%1\"").arg(entry.key().left(40)));
            }
        }
        return values;
    }

    void readType(const QJsonObject& json)
    {
        refuseOtherKeys(json, {"type", "mark", "causes"});
        const std::uint32_t number = parseWholeNumber(textOf(json["type"])).value_or(256);
        const auto type = static_cast<int>(number);
        require(number < 256 && !m_form.types.contains(type), Tr::tr("a type is 0..255, and is listed once"));
        m_form.setMark(type, readMark(json["mark"]));
        const QJsonObject causes = objectOf(json["causes"]);
        for (auto cell = causes.begin(); cell != causes.end(); ++cell) {
            const std::uint32_t cause = parseWholeNumber(cell.key()).value_or(64);
            require(cause < 64, Tr::tr("a cause is 0..63"));
            m_form.setMark(type, columnOf(static_cast<int>(cause)), readMark(cell.value()));
        }
    }

    void readSignal(const QJsonObject& json)
    {
        const auto names = signalColumnNames().first(storedSignalColumns);
        Signal& signal = m_form.signalList.emplace_back();
        for (auto entry = json.begin(); entry != json.end(); ++entry) {
            const QString key = entry.key();
            const auto name = std::ranges::find_if(
                names, [&](const SignalColumnName& one) { return key == QLatin1StringView(one.key); });
            take(name != names.end()
                     ? setCell(signal, static_cast<SignalColumn>(name - names.begin()), textOf(entry.value()))
                     : failure(Tr::tr("the key \"%1\" is not known").arg(key.left(40))));
        }
    }

    AgreementForm m_form;
    QString m_place;
    QString m_fault;
};

} // namespace

QByteArray formJson(const AgreementForm& form)
{
    QByteArrayList members{member("format", compact(formatName)),
                           member("version", QByteArray::number(formatVersion))};
    const auto addList = [&](const char* key, const auto& items, const auto& lineOf) {
        QByteArrayList lines;
        std::ranges::transform(items, std::back_inserter(lines), lineOf);
        lines.removeAll("");
        members << member(key, block(lines, 1, "[", "]"));
    };
    members << member("settings", settingsJson(form.settings, linkSections(), 1));
    addList("types", form.types, [](const auto& entry) { return typeJson(entry.first, entry.second); });
    addList("stations", form.stations,
            [](const Settings& station) { return settingsJson(station, {&stationSection(), 1}, 2); });
    addList("signals", form.signalList, signalJson);
    if (!form.learntFrom.isEmpty() || !form.origins.empty()) {
        members << member("learnt_from", compact(form.learntFrom));
        for (const auto& [origin, key] : originKeys) {
            addList(key, form.origins, [wanted = origin](const auto& entry) {
                return entry.second == wanted ? compact(qString(entry.first)) : QByteArray("");
            });
        }
    }
    return block(members, 0, "{", "}\n");
}

Result<AgreementForm> parseForm(const QString& name, const QByteArray& content)
{
    const auto parsed =
        parseJsonObject(name, content, Tr::tr("not an agreement form, as it is not JSON: %1"));
    if (!parsed) {
        return failure(parsed.error());
    }
    const QJsonObject& json = *parsed;
    if (json["format"] != formatName) {
        return failure(name, Tr::tr("not an agreement form: its \"format\" must be \"%1\"").arg(formatName));
    }
    if (json["version"].toVariant().toInt() != formatVersion) {
        return failure(
            name, Tr::tr("this Busproof reads forms of \"version\" %1; a later one needs a later Busproof")
                      .arg(formatVersion));
    }
    return FormReader().read(json).map_error(
        [&](const Error& fault) { return failure(name, fault.message).value(); });
}

Result<AgreementForm> readForm(const QString& path)
{
    return readFile(path, mostUnpackedOctets).and_then([&](const QByteArray& content) {
        return parseForm(path, content);
    });
}

} // namespace busproof::form
