#include "report/form_document.h"

#include "form/signal_table.h"
#include "iec104/asdu_types.h"
#include "report/document_file.h"

#include <set>

namespace busproof {
namespace {

QString printedValue(const form::Setting& setting, const QString& value)
{
    const std::map<QString, QString> words{{"yes", Tr::tr("yes")},
                                           {"no", Tr::tr("no")},
                                           {"system", Tr::tr("system")},
                                           {"master", Tr::tr("master")},
                                           {"outstation", Tr::tr("outstation")},
                                           {"local", Tr::tr("local time")}};
    return setting.choices.contains(value) && words.contains(value) ? words.at(value) : value;
}

Table settingsTable(const form::Section& section, const form::Settings& values,
                    const form::AgreementForm& whole)
{
    std::vector<Row> rows;
    for (const form::Setting& setting : section.settings) {
        const bool isFixed = setting.key.empty();
        const QString origin = originText(whole.originOf(setting.key));
        rows.push_back({{setting.title() + (origin.isEmpty() ? QString() : " (" + origin + u')')},
                        {isFixed ? QStringLiteral("■") : printedValue(setting, values.text(setting.key))}});
    }
    return tableOf({{Tr::tr("Item")}, {Tr::tr("Agreed")}}, std::move(rows), std::identity());
}

Table gridTable(const form::AgreementForm& agreed)
{
    std::set<int> types;
    std::set<int> causes(form::gridColumns().begin(), form::gridColumns().end());
    for (const iec104::AsduType& type : iec104::asduTypes()) {
        types.insert(type.id);
    }
    for (const auto& [type, row] : agreed.types) {
        types.insert(type);
        for (const auto& cell : row.causes) {
            causes.insert(cell.first);
        }
    }
    const auto box = [](form::Mark mark, bool isForbidden) {
        return Cell{isForbidden && mark == form::Mark::None ? QStringLiteral("■") : letterOf(mark)};
    };
    std::vector<Column> columns{{Tr::tr("Type")}, {Tr::tr("Used")}};
    for (const int cause : causes) {
        columns.push_back({form::columnTitle(cause)});
    }
    std::vector<Row> rows;
    for (const int type : types) {
        Row& row = rows.emplace_back(Row{{QString::number(type) + QChar(QChar::Nbsp) +
                                          qString(iec104::typeName(static_cast<std::uint8_t>(type)))},
                                         box(agreed.markOf(type), form::isForbiddenType(type))});
        for (const int cause : causes) {
            row.push_back(box(agreed.markOf(type, cause), form::isForbiddenCell(type, cause)));
        }
    }
    return tableOf(std::move(columns), std::move(rows), std::identity());
}

Document formDocument(const form::AgreementForm& agreed)
{
    const QString title = agreed.settings.text("title");
    Document document{Tr::tr("IEC 60870-5-104 agreement form") +
                      (title.isEmpty() ? QString() : ": " + title)};
    std::vector<Block>& blocks = document.blocks;
    blocks.emplace_back(Paragraph{Tr::tr("X: used in the standard direction. R: in reverse. B: in both. "
                                         "Empty: not used. ■: fixed or forbidden by the standard.")});
    if (!agreed.learntFrom.isEmpty()) {
        blocks.emplace_back(Paragraph{Tr::tr("Drafted from the traffic in %1.").arg(agreed.learntFrom)});
    }
    for (const form::Section& section : form::linkSections()) {
        if (&section == &form::linkSections().back()) {
            blocks.emplace_back(Heading{form::stationSection().heading()});
            for (const form::Settings& station : agreed.stations) {
                blocks.emplace_back(settingsTable(form::stationSection(), station, agreed));
            }
            blocks.insert(blocks.end(),
                          {Heading{"7.5.2 " + Tr::tr("Signal list")}, form::signalsTable(agreed.signalList)});
        }
        blocks.insert(blocks.end(),
                      {Heading{section.heading()}, settingsTable(section, agreed.settings, agreed)});
        if (section.number.starts_with('5')) {
            blocks.insert(blocks.end(), {Heading{"5.5 " + Tr::tr("Types and causes"), 1, Tone::Plain, true},
                                         gridTable(agreed)});
        }
    }
    blocks.emplace_back(SignatureLines{
        {Tr::tr("For the master: signature, date"), Tr::tr("For the outstation: signature, date")}});
    return document;
}

} // namespace

QString originText(form::Origin origin)
{
    if (origin == form::Origin::Agreed) {
        return {};
    }
    return origin == form::Origin::Observed ? Tr::tr("observed") : Tr::tr("default");
}

Result<> printForm(const form::AgreementForm& form, const QString& path)
{
    return writeDocument(path, formDocument(form));
}

} // namespace busproof
