// traffic: lists packets and their fields, as the Traffic page does.
#pragma once

#include "app/cli/command.h"

namespace busproof::cli {

void addTrafficCommand(Command& program);

} // namespace busproof::cli
