// A Modbus client's line on a simulated network.
#pragma once

#include "base/network.h"
#include "meter/line.h"
#include "modbus/adu.h"

namespace busproof {

class SimulatedLine final : public meter::Line, public Node {
public:
    /// With `isSerial` it takes any answer for the one that it awaits, as a serial line must.
    SimulatedLine(Network& network, NetworkAddress address, bool isSerial = false);
    Q_DISABLE_COPY_MOVE(SimulatedLine)
    ~SimulatedLine() override { m_network.remove(*this); }

    QString name() const override { return m_address.text(); }
    bool isSerial() const override { return m_isSerial; }
    void open(meter::LineListener& listener) override;
    void close() override;
    void send(std::uint8_t unit, Bytes pdu, Duration timeout) override;

    void opened(ConnectionId /*connection*/, const NetworkAddress& /*peer*/) override
    {
        m_listener->lineOpened();
    }
    void received(ConnectionId connection, Bytes octets) override;
    void closed(ConnectionId /*connection*/, const QString& why) override { m_listener->lineLost(why); }
    Duration advance() override;

private:
    Network& m_network;
    NetworkAddress m_address;
    bool m_isSerial;
    meter::LineListener* m_listener = nullptr;
    ConnectionId m_connection = 0;
    std::uint16_t m_transaction = 0;
    std::uint8_t m_unit = 0;
    Duration m_deadline = never;
};

} // namespace busproof
