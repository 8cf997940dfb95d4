// A list of alarms, with the buttons that acknowledge them.
#pragma once

#include "ui/common/background_task.h"
#include "ui/common/open_analysis.h"

#include <QWidget>

namespace busproof::ui {

class TablePanel;

class AlarmPanel : public QWidget {
    Q_OBJECT

public:
    explicit AlarmPanel(const QString& name);

    void setAlarms(const SharedAnalysis& analysis, std::vector<Alarm> alarms);

Q_SIGNALS:
    void acknowledged();
    void channelChosen(int channel);
    void failed(const QString& message);

private:
    void acknowledge(std::int64_t alarm);

    SharedAnalysis m_analysis;
    std::vector<Alarm> m_alarms;
    TablePanel* m_table;
    BackgroundTask m_writing;
};

} // namespace busproof::ui
