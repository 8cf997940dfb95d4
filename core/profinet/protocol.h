// PROFINET as the rest of the program sees it.
#pragma once

#include "base/protocol.h"

namespace busproof::profinet {

const Protocol& protocol();

} // namespace busproof::profinet
