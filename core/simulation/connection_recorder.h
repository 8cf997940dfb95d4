// Writes down live connections as the packets that a capture of them would hold, one frame to a packet.
// The addresses and the payload are real; the TCP numbers and the MAC addresses are made up.
#pragma once

#include "base/network.h"
#include "base/side.h"
#include "capture/tcp_segment.h"

#include <unordered_map>

namespace busproof {

class ConnectionRecorder {
public:
    /// The size of the frame at the start; 0 if more must come first. Octets that are no frame count as one.
    using FrameSize = std::size_t (*)(Bytes octets);
    /// `segment.payload` is the frame, if there is one.
    using Sink = std::function<void(Timestamp time, Side sender, const TcpSegment& segment)>;

    ConnectionRecorder(FrameSize frameSize, Sink sink) : m_frameSize(frameSize), m_sink(std::move(sink)) {}

    /// `endpoints.a` is the client.
    void opened(ConnectionId connection, const PerSide<Endpoint>& endpoints, Timestamp time);
    void data(ConnectionId connection, Side sender, Bytes octets, Timestamp time);
    /// For a caller that knows where frames end.
    void frame(ConnectionId connection, Side sender, Bytes octets, Timestamp time);
    void closed(ConnectionId connection, Side by, Timestamp time);

private:
    struct Stream {
        PerSide<Endpoint> endpoints;
        PerSide<std::uint32_t> next;
        PerSide<ByteBuffer> partial;
    };

    void record(Stream& stream, Side sender, unsigned flags, Bytes payload, Timestamp time);

    FrameSize m_frameSize;
    Sink m_sink;
    std::unordered_map<ConnectionId, Stream> m_streams;
};

std::size_t iec104FrameSize(Bytes octets);

} // namespace busproof
