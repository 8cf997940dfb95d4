// Builds the packet that carries a TCP segment, a datagram or a frame, with right checksums.
#pragma once

#include "capture/tcp_segment.h"

namespace busproof {

/// IPv4 or IPv6, as the segment's addresses are.
ByteBuffer encodeIpPacket(const TcpSegment& segment);

/// The MAC addresses are locally administered ones made from the IP addresses.
ByteBuffer encodeEthernetPacket(const TcpSegment& segment);

ByteBuffer encodeUdpPacket(const Endpoint& source, const Endpoint& destination, Bytes payload);

/// Padded to the least size of a frame.
ByteBuffer encodeEthernetFrame(std::uint64_t source, std::uint64_t destination, std::uint16_t etherType,
                               Bytes payload);

} // namespace busproof
