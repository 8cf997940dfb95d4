// analyze, demo, show and report: the commands that make and present an analysis.
#pragma once

#include "app/cli/command.h"

namespace busproof::cli {

void addAnalysisCommands(Command& program);

} // namespace busproof::cli
