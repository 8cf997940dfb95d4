#include "simulation/simulated_network.h"

#include <QStringList>

namespace busproof {

namespace {

ConnectionId otherEnd(ConnectionId end)
{
    return end % 2 == 1 ? end + 1 : end - 1;
}

Endpoint endpointOf(const NetworkAddress& address)
{
    Endpoint endpoint{.port = address.port};
    for (const QString& part : address.host.split(u'.')) {
        endpoint.address.low = endpoint.address.low << 8 | part.toUInt();
    }
    return endpoint;
}

} // namespace

void SimulatedNetwork::setCut(const QString& host, bool isCut)
{
    if (!isCut) {
        m_cut.erase(host);
        return;
    }
    m_cut.insert(host);
    for (auto& [id, end] : m_ends) {
        const auto other = m_ends.find(otherEnd(id));
        end.isDead = end.isDead || end.host == host || (other != m_ends.end() && other->second.host == host);
    }
}

void SimulatedNetwork::remove(Node& node)
{
    std::erase(m_nodes, &node);
    m_hosts.erase(&node);
    std::erase_if(m_listeners, [&](const auto& entry) { return entry.second == &node; });
    for (const auto& [id, end] : std::map(m_ends)) {
        if (end.node == &node) {
            close(id);
        }
    }
}

Result<std::uint16_t> SimulatedNetwork::listen(Node& node, const NetworkAddress& address)
{
    return m_listeners.emplace(address.text(), &node).second
               ? Result<std::uint16_t>(address.port)
               : failure(address.text(), Tr::tr("the address is in use"));
}

ConnectionId SimulatedNetwork::connect(Node& node, const NetworkAddress& address)
{
    m_lastEnd += 2;
    m_ends[m_lastEnd - 1] = {&node,
                             m_hosts.contains(&node) ? m_hosts.at(&node) : QStringLiteral("192.0.2.1")};
    later([this, client = m_lastEnd - 1, address] { arrive(client, address); });
    return m_lastEnd - 1;
}

void SimulatedNetwork::arrive(ConnectionId client, const NetworkAddress& address)
{
    if (!m_ends.contains(client) || m_cut.contains(address.host) || m_cut.contains(m_ends.at(client).host)) {
        return;
    }
    const End from = m_ends.at(client);
    if (!m_listeners.contains(address.text())) {
        m_ends.erase(client);
        return from.node->closed(client, Tr::tr("Connection refused"));
    }
    const NetworkAddress source{from.host, static_cast<std::uint16_t>(40'000 + (client / 2 % 20'000))};
    if (recorder != nullptr) {
        recorder->opened(client, {endpointOf(source), endpointOf(address)}, wall());
    }
    Node* server = m_listeners.at(address.text());
    m_ends[client + 1] = {server, address.host};
    server->opened(client + 1, source);
    from.node->opened(client, address);
}

void SimulatedNetwork::send(ConnectionId connection, Bytes octets)
{
    const auto from = m_ends.find(connection);
    if (from != m_ends.end() && recorder != nullptr && connection % 2 == 1) {
        recorder->data(connection, Side::A, octets, wall());
    }
    if (from == m_ends.end() || from->second.isDead) {
        return;
    }
    later([this, to = otherEnd(connection), data = copyOf(octets)] {
        if (const auto end = m_ends.find(to); end != m_ends.end() && !end->second.isDead) {
            if (recorder != nullptr && to % 2 == 1) {
                recorder->data(to, Side::B, data, wall());
            }
            end->second.node->received(to, data);
        }
    });
}

void SimulatedNetwork::close(ConnectionId connection)
{
    const auto from = m_ends.extract(connection);
    if (!from.empty() && recorder != nullptr) {
        recorder->closed(connection, Side::A, wall());
    }
    if (from.empty() || from.mapped().isDead) {
        return;
    }
    later([this, to = otherEnd(connection)] {
        if (const auto end = m_ends.extract(to); !end.empty()) {
            if (recorder != nullptr) {
                recorder->closed(to, Side::B, wall());
            }
            end.mapped().node->closed(to, Tr::tr("the other side closed the connection"));
        }
    });
}

bool SimulatedNetwork::runUntil(const std::function<bool()>& isDone, Duration patience)
{
    const Duration end = patience == never ? never : m_now + std::max(patience, Duration());
    for (;;) {
        Duration next = never;
        for (Node* node : m_nodes) {
            next = std::min(next, node->advance());
        }
        if (isDone()) {
            return true;
        }
        next = std::min(next, m_actions.empty() ? never : m_actions.begin()->first);
        if (next > end || next == never) {
            m_now = end == never ? m_now : end;
            return isDone();
        }
        m_now = std::max(m_now, next);
        while (!m_actions.empty() && m_actions.begin()->first <= m_now) {
            m_actions.extract(m_actions.begin()).mapped()();
        }
    }
}

} // namespace busproof
