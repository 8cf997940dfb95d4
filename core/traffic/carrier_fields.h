// What a packet that is not TCP carries, as far as the packet alone shows it.
#pragma once

#include "base/field.h"
#include "capture/packet_decoder.h"

namespace busproof {

/// Its offsets count from the packet's first octet, and its own text is the content in one line.
std::optional<Field> carrierFields(Bytes packet, const DecodedPacket& decoded);

void shiftField(Field& field, std::size_t by);

} // namespace busproof
