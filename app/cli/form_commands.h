// The commands on IEC 104 agreement forms.
#pragma once

#include "app/cli/command.h"

namespace busproof::cli {

void addFormCommands(Command& program);

} // namespace busproof::cli
