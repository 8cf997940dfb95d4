// Runs the acceptance test, shows each case as it ends, and saves the report.
#pragma once

#include "station/acceptance_run.h"
#include "ui/common/background_task.h"

#include <QJsonObject>
#include <QWidget>

class QLineEdit;
class QPushButton;

namespace busproof::ui {

class StatusBanner;
class TablePanel;

class AcceptancePanel : public QWidget {
    Q_OBJECT

public:
    explicit AcceptancePanel(std::function<form::AgreementForm()> form);

    void saveReport(const QString& path);

Q_SIGNALS:
    void keepingWanted(const QJsonObject& test);
    void failed(const QString& message);
    void noted(const QString& message);

private:
    void prepare();
    void run(const station::AcceptanceSetup& setup);
    void showEnd(const Result<telecontrol::AcceptanceResult>& result);

    std::function<form::AgreementForm()> m_form;
    QLineEdit* m_address;
    QLineEdit* m_operations;
    QPushButton* m_run;
    QPushButton* m_save;
    QPushButton* m_keep;
    StatusBanner* m_status;
    TablePanel* m_cases;
    TablePanel* m_frames;
    telecontrol::AcceptanceResult m_result;
    form::SharedAgreement m_tested;
    BackgroundTask m_saving;
    BackgroundTask m_testing;
};

} // namespace busproof::ui
