// Starts and stops one kind of live station, shows its tables as it runs, and takes its orders.
#pragma once

#include "base/scratch_folder.h"
#include "station/session_thread.h"

#include <QWidget>

class QMenu;
class QPushButton;
class QTabWidget;

namespace busproof::ui {

class StatusBanner;
class TablePanel;

/// The part of a station's recording that is whole, and how to analyse it.
struct StationRecording {
    AnalysisJob job;
    std::int64_t size = 0;
    std::shared_ptr<ScratchFolder> folder;
};

class StationPanel : public QWidget {
    Q_OBJECT

public:
    /// Reads the settings, on the window's thread. What it gives runs on the station's.
    using Setup = std::function<station::SessionMaker(const station::RecordOptions&)>;

    /// `settings` are locked while it runs.
    StationPanel(const QString& name, QWidget* settings, const QString& explanation, Setup setup);
    ~StationPanel() override;

    bool isRunning() const { return m_thread != nullptr; }
    /// Asks for a confirmation if the order needs one.
    void give(const Order& order);

Q_SIGNALS:
    void recorded(const busproof::ui::StationRecording& recording);
    void failed(const QString& message);
    void noted(const QString& message);

private:
    void start();
    void showStarted(const std::vector<const Verb*>& verbs);
    void showEnded(const Result<>& result);
    void refresh();
    void showView(const station::SessionView& view);
    TablePanel* currentTable() const;
    void ask(const Verb& verb);
    void askUsualOrder(const QString& table);
    void confirm(Order order, const Result<station::Question>& question);
    /// On the station's thread.
    void sendRecording(station::Session& session, const std::shared_ptr<ScratchFolder>& folder);
    /// From the station's thread to the window's.
    void back(const std::function<void()>& action);

    Setup m_setup;
    QWidget* m_settings;
    QPushButton* m_startStop;
    QPushButton* m_orders;
    QPushButton* m_diagnose;
    QMenu* m_menu;
    StatusBanner* m_status;
    QTabWidget* m_tabs;
    std::vector<const Verb*> m_verbs;
    station::SessionView m_view;
    QTimer m_refreshing;
    bool m_isViewDue = false;
    std::shared_ptr<ScratchFolder> m_folder;
    std::unique_ptr<station::SessionThread> m_thread;
};

} // namespace busproof::ui
