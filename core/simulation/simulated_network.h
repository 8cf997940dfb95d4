// Joins stations in simulated time. Nothing is sent anywhere.
#pragma once

#include "simulation/connection_recorder.h"

#include <map>
#include <set>

namespace busproof {

class SimulatedNetwork final : public Network {
public:
    explicit SimulatedNetwork(Timestamp start) : m_start(start) {}

    Duration latency = std::chrono::milliseconds(1);
    LocalZone localZone;
    /// Sees each connection as from its client.
    ConnectionRecorder* recorder = nullptr;

    /// The IPv4 address from which a node connects. It is 192.0.2.1 otherwise.
    void place(Node& node, const QString& host) { m_hosts[&node] = host; }
    /// Nothing gets to or from a host that is cut off, and neither end is told. Its open connections stay
    /// dead.
    void setCut(const QString& host, bool isCut);
    void setWall(Timestamp time) { m_start = time - m_now; }
    void runFor(Duration duration)
    {
        runUntil([] { return false; }, duration);
    }

    Duration steady() const override { return m_now; }
    Timestamp wall() const override { return m_start + m_now; }
    LocalZone zone() const override { return localZone; }
    void add(Node& node) override { m_nodes.push_back(&node); }
    void remove(Node& node) override;
    ConnectionId connect(Node& node, const NetworkAddress& address) override;
    Result<std::uint16_t> listen(Node& node, const NetworkAddress& address) override;
    void send(ConnectionId connection, Bytes octets) override;
    void close(ConnectionId connection) override;
    bool runUntil(const std::function<bool()>& isDone, Duration patience) override;

private:
    /// A client's end has an odd number, and its server's the next.
    struct End {
        Node* node = nullptr;
        QString host;
        bool isDead = false;
    };

    void later(std::function<void()> action) { m_actions.emplace(m_now + latency, std::move(action)); }
    void arrive(ConnectionId client, const NetworkAddress& address);

    Timestamp m_start;
    Duration m_now{};
    std::vector<Node*> m_nodes;
    std::map<Node*, QString> m_hosts;
    std::map<QString, Node*> m_listeners;
    std::set<QString> m_cut;
    std::map<ConnectionId, End> m_ends;
    ConnectionId m_lastEnd = 0;
    std::multimap<Duration, std::function<void()>> m_actions;
};

} // namespace busproof
