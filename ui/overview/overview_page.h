// Overview: is the plant healthy?
#pragma once

#include "ui/common/background_task.h"
#include "ui/common/open_analysis.h"

#include <QWidget>

class QLabel;

namespace busproof::ui {

class ChannelTiles;
class AlarmPanel;
class StatusBanner;
class TablePanel;
class TimelineView;

class OverviewPage : public QWidget {
    Q_OBJECT

public:
    /// `scale` enlarges all, to be read from across a room.
    explicit OverviewPage(double scale);

    AlarmPanel& alarms() { return *m_alarms; }

    void setAnalysis(const SharedAnalysis& analysis);

Q_SIGNALS:
    void channelChosen(int channel);
    void findingChosen(std::size_t finding);
    void failed(const QString& message);

private:
    StatusBanner* m_verdict;
    QLabel* m_noChannels;
    ChannelTiles* m_tiles;
    QLabel* m_timelineHeading;
    TimelineView* m_timeline;
    QLabel* m_findingsHeading;
    TablePanel* m_findings;
    AlarmPanel* m_alarms;
    BackgroundTask m_loading;
};

} // namespace busproof::ui
