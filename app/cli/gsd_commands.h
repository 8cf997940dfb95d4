// gsd: checks device files, and makes and decodes F-parameter records.
#pragma once

#include "app/cli/command.h"

namespace busproof::cli {

void addGsdCommands(Command& program);

} // namespace busproof::cli
