// A stored packet for people to read: one line, or every field.
#pragma once

#include "store/traffic_store.h"
#include "tables/table.h"

namespace busproof {

enum class TrafficColumn : std::uint8_t { Packet, Time, Channel, Source, Destination, Protocol, Info };

std::vector<Column> trafficColumns();
Row trafficRow(const StoredPacket& packet);

inline const Cell& cellOf(const Row& row, TrafficColumn column)
{
    return row.at(static_cast<std::size_t>(column));
}

struct PacketLayer {
    Field field;

    /// The octets that `field` points into, if it is a frame that began in an earlier packet.
    /// Otherwise empty, and it points into the packet.
    ByteBuffer reassembled;
};

/// With `summary`, objects get the names and units of their channel's form.
std::vector<PacketLayer> packetLayers(const StoredPacket& packet, const Summary* summary = nullptr);

} // namespace busproof
