#include "station/socket_network.h"

#include <QAbstractEventDispatcher>
#include <QDateTime>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

namespace busproof::station {

using namespace std::chrono_literals;

namespace {

constexpr std::size_t readSize = 64 << 10;
/// More than the largest IEC 104 window.
constexpr qint64 mostUnsent = 9 << 20;

QHostAddress withoutMapping(const QHostAddress& address)
{
    bool isV4 = false;
    const quint32 v4 = address.toIPv4Address(&isV4);
    return isV4 ? QHostAddress(v4) : address;
}

Endpoint endpointOf(const QHostAddress& host, quint16 port)
{
    if (withoutMapping(host).protocol() == QAbstractSocket::IPv4Protocol) {
        return {{0, host.toIPv4Address(), false}, port};
    }
    const Q_IPV6ADDR octets = host.toIPv6Address();
    ByteReader reader(octets.c);
    return {{reader.bigEndian(8), reader.bigEndian(8), true}, port};
}

} // namespace

PerSide<Endpoint> endpointsOf(const QTcpSocket& socket, Side own)
{
    PerSide<Endpoint> endpoints;
    endpoints[own] = endpointOf(socket.localAddress(), socket.localPort());
    endpoints[opposite(own)] = endpointOf(socket.peerAddress(), socket.peerPort());
    return endpoints;
}

Result<QString> canonicalIpAddress(const QString& text)
{
    const QHostAddress address(text.trimmed());
    if (address.isNull() || (!text.contains(u':') && text.count(u'.') != 3)) {
        return failure(Tr::tr("\"%1\" is no IP address").arg(text.left(80)));
    }
    return withoutMapping(address).toString();
}

SocketNetwork::SocketNetwork(ConnectionRecorder* recorder)
    : m_recorder(recorder), m_began(std::chrono::system_clock::now()), m_buffer(readSize)
{
    m_alarm.setSingleShot(true);
    m_alarm.setTimerType(Qt::PreciseTimer);
}

SocketNetwork::~SocketNetwork()
{
    while (!m_connections.empty()) {
        release(m_connections.begin()->first, false);
    }
}

void SocketNetwork::readClock()
{
    m_now = std::chrono::steady_clock::now() - m_origin;
}

Timestamp SocketNetwork::wall() const
{
    return std::chrono::system_clock::now();
}

LocalZone SocketNetwork::zone() const
{
    const QDateTime now = QDateTime::currentDateTime();
    return {std::chrono::seconds(now.offsetFromUtc()), now.isDaylightTime()};
}

void SocketNetwork::remove(Node& node)
{
    std::erase(m_nodes, &node);
    m_servers.erase(&node);
    for (auto entry = m_connections.begin(); entry != m_connections.end();) {
        if (const auto& [id, connection] = *entry++; connection.node == &node) {
            close(id);
        }
    }
}

ConnectionId SocketNetwork::adopt(Node& node, QTcpSocket* socket, Side own)
{
    const ConnectionId id = ++m_lastId;
    socket->setParent(nullptr);
    socket->setReadBufferSize(readSize);
    m_connections[id] = {&node, std::unique_ptr<QTcpSocket>(socket), own};
    QObject::connect(socket, &QTcpSocket::readyRead, &m_alarm, [this, id] { read(id); });
    // Queued, since Qt may raise an error from inside a call that a node has made.
    QObject::connect(
        socket, &QTcpSocket::errorOccurred, &m_alarm, [this, id, socket](QAbstractSocket::SocketError error) {
            const QString why = error == QAbstractSocket::RemoteHostClosedError
                                    ? Tr::tr("the other side closed the connection")
                                    : socket->errorString();
            QMetaObject::invokeMethod(&m_alarm, [this, id, why] { end(id, why); }, Qt::QueuedConnection);
        });
    return id;
}

void SocketNetwork::announce(ConnectionId id)
{
    const Connection& connection = m_connections.at(id);
    QTcpSocket& socket = *connection.socket;
    readClock();
    socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
    if (m_recorder != nullptr) {
        m_recorder->opened(id, endpointsOf(socket, connection.own), evenTime());
    }
    connection.node->opened(id, {withoutMapping(socket.peerAddress()).toString(), socket.peerPort()});
}

ConnectionId SocketNetwork::connect(Node& node, const NetworkAddress& address)
{
    auto* socket = new QTcpSocket;
    // Nothing goes anywhere but to the address that the user typed.
    socket->setProxy(QNetworkProxy::NoProxy);
    const ConnectionId id = adopt(node, socket, Side::A);
    QObject::connect(socket, &QTcpSocket::connected, &m_alarm, [this, id] { announce(id); });
    const auto dial = [socket, address] { socket->connectToHost(address.host, address.port); };
    QMetaObject::invokeMethod(
        socket, [this, id, dial] { m_connections.contains(id) ? dial() : void(); }, Qt::QueuedConnection);
    return id;
}

Result<std::uint16_t> SocketNetwork::listen(Node& node, const NetworkAddress& address)
{
    const QHostAddress host =
        address.host == u"localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(address.host);
    auto server = std::make_unique<QTcpServer>();
    server->setProxy(QNetworkProxy::NoProxy);
    server->setListenBacklogSize(512);
    if (host.isNull() || !server->listen(host, address.port)) {
        return failure(address.text(),
                       Tr::tr("cannot listen there: %1")
                           .arg(host.isNull() ? Tr::tr("it takes an IP address of this computer")
                                              : server->errorString()));
    }
    QObject::connect(server.get(), &QTcpServer::newConnection, &m_alarm,
                     [this, &node, listener = server.get()] {
                         while (QTcpSocket* socket = listener->nextPendingConnection()) {
                             announce(adopt(node, socket, Side::B));
                         }
                     });
    // Qt stops accepting for good after one failure, such as a lack of descriptors.
    QObject::connect(server.get(), &QTcpServer::acceptError, server.get(), [listener = server.get()] {
        QTimer::singleShot(1s, listener, &QTcpServer::resumeAccepting);
    });
    return m_servers.emplace(&node, std::move(server))->second->serverPort();
}

void SocketNetwork::read(ConnectionId id)
{
    for (auto found = m_connections.find(id);
         found != m_connections.end() && found->second.socket->bytesAvailable() > 0;
         found = m_connections.find(id)) {
        const Connection& connection = found->second;
        const qint64 size =
            connection.socket->read(reinterpret_cast<char*>(m_buffer.data()), std::ssize(m_buffer));
        if (size <= 0) {
            return;
        }
        const Bytes octets = Bytes(m_buffer).first(static_cast<std::size_t>(size));
        readClock();
        if (m_recorder != nullptr) {
            m_recorder->data(id, opposite(connection.own), octets, evenTime());
        }
        connection.node->received(id, octets);
    }
}

void SocketNetwork::send(ConnectionId connection, Bytes octets)
{
    const auto found = m_connections.find(connection);
    if (found == m_connections.end() || found->second.socket->state() != QAbstractSocket::ConnectedState) {
        return;
    }
    QTcpSocket& socket = *found->second.socket;
    if (m_recorder != nullptr) {
        m_recorder->data(connection, found->second.own, octets, evenTime());
    }
    socket.write(reinterpret_cast<const char*>(octets.data()), std::ssize(octets));
    while (socket.bytesToWrite() > 0 && socket.flush()) {
    }
    if (socket.bytesToWrite() > mostUnsent) {
        socket.abort();
        QMetaObject::invokeMethod(
            &m_alarm, [this, connection] { end(connection, Tr::tr("the other side does not read")); },
            Qt::QueuedConnection);
    }
}

void SocketNetwork::release(ConnectionId id, bool byPeer)
{
    auto entry = m_connections.extract(id);
    if (entry.empty()) {
        return;
    }
    Connection& connection = entry.mapped();
    if (m_recorder != nullptr) {
        m_recorder->closed(id, byPeer ? opposite(connection.own) : connection.own, evenTime());
    }
    connection.socket->disconnect(&m_alarm);
    connection.socket->abort();
    m_released.push_back(std::move(connection.socket));
}

void SocketNetwork::close(ConnectionId connection)
{
    release(connection, false);
}

void SocketNetwork::end(ConnectionId id, const QString& why)
{
    read(id);
    if (const auto found = m_connections.find(id); found != m_connections.end()) {
        Node* node = found->second.node;
        readClock();
        release(id, true);
        node->closed(id, why);
    }
}

void SocketNetwork::wake()
{
    QMetaObject::invokeMethod(&m_alarm, [] {}, Qt::QueuedConnection);
}

bool SocketNetwork::runUntil(const std::function<bool()>& isDone, Duration patience)
{
    readClock();
    const Duration limit = patience == never ? never : m_now + patience;
    for (Duration alarm{};; readClock()) {
        m_released.clear();
        Duration next = std::min(limit, m_now + 100ms);
        for (Node* node : m_nodes) {
            next = std::min(next, node->advance());
        }
        if (isDone()) {
            return true;
        }
        if (m_now >= limit) {
            return false;
        }
        const bool mayWait = !std::exchange(m_isTouched, false) && next > m_now;
        // Setting the timer anew for each packet would cost more than the packet.
        if (mayWait && (!m_alarm.isActive() || next < alarm || alarm <= m_now)) {
            alarm = next;
            m_alarm.start(std::chrono::ceil<std::chrono::milliseconds>(next - m_now));
        }
        QAbstractEventDispatcher::instance()->processEvents(mayWait ? QEventLoop::WaitForMoreEvents
                                                                    : QEventLoop::AllEvents);
    }
}

} // namespace busproof::station
