#include "app/cli/modbus_commands.h"

#include "app/cli/live_run.h"
#include "meter/map_file.h"
#include "meter/map_table.h"
#include "report/plain_listing.h"
#include "station/modbus_session.h"

namespace busproof::cli {

namespace {

struct ModbusArguments {
    PollArguments poll;
    LiveArguments live;
    QString address;
    std::optional<std::uint32_t> count;
    QString time;
    bool isConfirmed = false;
    QStringList changes;
    QString output;
};

Result<meter::DeviceMap> loadMapAloud(const QString& source)
{
    QStringList notes;
    return meter::loadMap(source.isEmpty() ? QStringLiteral("aet") : source, &notes)
        .map([&](meter::DeviceMap map) {
            std::ranges::for_each(notes, printError);
            return map;
        });
}

Outcome poll(const ModbusArguments& arguments)
{
    const bool goesOn = arguments.count ? *arguments.count == 0 : !arguments.live.duration.isEmpty();
    return pollSetupOf(arguments.poll).and_then([&](station::PollSetup setup) {
        if (!goesOn && (arguments.count || arguments.live.orders.isEmpty())) {
            setup.timing.rounds = arguments.count.value_or(1);
        }
        return runLive(
            arguments.live, {arguments.poll.map}, !goesOn && !arguments.count,
            [&](const station::RecordOptions& record) { return station::makePollSession(setup, record); });
    });
}

Outcome setTime(ModbusArguments& arguments)
{
    if (!arguments.isConfirmed) {
        return failure(arguments.address,
                       Tr::tr("this writes to the device's clock; to confirm, add --confirm"));
    }
    if (arguments.poll.units.size() > 1 || !parseWholeNumber(arguments.poll.units.value(0, "1"))) {
        return failure("--unit", Tr::tr("set one unit's clock at a time"));
    }
    arguments.poll.devices = {arguments.address};
    arguments.count = 1;
    arguments.live.table = "links";
    arguments.live.orders.prepend(
        "set-time confirm=clock" +
        (arguments.time.isEmpty() ? QString() : " time=" + QString(arguments.time).replace(u' ', u'T')));
    return poll(arguments);
}

Outcome scan(const ModbusArguments& arguments)
{
    return secondsOf("--timeout", arguments.poll.timeout).and_then([&](std::optional<Duration> timeout) {
        station::ScanSetup setup{arguments.address};
        setup.units = arguments.poll.units.isEmpty() ? setup.units : arguments.poll.units.join(u',');
        setup.timeout = timeout.value_or(setup.timeout);
        return runLive(arguments.live, {}, false, [&](const station::RecordOptions& record) {
            return station::makeScanSession(setup, record);
        });
    });
}

Outcome serve(const ModbusArguments& arguments)
{
    return pollSetupOf(arguments.poll).and_then([&](const station::PollSetup& setup) {
        return runLive(
            arguments.live, {arguments.poll.map}, false, [&](const station::RecordOptions& record) {
                return station::makeServeSession({arguments.address, setup.map, setup.units}, record);
            });
    });
}

Outcome editMap(const ModbusArguments& arguments)
{
    auto map = loadMapAloud(arguments.poll.map);
    for (const QString& change : arguments.changes) {
        if (const auto changed = map ? meter::applyChange(*map, change) : Result<>(); !changed) {
            return failure("--set " + change, changed.error().message);
        }
    }
    return map.and_then([&](const meter::DeviceMap& made) -> Outcome {
        if (const auto problems = made.problems(); !problems.empty()) {
            return failure("--set", problems.front().second);
        }
        return (arguments.output.isEmpty() ? Result<>() : meter::saveMap(arguments.output, made)).map([&] {
            print(arguments.live.result.json ? QString::fromUtf8(meter::mapJson(made))
                                             : made.name + u'\n' + tableListing(meter::mapTable(made), 2));
            return ExitStatus::Done;
        });
    });
}

void addMapOption(Command& command, PollArguments& arguments)
{
    command.text("--map", arguments.map, "MAP",
                 Tr::tr("aet (the default), simulator, or a JSON, CSV or XLSX file"));
}

void addUnitOption(Command& command, PollArguments& arguments)
{
    command.texts("--unit", arguments.units, "N", Tr::tr("Unit ids, as in 1 or 1,2,5..9"));
}

} // namespace

void addPollOptions(Command& command, PollArguments& arguments)
{
    addMapOption(command, arguments);
    addUnitOption(command, arguments);
    command.text("--period", arguments.period, "S",
                 Tr::tr("From one round of reads to the next (default: 1)"));
    command.text("--timeout", arguments.timeout, "S", Tr::tr("How long to wait for an answer"));
    command.number("--retries", arguments.retries,
                   Tr::tr("How often to repeat an unanswered read (default: 2)"));
}

Result<station::PollSetup> pollSetupOf(const PollArguments& arguments)
{
    station::PollSetup setup{arguments.devices};
    setup.units = arguments.units.isEmpty() ? setup.units : arguments.units.join(u',');
    setup.timing.retries = static_cast<int>(std::min(arguments.retries.value_or(setup.timing.retries), 100U));
    return secondsOf("--period", arguments.period)
        .and_then([&](std::optional<Duration> period) {
            setup.period = period.value_or(setup.period);
            return secondsOf("--timeout", arguments.timeout);
        })
        .and_then([&](std::optional<Duration> timeout) {
            setup.timing.timeout =
                std::clamp<Duration>(timeout.value_or(setup.timing.timeout), std::chrono::milliseconds(10),
                                     std::chrono::minutes(10));
            return loadMapAloud(arguments.map);
        })
        .map([&](meter::DeviceMap map) {
            setup.map = std::make_shared<meter::DeviceMap>(std::move(map));
            return setup;
        });
}

void addModbusCommands(Command& program)
{
    auto& arguments = program.keep<ModbusArguments>();
    const QString addressHelp = Tr::tr("HOST:PORT, or a serial port as in /dev/ttyUSB0:19200:8E1");
    Command group = program.add(
        "modbus", Tr::tr("Poll Modbus meters, set their clocks, find units, simulate a transducer"));

    Command polling = group.add("poll", Tr::tr("Read named, scaled values"), [&] { return poll(arguments); });
    polling.texts("DEVICE", arguments.poll.devices, "ADDRESS", addressHelp, required);
    addPollOptions(polling, arguments.poll);
    polling.number("--count", arguments.count, Tr::tr("Rounds to read (default: 1); 0 goes on until Ctrl+C"));
    addLiveOptions(polling, arguments.live);

    Command setting = group.add("set-time", Tr::tr("Set a transducer's clock, and read it back"),
                                [&] { return setTime(arguments); });
    setting.text("DEVICE", arguments.address, "ADDRESS", addressHelp, required);
    addPollOptions(setting, arguments.poll);
    setting.text("--time", arguments.time, "TIME",
                 Tr::tr("As in 2026-01-02T03:04:05 (default: the present in UTC)"));
    setting.flag("--confirm", arguments.isConfirmed, Tr::tr("Yes, write to this device"));
    addLiveOptions(setting, arguments.live);

    Command scanning = group.add("scan", Tr::tr("Find the unit ids that answer at one address"),
                                 [&] { return scan(arguments); });
    scanning.text("DEVICE", arguments.address, "ADDRESS", addressHelp, required);
    addUnitOption(scanning, arguments.poll);
    scanning.text("--timeout", arguments.poll.timeout, "S", Tr::tr("How long to wait for an answer"));
    scanning.json(arguments.live.result.json);

    Command serving =
        group.add("serve", Tr::tr("Simulate an AET transducer"), [&] { return serve(arguments); });
    serving.text("--listen", arguments.address, "ADDRESS", addressHelp, required);
    addMapOption(serving, arguments.poll);
    addUnitOption(serving, arguments.poll);
    addLiveOptions(serving, arguments.live);

    Command mapping = group.add("map", Tr::tr("Print, change, import or export a device map"),
                                [&] { return editMap(arguments); });
    mapping.text("MAP", arguments.poll.map, "MAP",
                 Tr::tr("aet (the default), simulator, or a JSON, CSV or XLSX file"));
    mapping.texts("--set", arguments.changes, "CHANGE",
                  Tr::tr("As in current_ratio=200/5 or U?.scale=57.7/5000"));
    mapping.text("--output", arguments.output, "FILE", Tr::tr("Save it as JSON, CSV or XLSX"));
    mapping.json(arguments.live.result.json);
}

} // namespace busproof::cli
