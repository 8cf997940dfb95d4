// busproof fsoe and busproof timing.
#pragma once

#include "app/cli/command.h"

namespace busproof::cli {

void addFsoeCommands(Command& program);
void addTimingCommand(Command& program);

} // namespace busproof::cli
