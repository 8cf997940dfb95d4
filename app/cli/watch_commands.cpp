#include "app/cli/watch_commands.h"

#include "analysis/summary_text.h"
#include "app/cli/live_run.h"
#include "base/finding_text.h"
#include "capture/live_interface.h"
#include "report/operations_tables.h"
#include "report/plain_listing.h"
#include "report/summary_json.h"
#include "station/bus_node.h"
#include "store/alarm_store.h"
#include "store/form_store.h"
#include "watch/listening.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QJsonArray>

namespace busproof::cli {
namespace {

struct WatchArguments {
    QStringList interfaces;
    QString project;
    QStringList forms;
    QStringList maps;
    QStringList profisafe;
    QString duration;
    QString acknowledge;
    QString from;
    QString to;
    std::optional<std::uint32_t> analysis;
    bool lists = false;
    bool pauses = false;
    bool resumes = false;
    bool showsAll = false;
    bool json = false;
};

Result<AnalysisOptions> papersOf(const WatchArguments& arguments)
{
    // Without a form of its own, the links are held to the project's.
    const bool usesOwnForm = arguments.forms.isEmpty() && QFileInfo(arguments.project).size() > 0 &&
                             loadProjectForm(arguments.project).value_or(std::nullopt);
    return optionsOf({.forms = usesOwnForm ? QStringList{arguments.project} : arguments.forms,
                      .maps = arguments.maps,
                      .profisafe = arguments.profisafe});
}

Outcome monitor(const Order& order, const WatchArguments& arguments)
{
    if (arguments.lists) {
        QJsonArray names;
        std::ranges::for_each(LiveInterface::list(), [&](const auto& one) { names.append(one.first); });
        arguments.json ? printJson({{"interfaces", names}}) : print(factsListing(LiveInterface::list()));
        return ExitStatus::Done;
    }
    if (arguments.project.isEmpty() ||
        (arguments.interfaces.isEmpty() && arguments.pauses == arguments.resumes)) {
        return failure(Tr::tr("give --project and an --interface; --list names the interfaces"));
    }
    if (arguments.interfaces.isEmpty()) {
        return pauseStatistics(arguments.project, arguments.pauses).map([] { return ExitStatus::Done; });
    }
    const auto duration = secondsOf("--duration", arguments.duration);
    const auto options = duration.and_then([&](const auto&) { return papersOf(arguments); });
    if (!options) {
        return failure(options.error());
    }
    const auto tell = [&](const QString& line) {
        if (!arguments.json) {
            print(line + u'\n');
            standardOutput().flush();
        }
    };
    const auto onAlarm = [&](const Alarm& alarm) { tell(alarmLine(alarm)); };
    QDeadlineTimer end(QDeadlineTimer::Forever);
    const auto onListening = [&] {
        end = *duration ? QDeadlineTimer(**duration) : end;
        tell(Tr::tr("Listening on %1").arg(arguments.interfaces.join(", ")));
    };
    catchInterruption();
    return listenOn(arguments.interfaces, order,
                    {.project = arguments.project, .options = *options, .onAlarm = onAlarm}, onListening,
                    [&] { return !isInterrupted() && !end.hasExpired(); })
        .map([&](const StoredAnalysis& stored) { return printSummary(stored.summary, arguments.json); });
}

Outcome alarms(const StoredAnalysis& stored, const WatchArguments& arguments)
{
    const auto number = arguments.acknowledge == u"all" ? 0 : parseWholeNumber(arguments.acknowledge);
    if (!arguments.acknowledge.isEmpty()) {
        const auto count = number ? acknowledgeAlarms(stored.ref, *number) : 0;
        if (!count || (*count == 0 && number != 0U)) {
            return count ? failure(arguments.project, Tr::tr("no alarm \"%1\" is waiting to be acknowledged")
                                                          .arg(arguments.acknowledge.left(20)))
                         : failure(count.error());
        }
    }
    return loadAlarms(stored.ref).map([&](std::vector<Alarm> all) {
        std::erase_if(all, [&](const Alarm& alarm) {
            return !arguments.showsAll && alarm.cleared && alarm.acknowledged;
        });
        QJsonArray json;
        std::ranges::transform(all, std::back_inserter(json), alarmJson);
        arguments.json ? printJson({{"alarms", json}})
                       : print(all.empty() ? Tr::tr("No alarms") + u'\n'
                                           : tableListing(alarmsTable(stored.summary, all)));
        const bool isActive = std::ranges::any_of(all, [](const Alarm& alarm) {
            return !alarm.cleared && alarm.finding.severity == Severity::Error;
        });
        return isActive ? ExitStatus::DoneWithErrorFindings : ExitStatus::Done;
    });
}

Outcome availability(const StoredAnalysis& stored, const WatchArguments& arguments)
{
    const auto period = parsePeriod(arguments.from, arguments.to, stored.summary.period);
    return period.and_then([&](TimeRange) { return openProject(stored.ref.project); })
        .and_then([&](const std::unique_ptr<Database>& database) {
            HistoryReader history(*database, stored.ref.id);
            const std::vector<Availability> rows = availabilityOf(history, stored.summary, *period);
            QJsonArray json;
            for (const Availability& row : rows) {
                json.append(
                    QJsonObject{{"channel", row.channel},
                                {"availability", row.share() ? QJsonValue(*row.share()) : QJsonValue()},
                                {"outages", std::ssize(row.outages) * 1LL},
                                {"downtime_s", toSeconds(row.down)},
                                {"longest_s", toSeconds(row.longest)},
                                {"watched_s", toSeconds(row.watched)}});
            }
            return database->status().map([&] {
                arguments.json ? printJson({{"channels", json}})
                               : print(tableListing(availabilityTable(rows)) + u'\n' +
                                       tableListing(outagesOfAllTable(rows)));
                return ExitStatus::Done;
            });
        });
}

Outcome runNode(const Order& order, bool json)
{
    catchInterruption();
    return station::runBusNode(
               order, [] {}, [] { return !isInterrupted(); })
        .map([&](const station::BusNodeResult& result) {
            json ? printJson(result.json) : print(result.text + u'\n');
            return result.isFault ? ExitStatus::DoneWithErrorFindings : ExitStatus::Done;
        });
}

} // namespace

void addWatchCommands(Command& program)
{
    auto& arguments = program.keep<WatchArguments>();
    Command watching =
        program.add(listeningVerb(), [&](const Order& order) { return monitor(order, arguments); });
    watching.words("--interface", arguments.interfaces, "NAME", Tr::tr("Where to listen"));
    watching.text("--project", arguments.project, "FILE",
                  Tr::tr("Add the analysis to this project, making it if need be"));
    watching.text("--duration", arguments.duration, "S",
                  Tr::tr("Stop after this many seconds (default: on Ctrl+C)"));
    watching.texts("--form", arguments.forms, "FILE",
                   Tr::tr("An IEC 104 agreement form to hold the links to"));
    watching.texts("--map", arguments.maps, "[UNIT=]MAP",
                   Tr::tr("A Modbus device map that names and scales registers"));
    watching.texts("--profisafe", arguments.profisafe, "PLACE", Tr::tr("As for analyze"));
    watching.flag("--list", arguments.lists, Tr::tr("Only name the interfaces"));
    watching.flag("--pause", arguments.pauses, Tr::tr("Only pause the statistics of the project's monitor"));
    watching.flag("--resume", arguments.resumes, Tr::tr("Only resume them"));
    watching.json(arguments.json);

    const auto onStored = [&](Outcome (*action)(const StoredAnalysis&, const WatchArguments&)) {
        return [&arguments, action] {
            return loadAnalysis({arguments.project, arguments.analysis.value_or(0)})
                .and_then([&](const StoredAnalysis& stored) { return action(stored, arguments); });
        };
    };
    Command alarming =
        program.add("alarms", Tr::tr("List and acknowledge a monitor's alarms"), onStored(alarms));
    alarming.text("--acknowledge", arguments.acknowledge, "N|all", Tr::tr("Acknowledge first"));
    alarming.flag("--all", arguments.showsAll, Tr::tr("Also those that are cleared and acknowledged"));
    Command counting = program.add("availability", Tr::tr("Print each channel's availability and outages"),
                                   onStored(availability));
    counting.text("--from", arguments.from, "TIME", Tr::tr("The start of the period, in UTC"));
    counting.text("--to", arguments.to, "TIME", Tr::tr("Its end"));
    for (Command* command : {&alarming, &counting}) {
        command->text("--project", arguments.project, "FILE", Tr::tr("The project to read"), required);
        command->number("--analysis", arguments.analysis,
                        Tr::tr("Which of its analyses, from 1 (default: the latest)"));
        command->json(arguments.json);
    }
    program.add("bus", Tr::tr("The duplicated bus"))
        .add(station::busNodeVerb(), [&](const Order& order) { return runNode(order, arguments.json); })
        .json(arguments.json);
}

} // namespace busproof::cli
