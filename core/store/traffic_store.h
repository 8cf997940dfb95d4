// Packets with the frames that they completed. A project keeps only those that prove a finding;
// for browsing, all of them go to a scratch file of the same format.
#pragma once

#include "analysis/history.h"
#include "store/write_queue.h"

#include <set>

namespace busproof {

struct StoredFrame {
    const Protocol* protocol = nullptr;
    int channel = 0; ///< Not its packet's, if one protocol carries another.
    Side sender = Side::A;
    ByteBuffer bytes;
};

struct StoredPacket {
    Moment at;
    LinkType linkType = LinkType::Ethernet;
    std::uint32_t wireLength = 0;
    int file = 0;
    PacketNumber numberInFile = 0;
    int channel = 0;
    ByteBuffer bytes;
    std::vector<StoredFrame> frames;
};

/// Those that are there already are left as they are.
void keepPackets(Database& database, std::int64_t analysis, std::span<const StoredPacket> packets);

class TrafficWriter final : public TrafficSink {
public:
    /// Keeps the `wanted` packets; without that, all.
    TrafficWriter(WriteQueue& queue, std::int64_t analysis, const std::set<PacketNumber>* wanted = nullptr);

    void packet(const Packet& packet, std::int64_t connection) override;
    void frame(PacketNumber packet, const Channel& channel, Side sender, Bytes frame) override;
    void connection(std::int64_t connection, int channel) override;
    void finish();

private:
    struct Place {
        std::size_t offset = 0;
        std::size_t size = 0;
    };
    struct PacketRow {
        Packet packet;
        std::int64_t connection = 0;
        Place place;
    };
    struct FrameRow {
        PacketNumber packet = 0;
        std::int64_t position = 0;
        const Protocol* protocol = nullptr;
        int channel = 0;
        Side sender = Side::A;
        Place place;
    };
    struct Batch {
        ByteBuffer octets;
        std::vector<PacketRow> packets;
        std::vector<FrameRow> frames;
        std::vector<std::pair<std::int64_t, int>> connections;

        void write(Database& database, std::int64_t analysis) const;
    };

    bool wants(PacketNumber packet) const { return m_wanted == nullptr || m_wanted->contains(packet); }
    Place keep(Bytes bytes);

    WriteQueue& m_queue;
    std::int64_t m_analysis;
    const std::set<PacketNumber>* m_wanted;
    Batch m_batch;
    std::int64_t m_frameCount = 0;
};

class TrafficReader {
public:
    TrafficReader(Database& database, std::int64_t analysis);

    std::optional<StoredPacket> packet(PacketNumber number);

    /// The next stored packet after `number`; 0 gives the first.
    std::optional<StoredPacket> packetAfter(PacketNumber number);

private:
    std::optional<StoredPacket> firstBetween(PacketNumber first, PacketNumber last);

    std::int64_t m_analysis;
    Statement m_packets;
    Statement m_frames;
};

} // namespace busproof
