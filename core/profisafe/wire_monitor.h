// Finds the safety connections and iParameter transfers in PROFINET traffic.
#pragma once

#include "profinet/monitor.h"
#include "profisafe/connection_monitor.h"
#include "profisafe/ipar_monitor.h"
#include "profisafe/wire_options.h"

#include <list>

namespace busproof::profisafe {

class WireMonitor final : public profinet::RelationListener {
public:
    /// `options` must outlive it.
    WireMonitor(FrameLedger& ledger, const WireOptions& options);

    void relationEnded(const profinet::Relation& relation, Phrase why, bool isFault, Moment at) override;
    void recordWritten(const profinet::Relation& relation, const profinet::RecordAccess& request,
                       Moment at) override;
    void recordAnswered(const profinet::Relation& relation, const profinet::RecordAccess& response,
                        bool isRead, std::uint32_t status, Moment at) override;
    void alarm(const profinet::Relation& relation, const profinet::AlarmFrame& alarm, Moment at) override;
    void cyclic(const profinet::Relation& relation, Side sender, const EthernetFrame& frame, Bytes data,
                std::int64_t missing) override;

    void conclude(Timestamp end);
    void updateCounters();
    const std::vector<IParVersion>& transferred() const { return m_transfers.blocks(); }

private:
    struct Module {
        ConnectionMonitor* monitor = nullptr;
        std::string label;
        std::optional<FRecord> record; ///< Nothing between two start-ups.
        PerSide<profinet::DataPlace> data;
    };
    /// A stream that might hold a placed PDU. It is kept quiet until its PDUs agree with each other.
    struct Candidate {
        const profinet::Relation* relation = nullptr;
        Side side = Side::A;
        std::vector<std::tuple<Moment, ByteBuffer, std::int64_t>> waiting;
        std::optional<NumberTracker> tracker;
        ConnectionMonitor* monitor = nullptr;
    };
    using Candidates = std::map<std::pair<int, Side>, Candidate>;

    ConnectionMonitor* openConnection(std::size_t crcSize, PerSide<std::string> endpoints, Moment at);
    void compareWithPlan(const profinet::Relation& relation, profinet::SubmodulePlace place,
                         const ReceivedRecord& received, Module& module, Moment at);
    void addPlaced(std::size_t index, const profinet::Relation& relation, Side side,
                   const EthernetFrame& frame, std::int64_t missing);
    void claim(const Placement& placement, Candidate& candidate);
    IParMonitor::Owner ownerOf(const profinet::Relation& relation, profinet::SubmodulePlace place);

    FrameLedger& m_ledger;
    const WireOptions& m_options;
    std::list<std::pair<std::string, ConnectionMonitor>> m_connections;
    std::unordered_map<int, std::map<profinet::SubmodulePlace, Module>>
        m_modules;                        ///< By their relation's channel.
    std::vector<Candidates> m_candidates; ///< For each placement.
    std::map<std::pair<int, std::uint16_t>, ConnectionMonitor*> m_placed;
    IParMonitor m_transfers;
};

} // namespace busproof::profisafe
