// A simulated transducer: a three-phase load behind a map, the AET's limits and exceptions, and faults on
// demand.
#pragma once

#include "base/network.h"
#include "base/order.h"
#include "meter/three_phase.h"
#include "modbus/adu.h"

#include <set>

namespace busproof::meter {

class MeterServer final : public Node {
public:
    static constexpr std::size_t mostConnections = 32;

    MeterServer(Network& network, Journal& journal, SharedMap map, std::set<std::uint8_t> units);
    Q_DISABLE_COPY_MOVE(MeterServer)
    ~MeterServer() override { m_network.remove(*this); }

    /// Speaks RTU instead of TCP: on connection 0, which is open from the start, and answers through `write`.
    void useSerialPort(std::function<void(Bytes)> write);

    static std::span<const Verb> verbs();
    Result<> carryOut(const Order& order);

    /// What it would answer now.
    Meter snapshot() const;
    std::int64_t requests() const { return m_requests; }
    QString faultKey() const;

    void opened(ConnectionId connection, const NetworkAddress& peer) override;
    void received(ConnectionId connection, Bytes octets) override;
    void closed(ConnectionId connection, const QString& why) override;
    Duration advance() override;

private:
    enum class Fault : std::uint8_t { None, Silent, Late, Exception, Garbage, Disconnect };
    using RegisterImage = std::map<std::pair<modbus::Table, std::uint16_t>, std::uint16_t>;
    struct Client {
        StreamFramer framer{true};
        Duration lastHeard{};
    };

    RegisterImage image() const;
    ByteBuffer answerTo(Bytes request);
    ByteBuffer answerToWrite(const modbus::Pdu& request);
    void take(ConnectionId connection, Bytes frame);
    void drop(ConnectionId connection);

    Network& m_network;
    Journal& m_journal;
    SharedMap m_map;
    std::set<std::uint8_t> m_units;
    modbus::Framing m_framing = modbus::Framing::Tcp;
    std::function<void(Bytes)> m_serialWrite;
    std::map<ConnectionId, Client> m_clients;
    std::multimap<Duration, std::pair<ConnectionId, ByteBuffer>> m_answers;

    Fault m_fault = Fault::None;
    std::optional<std::uint32_t> m_faultsLeft;
    Duration m_delay{};
    Wiring m_wiring = Wiring::Sound;
    std::map<qsizetype, double> m_fixed;
    Duration m_clockOffset{};
    std::int64_t m_requests = 0;
};

} // namespace busproof::meter
