// Operations: which alarms were there, and how available was each link?
#pragma once

#include "ui/alarms/alarm_panel.h"

class QCheckBox;
class QLabel;
class QLineEdit;

namespace busproof::ui {

class OperationsPage : public QWidget {
    Q_OBJECT

public:
    OperationsPage();

    void setAnalysis(const SharedAnalysis& analysis);
    AlarmPanel& alarms() { return *m_alarms; }

Q_SIGNALS:
    void failed(const QString& message);

protected:
    void showEvent(QShowEvent* /*event*/) override { load(); }

private:
    void load();

    SharedAnalysis m_analysis;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QCheckBox* m_paused;
    QLabel* m_problem;
    TablePanel* m_availability;
    TablePanel* m_outages;
    AlarmPanel* m_alarms;
    BackgroundTask m_loading;
};

} // namespace busproof::ui
