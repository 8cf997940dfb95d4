// The FSoE master and slave. They talk to each other in simulations, and never to real equipment.
#pragma once

#include "base/timestamp.h"
#include "fsoe/pdu.h"

#include <bitset>
#include <functional>

namespace busproof::fsoe {

struct ConnectionSetup {
    std::uint16_t connectionId = 1;
    std::uint16_t address = 1;
    std::uint16_t watchdogMs = 100;
    ByteBuffer application;
    PerSide<std::size_t> dataSizes{2, 2};

    ByteBuffer parameterBlock() const;
};

/// What both ends share: the CRC chain, the watchdog and the payloads that travel in pieces.
class Machine {
public:
    enum class State : std::uint8_t { Reset, Session, Connection, Parameter, Data };
    using SessionIds = std::function<std::uint16_t()>;

    virtual ~Machine() = default;

    ByteBuffer safeData; ///< What its application sends.
    /// Every reset takes it back to FailSafeData.
    void askForProcessData(bool wanted = true)
    {
        m_dataCommand = wanted ? Command::ProcessData : Command::FailSafeData;
    }
    void resetLocally(Duration now) { fail(NoError, now); }
    /// Each bus cycle; a repeat is ignored.
    void receive(Bytes pdu, Duration now);
    void advance(Duration now);

    const ByteBuffer& pdu() const { return m_pdu; }
    /// Zeros unless the partner sends ProcessData.
    const ByteBuffer& received() const { return m_received; }
    State state() const { return m_state; }
    /// Bit n is set once row n of its state table has been taken; bit 0 once its watchdog has run out.
    const std::bitset<19>& rows() const { return m_rows; }

protected:
    Machine(Side side, ConnectionSetup setup, SessionIds sessionIds);

    /// Gives the row.
    virtual int take(const Pdu& pdu, Duration now) = 0;
    virtual void expire(Duration now) { fail(WatchdogExpired, now); }

    void wipe();
    int fail(std::uint8_t code, Duration now, int row = 0);
    /// Advances the chain if the PDU fits it, or with `regardless` in any case.
    bool follows(const Pdu& pdu, bool regardless = false);
    void send(Command command, Bytes data, bool mayNotSkip = false);
    void begin(State state, ByteBuffer payload);
    Bytes nextPiece();
    void exchangeData(const Pdu& pdu);
    std::size_t pieceSize() const { return std::min(m_setup.dataSizes.a, m_setup.dataSizes.b); }
    bool isPayloadSent() const { return m_payloadSent == m_payload.size(); }

    Side m_side;
    ConnectionSetup m_setup;
    SessionIds m_sessionIds;
    State m_state = State::Reset;
    std::optional<Duration> m_deadline;
    ByteBuffer m_payload;
    std::size_t m_payloadSent = 0;
    std::uint16_t m_peerCrc = 0;
    SequenceNumber m_peerNumber = 1;

private:
    std::uint16_t m_ownCrc = 0;
    SequenceNumber m_ownNumber = 1;
    Command m_dataCommand = Command::FailSafeData;
    ByteBuffer m_pdu;
    ByteBuffer m_lastPdu;
    ByteBuffer m_received;
    std::bitset<19> m_rows;
};

class Master final : public Machine {
public:
    Master(const ConnectionSetup& setup, SessionIds sessionIds)
        : Machine(master, setup, std::move(sessionIds))
    {}

private:
    int take(const Pdu& pdu, Duration now) override;
    void expire(Duration now) override;
    void open(Duration now);
    int goOn(const Pdu& pdu);

    ByteBuffer m_piece;
};

class Slave final : public Machine {
public:
    /// Of `setup` it takes the address, the sizes, and the length of the application parameters.
    Slave(const ConnectionSetup& setup, SessionIds sessionIds) : Machine(slave, setup, std::move(sessionIds))
    {}

    /// Its application's judgement on the watchdog time and its own parameters.
    std::function<std::uint8_t(std::uint16_t watchdogMs, Bytes application)> judge;

private:
    int take(const Pdu& pdu, Duration now) override;
    int takeSession(const Pdu& pdu, Duration now);
    /// The row that refuses it, or 0.
    int refuse(const Pdu& pdu, Duration now);
    std::uint8_t parameterFault() const;
    void echo(const Pdu& pdu);
};

} // namespace busproof::fsoe
