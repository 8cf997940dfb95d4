// The window: a tree at the left, one page at the right, and the wiring between them and the workspace.
#pragma once

#include "ui/window/project_tree.h"
#include "ui/window/workspace.h"

#include <QMainWindow>

class QLabel;
class QStackedWidget;

namespace busproof::ui {

class ChannelPage;
class FindingsPage;
class Menus;
class OverviewPage;
class FormPage;
class IParPage;
class SafetyPage;
class StartPage;
class StationsPage;
class StatusBanner;
class TimingPage;
class LiveLink;
class OperationsPage;
class ReportsPage;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// An operator sees diagnostics only, and can neither edit nor transmit.
    explicit MainWindow(bool isForOperator = false);

    Workspace& workspace() { return m_workspace; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void buildLayout();
    void buildStatusBar();
    void connectPages();
    void connectFormPage();
    void connectStationsPage();
    void connectSafetyPages();
    void showTitle();
    void showAnalysis();
    void showUpdate();
    void showCaptureState();
    void connectLiveWork();
    void showPage(Page page, int channel);
    void showMessage(Tone tone, const QString& message);
    void rememberFile(const QString& path);

    Workspace m_workspace;
    ProjectTree* m_tree;
    StatusBanner* m_message;
    QStackedWidget* m_pages;
    StartPage* m_start;
    OverviewPage* m_overview;
    ChannelPage* m_channel;
    FindingsPage* m_findings;
    TrafficPage* m_traffic;
    SafetyPage* m_safety;
    FormPage* m_form;
    StationsPage* m_stations;
    IParPage* m_ipar;
    TimingPage* m_timing;
    OperationsPage* m_operations;
    ReportsPage* m_reports;
    LiveLink* m_live;

    QLabel* m_captureState;
    Menus* m_menus;
    QTimer m_messageTime;
    bool m_mayClose = false;
};

} // namespace busproof::ui
