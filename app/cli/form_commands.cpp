#include "app/cli/form_commands.h"

#include "analysis/form_learning.h"
#include "form/form_checks.h"
#include "form/form_diff.h"
#include "form/presets.h"
#include "form/signal_table.h"
#include "report/form_document.h"
#include "report/plain_listing.h"
#include "report/safety_json.h"
#include "store/form_store.h"
#include "store/project.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonObject>

namespace busproof::cli {
namespace {

using form::AgreementForm;

struct FormArguments {
    QString form;
    QString other;
    QString output;
    QString preset;
    QString outstation;
    QStringList captures;
    QStringList settings;
    QStringList columns;
    std::optional<std::uint32_t> commonAddress;
    bool json = false;
};

ExitStatus printChecks(const AgreementForm& shown, bool json)
{
    const std::vector<Finding> findings = checkForm(shown);
    if (json) {
        printJson({{"types", qint64{std::ssize(shown.types)}},
                   {"stations", qint64{std::ssize(shown.stations)}},
                   {"signals", shown.signalList.size()},
                   {"findings", findingsJson(findings)}});
    } else {
        print((findings.empty() ? Tr::tr("Passed: the form has no contradictions")
                                : Tr::tr("The form has problems: %1").arg(findings.size())) +
              u'\n' +
              Tr::tr("Types: %1, common addresses: %2, signals: %3.")
                  .arg(shown.types.size())
                  .arg(shown.stations.size())
                  .arg(shown.signalList.size()) +
              u'\n' + findingsListing(findings));
    }
    return statusOf(findings);
}

Outcome writeForm(const Result<AgreementForm>& made, const QString& path, bool json)
{
    return made.and_then([&](const AgreementForm& one) {
        return saveForm(path, one).map([&] { return printChecks(one, json); });
    });
}

Result<AgreementForm> withSettings(AgreementForm edited, const QStringList& settings)
{
    for (const QString& setting : settings) {
        const std::string key = setting.section(u'=', 0, 0).trimmed().toStdString();
        if (form::findSetting(key) == nullptr ||
            std::ranges::count(form::stationSection().settings, key, &form::Setting::key) > 0) {
            return failure("--set", Tr::tr("there is no setting \"%1\"").arg(qString(key)));
        }
        if (const auto set = edited.set(key, setting.section(u'=', 1)); !set) {
            return failure("--set", set.error().message);
        }
    }
    return edited;
}

Result<form::ImportOptions> importOptionsOf(const FormArguments& arguments, const AgreementForm& into)
{
    const std::uint32_t address = arguments.commonAddress.value_or(
        into.stations.empty() ? 1 : into.stations[0].number("common_address").value_or(1));
    if (address > 65534) {
        return failure("--common-address", Tr::tr("it must be 1..65534"));
    }
    form::ImportOptions options{static_cast<std::uint16_t>(address)};
    QStringList keys;
    for (const form::SignalColumnName& name : form::signalColumnNames()) {
        keys << name.key;
    }
    for (const QString& assignment : arguments.columns) {
        const int number = assignment.section(u'=', 0, 0).toInt();
        const qsizetype meaning = keys.indexOf(assignment.section(u'=', 1));
        if (number < 1 || number > mostSheetColumns || meaning < 0) {
            return failure("--column",
                           Tr::tr("give a column from 1, \"=\" and one of %1").arg(keys.join(", ")));
        }
        options.columns[number - 1] = static_cast<form::SignalColumn>(meaning);
    }
    return options;
}

Result<AgreementForm> withSignals(AgreementForm edited, const FormArguments& arguments)
{
    const auto options = importOptionsOf(arguments, edited);
    QStringList notes;
    const auto sheets = options.and_then([&](const auto&) { return readSheets(arguments.other, &notes); });
    if (!sheets) {
        return failure(sheets.error());
    }
    const form::SignalImport read(arguments.other, *sheets, *options);
    if (!read.problems.isEmpty()) {
        std::ranges::for_each(read.problems.first(read.problems.size() - 1), printError);
        return failure(read.problems.back());
    }
    std::ranges::for_each(notes + read.notes, printError);
    edited.signalList = read.list;
    edited.addMissingStations();
    return edited;
}

Outcome compareForms(const FormArguments& arguments)
{
    const auto first = loadForm(arguments.form);
    const auto second = first.and_then([&](const auto&) { return loadForm(arguments.other); });
    if (!second) {
        return failure(second.error());
    }
    const std::vector<form::Difference> differences = differencesBetween(*first, *second);
    const std::vector<Finding> findings = checkTogether(*first, *second);
    if (arguments.json) {
        QJsonArray listed;
        for (const auto& [item, one, other] : differences) {
            listed.append(QJsonObject{{"item", item}, {"first", one}, {"second", other}});
        }
        printJson({{"compatible", !hasError(findings)},
                   {"differences", listed},
                   {"findings", findingsJson(findings)}});
    } else if (differences.empty() && findings.empty()) {
        print(Tr::tr("The forms are the same.") + u'\n');
    } else {
        const Table table =
            tableOf({{Tr::tr("Differs")}, {arguments.form}, {arguments.other}}, differences,
                    [](const form::Difference& one) { return Row{{one.item}, {one.first}, {one.second}}; });
        print((hasError(findings)
                   ? Tr::tr("Failed: a master and an outstation with these forms cannot work together")
                   : Tr::tr("Passed: a master and an outstation with these forms can work together")) +
              "\n\n" + tableListing(table) + findingsListing(findings));
    }
    return statusOf(findings);
}

Outcome exportForm(const FormArguments& arguments)
{
    return loadForm(arguments.form).and_then([&](const AgreementForm& read) {
        const QString ending = QFileInfo(arguments.output).suffix().toLower();
        return (ending == u"pdf" || ending == u"html"
                    ? printForm(read, arguments.output)
                    : writeTable(arguments.output, signalsTable(read.signalList)))
            .map([] { return ExitStatus::Done; });
    });
}

} // namespace

void addFormCommands(Command& program)
{
    auto& given = program.keep<FormArguments>();
    Command group = program.add("form", Tr::tr("Write, check, compare and learn IEC 104 agreement forms"));

    Command making = group.add("new", Tr::tr("Write a form from a preset"), [&]() -> Outcome {
        if (looksLikeProject(given.output) ? loadForm(given.output).has_value()
                                           : QFileInfo(given.output).size() > 0) {
            return failure(given.output, Tr::tr("exists already, or holds a form; choose another name"));
        }
        return writeForm(
            form::presetForm(given.preset.isEmpty() ? "standard" : given.preset)
                .and_then([&](const AgreementForm& preset) { return withSettings(preset, given.settings); }),
            given.output, given.json);
    });
    making.text("--preset", given.preset, "NAME", Tr::tr("standard (the default), utility or example"));
    making.texts("--set", given.settings, "KEY=VALUE", Tr::tr("A setting, as in t1=20"));

    Command checking = group.add("check", Tr::tr("Find the contradictions in a form"), [&] {
        return loadForm(given.form).map([&](const AgreementForm& read) {
            return printChecks(read, given.json);
        });
    });
    checking.text("FORM", given.form, "FILE", Tr::tr("The form"), required);

    Command comparing = group.add("diff", Tr::tr("Compare two forms, and say whether they can work together"),
                                  [&] { return compareForms(given); });
    comparing.text("MASTER", given.form, "FILE", Tr::tr("The master's form, or the older one"), required);
    comparing.text("OUTSTATION", given.other, "FILE", Tr::tr("The outstation's form, or the newer one"),
                   required);

    // What a draft contradicts is the traffic's doing, and no failure of learning.
    Command learning = group.add("learn", Tr::tr("Draft a form and its signal list from captures"), [&] {
        return writeForm(learnForm(given.captures, given.outstation), given.output, given.json)
            .map([](ExitStatus) { return ExitStatus::Done; });
    });
    learning.texts("CAPTURE", given.captures, "FILE", Tr::tr("pcap or pcapng files, merged by time"),
                   required);
    learning.text("--outstation", given.outstation, "IP", Tr::tr("Only the links of this outstation"));

    Command importing = group.add(
        "import", Tr::tr("Replace a form's signal list with a CSV or XLSX table"), [&]() -> Outcome {
            if (given.form.isEmpty() && given.output.isEmpty()) {
                return failure(Tr::tr("give --form to change a form, or --output to write a new one"));
            }
            const auto base = given.form.isEmpty() ? form::presetForm("standard") : loadForm(given.form);
            return writeForm(
                base.and_then([&](const AgreementForm& read) { return withSignals(read, given); }),
                given.output.isEmpty() ? given.form : given.output, given.json);
        });
    importing.text("TABLE", given.other, "FILE", Tr::tr("The signal list"), required);
    importing.text("--form", given.form, "FILE", Tr::tr("The form to change (default: the standard preset)"));
    importing.text("--output", given.output, "FILE", Tr::tr("Write the result here instead"));
    importing.number("--common-address", given.commonAddress,
                     Tr::tr("For a list that names none (default: the form's first)"));
    importing.texts("--column", given.columns, "N=MEANING", Tr::tr("What a column holds, as in 3=address"));

    Command exporting =
        group.add("export", Tr::tr("Write the signal list as CSV or XLSX, or the whole form as PDF or HTML"),
                  [&] { return exportForm(given); });
    exporting.text("FORM", given.form, "FILE", Tr::tr("The form"), required);

    for (Command* command : {&making, &learning, &exporting}) {
        command->text("--output", given.output, "FILE", Tr::tr("The file to write"), required);
    }
    for (Command* command : {&making, &checking, &comparing, &learning, &importing}) {
        command->json(given.json);
    }
}

} // namespace busproof::cli
