#include "simulation/fsoe_plant.h"

#include "capture/packet_encoder.h"
#include "ethercat/datagrams.h"

namespace busproof {

using namespace std::chrono_literals;

std::vector<fsoe::ConnectionSetup> FsoePlant::usualSetups(std::size_t count)
{
    std::vector<fsoe::ConnectionSetup> setups;
    for (std::size_t id = 1; id <= count; ++id) {
        setups.push_back(
            {static_cast<std::uint16_t>(id), static_cast<std::uint16_t>(0x10 + id), 100, {0xAA, 0xBB}});
    }
    return setups;
}

FsoePlant::FsoePlant(PacketSink sink, Timestamp start, std::span<const fsoe::ConnectionSetup> setups,
                     const std::optional<fsoe::ConnectionSetup>& firstSlave, Duration cycle)
    : m_sink(std::move(sink)), m_start(start), m_cycle(cycle), m_watchdog(setups.front().watchdogMs * 1ms)
{
    for (const fsoe::ConnectionSetup& setup : setups) {
        const auto ids = [this](unsigned side) {
            return [random = std::mt19937(static_cast<unsigned>(2 * m_connections.size()) + side)]() mutable {
                return static_cast<std::uint16_t>(random());
            };
        };
        m_connections.push_back(
            {{setup, ids(0)}, {m_connections.empty() ? firstSlave.value_or(setup) : setup, ids(1)}});
    }
}

void FsoePlant::plant(ChannelFault fault, Side sender)
{
    m_planted = fault;
    m_wentFailSafe = {};
    m_connections.front().channels[sender].plant(fault, m_now + m_watchdog * 3 / 2);
}

std::optional<ByteBuffer> FsoePlant::carry(Connection& connection, Side sender)
{
    const ByteBuffer& pdu = sender == fsoe::master ? connection.master.pdu() : connection.slave.pdu();
    if (m_planted == ChannelFault::None || &connection != &m_connections.front()) {
        return pdu;
    }
    // Sound in itself, but of another chain or another connection.
    const fsoe::Pdu own{pdu};
    const auto id =
        static_cast<std::uint16_t>(own.connectionId() + (m_planted == ChannelFault::Misaddress ? 1 : 0));
    return connection.channels[sender].carry(pdu, fsoe::encodePdu(own.command(), own.data(), id, 0x1234, 77),
                                             m_now);
}

void FsoePlant::exchange(std::span<Connection> connections, std::uint8_t index)
{
    constexpr std::uint64_t masterAddress = 0x0001'0500'0001;
    PerSide<std::vector<ByteBuffer>> pdus;
    PerSide<bool> arrives{true, true};
    PerSide<ByteWriter> areas;
    for (const Side sender : bothSides) {
        for (Connection& connection : connections) {
            const auto pdu = carry(connection, sender);
            arrives[sender] = arrives[sender] && pdu;
            areas[sender].append(pdus[sender].emplace_back(
                pdu.value_or(sender == fsoe::master ? connection.master.pdu() : connection.slave.pdu())));
        }
    }
    for (const bool returns : {false, true}) {
        if (returns && !(arrives.a && arrives.b)) {
            break;
        }
        const ByteBuffer data = ByteWriter()
                                    .append(areas.a.bytes())
                                    .append(returns ? areas.b.bytes() : ByteBuffer(areas.b.bytes().size()))
                                    .bytes();
        const ethercat::Datagram datagram{ethercat::Command::LogicalReadWrite, index,
                                          0x10000U + (0x1000U * index), data,
                                          static_cast<std::uint16_t>(returns ? 3 * connections.size() : 0)};

        m_sink(m_start + m_now + (40us * index) + (returns ? 20us : 0us),
               encodeEthernetFrame(masterAddress | (returns ? ethercat::returnedBit : 0), 0xFFFF'FFFF'FFFF,
                                   ethercat::etherType, ethercat::encodeFrame({&datagram, 1})));
    }
    for (std::size_t place = 0; place < connections.size() && arrives.a; ++place) {
        connections[place].slave.receive(pdus.a[place], m_now);
        connections[place].master.receive(arrives.b ? pdus.b[place] : Bytes(), m_now);
    }
}

void FsoePlant::run(Duration duration)
{
    constexpr std::size_t connectionsPerFrame = 50;
    for (const Duration end = m_now + duration; m_now < end;) {
        m_now += m_cycle;
        for (std::size_t first = 0; first < m_connections.size(); first += connectionsPerFrame) {
            exchange(std::span(m_connections)
                         .subspan(first, std::min(connectionsPerFrame, m_connections.size() - first)),
                     static_cast<std::uint8_t>(first / connectionsPerFrame));
        }
        for (Connection& connection : m_connections) {
            for (fsoe::Machine* machine :
                 std::initializer_list<fsoe::Machine*>{&connection.master, &connection.slave}) {
                machine->safeData.front() = m_now / 2s % 2 == 0 ? 1 : 3;
                machine->askForProcessData(machine->state() == fsoe::Machine::State::Data);
                machine->advance(m_now);
            }
        }
        m_wentFailSafe = {m_wentFailSafe.a || !exchangesProcessData(),
                          m_wentFailSafe.b || slave().received().front() == 0};
    }
}

} // namespace busproof
