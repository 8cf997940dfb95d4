// Routes packets to the monitors of single frames, which take all but TCP's content.
#pragma once

#include "analysis/channel_table.h"
#include "capture/packet_decoder.h"
#include "dualbus/redundancy_monitor.h"
#include "dualbus/storm_monitor.h"
#include "fsoe/discovery.h"
#include "profisafe/wire_monitor.h"

namespace busproof {

class FrameRouter final : private FrameLedger {
public:
    /// `options` must outlive it.
    FrameRouter(const AnalysisOptions& options, Ledger& ledger, ChannelTable& channels);
    Q_DISABLE_COPY_MOVE(FrameRouter)
    ~FrameRouter() override = default;

    /// Gives the packet's channel, or 0.
    int add(const Packet& packet, const DecodedPacket& decoded);
    /// By Packet::file. With `areInterfaces`, two of them are taken for the two sides of a redundant network.
    void nameSources(std::vector<std::string> names, bool areInterfaces);
    void excuse();
    /// Judges what is still open at the end of the capture.
    void conclude(Timestamp end);
    /// Brings the channels' counters up to `now`.
    void update(Timestamp now);
    const std::vector<profisafe::IParVersion>& iParameters() const { return m_profisafe.transferred(); }

private:
    FrameChannel* open(const Protocol& protocol, PerSide<std::string> endpoints, Moment at) override;
    void finding(Observation observation) override { m_ledger.findings.add(0, std::move(observation)); }

    int watchNetwork(const Packet& packet, const EthernetFrame& frame);

    Ledger& m_ledger;
    ChannelTable& m_channels;
    std::vector<ChannelRecorder*> m_opened;
    std::vector<std::string> m_sourceNames;
    bool m_hasBothSides = false;
    PacketNumber m_lastPacket = 0;
    std::map<std::int64_t, dualbus::StormMonitor> m_storms;  ///< By file and interface.
    std::map<bool, dualbus::RedundancyMonitor> m_redundancy; ///< By whether it is PRP.
    profisafe::WireMonitor m_profisafe;
    profinet::Monitor m_profinet{*this, m_profisafe};
    fsoe::Discovery m_fsoe;
    ethercat::Monitor m_ethercat{*this, [this](const ethercat::ProcessImage& image) { m_fsoe.add(image); }};
};

} // namespace busproof
