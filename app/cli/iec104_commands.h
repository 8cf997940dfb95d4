// busproof iec104 master, outstation and test.
#pragma once

#include "app/cli/command.h"

namespace busproof::cli {

void addIec104Commands(Command& program);

} // namespace busproof::cli
