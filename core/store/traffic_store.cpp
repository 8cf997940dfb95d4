#include "store/traffic_store.h"

#include "analysis/protocols.h"
#include "store/row_ids.h"

#include <utility>

namespace busproof {
namespace {

constexpr std::size_t octetsPerBatch = 1 << 20;
constexpr std::size_t packetsPerBatch = 1 << 14;
constexpr PacketNumber highestPacket = packetId(1, 0) - 1;

} // namespace

void keepPackets(Database& database, std::int64_t analysis, std::span<const StoredPacket> packets)
{
    for (const StoredPacket& one : packets) {
        const std::int64_t id = packetId(analysis, one.at.packet);
        database.prepare("INSERT OR IGNORE INTO raw_packets VALUES (?,?,?,?,?,?,?,?)")
            .run(id, one.at.time, static_cast<int>(one.linkType), one.wireLength, one.file, one.numberInFile,
                 -one.channel, Bytes(one.bytes));
        database.prepare("INSERT OR IGNORE INTO raw_connections VALUES (?,?,?)")
            .run(analysis, -one.channel, one.channel);
        for (int position = 0; const StoredFrame& frame : one.frames) {
            database.prepare("INSERT OR IGNORE INTO raw_frames VALUES (?,?,?,?,?,?)")
                .run(id, position++, frame.protocol->framing, frame.channel, static_cast<int>(frame.sender),
                     Bytes(frame.bytes));
        }
    }
}

TrafficWriter::TrafficWriter(WriteQueue& queue, std::int64_t analysis, const std::set<PacketNumber>* wanted)
    : m_queue(queue), m_analysis(analysis), m_wanted(wanted)
{}

TrafficWriter::Place TrafficWriter::keep(Bytes bytes)
{
    if (m_batch.octets.size() >= octetsPerBatch || m_batch.packets.size() >= packetsPerBatch) {
        finish();
    }
    const Place place{m_batch.octets.size(), bytes.size()};
    m_batch.octets.insert(m_batch.octets.end(), bytes.begin(), bytes.end());
    return place;
}

void TrafficWriter::packet(const Packet& packet, std::int64_t connection)
{
    if (wants(packet.at.packet)) {
        const Place place = keep(packet.bytes);
        m_batch.packets.push_back({packet, connection, place});
    }
}

void TrafficWriter::frame(PacketNumber packet, const Channel& channel, Side sender, Bytes frame)
{
    if (wants(packet)) {
        const Place place = keep(frame);
        m_batch.frames.push_back({packet, m_frameCount++, channel.protocol, channel.id, sender, place});
    }
}

void TrafficWriter::connection(std::int64_t connection, int channel)
{
    m_batch.connections.emplace_back(connection, channel);
    if (m_batch.connections.size() >= packetsPerBatch) {
        finish();
    }
}

void TrafficWriter::finish()
{
    m_queue.post([analysis = m_analysis, batch = std::exchange(m_batch, {})](Database& database) {
        batch.write(database, analysis);
    });
}

void TrafficWriter::Batch::write(Database& database, std::int64_t analysis) const
{
    const auto bytesAt = [this](Place place) { return Bytes(octets).subspan(place.offset, place.size); };
    Statement insert = database.prepare("INSERT INTO raw_packets VALUES (?,?,?,?,?,?,?,?)");
    for (const auto& [packet, connection, place] : packets) {
        insert.run(packetId(analysis, packet.at.packet), packet.at.time, static_cast<int>(packet.linkType),
                   packet.wireLength, packet.file, packet.numberInFile, connection, bytesAt(place));
    }
    insert = database.prepare("INSERT INTO raw_frames VALUES (?,?,?,?,?,?)");
    for (const FrameRow& frame : frames) {
        insert.run(packetId(analysis, frame.packet), frame.position, frame.protocol->framing, frame.channel,
                   static_cast<int>(frame.sender), bytesAt(frame.place));
    }
    insert = database.prepare("INSERT OR REPLACE INTO raw_connections VALUES (?,?,?)");
    for (const auto& [connection, channel] : connections) {
        insert.run(analysis, connection, channel);
    }
}

TrafficReader::TrafficReader(Database& database, std::int64_t analysis)
    : m_analysis(analysis),
      m_packets(database.prepare(
          "SELECT time, id - ?1, link_type, wire_length, file, number_in_file, coalesce(channel, 0), data "
          "FROM raw_packets p LEFT JOIN raw_connections c ON c.analysis = ?2 AND c.connection = p.connection "
          "WHERE id BETWEEN ?1 + ?3 AND ?1 + ?4 ORDER BY id LIMIT 1")),
      m_frames(database.prepare(
          "SELECT framing, channel, sender, data FROM raw_frames WHERE packet_id = ? ORDER BY position"))
{}

std::optional<StoredPacket> TrafficReader::packet(PacketNumber number)
{
    return firstBetween(number, number);
}

std::optional<StoredPacket> TrafficReader::packetAfter(PacketNumber number)
{
    return firstBetween(number + 1, highestPacket);
}

std::optional<StoredPacket> TrafficReader::firstBetween(PacketNumber first, PacketNumber last)
{
    Statement& row = m_packets.with(packetId(m_analysis, 0), m_analysis, first, last);
    if (!row.step()) {
        return std::nullopt;
    }
    StoredPacket found{row.moment(),
                       static_cast<LinkType>(row.integer()),
                       row.integer<std::uint32_t>(),
                       row.integer<int>(),
                       row.integer(),
                       row.integer<int>(),
                       copyOf(row.blob())};
    m_frames.with(packetId(m_analysis, found.at.packet));
    while (m_frames.step()) {
        StoredFrame frame{findProtocol(m_frames.text()), m_frames.integer<int>(),
                          m_frames.integer<bool>() ? Side::B : Side::A, copyOf(m_frames.blob())};
        if (frame.protocol != nullptr) {
            found.frames.push_back(std::move(frame));
        }
    }
    m_packets.restart(); // Ends the read, which would keep a writer from tidying its log.
    return found;
}

} // namespace busproof
