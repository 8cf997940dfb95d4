// A node of the duplicated bus: the redundancy service, broadcasts, and a storm filter for each bus. It does
// no I/O.
#pragma once

#include "dualbus/storm_filter.h"
#include "dualbus/telegram.h"

#include <deque>
#include <map>

namespace busproof::dualbus {

/// True if `number` was sent after `lastAccepted`. Half the range counts as the past.
constexpr bool isNewer(unsigned number, unsigned lastAccepted, unsigned modulus)
{
    const unsigned ahead = (number + modulus - lastAccepted) % modulus;
    return ahead != 0 && ahead < modulus / 2;
}

/// The same rule, looked up.
class AcceptanceTable {
public:
    explicit AcceptanceTable(unsigned modulus);
    bool accepts(unsigned number, unsigned lastAccepted) const { return m_rows.at(lastAccepted).at(number); }

private:
    std::vector<std::vector<bool>> m_rows;
};

namespace notice {
inline constexpr PerSide<std::uint16_t> stormBegins{9811, 9812};
inline constexpr PerSide<std::uint16_t> stormOver{9821, 9822};
} // namespace notice

class NodePort {
public:
    virtual ~NodePort() = default;
    virtual void transmit(Bus bus, const ByteBuffer& frame) = 0;
    virtual Status deliver(MacAddress sender, Bytes payload) = 0;
    /// The fate of the oldest telegram to `receiver`; Status::None if it was never acknowledged.
    virtual void concluded(MacAddress receiver, Status status) = 0;
    /// A processor executes SYN.
    virtual void setTime(Duration /*time*/) {}
    /// A gateway files ANZ.
    virtual void file(MacAddress /*sender*/, Bus /*bus*/, std::uint16_t /*code*/) {}
    virtual void overloadChanged(Bus /*bus*/, bool /*isOverloaded*/) {}
};

struct NodeSettings {
    MacAddress address = 0;
    bool isGateway = false;
    unsigned modulus = 256; ///< L: 4 to 256.
    bool usesTable = false;
};

class Node {
public:
    static constexpr Duration ackTimeout = std::chrono::milliseconds(30);
    static constexpr Duration forgetAfter = std::chrono::seconds(1);
    static constexpr std::size_t mostWaiting = 1024;

    Node(const NodeSettings& settings, NodePort& port);

    /// The standby processor of a pair is silent, but follows the numbers so that it can take over.
    void setActive(bool isActive);
    /// Telegrams to one receiver go one at a time, in order. False if it cannot be taken.
    bool send(MacAddress receiver, Bytes payload, Duration now);
    void announce(std::uint16_t code, Duration now);
    void sendTime(Duration now);

    void receive(Bus bus, const Telegram& telegram, Duration now);
    /// To be called at least every 10 ms.
    void advance(Duration now);
    bool isIdle() const;

private:
    struct Outgoing {
        std::deque<ByteBuffer> waiting; ///< The first is under way.
        std::uint8_t number = 0;
        std::uint8_t repeat = 0;
        Duration stamp{};
        Duration deadline{};
    };
    struct Incoming {
        std::uint8_t number = 0; ///< INR
        Duration stamp{};
        Duration heard{};
        Status status = Status::None;
        std::uint8_t repeat = 0; ///< The last that was acknowledged.
    };

    void emit(Telegram telegram, std::optional<Bus> only = {});
    void begin(MacAddress receiver, Outgoing& outgoing, Duration now);
    void attempt(MacAddress receiver, Outgoing& outgoing, Duration now);
    void conclude(MacAddress receiver, Outgoing& outgoing, Status status, Duration now);
    void takeData(const Telegram& telegram, Duration now);
    void takeAck(const Telegram& telegram, Duration now);
    void tellOverload(Bus bus, bool isOverloaded, Duration now);

    NodeSettings m_settings;
    NodePort& m_port;
    std::optional<AcceptanceTable> m_table;
    bool m_isActive = true;
    PerSide<StormFilter> m_filters;
    std::map<MacAddress, Outgoing> m_outgoing;
    std::map<MacAddress, Incoming> m_incoming;
    Duration m_latestTime{};
    Duration m_ignoresTimeUntil{};
};

} // namespace busproof::dualbus
