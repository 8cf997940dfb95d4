#include "analysis/frame_router.h"

#include "analysis/protocols.h"

namespace busproof {

FrameRouter::FrameRouter(const AnalysisOptions& options, Ledger& ledger, ChannelTable& channels)
    : m_ledger(ledger),
      m_channels(channels),
      m_profisafe(*this, options.profisafe),
      m_fsoe(*this, options.fsoe)
{}

FrameChannel* FrameRouter::open(const Protocol& protocol, PerSide<std::string> endpoints, Moment at)
{
    ChannelRecorder* recorder = m_channels.open(protocol, std::move(endpoints), at);
    if (recorder != nullptr) {
        m_ledger.traffic.connection(-recorder->id(), recorder->id());
        m_opened.push_back(recorder);
    }
    return recorder;
}

void FrameRouter::nameSources(std::vector<std::string> names, bool areInterfaces)
{
    m_hasBothSides = areInterfaces && names.size() == 2;
    m_sourceNames = std::move(names);
}

void FrameRouter::excuse()
{
    for (auto& [isPrp, monitor] : m_redundancy) {
        monitor.excuse();
    }
}

int FrameRouter::watchNetwork(const Packet& packet, const EthernetFrame& frame)
{
    constexpr std::size_t mostSegments = 256;
    const std::int64_t segment = std::int64_t{packet.file} << 16 | packet.interfaceIndex;
    auto storm = m_storms.find(segment);
    if (storm == m_storms.end()) {
        // Of a long ring of files, the earliest are over.
        if (m_storms.size() == mostSegments) {
            m_storms.erase(m_storms.begin());
        }
        const std::string file =
            packet.file < std::ssize(m_sourceNames) ? m_sourceNames[packet.file] : "Ethernet";
        FrameLedger& ledger = *this;
        storm = m_storms
                    .try_emplace(segment, ledger,
                                 packet.interfaceIndex == 0
                                     ? file
                                     : file + " #" + std::to_string(packet.interfaceIndex + 1))
                    .first;
    }
    // What a storm repeats says nothing of its sender's health.
    if (const int stormy = storm->second.add(frame); stormy != 0) {
        return stormy;
    }
    const auto twin = dualbus::Twin::of(frame);
    FrameLedger& ledger = *this;
    return twin ? m_redundancy.try_emplace(twin->isPrp, ledger, twin->isPrp, m_hasBothSides)
                      .first->second.add(frame, *twin, segment)
                : 0;
}

int FrameRouter::add(const Packet& packet, const DecodedPacket& decoded)
{
    m_lastPacket = packet.at.packet;
    if (packet.linkType != LinkType::Ethernet || decoded.depth == DecodedPacket::Depth::None) {
        return 0;
    }
    ByteReader addresses(packet.bytes);
    const MacAddress destination = addresses.bigEndian(6);
    EthernetFrame frame{packet.at,    addresses.bigEndian(6),
                        destination,  decoded.etherType,
                        packet.bytes, packet.bytes.subspan(decoded.networkOffset)};
    const int network = watchNetwork(packet, frame);
    // A clipped frame lacks its trailer, so it counts as one that the capture missed.
    if (packet.wireLength > packet.bytes.size() + 4) {
        return network;
    }
    frame.payload = decoded.datagram.value_or(frame.payload);
    if (decoded.etherType == profinet::etherType) {
        return m_profinet.addRtFrame(frame);
    }
    if (carriesEtherCat(decoded)) {
        return m_ethercat.add(frame);
    }
    return decoded.datagram ? m_profinet.addDatagram(frame) : network;
}

void FrameRouter::conclude(Timestamp end)
{
    m_profisafe.conclude(end);
    m_fsoe.conclude();
    update(end);
}

void FrameRouter::update(Timestamp now)
{
    for (auto& [segment, monitor] : m_storms) {
        monitor.advance({now, m_lastPacket});
    }
    for (auto& [isPrp, monitor] : m_redundancy) {
        monitor.update(now);
    }
    m_profinet.updateCounters();
    m_profisafe.updateCounters();
    m_ethercat.updateCounters();
    m_fsoe.updateCounters();
    for (ChannelRecorder* recorder : m_opened) {
        recorder->channel().coveredUntil = now;
    }
}

} // namespace busproof
