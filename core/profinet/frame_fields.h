// PROFINET's frames and calls for people to read.
#pragma once

#include "base/bytes.h"
#include "base/field.h"

namespace busproof::profinet {

/// Each gives a tree whose own text is the frame in one line.
Field rtFields(Bytes frame);
/// Nothing if the datagram is not PROFINET's.
std::optional<Field> rpcFields(Bytes datagram);

} // namespace busproof::profinet
