#include "simulation/black_channel.h"

namespace busproof {

const QStringList& channelFaultKeys()
{
    static const QStringList keys{"none",   "corrupt", "repeat", "lose",
                                  "insert", "reorder", "delay",  "misaddress"};
    return keys;
}

void BlackChannel::plant(ChannelFault fault, Duration end)
{
    m_fault = fault;
    m_end = end;
}

std::optional<ByteBuffer> BlackChannel::carry(const ByteBuffer& pdu, const ByteBuffer& foreign, Duration now)
{
    using enum ChannelFault;
    constexpr std::size_t remembered = 6;
    if ((m_fault == Lose || m_fault == Delay) && now < m_end) {
        return m_fault == Lose || m_passed.empty() ? std::nullopt : std::optional(m_passed.back());
    }
    const ChannelFault fault = m_passed.size() == remembered ? std::exchange(m_fault, None) : None;
    if (fault == Repeat || fault == Reorder) {
        return fault == Repeat ? m_passed.front() : m_passed[remembered - 2];
    }
    if (fault == Insert || fault == Misaddress) {
        return foreign;
    }
    if (m_passed.empty() || m_passed.back() != pdu) {
        m_passed.push_back(pdu);
    }
    if (m_passed.size() > remembered) {
        m_passed.pop_front();
    }
    ByteBuffer arrived = pdu;
    arrived.at(1) ^= fault == Corrupt ? 0x10 : 0;
    return arrived;
}

} // namespace busproof
