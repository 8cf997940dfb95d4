#include "plan/plan_table.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace busproof::plan {
namespace {

using profisafe::FParameter;

constexpr auto exportedParameters = [] {
    using enum FParameter;
    return std::array{SourceAdd, DestAdd,    WdTime,  WdTime2,     IParCrc,    Sil,
                      CrcLength, ParVersion, CrcSeed, Passivation, CheckSeqNr, CheckIPar};
}();

enum class Role : std::uint8_t { Station, Slot, Subslot, File, Module };

/// Without a remark such as "(ms)" or ", ms".
QString headingKey(const QString& cell)
{
    static const QRegularExpression remark(QStringLiteral(R"([(\[,:*].*)"),
                                           QRegularExpression::DotMatchesEverythingOption);
    return profisafe::looseSpelling(QString(cell).remove(remark));
}

std::optional<Role> roleOf(const QString& key)
{
    static const std::map<QString, Role> roles{
        {"station", Role::Station},     {"stationname", Role::Station}, {"станция", Role::Station},
        {"имястанции", Role::Station},  {"slot", Role::Slot},           {"слот", Role::Slot},
        {"subslot", Role::Subslot},     {"субслот", Role::Subslot},     {"подслот", Role::Subslot},
        {"devicefile", Role::File},     {"file", Role::File},           {"файл", Role::File},
        {"файлустройства", Role::File}, {"module", Role::Module},       {"moduleid", Role::Module},
        {"модуль", Role::Module}};
    const auto found = roles.find(key);
    return found == roles.end() ? std::nullopt : std::optional(found->second);
}

struct Headings {
    std::map<Role, qsizetype> roles;
    std::map<FParameter, qsizetype> parameters;
    QStringList ignored;
    QString repeated;
    qsizetype width = 0;

    explicit Headings(const QStringList& cells) : width(cells.size())
    {
        for (qsizetype column = 0; column < cells.size(); ++column) {
            const QString key = headingKey(cells[column]);
            const profisafe::FParameterLayout* layout = profisafe::findFParameter(key);
            if (const auto role = roleOf(key)) {
                repeated = roles.emplace(*role, column).second ? repeated : cells[column];
            } else if (layout != nullptr && layout->id != FParameter::ParCrc) {
                repeated = parameters.emplace(layout->id, column).second ? repeated : cells[column];
            } else if (layout == nullptr && !QStringList{"", "name", "crc1", "record"}.contains(key)) {
                ignored << cells[column];
            }
        }
    }

    bool areComplete() const { return roles.contains(Role::Station) && roles.contains(Role::Slot); }
    QString cell(const SheetRow& row, Role role) const
    {
        return roles.contains(role) ? row.cells.value(roles.at(role)) : QString();
    }
};

class Importer {
public:
    Importer(Plan& plan, QString path) : m_plan(plan), m_path(std::move(path)) {}

    Result<ImportReport> take(const std::vector<Sheet>& sheets)
    {
        for (const Sheet& sheet : sheets) {
            m_headings.reset();
            for (const SheetRow& row : sheet) {
                if (const auto taken = takeRow(row); !taken) {
                    m_problems << failure(m_path, row.line, taken.error().message).value().message;
                }
            }
        }
        if (!m_problems.isEmpty()) {
            return failure(m_problems.size() == 1
                               ? m_problems[0]
                               : Tr::tr("%1 (rows with problems: %2)")
                                     .arg(m_problems[0], QString::number(m_problems.size())));
        }
        if (!m_sawHeadings) {
            return failure(
                m_path, Tr::tr("no row has the headings Station and Slot; export a plan to see the layout"));
        }
        return std::move(m_result);
    }

private:
    void note(const SheetRow& row, const QString& text)
    {
        m_result.notes << failure(m_path, row.line, text).value().message;
    }

    Result<> takeRow(const SheetRow& row)
    {
        if (Headings headings(row.cells); headings.areComplete()) {
            m_sawHeadings = true;
            m_station.clear();
            if (!headings.ignored.isEmpty()) {
                note(row, Tr::tr("columns not imported: %1").arg(headings.ignored.join(", ")));
            }
            m_headings = std::move(headings);
            return m_headings->repeated.isEmpty()
                       ? Result<>()
                       : failure(Tr::tr("the column %1 is there twice").arg(m_headings->repeated));
        }
        if (!m_headings) {
            return {};
        }
        const QStringList settings = settingsOf(row);
        const QString station = m_headings->cell(row, Role::Station);
        const QString slot = m_headings->cell(row, Role::Slot);
        if (slot.isEmpty() && settings.isEmpty() && m_headings->cell(row, Role::Module).isEmpty()) {
            m_station = station;
            note(row, Tr::tr("passed over, as it names no slot and no module"));
            return {};
        }
        if (row.cells.size() > m_headings->width) {
            note(row, Tr::tr("the cells without a heading were not imported"));
        }
        // A station is often named once, in a cell merged over its rows.
        m_station = station.isEmpty() ? m_station : station;
        const QString subslot = m_headings->cell(row, Role::Subslot);
        const auto slotNumber = parseWholeNumber(slot);
        const auto subslotNumber = subslot.isEmpty() ? 0 : parseWholeNumber(subslot);
        if (!slotNumber || !subslotNumber) {
            return failure(Tr::tr("slot and subslot must be whole numbers, not \"%1\"")
                               .arg((slotNumber ? subslot : slot).left(40)));
        }
        return placeModule(row, {m_station.simplified(), *slotNumber, *subslotNumber})
            .and_then([&](const Place& place) -> Result<> {
                if (const auto [first, isNew] = m_lines.emplace(place.key(), row.line); !isNew) {
                    return failure(Tr::tr("%1 is also on line %2; each module needs its own place")
                                       .arg(place.text(), QString::number(first->second)));
                }
                ++m_result.rows;
                return m_plan.set(place, settings);
            });
    }

    QStringList settingsOf(const SheetRow& row) const
    {
        QStringList settings;
        for (const auto& [parameter, column] : m_headings->parameters) {
            if (!row.cells.value(column).isEmpty()) {
                settings << qString(layoutOf(parameter).name) + u'=' + row.cells[column];
            }
        }
        return settings;
    }

    Result<Place> placeModule(const SheetRow& row, const Place& place)
    {
        Plan& plan = m_plan;
        const QString moduleId = m_headings->cell(row, Role::Module);
        const QString fileName = m_headings->cell(row, Role::File);
        const auto offers = [&](const SharedFile& file) {
            return (fileName.isEmpty() || file->name.compare(fileName, Qt::CaseInsensitive) == 0) &&
                   gsd::findModule(gsd::safetyModulesOf(file->devices), moduleId);
        };
        if (const PlannedModule* present = plan.find(place)) {
            if (moduleId.isEmpty() ||
                (offers(present->file) && gsd::findModule(std::array{present->ref}, moduleId))) {
                return present->place;
            }
            return failure(Tr::tr("%1 already holds %2; each module needs its own place")
                               .arg(present->place.text(), present->module().name));
        }
        const auto count = std::ranges::count_if(plan.library, offers);
        if (count == 1) {
            const SharedFile file = *std::ranges::find_if(plan.library, offers);
            return plan.add(place, file, moduleId);
        }
        if (moduleId.isEmpty()) {
            return failure(Tr::tr("%1 is new, so its row must name a Module").arg(place.text()));
        }
        if (count > 1) {
            return failure(Tr::tr("several device files have a module \"%1\"; name one under Device file")
                               .arg(moduleId));
        }
        return failure(Tr::tr("the project's library has no module \"%1\"; add its device file first")
                           .arg(fileName.isEmpty() ? moduleId : fileName + ": " + moduleId));
    }

    Plan& m_plan;
    ImportReport m_result;
    QString m_path;
    std::optional<Headings> m_headings;
    bool m_sawHeadings = false;
    QString m_station;
    std::map<decltype(Place().key()), std::int64_t> m_lines;
    QStringList m_problems;
};

} // namespace

Table exportTable(const Plan& plan)
{
    std::vector<Column> columns{{"Station"},     {"Slot", true}, {"Subslot", true},
                                {"Device file"}, {"Module"},     {"Name"}};
    for (const FParameter parameter : exportedParameters) {
        columns.push_back({qString(layoutOf(parameter).name), true});
    }
    columns.insert(columns.end(), {{"CRC1"}, {"Record"}});
    return tableOf(std::move(columns), plan.modules, [](const PlannedModule& one) {
        Row row{{one.place.station},
                numberCell(one.place.slot),
                one.place.subslot == 0 ? Cell{} : numberCell(one.place.subslot),
                {one.file->name},
                {one.module().id},
                {one.module().name}};
        for (const FParameter parameter : exportedParameters) {
            const bool isThere = one.module().find(parameter) != nullptr && one.record.holds(parameter);
            row.push_back({isThere ? valueText(parameter, one.record.value(parameter)) : QString()});
        }
        row.insert(row.end(), {{hexText(one.record.crc1(), 4)}, {qString(toHex(one.record.encode()))}});
        return row;
    });
}

Result<ImportReport> importTable(Plan& plan, const QString& path, const std::vector<Sheet>& sheets)
{
    return Importer(plan, path).take(sheets);
}

} // namespace busproof::plan
