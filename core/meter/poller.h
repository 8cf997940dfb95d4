// Polls the units on one line, each at its own period, and fits single requests in between.
#pragma once

#include "base/network.h"
#include "base/order.h"
#include "meter/line.h"
#include "meter/meter.h"

#include <list>

namespace busproof::meter {

struct PollTiming {
    Duration timeout = std::chrono::seconds(1);
    int retries = 2;
    std::optional<std::int64_t> rounds; ///< Nothing for ever.
};

class Poller final : public Node, private LineListener {
public:
    /// An exception is an answer too.
    using Answered = std::function<void(const Result<modbus::Pdu>&)>;

    Poller(Network& network, Journal& journal, std::unique_ptr<Line> line, PollTiming timing);
    Q_DISABLE_COPY_MOVE(Poller)
    ~Poller() override { m_network.remove(*this); }

    Meter& addMeter(std::uint8_t unit, const SharedMap& map, Duration period);
    /// Hears of each block that was read, or refused.
    std::function<void(const Meter&, const ReadBlock&)> onRead;

    /// Once and without a retry. `makePdu` is called at the moment of sending.
    void ask(std::uint8_t unit, std::function<ByteBuffer()> makePdu, Answered onAnswer);
    /// Into the meter's registers, whether the map has them or not.
    void peek(Meter& meter, modbus::Table table, modbus::Range range, const OrderDone& done);
    /// Reads the clock, writes `time` or else the present, and reads it back.
    void setClock(Meter& meter, std::optional<Timestamp> time, unsigned weekday, const OrderDone& done);

    const Line& line() const { return *m_line; }
    const QString& lineProblem() const { return m_lineProblem; }
    void stop();

    void opened(ConnectionId /*connection*/, const NetworkAddress& /*peer*/) override {}
    void received(ConnectionId /*connection*/, Bytes /*octets*/) override {}
    void closed(ConnectionId /*connection*/, const QString& /*why*/) override {}
    Duration advance() override;

private:
    enum class State : std::uint8_t { Closed, Opening, Idle, Busy, Stopped };
    struct Unit {
        Meter meter;
        std::vector<ReadBlock> blocks;
        std::size_t nextBlock = 0;
        int tries = 0;
        Duration due{};
        Duration roundBegan{};
        Duration backOff{}; ///< Above 0 while it is taken for dead.
    };
    struct Single {
        std::uint8_t unit = 0;
        std::function<ByteBuffer()> makePdu;
        Answered answered;
    };

    void lineOpened() override;
    void lineLost(const QString& why) override;
    void answered(Bytes octets) override;

    Duration sendNext();
    Duration dueOf(const Unit& unit) const;
    void takeAnswer(Unit& unit, const modbus::Pdu& pdu);
    void takeException(Unit& unit, std::uint8_t exception);
    void miss(Unit& unit, const QString& why);
    void endRound(Unit& unit, const QString& problem);
    void report(const Meter& meter, const QString& what, const QString& why);

    Network& m_network;
    Journal& m_journal;
    std::unique_ptr<Line> m_line;
    PollTiming m_timing;
    std::list<Unit> m_units; ///< The one served last stands last.
    std::deque<Single> m_singles;

    State m_state = State::Closed;
    QString m_lineProblem;
    Duration m_notBefore{};
    Duration m_openBackOff{};
    Duration m_nextProbe{};
    Timestamp m_sentAt;
    Unit* m_asked = nullptr; ///< Null while a single is out.
    std::uint8_t m_function = 0;
    int m_silences = 0;
    bool m_hasAnswered = false;
};

/// A gateway says with these that the unit behind it is not there.
constexpr bool isGatewayException(std::uint8_t code)
{
    return code == 0x0A || code == 0x0B;
}

/// "exception 2, illegal data address"
QString exceptionText(std::uint8_t code);
ByteBuffer readRequest(modbus::Table table, modbus::Range range);

} // namespace busproof::meter
