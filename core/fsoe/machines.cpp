#include "fsoe/machines.h"

#include <algorithm>

namespace busproof::fsoe {
namespace {

constexpr std::size_t parameterHeaderSize = 6;

bool belongsTo(Machine::State state, Command command)
{
    constexpr std::array commands{Command::Reset, Command::Session, Command::Connection, Command::Parameter};
    return state == Machine::State::Data ? isData(command)
                                         : commands.at(static_cast<std::size_t>(state)) == command;
}

} // namespace

ByteBuffer ConnectionSetup::parameterBlock() const
{
    return ByteWriter().u16le(2).u16le(watchdogMs).u16le(application.size()).append(application).bytes();
}

Machine::Machine(Side side, ConnectionSetup setup, SessionIds sessionIds)
    : safeData(setup.dataSizes[side]),
      m_side(side),
      m_setup(std::move(setup)),
      m_sessionIds(std::move(sessionIds)),
      m_lastPdu(pduSize(m_setup.dataSizes[opposite(side)])),
      m_received(m_setup.dataSizes[opposite(side)])
{
    fail(NoError, {});
}

void Machine::wipe()
{
    m_ownCrc = m_peerCrc = 0;
    m_ownNumber = m_peerNumber = 1;
    m_dataCommand = Command::FailSafeData;
    std::ranges::fill(m_received, 0);
}

int Machine::fail(std::uint8_t code, Duration now, int row)
{
    wipe();
    m_state = State::Reset;
    send(Command::Reset, {&code, 1}, true);
    wipe();
    m_deadline =
        m_side == master ? std::optional(now + std::chrono::milliseconds(m_setup.watchdogMs)) : std::nullopt;
    return row;
}

bool Machine::follows(const Pdu& pdu, bool regardless)
{
    const SequenceNumber number =
        pdu.crc0For(m_ownCrc, m_peerNumber) == m_peerCrc ? nextNumber(m_peerNumber) : m_peerNumber;
    const bool fits = pdu.fits(m_ownCrc, number);
    if (fits || regardless) {
        m_peerNumber = nextNumber(number);
        m_peerCrc = pdu.crc0();
    }
    return fits;
}

void Machine::send(Command command, Bytes data, bool mayNotSkip)
{
    ByteBuffer padded = copyOf(data);
    padded.resize(m_setup.dataSizes[m_side]);
    const std::uint16_t id = m_state <= State::Session ? 0 : m_setup.connectionId;
    m_pdu = encodePdu(command, padded, id, m_peerCrc, m_ownNumber);
    if (!mayNotSkip && Pdu{m_pdu}.crc0() == m_ownCrc) {
        m_ownNumber = nextNumber(m_ownNumber);
        m_pdu = encodePdu(command, padded, id, m_peerCrc, m_ownNumber);
    }
    m_ownCrc = Pdu{m_pdu}.crc0();
    m_ownNumber = nextNumber(m_ownNumber);
}

void Machine::begin(State state, ByteBuffer payload)
{
    m_state = state;
    m_payload = std::move(payload);
    m_payloadSent = 0;
}

Bytes Machine::nextPiece()
{
    const Bytes piece =
        Bytes(m_payload).subspan(m_payloadSent, std::min(pieceSize(), m_payload.size() - m_payloadSent));
    m_payloadSent += piece.size();
    return piece;
}

void Machine::exchangeData(const Pdu& pdu)
{
    m_state = State::Data;
    m_received = pdu.command() == Command::ProcessData ? pdu.data() : ByteBuffer(m_received.size());
    send(m_dataCommand, m_dataCommand == Command::ProcessData ? Bytes(safeData) : Bytes());
}

void Machine::receive(Bytes pdu, Duration now)
{
    if (pdu.size() == m_lastPdu.size() && !std::ranges::equal(pdu, m_lastPdu)) {
        m_lastPdu = copyOf(pdu);
        m_rows.set(take({m_lastPdu}, now));
    }
}

void Machine::advance(Duration now)
{
    if (m_deadline && now > *m_deadline) {
        m_rows.set(0);
        expire(now);
    }
}

void Master::open(Duration now)
{
    wipe();
    begin(State::Session, ByteWriter().u16le(m_sessionIds()).bytes());
    send(Command::Session, nextPiece(), true);
    m_deadline = now + std::chrono::milliseconds(m_setup.watchdogMs);
}

void Master::expire(Duration now)
{
    m_state == State::Reset ? open(now) : Machine::expire(now);
}

int Master::goOn(const Pdu& pdu)
{
    int row = 9;
    if (m_state == State::Data || (m_state == State::Parameter && isPayloadSent())) {
        row = m_state == State::Data ? 13 : 12;
        exchangeData(pdu);
        return row;
    }
    if (isPayloadSent() && m_state == State::Session) {
        row = 10;
        begin(State::Connection, ByteWriter().u16le(m_setup.connectionId).u16le(m_setup.address).bytes());
    } else if (isPayloadSent()) {
        row = 11;
        begin(State::Parameter, m_setup.parameterBlock());
    }
    m_piece = copyOf(nextPiece());
    const Command ofLater = m_state == State::Connection ? Command::Connection : Command::Parameter;
    send(m_state == State::Session ? Command::Session : ofLater, m_piece);
    return row;
}

int Master::take(const Pdu& pdu, Duration now)
{
    if (pdu.command() == Command::Reset) {
        open(now);
        return 1;
    }
    if (m_state == State::Reset) {
        const auto running = m_deadline;
        fail(NoError, now);
        m_deadline = running;
        return 2;
    }
    if (!belongsTo(m_state, pdu.command())) {
        return isCommand(pdu.octets[0]) ? fail(InvalidCommand, now, 4) : fail(UnknownCommand, now, 3);
    }
    if (m_state != State::Session && pdu.connectionId() != m_setup.connectionId) {
        return fail(InvalidConnectionId, now, 5);
    }
    if (m_state != State::Session && m_state != State::Data &&
        !std::ranges::equal(m_piece, Bytes(pdu.data()).first(m_piece.size()))) {
        return fail(InvalidEcho, now, 6);
    }
    const bool isFirstAnswer = m_state == State::Session && m_payloadSent <= pieceSize();
    m_deadline = now + std::chrono::milliseconds(m_setup.watchdogMs);
    if (!follows(pdu, isFirstAnswer)) {
        return isFirstAnswer ? 7 : fail(InvalidCrc, now, 8);
    }
    return goOn(pdu);
}

int Slave::takeSession(const Pdu& pdu, Duration now)
{
    const bool goesOn = m_state == State::Session && follows(pdu);
    if (goesOn && !isPayloadSent()) {
        send(Command::Session, nextPiece());
        return 4;
    }
    if (!pdu.isFresh()) {
        return goesOn ? fail(InvalidCommand, now, 6) : fail(InvalidCrc, now, 7);
    }
    wipe();
    m_deadline.reset();
    m_peerCrc = pdu.crc0();
    m_peerNumber = 2;
    begin(State::Session, ByteWriter().u16le(m_sessionIds()).bytes());
    send(Command::Session, nextPiece(), true);
    return 5;
}

std::uint8_t Slave::parameterFault() const
{
    ByteReader block(m_payload);
    const std::uint16_t communicationLength = block.u16le();
    const std::uint16_t watchdogMs = block.u16le();
    if (communicationLength != 2) {
        return InvalidCommunicationLength;
    }
    if (block.u16le() != m_setup.application.size()) {
        return InvalidApplicationLength;
    }
    if (watchdogMs == 0) {
        return InvalidCommunicationParameter;
    }
    return judge ? judge(watchdogMs, block.rest()) : std::uint8_t{NoError};
}

int Slave::refuse(const Pdu& pdu, Duration now)
{
    const bool isComplete = isPayloadSent();
    const State due =
        isComplete ? std::min(static_cast<State>(static_cast<int>(m_state) + 1), State::Data) : m_state;
    if (m_state == State::Reset || !belongsTo(due, pdu.command())) {
        return fail(InvalidCommand, now, 8);
    }
    if (m_state == State::Session) {
        return pdu.connectionId() == 0 ? fail(InvalidConnectionId, now, 9) : 0;
    }
    if (pdu.connectionId() != m_setup.connectionId) {
        return fail(InvalidConnectionId, now, 10);
    }
    ByteReader stored(m_payload);
    if (m_state == State::Connection && isComplete) {
        if (stored.u16le() != m_setup.connectionId) {
            return fail(InvalidConnectionId, now, 11);
        }
        return stored.u16le() != m_setup.address ? fail(InvalidAddress, now, 12) : 0;
    }
    const std::uint8_t fault = m_state == State::Parameter && isComplete ? parameterFault() : 0;
    return fault != 0 ? fail(fault, now, 13) : 0;
}

void Slave::echo(const Pdu& pdu)
{
    for (std::size_t index = 0; index < pieceSize() && m_payloadSent + index < m_payload.size(); ++index) {
        m_payload[m_payloadSent + index] = pdu.dataAt(index);
    }
    nextPiece();
    send(pdu.command(), Bytes(pdu.data()).first(pieceSize()));
}

int Slave::take(const Pdu& pdu, Duration now)
{
    if (!isCommand(pdu.octets[0])) {
        return fail(UnknownCommand, now, 1);
    }
    if (pdu.command() == Command::Reset) {
        return m_state == State::Reset ? fail(NoError, now, 2)
                                       : fail(pdu.isFresh() ? NoError : InvalidCrc, now, 3);
    }
    if (pdu.command() == Command::Session) {
        return takeSession(pdu, now);
    }
    if (const int row = refuse(pdu, now); row != 0) {
        return row;
    }
    if (!follows(pdu)) {
        return fail(InvalidCrc, now, 14);
    }
    if (isData(pdu.command())) {
        exchangeData(pdu);
        m_deadline = now + std::chrono::milliseconds(ByteReader(Bytes(m_payload).subspan(2)).u16le());
        return 18;
    }
    int row = 16;
    if (m_state == State::Session) {
        row = 15;
        m_setup.connectionId = pdu.connectionId();
        begin(State::Connection, ByteBuffer(4));
    } else if (isPayloadSent()) {
        row = 17;
        begin(State::Parameter, ByteBuffer(parameterHeaderSize + m_setup.application.size()));
    }
    echo(pdu);
    return row;
}

} // namespace busproof::fsoe
