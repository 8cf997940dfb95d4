#include "app/cli/fsoe_commands.h"

#include "report/plain_listing.h"
#include "report/safety_json.h"
#include "report/timing_report.h"
#include "store/plan_store.h"

#include <QJsonArray>
#include <QJsonObject>

namespace busproof::cli {
namespace {

struct FsoeArguments {
    QString project;
    QString file;
    QString module;
    QString name;
    QStringList settings;
    bool json = false;
};

struct TimingArguments {
    QString project;
    QString name;
    QString protocol;
    QString requiredMs;
    QString marginMs;
    QStringList parts;
    bool removes = false;
    bool json = false;
};

Outcome listEsi(const FsoeArguments& arguments)
{
    return gsd::openEsi(arguments.file).map([&](const gsd::EsiFile& file) {
        QJsonArray modules;
        for (const fsoe::ModuleDescription& module : file.modules) {
            QJsonObject json = fsoe::SlaveSettings{.module = module}.toJson();
            for (const char* key : {"name", "source", "connection_id", "address"}) {
                json.remove(QLatin1String(key));
            }
            json.insert("twinsafe_sc", module.isTwinSafeSc);
            modules.append(json);
        }
        arguments.json
            ? printJson({{"vendor", file.vendor}, {"modules", modules}})
            : print(file.modules.empty() ? Tr::tr("This file has no FSoE modules.") + u'\n'
                                         : file.vendor + "\n\n" + tableListing(esiModulesTable(file)));
        return ExitStatus::Done;
    });
}

ExitStatus printSlaves(const plan::Plan& shown, const FsoeArguments& arguments)
{
    QJsonArray slaves;
    QString text = tableListing(slavesTable(shown));
    for (const fsoe::SlaveSettings& slave : shown.slaves) {
        QJsonObject json = slave.toJson();
        json.insert("missing", QJsonArray::fromStringList(slave.missing()));
        json.insert("block", slave.parameterBlock() ? QJsonValue(qString(toHex(*slave.parameterBlock(), "")))
                                                    : QJsonValue());
        slaves.append(json);
        text += &slave == shown.findSlave(arguments.name) ? u'\n' + factsListing(slave.values()) : QString();
    }
    arguments.json ? printJson({{"slaves", slaves}}) : print(text);
    return ExitStatus::Done;
}

Result<> addSlave(plan::Plan& edited, const FsoeArguments& arguments)
{
    return gsd::openEsi(arguments.file)
        .and_then([&](const gsd::EsiFile& file) { return file.slaveOf(arguments.module, arguments.name); })
        .and_then([&](const fsoe::SlaveSettings& slave) { return edited.addSlave(slave); })
        .and_then([&] { return edited.setSlave(arguments.name, arguments.settings); });
}

Result<plan::SafetyFunction> functionOf(const TimingArguments& arguments)
{
    if (arguments.protocol != u"fsoe" && arguments.protocol != u"profisafe") {
        return failure("--protocol",
                       Tr::tr("\"%1\" is none of %2").arg(arguments.protocol, "profisafe, fsoe"));
    }
    plan::SafetyFunction function{arguments.name.isEmpty() ? Tr::tr("the function")
                                                           : arguments.name.simplified(),
                                  arguments.protocol == u"fsoe"};
    for (const auto& [option, text, time] :
         {std::tuple{"--required", arguments.requiredMs, &function.required},
          {"--margin", arguments.marginMs, &function.margin}}) {
        const auto read = plan::ChainPart::of({plan::ChainPart::verbs().data(), {{"delay", text}}});
        if (!read) {
            return failure(option, read.error().message);
        }
        *time = read->delay();
    }
    const bool measures = arguments.parts.join(u' ').contains("channel=") && !arguments.project.isEmpty();
    const auto stored = measures ? loadAnalysis({arguments.project}) : StoredAnalysis();
    for (const QString& text : arguments.parts) {
        const auto part = stored.and_then([&](const StoredAnalysis& analysis) {
            return plan::ChainPart::parse(text).and_then(
                [&](const plan::ChainPart& read) { return withMeasuredCycle(read, &analysis.summary); });
        });
        if (!part) {
            return failure("--part " + text.left(40), part.error().message);
        }
        function.parts.push_back(*part);
    }
    return function;
}

QJsonObject timingJson(const plan::SafetyFunction& function, const plan::ResponseTime& result)
{
    QJsonArray shares;
    QJsonArray watchdogs;
    for (const auto& [name, share] : result.shares) {
        shares.append(QJsonObject{{"name", name}, {"time_s", toSeconds(share)}});
    }
    for (const auto& [part, least, set] : result.watchdogs) {
        watchdogs.append(QJsonObject{{"name", part},
                                     {"least_s", toSeconds(least)},
                                     {"set_s", set ? QJsonValue(toSeconds(*set)) : QJsonValue()}});
    }
    QJsonObject json = function.toJson();
    json.insert("verdict", qString(verdictKey(result.verdict)));
    json.insert("response_time_s", toSeconds(result.total));
    json.insert("shares", shares);
    json.insert("watchdogs", watchdogs);
    return json;
}

Outcome printTiming(std::span<const plan::SafetyFunction> functions, const plan::Plan& papers, bool json)
{
    QJsonArray all;
    QString text = functions.empty() ? Tr::tr("There are no safety functions.") + u'\n' : QString();
    std::vector<Finding> findings;
    for (const plan::SafetyFunction& function : functions) {
        const auto result = responseTimeOf(function, papers);
        if (!result) {
            return failure(result.error());
        }
        const Banner banner = timingBanner(function, result);
        text += banner.headline + u'\n' + banner.detail + "\n\n";
        for (const auto& [name, share] : result->shares) {
            text += QStringLiteral("  %1  %2 %3\n")
                        .arg(durationText(share).rightJustified(9),
                             QString(std::lround(40 * toSeconds(share) /
                                                 std::max(toSeconds(result->total), 1e-9)),
                                     u'█'),
                             name);
        }
        text += u'\n' + tableListing(watchdogsTable(*result), 2);
        all.append(timingJson(function, *result));
        findings.insert(findings.end(), result->findings.begin(), result->findings.end());
    }
    json ? printJson({{"functions", all}, {"findings", findingsJson(findings)}})
         : print(text + findingsListing(findings));
    return statusOf(findings);
}

Outcome timing(const TimingArguments& arguments)
{
    const auto printAll = [&](const plan::Plan& papers) {
        return printTiming(papers.functions, papers, arguments.json);
    };
    if (arguments.parts.isEmpty() && arguments.project.isEmpty()) {
        return failure(Tr::tr("give the chain with --part, or a --project that has safety functions"));
    }
    if (arguments.removes) {
        return editPlan(arguments.project,
                        [&](plan::Plan& edited) {
                            return std::erase_if(edited.functions,
                                                 [&](const plan::SafetyFunction& one) {
                                                     return one.name == arguments.name;
                                                 }) > 0
                                       ? Result<>()
                                       : failure(
                                             arguments.project,
                                             Tr::tr("it has no safety function \"%1\"").arg(arguments.name));
                        })
            .and_then(printAll);
    }
    if (arguments.parts.isEmpty()) {
        return loadPlan(arguments.project).and_then(printAll);
    }
    return functionOf(arguments).and_then([&](const plan::SafetyFunction& function) {
        const auto keep = [&](plan::Plan& edited) {
            return responseTimeOf(function, edited).map([&](const auto&) { edited.keepFunction(function); });
        };
        const auto ofProject = [&] {
            return arguments.name.isEmpty() ? loadPlan(arguments.project) : editPlan(arguments.project, keep);
        };
        return (arguments.project.isEmpty() ? plan::Plan() : ofProject())
            .and_then([&](const plan::Plan& papers) {
                return printTiming({&function, 1}, papers, arguments.json);
            });
    });
}

} // namespace

void addFsoeCommands(Command& program)
{
    auto& arguments = program.keep<FsoeArguments>();
    Command group = program.add("fsoe", Tr::tr("Read ESI files, and keep FSoE slaves' parameters"));
    const auto show = [&](const plan::Plan& shown) { return printSlaves(shown, arguments); };
    Command reading =
        group.add("esi", Tr::tr("List the FSoE modules of an ESI file"), [&] { return listEsi(arguments); });
    Command adding = group.add("add", Tr::tr("Add a slave to a project"), [&, show] {
        return editPlan(arguments.project, [&](plan::Plan& edited) { return addSlave(edited, arguments); })
            .map(show);
    });
    Command setting = group.add("set", Tr::tr("Change a slave's parameters"), [&, show] {
        return editPlan(
                   arguments.project,
                   [&](plan::Plan& edited) { return edited.setSlave(arguments.name, arguments.settings); })
            .map(show);
    });
    Command removing = group.add("remove", Tr::tr("Remove a slave"), [&, show] {
        return editPlan(arguments.project,
                        [&](plan::Plan& edited) { return edited.removeSlave(arguments.name); })
            .map(show);
    });
    Command listing = group.add("list", Tr::tr("List a project's slaves"),
                                [&, show] { return loadPlan(arguments.project).map(show); });
    reading.json(arguments.json);
    adding.text("--module", arguments.module, "ID", Tr::tr("The module's id or name"), required);
    for (Command* command : {&reading, &adding}) {
        command->text("FILE", arguments.file, "FILE", Tr::tr("The ESI file"), required);
    }
    for (Command* command : {&adding, &setting}) {
        command->texts("--set", arguments.settings, "NAME=VALUE",
                       Tr::tr("connection_id, address, watchdog, or a parameter of the module"));
    }
    for (Command* command : {&adding, &setting, &removing, &listing}) {
        command->text("--project", arguments.project, "FILE", Tr::tr("The project"), required);
        command->text("--name", arguments.name, "NAME", Tr::tr("The slave's name in the project"),
                      command != &listing);
        command->json(arguments.json);
    }
}

void addTimingCommand(Command& program)
{
    auto& arguments = program.keep<TimingArguments>();
    Command command =
        program.add("timing", Tr::tr("Compute a safety function's watchdog times and response time"),
                    [&] { return timing(arguments); });
    command.text("--protocol", arguments.protocol, "profisafe|fsoe", Tr::tr("Whose method to use"));
    command.texts(
        "--part", arguments.parts, "PART",
        Tr::tr(
            "The next part: sensor, input, bus, logic, output or actuator, its delay in ms, and KEY=VALUE"));
    command.text("--required", arguments.requiredMs, "MS", Tr::tr("The required response time"));
    command.text("--margin", arguments.marginMs, "MS", Tr::tr("FSoE: the margin of each watchdog time"));
    command.text("--project", arguments.project, "FILE",
                 Tr::tr("The project that has the watchdog times and keeps the function"));
    command.text("--name", arguments.name, "NAME", Tr::tr("Keep the function under this name"));
    command.flag("--remove", arguments.removes, Tr::tr("Remove the function of this name"));
    command.json(arguments.json);
}

} // namespace busproof::cli
