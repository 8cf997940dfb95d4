// The one place that lists the protocols.
#pragma once

#include "analysis/summary.h"
#include "capture/packet_decoder.h"
#include "ethercat/datagrams.h"

#include <memory>

namespace busproof {

struct MonitoredProtocol {
    const Protocol* protocol = nullptr;
    std::unique_ptr<StreamMonitor> (*makeMonitor)(MonitorSink& sink, const AnalysisOptions& options,
                                                  const Channel& channel, bool fromStart) = nullptr;
};

/// In the order in which they are tried on a new connection.
std::span<const MonitoredProtocol> monitoredProtocols();

/// Null if this release does not know it.
const Protocol* findProtocol(std::string_view framing);

bool isUsualPort(std::uint16_t port);

inline bool carriesEtherCat(const DecodedPacket& packet)
{
    return packet.etherType == ethercat::etherType ||
           (packet.datagram && packet.segment.destination.port == ethercat::udpPort);
}

} // namespace busproof
