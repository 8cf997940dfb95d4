#include "app/cli/ipar_commands.h"

#include "app/cli/live_run.h"
#include "base/files.h"
#include "report/ipar_table.h"
#include "report/plain_listing.h"
#include "simulation/safety_stories.h"
#include "station/ipar_orders.h"
#include "station/record_client.h"

#include <QDeadlineTimer>
#include <QJsonArray>

namespace busproof::cli {

namespace {

struct IParArguments {
    QString project;
    QString confirm;
    bool json = false;
    QString listen;
    QString block;
    QString orderNumber = QStringLiteral("BUSPROOF-SIM");
    QString duration;
};

Outcome listVersions(const IParArguments& arguments)
{
    return IParArchive(arguments.project).list().map([&](const std::vector<ArchivedVersion>& versions) {
        QJsonArray json;
        for (const auto& [version, size, sha256, user, isCurrent] : versions) {
            json.append(QJsonObject{
                {"version", qint64{version.id}},
                {"address", version.address},
                {"current", isCurrent},
                {"time", qString(isoUtc(version.time))},
                {"origin", qString(iParOrigins.key(version.origin))},
                {"source", version.source},
                {"user", user},
                {"size", qint64{size}},
                {"sha256", sha256},
                {"ipar_crc", version.iParCrc ? QJsonValue(qint64{*version.iParCrc}) : QJsonValue()},
                {"order_number", version.orderNumber}});
        }
        arguments.json ? printJson({{"versions", json}}) : print(tableListing(versionsTable(versions)));
        return ExitStatus::Done;
    });
}

Outcome carryOut(Order order, const IParArguments& arguments)
{
    order.values["confirm"] = arguments.confirm;
    return station::carryOutIPar(order, arguments.project)
        .and_then([&](const station::IParOutcome& outcome) -> Outcome {
            if (outcome.confirmation) {
                return failure(Tr::tr("this would %1; to confirm, add --confirm \"%2\"")
                                   .arg(outcome.text, *outcome.confirmation));
            }
            arguments.json
                ? printJson({{"result", outcome.text},
                             {"rows_that_differ",
                              static_cast<qint64>(outcome.table ? outcome.table->rowCount : 0)}})
                : print(outcome.text + u'\n' + (outcome.table ? tableListing(*outcome.table, 2) : QString()));
            return outcome.isFault ? ExitStatus::DoneWithErrorFindings : ExitStatus::Done;
        });
}

Outcome serveDevice(const IParArguments& arguments)
{
    const auto duration = secondsOf("--duration", arguments.duration);
    const auto block =
        arguments.block.isEmpty() ? QByteArray(4, 0) : readFile(arguments.block, profisafe::largestIParBlock);
    if (!duration || !block) {
        return failure(duration ? block.error() : duration.error());
    }
    profinet::RecordDevice device;
    device.records[{{1, 1}, 50}] = copyOf(bytesOf(*block));
    device.records[{{0, 1}, profinet::identityIndex}] =
        profinet::Identity{0, arguments.orderNumber.toStdString(), "1"}.encode();
    const QDeadlineTimer end =
        *duration ? QDeadlineTimer(**duration) : QDeadlineTimer(QDeadlineTimer::Forever);
    catchInterruption();
    const auto announce = [](const NetworkAddress& address) {
        print(Tr::tr("Listening on %1 with record 50 in slot 1, subslot 1").arg(address.text()) + u'\n');
        standardOutput().flush();
    };
    return NetworkAddress::parseListening(arguments.listen, profinet::rpcPort)
        .and_then([&](const NetworkAddress& address) {
            return station::serveRecords(device, address, announce,
                                         [&] { return !isInterrupted() && !end.hasExpired(); });
        })
        .map([] { return ExitStatus::Done; });
}

} // namespace

void addIParCommands(Command& program)
{
    auto& arguments = program.keep<IParArguments>();
    Command group = program.add("ipar", Tr::tr("Keep, compare, back up and restore iParameters"));
    std::vector<Command> commands{
        group.add("list", Tr::tr("List the versions in a project"), [&] { return listVersions(arguments); })};
    for (const Verb& verb : station::iParVerbs()) {
        commands.push_back(group.add(verb, [&](const Order& order) { return carryOut(order, arguments); }));
    }
    commands.back().text("--confirm", arguments.confirm, "ORDER_NUMBER",
                         Tr::tr("The order number of the device that is to be written"));
    for (Command& command : commands) {
        command.text("--project", arguments.project, "FILE", Tr::tr("The project that holds the archive"),
                     required);
        command.json(arguments.json);
    }
    Command device = group.add("device", Tr::tr("Simulate a device to back up and restore"),
                               [&] { return serveDevice(arguments); });
    device.text("--listen", arguments.listen, "HOST:PORT",
                Tr::tr("Where to listen; a port alone stays on loopback"), required);
    device.text("--block", arguments.block, "FILE", Tr::tr("Its iParameters"));
    device.text("--order-number", arguments.orderNumber, "TEXT", Tr::tr("Its order number"));
    device.text("--duration", arguments.duration, "S",
                Tr::tr("Stop after this many seconds (default: on Ctrl+C)"));
}

void addSimulateCommands(Command& program)
{
    auto& arguments = program.keep<IParArguments>();
    Command group = program.add("simulate", Tr::tr("Play a plant in simulated time, and write its capture"));
    for (const Verb& verb : storyVerbs()) {
        Command story = group.add(verb, [&](const Order& order) {
            IParArchive archive(arguments.project);
            return playStory(order, arguments.project.isEmpty() ? nullptr : &archive)
                .map([&](const StoryResult& result) {
                    QJsonObject figures;
                    for (const auto& [name, value] : result.figures) {
                        figures.insert(name, qint64{value});
                    }
                    arguments.json ? printJson({{"figures", figures},
                                                {"story", QJsonArray::fromStringList(result.lines)},
                                                {"captures", QJsonArray::fromStringList(result.captures)}})
                                   : print(result.lines.join(u'\n') + u'\n');
                    return ExitStatus::Done;
                });
        });
        story.json(arguments.json);
        if (verb.key == std::string_view("ipar")) {
            story.text("--project", arguments.project, "FILE", Tr::tr("The project that holds the archive"));
        }
    }
}

} // namespace busproof::cli
