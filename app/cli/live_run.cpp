#include "app/cli/live_run.h"

#include "app/cli/input_lines.h"
#include "base/files.h"
#include "report/plain_listing.h"
#include "report/project_report.h"
#include "station/order_script.h"

#include <QJsonArray>

#include <csignal>

namespace busproof::cli {

namespace {

volatile std::sig_atomic_t interrupted = 0;

void printStep(const Step& step)
{
    print(QStringLiteral("%1  %2  %3: %4\n")
              .arg(qString(timeOfDayText(step.ended)), step.link, step.what, step.result));
    standardOutput().flush();
}

QJsonObject stepsJson(const station::Session& session)
{
    QJsonArray steps;
    for (const Step& step : session.steps()) {
        steps.append(QJsonObject{{"started", qString(isoUtc(step.started))},
                                 {"ended", qString(isoUtc(step.ended))},
                                 {"link", step.link},
                                 {"step", step.what},
                                 {"result", step.result},
                                 {"succeeded", step.succeeded}});
    }
    QJsonObject json = session.json();
    json.insert("steps", steps);
    return json;
}

void printTable(station::Session& session, const QString& key)
{
    constexpr std::size_t mostRows = 130;
    station::NamedTable first = session.table(key).value();
    const std::size_t rows = std::exchange(first.table.rowCount, std::min(first.table.rowCount, mostRows));
    if (rows > 0) {
        print(u'\n' +
              (rows > mostRows ? Tr::tr("%1, the first %2 of %3").arg(first.title).arg(mostRows).arg(rows)
                               : first.title) +
              u'\n' + tableListing(first.table, 2));
    }
    print(QStringLiteral("\n"));
    standardOutput().flush();
}

/// Gives false once there will be no more.
bool takeTypedOrders(InputLines& input, station::OrderScript& script, const station::Session& session)
{
    constexpr std::size_t mostAhead = 256;
    while (script.waiting() < mostAhead) {
        const std::optional<QString> line = input.next();
        if (!line) {
            return !input.isAtEnd();
        }
        if (line->trimmed() == u"help") {
            std::ranges::for_each(session.verbs(), [](const Verb* verb) { printError(verb->usage()); });
        } else if (const auto added = script.add(*line); !added) {
            printError(added.error().message);
        }
    }
    return true;
}

Result<> work(station::Session& session, const LiveArguments& arguments, std::optional<Duration> duration,
              bool endsWithItsOrders)
{
    QStringList orders = arguments.orders;
    std::int64_t roundsShown = 0;
    const bool endsByItself = endsWithItsOrders && !duration && !orders.isEmpty();
    const bool isTyped = orders.removeAll("-") > 0 || (orders.isEmpty() && InputLines::isTerminal());
    station::OrderScript script(session);
    for (const QString& order : std::as_const(orders)) {
        if (const auto added = script.add(order); !added) {
            return failure("--do", added.error().message);
        }
    }
    const std::unique_ptr<InputLines> input = isTyped ? std::make_unique<InputLines>() : nullptr;
    catchInterruption();
    session.network().runUntil(
        [&] {
            const bool mayGetMore = input && takeTypedOrders(*input, script, session);
            script.advance(!isTyped);
            const bool isThrough = (script.isFinished() && !mayGetMore) || !session.achievement(false);
            const bool isOver = isInterrupted() || !session.health() || (endsByItself && isThrough) ||
                                (session.isDone() && script.isFinished());
            if (std::exchange(roundsShown, session.rounds()) != session.rounds() && !isOver &&
                orders.isEmpty() && !arguments.result.json) {
                printTable(session, arguments.table);
            }
            return isOver;
        },
        duration.value_or(never));
    script.abandon();
    session.finish();
    return session.health().and_then([&] { return session.achievement(true); });
}

Result<station::RecordOptions> recordOptionsOf(const LiveArguments& arguments, const QStringList& inputs,
                                               const ScratchFolder& scratch)
{
    const ResultArguments& result = arguments.result;
    if (!arguments.frames.isEmpty() &&
        std::ranges::any_of(inputs + QStringList{result.project},
                            [&](const QString& input) { return isSameFile(input, arguments.frames); })) {
        return failure(arguments.frames,
                       Tr::tr("the frames would overwrite another file of this run; choose another name"));
    }
    if (arguments.framesOf > 0xFFFFU) {
        return failure("--frames-of", Tr::tr("a common address is at most 65535"));
    }
    const bool isStored = !result.project.isEmpty() || !result.report.isEmpty();
    return checkResultPaths(result, inputs)
        .and_then([&] { return isStored ? scratch.file("station.pcapng") : QString(); })
        .map([&](const QString& recording) {
            return station::RecordOptions{!isStored, recording, arguments.frames,
                                          arguments.framesOf
                                              ? std::optional(static_cast<std::uint16_t>(*arguments.framesOf))
                                              : std::nullopt};
        });
}

} // namespace

void catchInterruption()
{
    for (const int number : {SIGINT, SIGTERM}) {
        std::ignore = std::signal(number, [](int) { interrupted = 1; });
    }
}

bool isInterrupted()
{
    return interrupted != 0;
}

Result<std::optional<Duration>> secondsOf(const char* option, const QString& text)
{
    const double seconds = QString(text).replace(u',', u'.').toDouble();
    if (!text.isEmpty() && (!std::isfinite(seconds) || seconds < 0.001 || seconds > 1e8)) {
        return failure(option, Tr::tr("\"%1\" is no positive number of seconds").arg(text.left(40)));
    }
    return text.isEmpty() ? std::nullopt : std::optional(fromSeconds(seconds));
}

void addLiveOptions(Command& command, LiveArguments& arguments)
{
    command.text("--duration", arguments.duration, "S",
                 Tr::tr("Stop after this many seconds (default: on Ctrl+C)"));
    command.texts("--do", arguments.orders, "ORDER",
                  Tr::tr("An order to carry out, after those before it; - reads them from standard input, "
                         "where help lists them"));
    command.text("--frames", arguments.frames, "FILE", Tr::tr("Write the frame log as pcapng"));
    command.number("--frames-of", arguments.framesOf,
                   Tr::tr("Log only the frames of this common address or unit"));
    command.text("--table", arguments.table, "KEY",
                 Tr::tr("Print this table instead of the first, such as raw or links"));
    addResultOptions(command, arguments.result);
}

Outcome
runLive(const LiveArguments& arguments, const QStringList& inputs, bool endsWithItsOrders,
        const std::function<Result<std::unique_ptr<station::Session>>(const station::RecordOptions&)>& make)
{
    const ScratchFolder scratch;
    const auto duration = secondsOf("--duration", arguments.duration);
    const auto record =
        duration.and_then([&](const auto&) { return recordOptionsOf(arguments, inputs, scratch); });
    const auto made = record.and_then(make);
    if (!made) {
        return failure(made.error());
    }
    station::Session& session = **made;
    if (const auto shown = session.table(arguments.table); !shown) {
        return failure("--table", shown.error().message);
    }
    if (!arguments.result.json) {
        std::ranges::for_each(session.steps(), printStep);
        session.onStep = printStep;
    }
    if (const auto worked = work(session, arguments, *duration, endsWithItsOrders); !worked) {
        return failure(worked.error());
    }
    if (!arguments.result.json) {
        printTable(session, arguments.table);
    }
    if (!session.isDiagnosed()) {
        const Banner status = session.view().status;
        arguments.result.json ? printJson(session.json())
                              : print((status.headline + u'\n' + status.detail).trimmed() + u'\n');
        return ExitStatus::Done;
    }
    return (record->analyses ? session.summary() : runAnalysis(session.recordedJob(), arguments.result))
        .map([&](const Summary& summary) {
            return printSummary(summary, arguments.result.json, stepsJson(session));
        });
}

} // namespace busproof::cli
