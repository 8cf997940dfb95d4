// The controlling side of a link: sends requests, follows each to its end, and logs every step.
// By itself it interrogates after a start and after type 70, and keeps the clock set.
#pragma once

#include "base/order.h"
#include "telecontrol/file_fetch.h"
#include "telecontrol/received_values.h"

#include <list>

namespace busproof::telecontrol {

struct Request {
    enum class Way : std::uint8_t { Direct, SelectAndExecute, SelectOnly, Execute, Cancel };

    std::uint8_t type = 0;
    PointAddress at;
    double value = 0;           ///< As the wire holds it; QOI, QCC, QRP, QPA or a file's name.
    std::uint8_t qualifier = 0; ///< QU of a command, QPM of a parameter.
    Way way = Way::Direct;
    bool isDirectory = false;
    /// Keeps a file that was fetched.
    std::function<Result<>(Bytes)> keepFile;
};

/// The request's first ASDU, or with `Way::Execute` its second.
ByteBuffer encodeRequest(const Request& request, const Terms& terms, const Reading& timeTag);

/// A live plant never falls silent, but only a backlog fills its ASDUs.
inline bool isBacklog(const iec104::AsduView& asdu)
{
    return asdu.body.size() > iec104::longestAsdu / 2;
}

class Requester {
public:
    Requester(const Context& context, Mark way, ReceivedValues& values);

    void interrogateEvery(Duration period) { m_interrogationPeriod = period; }
    void linkStarted(const NetworkAddress& peer, bool isContinued);
    void linkEnded();

    /// Fails at once while the link is down: a command is never kept for later.
    void submit(Request request, OrderDone done);
    bool isIdle() const { return m_jobs.empty(); }

    void receive(const iec104::AsduView& asdu);
    /// Empty if nothing is waiting.
    ByteBuffer next();
    void advance();
    Duration deadline() const;

private:
    struct Job {
        enum class Stage : std::uint8_t { Waiting, Sent, Confirmed };

        Request request;
        OrderDone done; ///< Empty for the station's own duties.
        Stage stage = Stage::Waiting;
        Duration deadline = never;
        Timestamp started;
        ByteBuffer sent;
        std::optional<Reading> timeTag;
        std::set<std::uint16_t> answering; ///< Stations that have confirmed and not yet terminated.
        std::int64_t objects = 0;
        QStringList entries;
        std::optional<FileFetch> file;

        bool isCommand() const { return request.type <= 64; }
    };
    using Jobs = std::list<Job>;

    void dutiesAfterStart(std::uint16_t station);
    void addDuty(std::uint8_t type, std::uint16_t station);
    bool isBlocked(const Job& job) const;
    void takeValues(const iec104::AsduView& asdu);
    void takeFilePart(const iec104::AsduView& asdu);
    Jobs::iterator jobAnswered(const iec104::AsduView& asdu);
    void takeAnswer(Jobs::iterator job, const iec104::AsduView& asdu);
    void takeConfirmation(Jobs::iterator job, const iec104::AsduView& asdu);
    bool tolerates(Phrase what) const;
    void logStep(Job& job, const Result<QString>& result);
    void finish(Jobs::iterator job, const Result<QString>& result);
    Duration patience() const { return m_context.network.steady() + m_terms.link.t1; }

    const Context& m_context;
    const Terms& m_terms;
    Mark m_way;
    ReceivedValues& m_values;
    NetworkAddress m_peer;
    bool m_isStarted = false;
    Jobs m_jobs;
    std::deque<ByteBuffer> m_fileReplies;
    std::optional<std::pair<Request, Reading>> m_selection;
    std::uint16_t m_testCounter = 0;

    bool m_keepsClock;
    std::optional<Duration> m_clockPeriod;
    std::optional<Duration> m_interrogationPeriod;
    Duration m_nextClock = never;
    Duration m_nextInterrogation = never;
};

} // namespace busproof::telecontrol
