// Reports: what do I hand over?
#pragma once

#include "report/report_choice.h"
#include "store/handover_store.h"
#include "ui/common/background_task.h"
#include "ui/common/open_analysis.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;

namespace busproof::ui {

class ReportsPage : public QWidget {
    Q_OBJECT

public:
    /// An operator cannot change the names, which the project keeps.
    explicit ReportsPage(bool isForOperator);

    void setProject(const QString& project, SharedAnalysis analysis);
    /// Takes a later state of the same analysis, for the next preview or export.
    void updateAnalysis(SharedAnalysis analysis) { m_analysis = std::move(analysis); }
    void exportTo(const QString& path);

Q_SIGNALS:
    void failed(const QString& message);
    void noted(const QString& message);

protected:
    void showEvent(QShowEvent* /*event*/) override { m_pause.start(); }

private:
    QWidget* buildChoices(bool isForOperator);
    void checkUsualSections();
    Result<ReportChoice> choice() const;
    void preview();

    QString m_project;
    SharedAnalysis m_analysis;
    QComboBox* m_kind;
    std::map<std::string, QLineEdit*> m_particulars;
    QLineEdit* m_channels;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QListWidget* m_sections;
    QLabel* m_remark;
    QListWidget* m_pages;
    QTimer m_pause;
    BackgroundTask m_working;
};

} // namespace busproof::ui
