// Writes packets as a pcap file, through libpcap.
#pragma once

#include "base/result.h"
#include "capture/packet.h"

namespace busproof {

/// A packet that owns its octets.
struct RecordedPacket {
    Timestamp time;
    ByteBuffer bytes;
};

Result<> writeCapture(const QString& path, std::span<const RecordedPacket> packets,
                      LinkType linkType = LinkType::Ethernet);

} // namespace busproof
