#include "watch/recent_traffic.h"

#include "analysis/analysis_limits.h"

#include <algorithm>

namespace busproof {

template <typename Entry>
void RecentTraffic::Pool<Entry>::add(Entry entry)
{
    constexpr std::size_t mostOctets = 12 << 20;
    const auto sizeOf = [](const Entry& one) { return sizeof one + one.bytes.size(); };
    octets += sizeOf(entry);
    entries.push_back(std::move(entry));
    for (; octets > mostOctets; entries.pop_front()) {
        octets -= sizeOf(entries.front());
    }
}

void RecentTraffic::packet(const Packet& packet, std::int64_t connection)
{
    m_packets.at(connection > 0 ? 0 : 1).add({packet, connection, copyOf(packet.bytes)});
}

void RecentTraffic::frame(PacketNumber packet, const Channel& channel, Side sender, Bytes frame)
{
    m_frames.at(channel.protocol->recognise != nullptr ? 0 : 1)
        .add({{channel.protocol, channel.id, sender, copyOf(frame)}, packet});
}

void RecentTraffic::connection(std::int64_t connection, int channel)
{
    if (connection > 0) {
        m_channels[connection] = channel;
    }
    if (m_channels.size() > limits::connections) {
        m_channels.erase(m_channels.begin());
    }
}

std::vector<StoredPacket> RecentTraffic::between(PacketNumber first, PacketNumber last) const
{
    std::map<PacketNumber, StoredPacket> found;
    const auto numberOf = [](const RecentPacket& one) { return one.packet.at.packet; };
    for (const Pool<RecentPacket>& pool : m_packets) {
        for (auto one = std::ranges::lower_bound(pool.entries, first, {}, numberOf);
             one != pool.entries.end() && numberOf(*one) <= last; ++one) {
            const auto known = m_channels.find(one->connection);
            const int channel = known != m_channels.end()
                                    ? known->second
                                    : static_cast<int>(std::max<std::int64_t>(-one->connection, 0));
            found[numberOf(*one)] = {one->packet.at,   one->packet.linkType, one->packet.wireLength,
                                     one->packet.file, numberOf(*one),       channel,
                                     one->bytes};
        }
    }
    // Frames may be cut late, so they are not in the order of their packets.
    for (const Pool<RecentFrame>& pool : found.empty() ? std::span<const Pool<RecentFrame>>() : m_frames) {
        for (const RecentFrame& frame : pool.entries) {
            if (frame.packet >= first && frame.packet <= last && found.contains(frame.packet)) {
                found[frame.packet].frames.push_back(
                    {frame.protocol, frame.channel, frame.sender, frame.bytes});
            }
        }
    }
    std::vector<StoredPacket> packets;
    packets.reserve(found.size());
    for (auto& [number, packet] : found) {
        packets.push_back(std::move(packet));
    }
    return packets;
}

} // namespace busproof
