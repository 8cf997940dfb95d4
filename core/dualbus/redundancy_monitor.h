// Holds side A of a PRP network or the duplicated bus against side B, node by node.
#pragma once

#include "dualbus/telegram.h"

#include <deque>
#include <map>
#include <unordered_map>

namespace busproof::dualbus {

/// What a frame says of itself.
struct Twin {
    bool isPrp = false;
    Bus bus = Bus::A;
    std::uint64_t identity = 0; ///< The same on both sides, and unique for its source.

    static std::optional<Twin> of(const EthernetFrame& frame);
};

class RedundancyMonitor {
public:
    /// With `hasBothSides`, a side that is never heard counts as dead.
    RedundancyMonitor(FrameLedger& ledger, bool isPrp, bool hasBothSides)
        : m_ledger(ledger), m_isPrp(isPrp), m_isCaptured{hasBothSides, hasBothSides}
    {}

    /// `segment` tells apart the captures and interfaces. Gives the channel, or 0.
    int add(const EthernetFrame& frame, const Twin& twin, std::int64_t segment);
    /// The capture has missed frames, so what is open is not judged.
    void excuse();
    /// Also judges the cables.
    void update(Timestamp now);

private:
    struct Member {
        int number = 0;
        PerSide<std::int64_t> frames;
        PerSide<std::int64_t> missing;
        PerSide<std::optional<std::int64_t>> segments;
        Duration skew{};
        Moment first;
        // Its latest frames, as long as they all came on one side.
        Bus lonelySide = Bus::A;
        std::int64_t lonelyFrames = 0;
        Moment lonelySince;
        std::optional<Bus> deadSide;
        bool isSwapped = false;
    };
    struct Awaited {
        Member* member = nullptr;
        Bus bus = Bus::A;
        Timestamp time;
        bool isMatched = false;
    };

    void match(Member& member, const EthernetFrame& frame, const Twin& twin);
    void expire(Timestamp now);
    void followSides(Member& member, const EthernetFrame& frame, Bus bus);
    void judgeCables();

    FrameLedger& m_ledger;
    bool m_isPrp;
    PerSide<bool> m_isCaptured;
    FrameChannel* m_channel = nullptr;
    std::map<MacAddress, Member> m_members;
    std::unordered_map<std::uint64_t, Awaited> m_awaited;
    std::deque<std::uint64_t> m_order;
    PerSide<Timestamp> m_lastHeard;
    std::optional<Bus> m_deadSide;
    std::int64_t m_twins = 0;
    int m_halved = 0; ///< How many members have a dead side.
};

} // namespace busproof::dualbus
