// busproof demo.
#pragma once

#include "app/cli/command.h"

namespace busproof::cli {

void addDemoCommand(Command& program);

} // namespace busproof::cli
