// busproof monitor, alarms, availability and bus.
#pragma once

#include "app/cli/command.h"

namespace busproof::cli {

void addWatchCommands(Command& program);

} // namespace busproof::cli
