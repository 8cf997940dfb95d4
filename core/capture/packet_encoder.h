// Builds the packet that carries a TCP segment, with right checksums.
#pragma once

#include "capture/tcp_segment.h"

namespace busproof {

/// IPv4 or IPv6, as the segment's addresses are.
ByteBuffer encodeIpPacket(const TcpSegment& segment);

/// The MAC addresses are locally administered ones made from the IP addresses.
ByteBuffer encodeEthernetPacket(const TcpSegment& segment);

} // namespace busproof
