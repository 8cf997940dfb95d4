// A Modbus frame for people to read.
#pragma once

#include "base/field.h"
#include "modbus/adu.h"

namespace busproof::modbus {

QString summariseFrame(Framing framing, Bytes frame, Side sender);
Field dissectFrame(Framing framing, Bytes frame, Side sender);
std::vector<FrameFact> frameFacts(Framing framing, Bytes frame, Side sender);

} // namespace busproof::modbus
