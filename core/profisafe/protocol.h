// PROFIsafe as the rest of the program sees it.
#pragma once

#include "base/protocol.h"

namespace busproof::profisafe {

/// For a CRC2 of 3 or of 4 octets.
const Protocol& protocol(std::size_t crcSize);

} // namespace busproof::profisafe
