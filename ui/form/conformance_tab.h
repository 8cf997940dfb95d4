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
    /// A later state of a live one. It is shown if it has news, or when the tab is next opened.
    void updateAnalysis(const SharedAnalysis& analysis);

Q_SIGNALS:
    void packetChosen(busproof::PacketNumber packet);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showChannel();

    SharedAnalysis m_analysis;
    SharedAnalysis m_later;
    StatusBanner* m_status;
    QComboBox* m_channels;
    TablePanel* m_lines;
    BackgroundTask m_judging;
};

} // namespace busproof::ui
