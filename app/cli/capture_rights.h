// The package installs a copy of this program that may capture, and that only the group "busproof" can run.
#pragma once

#include <span>

namespace busproof::cli {

/// Becomes that copy if the command captures and the user may run it. Otherwise it returns.
void takeCaptureRights(std::span<char*> words);

} // namespace busproof::cli
