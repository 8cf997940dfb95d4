// The window's side of live work. What needs the right to capture runs as the command line, in a process of
// its own.
#pragma once

#include "base/order.h"
#include "ui/common/open_analysis.h"

#include <QProcess>

class QSystemTrayIcon;
class QWidget;

namespace busproof::ui {

class LiveLink : public QObject {
    Q_OBJECT

public:
    explicit LiveLink(QWidget& window);
    ~LiveLink() override;

    /// Asks for the interfaces and settings, and then calls `withProject` with what starts the monitor on a
    /// project.
    void askToListen(const std::function<void(const std::function<void(const QString&)>&)>& withProject);
    void askForBusNode();
    void stop() { m_process.terminate(); }
    bool isRunning() const { return m_process.state() != QProcess::NotRunning; }

    /// Gives a desktop notice for each alarm that is new since the last call.
    void announce(const OpenAnalysis& analysis);

Q_SIGNALS:
    void listening(const QString& project);
    void alarmRaised(const QString& title, const QString& text);
    void noted(const QString& message);
    void failed(const QString& message);

private:
    void start(QStringList words, const Order& order);

    QWidget& m_window;
    QProcess m_process;
    QString m_project; ///< Until the monitor has begun to write it.
    QSystemTrayIcon* m_tray = nullptr;
    AnalysisRef m_announcedIn;
    std::int64_t m_announced = 0;
};

} // namespace busproof::ui
