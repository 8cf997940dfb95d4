// What is open in the window, and the work that opens, saves and reports it.
#pragma once

#include "analysis/analysis.h"
#include "ui/common/background_task.h"
#include "ui/common/open_analysis.h"
#include "ui/traffic/traffic_page.h"

namespace busproof::ui {

class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    /// Null until something has been opened. It stays if opening something else fails or is cancelled.
    const SharedAnalysis& analysis() const { return m_analysis; }

    /// A project or captures, told apart by content.
    void open(const QStringList& paths);
    void openDemo();
    void openAnalysis(std::int64_t id);

    /// Adds an analysis to the open project.
    void addToProject(const AnalysisJob& job);

    void saveAs(const QString& path);
    void exportReport(const QString& path);

    void cancel();

    /// What is being worked on; empty if nothing.
    QString activity() const;

Q_SIGNALS:
    void analysisChanged();
    void trafficChanged(const busproof::ui::TrafficSupply& supply);
    void activityChanged();
    void progressed(int percent);
    void fileUsed(const QString& path);
    void noted(const QString& message);
    void failed(const QString& message);

private:
    template <typename Work>
    void produceAnalysis(const QString& activity, const QString& file, const Work& work);

    void adopt(SharedAnalysis analysis);
    void supplyProofsOnly(const QString& why);

    SharedAnalysis m_analysis;
    QString m_activity;
    BackgroundTask m_working;
    BackgroundTask m_spooling;
};

} // namespace busproof::ui
