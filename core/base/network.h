// The contract between a station and what carries its connections: real sockets, or a simulation.
// A station knows no socket, thread or clock but these, so a day of it is tested in a moment.
#pragma once

#include "base/bytes.h"
#include "base/finding.h"
#include "base/result.h"

#include <functional>

namespace busproof {

inline constexpr Duration never = Duration::max();

struct NetworkAddress {
    QString host;
    std::uint16_t port = 0;

    /// "host:2404", "[::1]:2404", or a host alone, which gets `usualPort`.
    static Result<NetworkAddress> parse(const QString& text, std::uint16_t usualPort);
    /// Also a port alone, which stays on loopback, and port 0 for any free one.
    static Result<NetworkAddress> parseListening(const QString& text, std::uint16_t usualPort);
    QString text() const;
};

/// From 1; 0 means none.
using ConnectionId = std::int64_t;

struct LocalZone {
    Duration offset{};
    bool isSummer = false;
};

/// No call into Network calls back before it has returned.
class Node {
public:
    virtual ~Node() = default;

    /// `peer.host` is an IP address.
    virtual void opened(ConnectionId connection, const NetworkAddress& peer) = 0;
    virtual void received(ConnectionId connection, Bytes octets) = 0;
    /// Also if it could not be opened, but not after Network::close().
    virtual void closed(ConnectionId connection, const QString& why) = 0;

    /// Called after anything has happened. Does what is due, and gives the steady time of what is next.
    virtual Duration advance() = 0;
};

class Network {
public:
    virtual ~Network() = default;

    /// For timers: setting the computer's clock does not move it.
    virtual Duration steady() const = 0;
    virtual Timestamp wall() const = 0;
    virtual LocalZone zone() const = 0;

    virtual void add(Node& node) = 0;
    /// Closes its connections and stops its listening.
    virtual void remove(Node& node) = 0;

    virtual ConnectionId connect(Node& node, const NetworkAddress& address) = 0;
    /// Gives the port.
    virtual Result<std::uint16_t> listen(Node& node, const NetworkAddress& address) = 0;
    virtual void send(ConnectionId connection, Bytes octets) = 0;
    virtual void close(ConnectionId connection) = 0;

    /// Lets all nodes work. False if `patience` ran out first. Not for use inside a Node's calls.
    virtual bool runUntil(const std::function<bool()>& isDone, Duration patience) = 0;
};

/// Something that a station did, or that happened to it.
struct Step {
    Timestamp started;
    Timestamp ended;
    QString link;
    QString what;
    QString result;
    bool succeeded = true;
};

class Journal {
public:
    virtual ~Journal() = default;

    virtual void step(Step step) = 0;
    /// The journal fills in the time and the packet.
    virtual void finding(Observation observation) = 0;
};

} // namespace busproof
