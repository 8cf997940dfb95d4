// Follows commands and interrogations from their activation to their confirmation and termination.
#pragma once

#include "iec104/asdu.h"

namespace busproof::iec104 {

class ProcedureMonitor {
public:
    explicit ProcedureMonitor(MonitorSink& sink) : m_sink(sink) {}

    void receive(Side sender, const AsduView& asdu, Moment at);

    /// Frames of `sender` were missed, so they may have held any answer.
    void gap(Side sender);

    void bothSidesSeen() { m_seesBothSides = true; }
    void advance(Timestamp now);
    void conclude(Timestamp now, bool closed);
    void addCounters(Counters& counters) const;

private:
    struct Open {
        Procedure record;
        const AsduType* type = nullptr;
        Side requester = Side::A;
        bool cancels = false;
        bool awaitsTermination = false;
        bool mustTerminate = false;
        bool confirmed = false;
        bool excused = false;
        Moment lastProgress;
        std::int64_t serial = 0; ///< Packet numbers do not give the order, as a capture may swap packets.
    };
    using OpenList = std::vector<Open>;

    void begin(Side sender, const AsduView& asdu, Moment at);
    void refuse(Side sender, const AsduView& asdu, Moment at);
    void confirm(Side sender, const AsduView& asdu, Moment at);
    void terminate(Side sender, const AsduView& asdu, Moment at);
    void takeValues(Side sender, const AsduView& asdu, Moment at);
    void dropSuperseded(const Open& newer);

    /// The oldest request that `asdu` answers and that is `confirmed` or not.
    OpenList::iterator find(Side sender, const AsduView& asdu, bool confirmed);
    void finish(OpenList::iterator open, Phrase outcome);

    template <typename Predicate>
    void abandonIf(const Predicate& isDue, Timestamp now, std::optional<Phrase> blame);

    MonitorSink& m_sink;
    OpenList m_open;
    std::int64_t m_begun = 0;
    bool m_seesBothSides = false;
    std::int64_t m_commands = 0;
    std::int64_t m_commandsAnswered = 0;
    std::int64_t m_interrogations = 0;
    std::int64_t m_interrogationsFinished = 0;
    std::int64_t m_confirmations = 0;
    std::int64_t m_refusals = 0;
};

} // namespace busproof::iec104
