// The storm filter as a listener applies it to one segment: it counts broadcasts, and copies that keep
// coming.
#pragma once

#include "base/frame_monitor.h"
#include "dualbus/storm_filter.h"

#include <map>

namespace busproof::dualbus {

class StormMonitor {
public:
    StormMonitor(FrameLedger& ledger, std::string name) : m_ledger(ledger), m_name(std::move(name)) {}

    /// Gives the storm's channel if the frame is part of one, and otherwise 0.
    int add(const EthernetFrame& frame);
    void advance(Moment at);

private:
    struct Seen {
        std::uint64_t hash = 0;
        Timestamp time;
        std::int64_t copies = 0;
    };

    std::int64_t copiesOf(const EthernetFrame& frame);
    void begin(Moment at);

    FrameLedger& m_ledger;
    std::string m_name;
    FrameChannel* m_channel = nullptr;
    StormFilter m_filter;
    std::vector<Seen> m_seen = std::vector<Seen>(1024);
    Moment m_began;
    Timestamp m_lastOverflow;
    // Of the present window.
    std::map<MacAddress, std::int64_t> m_sources;
    std::int64_t m_loopingFrames = 0;
    std::pair<std::int64_t, PacketNumber> m_mostCopied;
};

} // namespace busproof::dualbus
