#include "simulation/tcp_dialogue.h"

#include "capture/packet_encoder.h"

namespace busproof {

TcpDialogue::TcpDialogue(Recording& recording, const PerSide<Endpoint>& endpoints, Timestamp start,
                         PerSide<std::uint32_t> firstNumbers)
    : m_recording(&recording), m_endpoints(endpoints), m_next(firstNumbers), m_now(start)
{}

void TcpDialogue::record(Side sender, unsigned flags, Bytes payload)
{
    const Side receiver = opposite(sender);
    const TcpSegment segment{m_endpoints[sender],
                             m_endpoints[receiver],
                             m_next[sender],
                             (flags & TcpSegment::ack) != 0 ? m_next[receiver] : 0,
                             static_cast<std::uint8_t>(flags),
                             payload};
    m_recording->push_back({m_now, encodeEthernetPacket(segment)});
    m_next[sender] +=
        static_cast<std::uint32_t>(payload.size()) + (segment.has(TcpSegment::syn | TcpSegment::fin) ? 1 : 0);
    m_now += packetTime;
}

void TcpDialogue::open()
{
    record(Side::A, TcpSegment::syn);
    record(Side::B, TcpSegment::syn | TcpSegment::ack);
    acknowledge(Side::A);
}

void TcpDialogue::refuse()
{
    record(Side::A, TcpSegment::syn);
    m_next.b = 0;
    reset(Side::B);
}

void TcpDialogue::send(Side sender, Bytes octets)
{
    record(sender, TcpSegment::psh | TcpSegment::ack, octets);
}

void TcpDialogue::close(Side by)
{
    record(by, TcpSegment::fin | TcpSegment::ack);
    record(opposite(by), TcpSegment::fin | TcpSegment::ack);
    acknowledge(by);
}

} // namespace busproof
