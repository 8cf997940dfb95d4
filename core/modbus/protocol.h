// Modbus TCP, and Modbus RTU carried over TCP, as the rest of the program sees them.
#pragma once

#include "base/protocol.h"
#include "modbus/adu.h"

namespace busproof::modbus {

const Protocol& protocol(Framing framing);

} // namespace busproof::modbus
