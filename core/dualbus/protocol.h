// The channels that stand for a network as a whole. They have the key "bus".
#pragma once

#include "base/protocol.h"

namespace busproof::dualbus {

/// An Ethernet segment that has had a storm.
const Protocol& stormProtocol();
/// Both sides of a PRP network, or of the duplicated bus.
const Protocol& redundancyProtocol(bool isPrp);

} // namespace busproof::dualbus
