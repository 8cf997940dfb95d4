#include "simulation/connection_recorder.h"

#include "iec104/apdu.h"

namespace busproof {

std::size_t iec104FrameSize(Bytes octets)
{
    constexpr std::size_t longestGarbage = 1400;
    const FrameExtent extent = iec104::ApduMeasure()(octets, Footing::InStep);
    return extent.kind == FrameExtent::Kind::NoFrame ? std::min(octets.size(), longestGarbage) : extent.size;
}

void ConnectionRecorder::record(Stream& stream, Side sender, unsigned flags, Bytes payload, Timestamp time)
{
    const Side receiver = opposite(sender);
    const TcpSegment segment{stream.endpoints[sender],
                             stream.endpoints[receiver],
                             stream.next[sender],
                             (flags & TcpSegment::ack) != 0 ? stream.next[receiver] : 0,
                             static_cast<std::uint8_t>(flags),
                             payload};
    stream.next[sender] +=
        static_cast<std::uint32_t>(payload.size()) + (segment.has(TcpSegment::syn | TcpSegment::fin) ? 1 : 0);
    m_sink(time, sender, segment);
}

void ConnectionRecorder::opened(ConnectionId connection, const PerSide<Endpoint>& endpoints, Timestamp time)
{
    // Another first number each time, or a reused port would look like a retransmission.
    const auto first = static_cast<std::uint32_t>(connection * 0x9E3779B1);
    Stream& stream = m_streams[connection] = {endpoints, {first, ~first}};
    record(stream, Side::A, TcpSegment::syn, {}, time);
    record(stream, Side::B, TcpSegment::syn | TcpSegment::ack, {}, time);
    record(stream, Side::A, TcpSegment::ack, {}, time);
}

void ConnectionRecorder::data(ConnectionId connection, Side sender, Bytes octets, Timestamp time)
{
    const auto found = m_streams.find(connection);
    if (found == m_streams.end()) {
        return;
    }
    ByteBuffer& partial = found->second.partial[sender];
    partial.insert(partial.end(), octets.begin(), octets.end());
    Bytes rest = partial;
    for (std::size_t size = 0; !rest.empty() && (size = m_frameSize(rest), size > 0);
         rest = rest.subspan(size)) {
        record(found->second, sender, TcpSegment::psh | TcpSegment::ack, rest.first(size), time);
    }
    partial.erase(partial.begin(), partial.end() - std::ssize(rest));
}

void ConnectionRecorder::frame(ConnectionId connection, Side sender, Bytes octets, Timestamp time)
{
    if (const auto found = m_streams.find(connection); found != m_streams.end()) {
        record(found->second, sender, TcpSegment::psh | TcpSegment::ack, octets, time);
    }
}

void ConnectionRecorder::closed(ConnectionId connection, Side by, Timestamp time)
{
    auto entry = m_streams.extract(connection);
    if (entry.empty()) {
        return;
    }
    Stream& stream = entry.mapped();
    for (const Side side : bothSides) {
        if (!stream.partial[side].empty()) {
            record(stream, side, TcpSegment::psh | TcpSegment::ack, stream.partial[side], time);
        }
    }
    record(stream, by, TcpSegment::fin | TcpSegment::ack, {}, time);
    record(stream, opposite(by), TcpSegment::fin | TcpSegment::ack, {}, time);
    record(stream, by, TcpSegment::ack, {}, time);
}

} // namespace busproof
