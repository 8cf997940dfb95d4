// The passive EtherCAT monitor of a whole capture. Each master's segment is a channel.
#pragma once

#include "base/frame_monitor.h"
#include "ethercat/datagrams.h"

#include <map>
#include <unordered_map>

namespace busproof::ethercat {

const Protocol& protocol();

/// One logical datagram's data, on its way out or back.
struct ProcessImage {
    int bus = 0; ///< Its channel.
    bool isReturning = false;
    std::uint32_t address = 0;
    Bytes data;
    Moment at;
};

class Monitor {
public:
    using Listener = std::function<void(const ProcessImage&)>;

    Monitor(FrameLedger& ledger, Listener listener) : m_ledger(ledger), m_listener(std::move(listener)) {}

    /// Gives the packet's channel, or 0.
    int add(const EthernetFrame& frame);
    void updateCounters();

private:
    struct Area {
        std::optional<std::uint16_t> workingCounter;
        Moment returned;
    };
    struct Bus {
        FrameChannel* channel = nullptr;
        bool showsDirection = false; ///< Its master's own address lacks the bit of a returning frame.
        PerSide<std::int64_t> frames;
        std::array<Moment, 256> underWay{}; ///< By the index of the first datagram.
        std::unordered_map<std::uint64_t, Area> areas;
        std::optional<std::uint64_t> timedArea;
        std::array<Duration, 127> cycles{}; ///< The latest.
        std::int64_t cycleCount = 0;
        std::int64_t answered = 0;
    };

    bool isReturning(Bus& bus, const EthernetFrame& frame) const;
    void pairUp(Bus& bus, bool returns, Moment at) const;
    static void followArea(Bus& bus, const Datagram& datagram, Moment at);

    FrameLedger& m_ledger;
    Listener m_listener;
    std::map<MacAddress, Bus> m_buses;
    std::vector<Datagram> m_datagrams;
};

} // namespace busproof::ethercat
