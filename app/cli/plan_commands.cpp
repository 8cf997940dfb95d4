#include "app/cli/plan_commands.h"

#include "plan/plan_table.h"
#include "report/plain_listing.h"
#include "report/plan_report.h"
#include "report/safety_json.h"
#include "report/safety_tables.h"
#include "store/plan_store.h"

#include <QFileInfo>

namespace busproof::cli {
namespace {

using plan::Plan;

struct PlanArguments {
    QString project;
    QString file;
    QString module;
    QString station;
    std::optional<std::uint32_t> slot;
    std::optional<std::uint32_t> subslot;
    std::optional<std::uint32_t> first;
    std::optional<std::uint32_t> source;
    QStringList settings;
    QStringList devices;
    bool json = false;

    plan::Place place() const { return {station.simplified(), slot.value_or(0), subslot.value_or(0)}; }
};

using PlanEdit = Result<> (*)(Plan&, const PlanArguments&);

ExitStatus printPlan(const Plan& shown, bool json)
{
    const plan::PlanChecks checks(shown);
    if (json) {
        printJson(planJson(shown, checks));
    } else {
        const Banner banner = planBanner(checks);
        print(banner.headline + u'\n' + banner.detail + "\n\n" + tableListing(planTable(shown, checks)) +
              findingsListing(checks.findings));
    }
    return statusOf(checks.findings);
}

Outcome changePlan(const PlanArguments& arguments, PlanEdit edit, Phrase action)
{
    return editPlan(
               arguments.project, [&](Plan& edited) { return edit(edited, arguments); }, action)
        .map([&](const Plan& after) { return printPlan(after, arguments.json); });
}

Result<> addModule(Plan& edited, const PlanArguments& arguments)
{
    return plan::openLibraryFile(arguments.file)
        .and_then([&](const plan::SharedFile& file) {
            return edited.add(arguments.place(), file, arguments.module);
        })
        .and_then([&](const plan::Place& place) { return edited.set(place, arguments.settings); });
}

Result<> assignAddresses(Plan& edited, const PlanArguments& arguments)
{
    return edited.assign({arguments.first.value_or(1), arguments.source, arguments.station});
}

Result<> importRows(Plan& edited, const PlanArguments& arguments)
{
    for (const QString& path : arguments.devices) {
        if (auto added =
                plan::openLibraryFile(path).map([&](const plan::SharedFile& file) { edited.addFile(file); });
            !added) {
            return added;
        }
    }
    QStringList notes;
    return readSheets(arguments.file, &notes)
        .and_then([&](const std::vector<Sheet>& sheets) {
            return plan::importTable(edited, arguments.file, sheets);
        })
        .map([&](const plan::ImportReport& report) {
            std::ranges::for_each(notes + report.notes, printError);
        });
}

Result<> signPlan(Plan& edited, const PlanArguments& arguments)
{
    return plan::sign(edited).map_error(
        [&](const Error& error) { return failure(arguments.project, error.message).value(); });
}

Outcome printHistory(const PlanArguments& arguments)
{
    return loadAuditTrail(arguments.project).map([&](const std::vector<plan::AuditEntry>& entries) {
        if (arguments.json) {
            printJson(auditJson(entries));
        } else {
            print(tableListing(auditTable(entries)));
        }
        return ExitStatus::Done;
    });
}

void addPlaceOptions(Command& command, PlanArguments& arguments)
{
    command.text("--station", arguments.station, "NAME", Tr::tr("The station's name"), required);
    command.number("--slot", arguments.slot, Tr::tr("The slot"), required);
    command.number("--subslot", arguments.subslot, Tr::tr("The subslot (default: the module's usual one)"));
}

} // namespace

void addPlanCommands(Command& program)
{
    auto& arguments = program.keep<PlanArguments>();
    Command group = program.add("plan", Tr::tr("Edit and check a project's PROFIsafe address plan"));
    const auto add = [&](const char* name, const QString& help, const std::function<Outcome()>& action) {
        Command command = group.add(name, help, action);
        command.text("--project", arguments.project, "FILE", Tr::tr("The project"), required);
        command.json(arguments.json);
        return command;
    };
    const auto changing = [&arguments](PlanEdit edit, Phrase action = plan::action::edit) {
        return [&arguments, edit, action] { return changePlan(arguments, edit, action); };
    };

    add("check", Tr::tr("List the modules, the findings and the signature"), [&] {
        return loadPlan(arguments.project).map([&](const Plan& loaded) {
            return printPlan(loaded, arguments.json);
        });
    });

    Command adding =
        add("add", Tr::tr("Add a safety module, and its device file to the library"), changing(addModule));
    adding.text("FILE", arguments.file, "FILE", Tr::tr("A GSD or GSDML file, or an archive that holds it"),
                required);
    adding.text("--module", arguments.module, "ID", Tr::tr("A safety module's ID, as gsd check prints it"),
                required);
    Command setting = add("set", Tr::tr("Change a module's F-parameters"),
                          changing([](Plan& edited, const PlanArguments& given) {
                              return edited.set(given.place(), given.settings);
                          }));
    Command removing =
        add("remove", Tr::tr("Remove a module"),
            changing([](Plan& edited, const PlanArguments& given) { return edited.remove(given.place()); }));
    for (Command* command : {&adding, &setting, &removing}) {
        addPlaceOptions(*command, arguments);
    }
    for (Command* command : {&adding, &setting}) {
        command->texts("--set", arguments.settings, "NAME=VALUE",
                       Tr::tr("An F-parameter, as in F_Dest_Add=12"), command == &setting);
    }

    Command assigning = add("assign", Tr::tr("Give the modules a range of F_Dest_Add, in order"),
                            changing(assignAddresses, plan::action::assign));
    assigning.number("--first", arguments.first, Tr::tr("The first F_Dest_Add"), required);
    assigning.number("--source", arguments.source, Tr::tr("Also set F_Source_Add"));
    assigning.text("--station", arguments.station, "NAME", Tr::tr("Only the modules of this station"));

    Command importing = add("import", Tr::tr("Add and change modules from a CSV or XLSX table"),
                            changing(importRows, plan::action::tableImport));
    importing.text("TABLE", arguments.file, "FILE", Tr::tr("The table"), required);
    importing.texts("--device", arguments.devices, "FILE",
                    Tr::tr("A device file to add to the library first"));

    Command exporting = add("export", Tr::tr("Write the plan as CSV or XLSX"), [&] {
        return loadPlan(arguments.project).and_then([&](const Plan& loaded) {
            return writeTable(arguments.file, plan::exportTable(loaded)).map([&] {
                return printPlan(loaded, arguments.json);
            });
        });
    });
    exporting.text("--output", arguments.file, "FILE", Tr::tr("The file to write"), required);

    add("sign", Tr::tr("Record the plan's signature, so that any later change shows"), changing(signPlan));
    add("history", Tr::tr("Print the audit trail, newest first"), [&] { return printHistory(arguments); });
}

} // namespace busproof::cli
