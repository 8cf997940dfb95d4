// Keeps what a connection has carried until its protocol shows, so that the monitor misses nothing.
#pragma once

#include "analysis/protocols.h"
#include "capture/tcp_connection.h"

namespace busproof {

class StreamProbe final : public StreamListener {
public:
    struct Match {
        const MonitoredProtocol* monitored = nullptr;
        Side server = Side::B;
    };

    void data(Side sender, Bytes octets, Moment at) override;
    void gap(Side sender, StreamGap gap, Moment at) override;
    void progress(Timestamp /*now*/) override {}
    void closed(Side sender, bool reset, Moment at) override;

    /// `sample` brings all but the octets.
    std::optional<Match> recognise(StreamSample sample) const;

    /// Tells `listener` everything that this probe was told.
    void replay(StreamListener& listener) const;

    bool isWorthALook() const;

    /// What has not shown its protocol by now will not.
    bool isFull() const;

    bool hasData() const { return !m_octets.a.empty() || !m_octets.b.empty(); }
    Moment firstMoment() const { return m_events.front().at; }
    std::size_t memory() const
    {
        return m_octets.a.size() + m_octets.b.size() + (m_events.size() * sizeof(Event));
    }

private:
    struct Event {
        enum class Kind : std::uint8_t { Data, Gap, Fin, Reset };

        Kind kind = Kind::Data;
        Side sender = Side::A;
        Moment at;
        std::size_t size = 0;
        StreamGap gap;
    };

    PerSide<ByteBuffer> m_octets;
    std::vector<Event> m_events;
    bool m_hasGap = false;
};

} // namespace busproof
