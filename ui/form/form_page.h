// The page "Agreement form": what did we agree, and does the link keep to it?
#pragma once

#include "analysis/analysis.h"
#include "ui/common/open_analysis.h"
#include "ui/form/form_document.h"

#include <QWidget>

class QPushButton;
class QTabWidget;

namespace busproof::ui {

class ConformanceTab;
class SignalsTab;
class StatusBanner;
class TablePanel;

class FormPage : public QWidget {
    Q_OBJECT

public:
    FormPage();

    FormDocument& document() { return m_document; }
    /// Takes over the analysis's form, unless that would lose edits.
    void setAnalysis(const SharedAnalysis& analysis);
    void updateAnalysis(const SharedAnalysis& analysis);
    /// Likewise its form, if it has one.
    void takeFromProject(const QString& project);
    void open(const QString& path);
    bool saveTo(const QString& path);
    void compareWith(const QString& path);
    /// Asks about unsaved edits. False if the user wants to go on editing.
    bool mayDiscard();

Q_SIGNALS:
    void analysisWanted(const busproof::AnalysisJob& job);
    void projectWanted();
    void packetChosen(busproof::PacketNumber packet);
    void failed(const QString& message);
    void noted(const QString& message);

private:
    QLayout* buildButtons();
    QString askForm();
    bool save();
    void replaceWith(const QString& path,
                     const std::function<Result<form::AgreementForm>(const Progress&)>& make);
    void learn();
    void holdCapture();
    void print();
    void showProblems();
    std::optional<AnalysisJob> openJob();

    FormDocument m_document;
    QString m_path;
    SharedAnalysis m_analysis;
    StatusBanner* m_status;
    QTabWidget* m_tabs;
    SignalsTab* m_signals;
    TablePanel* m_problems;
    TablePanel* m_comparison;
    ConformanceTab* m_conformance;
    QList<QPushButton*> m_needCapture;
    BackgroundTask m_working;
    BackgroundTask m_loading;
};

} // namespace busproof::ui
