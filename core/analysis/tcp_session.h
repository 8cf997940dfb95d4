// One TCP connection on its way through the analysis: reassembled, recognised, then monitored.
#pragma once

#include "analysis/channel_table.h"
#include "analysis/stream_probe.h"

namespace busproof {

/// What the sessions of one analysis share.
struct SessionContext {
    AnalysisOptions options;
    Ledger& ledger;
    ChannelTable& channels;

    /// How far each file has been read. A connection's silence counts only while its file goes on.
    std::vector<Timestamp> fileEnds;
};

class TcpSession final : private StreamListener, private ChannelTenant {
public:
    /// `endpoints.a` sent the first packet.
    TcpSession(SessionContext& context, std::int64_t number, const PerSide<Endpoint>& endpoints,
               Moment first);
    Q_DISABLE_COPY_MOVE(TcpSession)
    ~TcpSession() override = default;

    bool accepts(const TcpSegment& segment) const { return m_connection.accepts(senderOf(segment), segment); }
    void add(const TcpSegment& segment, const Packet& packet);
    void release(Timestamp now) { m_connection.release(now); }

    /// Live: all that was sent before `now` has been added, so time-outs may fire.
    void advance(Timestamp now);
    /// Live: the capture may have missed anything.
    void excuse();
    /// Adds to its channel among `channels` what its monitor has counted so far.
    void addCounters(std::vector<Channel>& channels) const;
    /// Nothing more is to be expected of it.
    bool isOver(Timestamp now) const;
    /// Stops waiting for holes and for more evidence of a protocol, to free memory.
    void shed();

    /// The last call.
    void finish();

    std::int64_t number() const { return m_number; }
    Timestamp lastActive() const { return m_lastActive; }
    bool isMonitored() const { return m_monitor != nullptr; }
    bool isClosed() const { return m_connection.isClosed(); }
    bool isWaiting() const { return m_connection.heldOctets() > 0; }
    std::size_t memory() const { return m_connection.heldOctets() + m_probe.memory(); }

private:
    void data(Side sender, Bytes octets, Moment at) override;
    void gap(Side sender, StreamGap gap, Moment at) override;
    void progress(Timestamp now) override;
    void closed(Side sender, bool reset, Moment at) override;

    bool isFinished(Timestamp now, bool successorIsNew) override;
    void moveOut() override;

    Side senderOf(const TcpSegment& segment) const
    {
        return segment.source == m_endpoints.a ? Side::A : Side::B;
    }
    Side roleOf(Side side) const { return m_server == Side::B ? side : opposite(side); }
    void recognise(bool complete);
    void reportFailedAttempt();

    SessionContext& m_context;
    std::int64_t m_number;
    PerSide<Endpoint> m_endpoints;
    TcpConnection m_connection{*this};
    Moment m_first;
    Timestamp m_lastActive;
    int m_lastFile = 0;

    StreamProbe m_probe;
    bool m_ignored = false;
    int m_failedProbes = 0;
    int m_segmentsToSkip = 0;
    bool m_missedStart = false; ///< The probe has been emptied, so it no longer begins with the stream.

    Side m_server = Side::B;
    ChannelRecorder* m_recorder = nullptr;
    std::unique_ptr<StreamMonitor> m_monitor;
    bool m_seesBothSides = false;
    bool m_closing = false;
    std::optional<Moment> m_firstUnseen;

    bool m_wasEstablished = false;
    PacketNumber m_refusal = 0;
};

} // namespace busproof
