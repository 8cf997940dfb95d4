// Channel: what is this link doing?
#pragma once

#include "ui/common/background_task.h"
#include "ui/common/open_analysis.h"

#include <QWidget>

class QPushButton;
class QTabWidget;

namespace busproof::ui {

class StatusBanner;
class TablePanel;
class TimeChart;
class TimelineView;

class ChannelPage : public QWidget {
    Q_OBJECT

public:
    ChannelPage();

    void setChannel(const SharedAnalysis& analysis, int channel);
    /// The same live channel, some moments later. Keeps the zoom and the chosen point.
    void updateAnalysis(const SharedAnalysis& analysis);

Q_SIGNALS:
    void packetChosen(busproof::PacketNumber packet);
    void findingChosen(std::size_t finding);
    void trafficWanted(int channel);
    void failed(const QString& message);

private:
    QLayout* buildZoomBar();
    void buildTabs();
    void showFigures();
    void setRange(TimeRange wanted);
    void loadCharts();
    void loadTrend();
    void loadEvents();

    /// Reads on `task`'s worker and shows the value, or tells of the failure.
    template <typename Read, typename Show>
    void load(BackgroundTask& task, const Read& read, const Show& show);

    SharedAnalysis m_analysis;
    const ChannelDiagnosis* m_diagnosis = nullptr;
    std::vector<const Point*> m_points;
    TimeRange m_range;

    StatusBanner* m_status;
    TimelineView* m_timeline;
    QPushButton* m_wholePeriod;
    TimeChart* m_rates;
    TimeChart* m_responses;
    TimeChart* m_trend;
    QTabWidget* m_tabs;
    TablePanel* m_pointTable;
    TablePanel* m_findings;
    TablePanel* m_checks;
    TablePanel* m_figures;
    TablePanel* m_procedures;
    TablePanel* m_states;
    TablePanel* m_outages;
    TablePanel* m_counts;
    TablePanel* m_margin;
    TimelineView* m_lanes;
    TablePanel* m_nodes;

    BackgroundTask m_loadingCharts;
    BackgroundTask m_loadingTrend;
    BackgroundTask m_loadingEvents;
};

} // namespace busproof::ui
