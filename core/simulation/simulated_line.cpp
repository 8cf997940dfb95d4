#include "simulation/simulated_line.h"

#include "modbus/roles.h"

namespace busproof {

SimulatedLine::SimulatedLine(Network& network, NetworkAddress address, bool isSerial)
    : m_network(network), m_address(std::move(address)), m_isSerial(isSerial)
{
    network.add(*this);
}

void SimulatedLine::open(meter::LineListener& listener)
{
    m_listener = &listener;
    m_connection = m_network.connect(*this, m_address);
}

void SimulatedLine::close()
{
    m_network.close(m_connection);
    m_deadline = never;
}

void SimulatedLine::send(std::uint8_t unit, Bytes pdu, Duration timeout)
{
    m_unit = unit;
    m_deadline = m_network.steady() + timeout;
    m_network.send(m_connection, modbus::encodeAdu(modbus::Framing::Tcp, {++m_transaction, unit, pdu}));
}

// The simulated network delivers each frame whole.
void SimulatedLine::received(ConnectionId /*connection*/, Bytes octets)
{
    const auto adu = modbus::decodeAdu(modbus::Framing::Tcp, octets);
    if (m_deadline != never && adu && adu->unit == m_unit &&
        (m_isSerial || adu->transaction == m_transaction)) {
        m_deadline = never;
        m_listener->answered(adu->pdu);
    }
}

Duration SimulatedLine::advance()
{
    if (m_network.steady() >= m_deadline) {
        m_deadline = never;
        m_listener->answered({});
        return m_network.steady();
    }
    return m_deadline;
}

} // namespace busproof
