// The passive Modbus monitor of one connection. It pairs answers with requests, by transaction id
// where there is one, so that a lost or late answer never shifts the ones after it.
#pragma once

#include "base/monitor.h"
#include "modbus/adu.h"

#include <deque>

namespace busproof::modbus {

class Monitor : public StreamMonitor {
public:
    Monitor(MonitorSink& sink, Framing framing, bool fromStart);

    void receive(Side sender, Bytes octets, Moment at) override;
    void gap(Side sender) override;
    void bothSidesSeen() override { m_seesBothSides = true; }
    void advance(Timestamp now) override;
    void closing(Side sender, Moment at) override;
    void conclude(Timestamp now) override;
    void addCounters(Counters& counters) const override;

private:
    struct Request {
        std::uint16_t transaction = 0;
        std::uint8_t unit = 0;
        std::uint8_t function = 0;
        std::optional<Range> read;
        std::optional<Range> write;
        ByteBuffer written;
        Moment at;
        std::optional<Timestamp> nextRequest; ///< When the client sent the one after it.
        bool replaced = false;                ///< The client has used its id, or the RTU line, again.
        bool overtaken = false;               ///< A later request has been answered.
        bool excused = false;
        bool givenUp = false; ///< Reported as lost, and kept only to know a late answer by.

        bool isAwaited() const { return !replaced && !givenUp; }
    };
    using Requests = std::deque<Request>;

    void receiveFrame(Side sender, Bytes frame, Moment at);
    void receiveRequest(const Adu& adu, const Pdu& pdu, Moment at);
    void receiveAnswer(const Adu& adu, const Pdu& pdu, Moment at);
    Requests::iterator findRequest(const Adu& adu, const Pdu& pdu);
    void judgeUnrequested(const Adu& adu, const Pdu& pdu, Moment at);
    void reportUnmatched(const Adu& adu, const Pdu& pdu, Moment at, Phrase why, PacketNumber request = 0);
    void pair(const Request& request, const Adu& adu, const Pdu& pdu, Moment at);
    void checkLateness(const Request& request, Moment at);
    void reportException(const Request& request, std::uint8_t exception, Moment at);
    void reportValues(const Request& request, Range range, Bytes data, Moment at);
    void reportMalformed(Side sender, Bytes octets, Phrase problem, Moment at);
    void giveUp(Request& request, Timestamp now, Phrase why);
    void missFrames(Side sender);
    void publishState(LinkState state, Moment at);

    MonitorSink& m_sink;
    Framing m_framing;
    PerSide<StreamFramer> m_framers;
    Requests m_requests;
    bool m_seesBothSides = false;
    bool m_pipelines = false; ///< The client has been seen to send without waiting for answers.

    bool m_missedRequests;
    std::optional<Request> m_firstAfterMissed;

    std::optional<Timestamp> m_closedAt;
    Side m_closedBy = Side::A;
    PacketNumber m_lastAnswer = 0;
    int m_lostInARow = 0;
    Moment m_silentSince;
    Duration m_slowest{};
    std::optional<LinkState> m_published;

    Tally m_requestFunctions{};
    Tally m_responseFunctions{};
    Tally m_exceptionFunctions{};
    std::int64_t m_paired = 0;
    std::int64_t m_lost = 0;
    std::int64_t m_late = 0;
    std::int64_t m_unmatched = 0;
    std::int64_t m_malformed = 0;
};

} // namespace busproof::modbus
