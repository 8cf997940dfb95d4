// Holds one connection to the link rules: start and stop, sequence numbers, k, w and t1 to t3.
// It adopts the first numbers it sees, reports a breach once, and carries on.
#pragma once

#include "base/monitor.h"
#include "iec104/apdu.h"
#include "iec104/link_parameters.h"

#include <deque>

namespace busproof::iec104 {

class LinkMonitor {
public:
    LinkMonitor(MonitorSink& sink, const LinkParameters& agreed, bool fromStart);

    void receive(Side sender, const Apdu& apdu, Moment at);

    /// Frames of `sender` were missed.
    void gap(Side sender);

    void bothSidesSeen() { m_seesBothSides = true; }
    void advance(Timestamp now);
    void closing(Moment at);
    void addCounters(Counters& counters) const;

private:
    enum class Transfer : std::uint8_t { Unknown, Stopped, Starting, Started, Stopping };

    struct SentFrame {
        SequenceNumber number = 0;
        Moment at;
    };
    struct Request {
        UFunction function{};
        Moment at;
        bool overdue = false;
    };
    /// What one side has sent, and how much of it the other has answered.
    struct Sending {
        std::optional<SequenceNumber> next;
        std::optional<SequenceNumber> nextHadItNotJumped;
        std::optional<SequenceNumber> acknowledged;
        bool renumbered = false; ///< After a jump, the other side may go on in either numbering.
        bool hasSentData = false;
        std::deque<SentFrame> outstanding;
        std::vector<Request> requests;
        Timestamp lastFrame;
        bool t1Reported = false;
        bool kReported = false;
        bool wReported = false;
        bool unresponsive = false;
    };

    void receiveU(Side sender, UFunction function, Moment at);
    void request(Side sender, UFunction function, Moment at);
    void confirm(Side sender, UFunction requested, Moment at);
    void checkStarted(Side sender, const Apdu& apdu, Moment at);
    void checkSendNumber(Side sender, SequenceNumber number, Moment at);
    void checkWindow(Side sender, Moment at);
    void checkAcknowledgement(Side sender, SequenceNumber number, Moment at);
    void release(Side owner, SequenceNumber upTo, Moment at);
    void checkSilence(Moment at);
    void checkT1(Side sender, Timestamp now, Duration allowance);
    void checkW(Side sender, Timestamp now);
    void reportT1(Side sender, Phrase what, Moment sent, Timestamp now);
    void publishState(Moment at);

    MonitorSink& m_sink;
    LinkParameters m_agreed;
    Duration m_t1;
    PerSide<Sending> m_sending;
    Transfer m_transfer;
    bool m_sawStart = false;
    Moment m_stoppedAt;
    std::optional<Moment> m_lastFrame;
    std::optional<LinkState> m_published;
    bool m_seesBothSides = false;
    bool m_closing = false;

    std::int64_t m_sequenceChecks = 0;
    std::int64_t m_acknowledgementChecks = 0;
    std::int64_t m_startChecks = 0;
    std::int64_t m_answersTimed = 0;
    std::int64_t m_acknowledgementsTimed = 0;
    std::int64_t m_silencesTimed = 0;
    std::size_t m_mostOutstanding = 0;
    std::size_t m_mostAcknowledged = 0;
    Duration m_longestWait{};
    Duration m_longestSilence{};
};

} // namespace busproof::iec104
