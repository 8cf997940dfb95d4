// Routes packets to their connections, and gathers the channels, points and findings that result.
#pragma once

#include "analysis/frame_router.h"
#include "analysis/tcp_session.h"

namespace busproof {

class Analyzer {
public:
    Analyzer(const AnalysisOptions& options, AnalysisSinks sinks);
    Q_DISABLE_COPY_MOVE(Analyzer)
    ~Analyzer() = default;

    void add(const Packet& packet);

    /// For what the source of the packets has to say about itself.
    void addCaptureFinding(Observation observation) { m_ledger.findings.add(0, std::move(observation)); }

    void nameSources(std::vector<std::string> names, bool areInterfaces)
    {
        m_frames.nameSources(std::move(names), areInterfaces);
    }

    // For a live capture.
    void listen(std::function<void(int channel, const Observation&)> listener)
    {
        m_ledger.findings.listener = std::move(listener);
    }
    /// All packets before `now` have been added, so time-outs fire even on a silent wire.
    void advance(Timestamp now);
    /// Packets may have been missed until `now`. Nothing that they could explain is judged.
    void excuse(Timestamp now);
    /// As things stand, without the captures.
    Summary snapshot(Timestamp now);

    /// Call once. Fills in all but the captures.
    Summary finish();

private:
    using Key = std::pair<Endpoint, Endpoint>; ///< The lower first.
    struct KeyHash {
        std::size_t operator()(const Key& key) const noexcept
        {
            return key.first.hash() + (3 * key.second.hash());
        }
    };
    using Sessions = std::unordered_map<Key, std::unique_ptr<TcpSession>, KeyHash>;

    TcpSession& sessionFor(const TcpSegment& segment, Moment at);
    void releaseWaiting(Timestamp now);
    void makeRoom();
    void shed();
    void finishSession(TcpSession& session);
    std::vector<Sessions::iterator> sessionsInOrder();

    /// Keeps the total of buffered octets true across `change`.
    template <typename Change>
    void account(TcpSession& session, const Change& change);

    HistorySink m_noHistory;
    TrafficSink m_noTraffic;
    Ledger m_ledger;
    ChannelTable m_channels{m_ledger};
    SessionContext m_context;
    FrameRouter m_frames{m_context.options, m_ledger, m_channels};

    Sessions m_sessions;
    std::map<std::int64_t, TcpSession*> m_waiting; ///< By number, so that results do not depend on hashing.
    std::int64_t m_sessionCount = 0;
    std::size_t m_buffered = 0;
    Timestamp m_lastRelease;

    PacketNumber m_packets = 0;
    TimeRange m_period;
};

} // namespace busproof
