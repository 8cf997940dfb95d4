// Runs a live station from the command line: its orders, its duration, Ctrl+C, and its result.
#pragma once

#include "app/cli/analysis_commands.h"
#include "base/scratch_folder.h"
#include "station/session.h"

namespace busproof::cli {

struct LiveArguments {
    QStringList orders;
    QString duration;
    QString table;
    QString frames;
    std::optional<std::uint32_t> framesOf;
    ResultArguments result;
};

void addLiveOptions(Command& command, LiveArguments& arguments);

/// `make` gets what to record. A client `endsWithItsOrders` unless it has a duration.
Outcome
runLive(const LiveArguments& arguments, const QStringList& inputs, bool endsWithItsOrders,
        const std::function<Result<std::unique_ptr<station::Session>>(const station::RecordOptions&)>& make);

/// From now on, Ctrl+C and SIGTERM only make isInterrupted() true.
void catchInterruption();
bool isInterrupted();

/// A positive number of seconds; nothing for an empty text.
Result<std::optional<Duration>> secondsOf(const char* option, const QString& text);

} // namespace busproof::cli
