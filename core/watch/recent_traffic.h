// The latest packets with their frames, in memory, so that a finding's proof can still be kept.
#pragma once

#include "store/traffic_store.h"

#include <deque>

namespace busproof {

class RecentTraffic final : public TrafficSink {
public:
    void packet(const Packet& packet, std::int64_t connection) override;
    void frame(PacketNumber packet, const Channel& channel, Side sender, Bytes frame) override;
    void connection(std::int64_t connection, int channel) override;

    /// Those from `first` to `last` that are still here, in order.
    std::vector<StoredPacket> between(PacketNumber first, PacketNumber last) const;

private:
    /// Old entries leave when their octets are needed.
    template <typename Entry>
    struct Pool {
        void add(Entry entry);

        std::deque<Entry> entries;
        std::size_t octets = 0;
    };
    struct RecentPacket {
        Packet packet;
        std::int64_t connection = 0;
        ByteBuffer bytes;
    };
    struct RecentFrame : StoredFrame {
        PacketNumber packet = 0;
    };

    // TCP's time-outs are known only long after their packets, so cyclic traffic and storms must not push
    // those out.
    std::array<Pool<RecentPacket>, 2> m_packets;
    std::array<Pool<RecentFrame>, 2> m_frames;
    std::map<std::int64_t, int> m_channels; ///< By TCP connection.
};

} // namespace busproof
