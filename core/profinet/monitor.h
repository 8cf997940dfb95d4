// The passive PROFINET monitor of a whole capture. Each pair of controller and device is a channel.
#pragma once

#include "profinet/rt_frames.h"

#include <memory>
#include <unordered_map>

namespace busproof::profinet {

/// One side's cyclic frames.
struct CyclicStream {
    std::optional<std::uint16_t> frameId;
    std::optional<std::uint16_t> counter;
    std::uint32_t step = 0; ///< Agreed, or else the least seen.
    Moment last;
    std::optional<std::uint8_t> status;
    std::vector<std::uint8_t> providerStates;
    bool isSilent = false;
};

struct Relation {
    FrameChannel* channel = nullptr;
    PerSide<MacAddress> macs;
    PerSide<std::string> names;
    std::optional<Connection> connection; ///< Nothing if its start-up was not captured.
    PerSide<CyclicStream> streams;
    PerSide<std::optional<std::uint16_t>> lastAlarm;
    bool isEnded = false;

    std::int64_t frames = 0;
    std::int64_t cyclicFrames = 0;
    std::int64_t lostCycles = 0;
    Duration jitter{};

    std::string label(Side side) const { return names[side].empty() ? macText(macs[side]) : names[side]; }
};

/// What a profile on top of PROFINET needs to see.
class RelationListener {
public:
    virtual ~RelationListener() = default;

    /// A new connect request, an abort or a release: its submodules begin anew.
    virtual void relationEnded(const Relation& relation, Phrase why, bool isFault, Moment at) = 0;
    virtual void recordWritten(const Relation& relation, const RecordAccess& request, Moment at) = 0;
    /// Of a read or a write. `status` 0 is good.
    virtual void recordAnswered(const Relation& relation, const RecordAccess& response, bool isRead,
                                std::uint32_t status, Moment at) = 0;
    virtual void alarm(const Relation& relation, const AlarmFrame& alarm, Moment at) = 0;
    /// `missing` frames came before it.
    virtual void cyclic(const Relation& relation, Side sender, const EthernetFrame& frame, Bytes data,
                        std::int64_t missing) = 0;
};

class Monitor {
public:
    Monitor(FrameLedger& ledger, RelationListener& listener) : m_ledger(ledger), m_listener(listener) {}

    /// Each gives the packet's channel, or 0.
    int addRtFrame(const EthernetFrame& frame);
    int addDatagram(const EthernetFrame& frame);

    void updateCounters();

private:
    struct Call {
        Relation* relation = nullptr;
        std::uint32_t sequence = 0;
        Moment asked;
        bool isAnswered = false;
    };
    using Pair = std::pair<MacAddress, MacAddress>;
    struct PairHash {
        std::size_t operator()(const Pair& pair) const noexcept
        {
            return (pair.first * 0x9E3779B97F4A7C15) ^ pair.second;
        }
    };

    Relation* relationBetween(MacAddress controllerMac, MacAddress deviceMac, Moment at, bool areRolesKnown);
    void updateNames(Relation& relation);
    void takeDcp(const EthernetFrame& frame, const DcpFrame& dcp);
    void takeCyclic(Relation& relation, Side sender, const EthernetFrame& frame);
    void takeAlarm(Relation& relation, Side sender, const AlarmFrame& alarm, Moment at);
    void takeRequest(Relation& relation, const RpcPacket& request, Moment at);
    void takeResponse(Relation& relation, const RpcPacket& response, Moment at);
    void end(Relation& relation, Phrase why, bool isFault, Moment at);

    FrameLedger& m_ledger;
    RelationListener& m_listener;
    std::unordered_map<Pair, Relation, PairHash> m_relations; ///< The lower address first.
    std::unordered_map<MacAddress, std::string> m_names;
    std::map<Uuid, Call> m_calls; ///< By activity.
    RpcAssembler m_assembler;
};

} // namespace busproof::profinet
