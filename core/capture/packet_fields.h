// The link, IP and TCP layers of a packet, for people to read.
#pragma once

#include "base/field.h"
#include "capture/packet_decoder.h"

namespace busproof {

struct PacketHeadline {
    QString source;
    QString destination;
    QString protocol;
    QString info;
};

PacketHeadline packetHeadline(LinkType linkType, Bytes bytes, const DecodedPacket& decoded);

/// One field per layer.
std::vector<Field> packetFields(LinkType linkType, Bytes bytes, const DecodedPacket& decoded);

} // namespace busproof
