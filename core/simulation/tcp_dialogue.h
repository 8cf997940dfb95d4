// Writes down a TCP connection as the packets that a capture of it would hold. Nothing is sent anywhere.
#pragma once

#include "base/side.h"
#include "capture/capture_writer.h"
#include "capture/tcp_segment.h"

#include <functional>

namespace busproof {

using Recording = std::vector<RecordedPacket>;
using PacketSink = std::function<void(Timestamp, const ByteBuffer&)>;

class TcpDialogue {
public:
    /// Each packet takes this long.
    static constexpr Duration packetTime = std::chrono::microseconds(200);

    TcpDialogue(Recording& recording, const PerSide<Endpoint>& endpoints, Timestamp start,
                PerSide<std::uint32_t> firstNumbers = {1000, 500'000});

    /// The handshake. Without it the connection is seen from the middle.
    void open();
    void refuse();

    void send(Side sender, Bytes octets);
    void acknowledge(Side sender) { record(sender, TcpSegment::ack); }
    void close(Side by);
    void reset(Side by) { record(by, TcpSegment::rst | TcpSegment::ack); }

    void wait(Duration duration) { m_now += duration; }
    void waitUntil(Timestamp time) { m_now = std::max(m_now, time); }
    Timestamp now() const { return m_now; }

private:
    void record(Side sender, unsigned flags, Bytes payload = {});

    Recording* m_recording;
    PerSide<Endpoint> m_endpoints;
    PerSide<std::uint32_t> m_next;
    Timestamp m_now;
};

} // namespace busproof
