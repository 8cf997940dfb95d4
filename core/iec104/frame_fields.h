// An IEC 104 frame for people to read.
#pragma once

#include "base/bytes.h"
#include "base/field.h"
#include "base/side.h"

namespace busproof::iec104 {

/// "M_ME_TF_1 float value"
QString typeText(int id);

/// The value as the type's first element words it, as "on" for 1.
QString valueText(std::uint8_t typeId, double value);

QString summariseFrame(Bytes frame, Side sender);
Field dissectFrame(Bytes frame, Side sender);
std::vector<FrameFact> frameFacts(Bytes frame, Side sender);

} // namespace busproof::iec104
