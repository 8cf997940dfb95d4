// plan: edits and checks a project's PROFIsafe address plan.
#pragma once

#include "app/cli/command.h"

namespace busproof::cli {

void addPlanCommands(Command& program);

} // namespace busproof::cli
