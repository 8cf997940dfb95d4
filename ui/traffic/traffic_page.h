// Traffic: what was on the wire?
#pragma once

#include "traffic/traffic_list.h"
#include "ui/common/background_task.h"
#include "ui/common/open_analysis.h"

#include <QWidget>

namespace busproof::ui {

class FieldTree;
class StatusBanner;
class TablePanel;

/// Where the packets come from.
struct TrafficSupply {
    AnalysisRef source;
    std::shared_ptr<const void> owner;
    PacketNumber packetsInCapture = 0;
    QString whyIncomplete; ///< Empty if the source has every packet, and not just the proofs.
};

class TrafficPage : public QWidget {
    Q_OBJECT

public:
    TrafficPage();

    /// Forgets filter and selection too.
    void clear(SharedAnalysis next);
    void setSupply(TrafficSupply supply);
    /// A live analysis may have kept further proofs.
    void updateAnalysis(SharedAnalysis next);

    void showPacket(PacketNumber packet);
    void showChannel(int channel);

Q_SIGNALS:
    void failed(const QString& message);

private:
    void runQuery();
    void showList(PacketList packets);
    void showSelection();

    SharedAnalysis m_analysis;
    TrafficSupply m_supply;
    std::shared_ptr<TrafficSource> m_source;
    std::shared_ptr<const PacketList> m_packets;
    PacketNumber m_wanted = 0; ///< Stays chosen while the list changes.

    StatusBanner* m_notice;
    TablePanel* m_list;
    FieldTree* m_fields;
    BackgroundTask m_querying;
};

} // namespace busproof::ui
