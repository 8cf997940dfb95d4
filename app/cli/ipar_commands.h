// busproof ipar and busproof simulate.
#pragma once

#include "app/cli/command.h"

namespace busproof::cli {

void addIParCommands(Command& program);
void addSimulateCommands(Command& program);

} // namespace busproof::cli
