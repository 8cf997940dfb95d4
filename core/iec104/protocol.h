// IEC 60870-5-104 as the rest of the program sees it.
#pragma once

#include "base/protocol.h"

namespace busproof::iec104 {

const Protocol& protocol();

} // namespace busproof::iec104
