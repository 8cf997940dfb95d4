// FSoE connections in an EtherCAT process image, in simulated time. Every frame goes to a sink.
#pragma once

#include "fsoe/machines.h"
#include "simulation/black_channel.h"
#include "simulation/tcp_dialogue.h"

#include <random>

namespace busproof {

class FsoePlant {
public:
    /// One connection for each setup. Faults strike the first, whose slave is set up as `firstSlave` if that
    /// is given.
    FsoePlant(PacketSink sink, Timestamp start, std::span<const fsoe::ConnectionSetup> setups,
              const std::optional<fsoe::ConnectionSetup>& firstSlave = {},
              Duration cycle = std::chrono::milliseconds(1));

    /// Ids from 1 and addresses from 0x11.
    static std::vector<fsoe::ConnectionSetup> usualSetups(std::size_t count);

    void run(Duration duration);
    void plant(ChannelFault fault, Side sender);

    Duration now() const { return m_now; }
    fsoe::Slave& slave() { return m_connections.front().slave; }
    bool exchangesProcessData() const { return m_connections.front().master.received().front() != 0; }
    /// Both ends of the first connection have had fail-safe values since plant().
    bool wentFailSafe() const { return m_wentFailSafe.a && m_wentFailSafe.b; }

private:
    struct Connection {
        fsoe::Master master;
        fsoe::Slave slave;
        PerSide<BlackChannel> channels;
    };

    /// One frame, out and back.
    void exchange(std::span<Connection> connections, std::uint8_t index);
    std::optional<ByteBuffer> carry(Connection& connection, Side sender);

    PacketSink m_sink;
    Timestamp m_start;
    Duration m_cycle;
    Duration m_now{};
    Duration m_watchdog;
    std::vector<Connection> m_connections;
    ChannelFault m_planted = ChannelFault::None;
    PerSide<bool> m_wentFailSafe;
};

} // namespace busproof
