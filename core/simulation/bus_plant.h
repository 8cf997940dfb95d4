// Nodes on two buses in simulated time. Each sends numbered telegrams to the next, and all that happens is
// tallied.
#pragma once

#include "dualbus/node.h"
#include "simulation/tcp_dialogue.h"

#include <random>

namespace busproof {

struct BusTally {
    std::int64_t sent = 0;
    std::int64_t confirmed = 0;
    std::int64_t unconfirmed = 0;
    std::int64_t delivered = 0;
    std::int64_t deliveredAgain = 0; ///< Twice, or after a later one.
    std::int64_t timesSet = 0;
    std::int64_t staleTimes = 0;
    std::map<std::uint16_t, std::int64_t> notices; ///< As the gateway has filed them, by code.
};

class BusPlant {
public:
    enum class Fault : std::uint8_t { None, RingBreak, Cut, Loop, Loss, Delay };

    struct Settings {
        std::size_t nodes = 8; ///< The first is a gateway, and the second a pair of processors.
        Duration period = std::chrono::milliseconds(200);
        unsigned seed = 1;
        unsigned modulus = 256;
        bool usesTable = false;
    };

    /// Each sink gets what a mirror port of its bus would show.
    BusPlant(PerSide<PacketSink> sinks, Timestamp start, const Settings& settings);
    Q_DISABLE_COPY_MOVE(BusPlant)
    ~BusPlant();

    /// It lasts until the next, except that a ring heals its break in 20 ms.
    void setFault(dualbus::Bus bus, Fault fault);
    void swapCables(std::size_t node);
    void restart(std::size_t node);
    void changeOver();
    void run(Duration duration, bool sends = true);

    const BusTally& tally() const { return m_tally; }

private:
    struct Member;
    struct Wire {
        Fault fault = Fault::None;
        Duration faultBegan{};
        std::deque<ByteBuffer> looping;
    };

    void transmit(dualbus::Bus bus, const ByteBuffer& frame);
    void carry(dualbus::Bus bus, const ByteBuffer& frame);
    void tick(bool sends);

    PerSide<PacketSink> m_sinks;
    Settings m_settings;
    Duration m_now;
    std::mt19937 m_random;
    std::vector<std::unique_ptr<Member>> m_members; ///< The last is the second's partner.
    PerSide<Wire> m_wires;
    std::multimap<Duration, std::pair<dualbus::Bus, ByteBuffer>> m_underWay;
    std::vector<std::uint32_t> m_lastSent;
    std::vector<std::uint32_t> m_lastDelivered;
    BusTally m_tally;
};

} // namespace busproof
