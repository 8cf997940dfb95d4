// The form of the open analysis, with a verdict on each line for the chosen channel.
#pragma once

#include "ui/common/background_task.h"
#include "ui/common/open_analysis.h"

#include <QWidget>

class QComboBox;

namespace busproof::ui {

class StatusBanner;
class TablePanel;

class ConformanceTab : public QWidget {
    Q_OBJECT

public:
    ConformanceTab();

    void setAnalysis(const SharedAnalysis& analysis);

Q_SIGNALS:
    void packetChosen(busproof::PacketNumber packet);

private:
    void showChannel();

    SharedAnalysis m_analysis;
    StatusBanner* m_status;
    QComboBox* m_channels;
    TablePanel* m_lines;
    BackgroundTask m_judging;
};

} // namespace busproof::ui
