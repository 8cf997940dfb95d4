// Real TCP connections and clocks, through Qt Network. For one thread.
#pragma once

#include "simulation/connection_recorder.h"

#include <QTimer>

#include <memory>

class QTcpServer;
class QTcpSocket;

namespace busproof::station {

class SocketNetwork final : public Network {
public:
    /// `recorder` may be null.
    explicit SocketNetwork(ConnectionRecorder* recorder = nullptr);
    Q_DISABLE_COPY_MOVE(SocketNetwork)
    ~SocketNetwork() override;

    Duration steady() const override { return m_now; }
    Timestamp wall() const override;
    LocalZone zone() const override;
    void add(Node& node) override { m_nodes.push_back(&node); }
    void remove(Node& node) override;
    ConnectionId connect(Node& node, const NetworkAddress& address) override;
    Result<std::uint16_t> listen(Node& node, const NetworkAddress& address) override;
    void send(ConnectionId connection, Bytes octets) override;
    void close(ConnectionId connection) override;
    /// `isDone` is asked at least ten times a second.
    bool runUntil(const std::function<bool()>& isDone, Duration patience) override;

    /// Before any application object: makes threads wait without GLib, which costs more than a frame does.
    static void preferPlainEventLoop(bool forMainThreadToo = true)
    {
        qputenv(forMainThreadToo ? "QT_NO_GLIB" : "QT_NO_THREADED_GLIB", "1");
    }

    /// From any thread: makes runUntil() ask now.
    void wake();
    /// Makes runUntil() let the nodes work once more before it waits, as after an order.
    void touch() { m_isTouched = true; }

    /// For what brings its own sockets or ports: call it before telling a node of an event.
    void readClock();
    /// For the recording, which must not jump when the computer's clock is set.
    Timestamp evenTime() const { return m_began + m_now; }
    ConnectionId newConnectionId() { return ++m_lastId; }

private:
    struct Connection {
        Node* node = nullptr;
        std::unique_ptr<QTcpSocket> socket;
        Side own = Side::A;
    };

    ConnectionId adopt(Node& node, QTcpSocket* socket, Side own);
    void announce(ConnectionId id);
    void read(ConnectionId id);
    void end(ConnectionId id, const QString& why);
    void release(ConnectionId id, bool byPeer);

    ConnectionRecorder* m_recorder;
    std::chrono::steady_clock::time_point m_origin = std::chrono::steady_clock::now();
    Timestamp m_began;
    Duration m_now{};
    QTimer m_alarm;
    bool m_isTouched = false;
    std::vector<Node*> m_nodes;
    std::multimap<Node*, std::unique_ptr<QTcpServer>> m_servers;
    std::map<ConnectionId, Connection> m_connections;
    std::vector<std::unique_ptr<QTcpSocket>> m_released; ///< One may be in the middle of its own signal.
    ConnectionId m_lastId = 0;
    ByteBuffer m_buffer;
};

PerSide<Endpoint> endpointsOf(const QTcpSocket& socket, Side own);

/// As the peers of Node::opened() are written.
Result<QString> canonicalIpAddress(const QString& text);

} // namespace busproof::station
