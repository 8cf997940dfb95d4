// Takes a packet apart down to TCP or UDP. Lengths come from the IP header, which keeps padding,
// frame check sequences and PRP trailers out of the payload.
#pragma once

#include "capture/packet.h"
#include "capture/tcp_segment.h"

#include <optional>

namespace busproof {

struct DecodedPacket {
    enum class Depth : std::uint8_t { None, Link, Ip, Tcp };

    Depth depth = Depth::None;
    std::uint16_t etherType = 0;
    std::uint8_t ipProtocol = 0;

    // Where each layer begins in the packet.
    std::size_t tagsOffset = 0;
    std::size_t networkOffset = 0;
    std::size_t transportOffset = 0;
    std::size_t payloadOffset = 0;

    TcpSegment segment;            ///< Its addresses hold from Depth::Ip on.
    std::optional<Bytes> datagram; ///< The payload of a whole UDP datagram, whose ports are in `segment`.
};

DecodedPacket decodePacket(LinkType linkType, Bytes bytes);

} // namespace busproof
