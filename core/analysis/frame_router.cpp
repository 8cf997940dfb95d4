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

int FrameRouter::add(const Packet& packet, const DecodedPacket& decoded)
{
    // A clipped frame lacks its trailer, so it counts as one that the capture missed.
    if (packet.linkType != LinkType::Ethernet || decoded.depth == DecodedPacket::Depth::None ||
        packet.wireLength > packet.bytes.size() + 4) {
        return 0;
    }
    ByteReader addresses(packet.bytes);
    const MacAddress destination = addresses.bigEndian(6);
    const EthernetFrame frame{
        packet.at,    addresses.bigEndian(6),
        destination,  decoded.etherType,
        packet.bytes, decoded.datagram.value_or(packet.bytes.subspan(decoded.networkOffset))};
    if (decoded.etherType == profinet::etherType) {
        return m_profinet.addRtFrame(frame);
    }
    if (carriesEtherCat(decoded)) {
        return m_ethercat.add(frame);
    }
    return decoded.datagram ? m_profinet.addDatagram(frame) : 0;
}

void FrameRouter::conclude(Timestamp end)
{
    m_profisafe.conclude(end);
    m_fsoe.conclude();
    update(end);
}

void FrameRouter::update(Timestamp now)
{
    m_profinet.updateCounters();
    m_profisafe.updateCounters();
    m_ethercat.updateCounters();
    m_fsoe.updateCounters();
    for (ChannelRecorder* recorder : m_opened) {
        recorder->channel().coveredUntil = now;
    }
}

} // namespace busproof
