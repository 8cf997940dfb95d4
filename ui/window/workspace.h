// What is open in the window, and the work that opens, saves and reports it.
#pragma once

#include "analysis/analysis.h"
#include "base/order.h"
#include "gsd/esi_reader.h"
#include "ui/common/open_analysis.h"
#include "ui/safety/plan_document.h"
#include "ui/traffic/traffic_page.h"

#include <QTimer>
#include <QUndoGroup>

namespace busproof::ui {

class DemoRun;

struct ProjectFile {
    QString path;                           ///< Empty until something has been opened.
    std::shared_ptr<ScratchFolder> scratch; ///< Holds the project until it is saved, and the demo capture.
    bool isSaved = false;
    std::shared_ptr<DemoRun> demo; ///< Writes the demo plant's project.
};

class Workspace : public QObject {
    Q_OBJECT

public:
    using Continuation = std::function<void()>;

    Workspace();

    /// What is open stays if opening something else fails or is cancelled.
    const ProjectFile& project() const { return m_project; }

    /// Null if the project has none.
    const SharedAnalysis& analysis() const { return m_analysis; }

    PlanDocument& planDocument() { return m_plan; }
    /// Its active stack is that of the page shown.
    QUndoGroup& undoGroup() { return m_undoGroup; }

    /// A project, captures or device files. Device files join the open project, and so do captures once
    /// it has device files.
    void open(const QStringList& paths);
    void openDemo();
    void openDemoPlant();
    /// Plays one of storyVerbs(), and opens its captures.
    void simulate(const Order& order);
    void openAnalysis(std::int64_t id);
    void closeProject();
    /// Starts an unsaved one if none is open. False if that fails.
    bool ensureProject();

    /// Adds an analysis to the open project.
    void addToProject(const AnalysisJob& job);
    /// Likewise the first `size` octets of a running station's recording, which `folder` holds.
    void addRecording(AnalysisJob job, std::int64_t size, const std::shared_ptr<ScratchFolder>& folder);
    bool isRecording(const Summary& summary) const;
    void addDeviceFiles(const QStringList& paths, const Continuation& then = {});

    void saveAs(const QString& path, const Continuation& then = {});

    void exportValueHistory(const QString& path);

    /// An analysis can be made again, but a plan cannot.
    bool hasUnsavedPlan();

    /// Reads the open analysis again. One that a monitor is writing is followed by itself.
    void update();
    /// An operator opens only projects and captures, and adds nothing to a project.
    void setReadOnly() { m_isReadOnly = true; }
    void cancel();

    /// What is being worked on; empty if nothing.
    QString activity() const;

    /// The plan must not be edited meanwhile, as the project may be about to change.
    bool isWorking() const { return m_working.isRunning(); }

Q_SIGNALS:
    /// Whoever asks the user calls `discard` to go on.
    void unsavedPlanInTheWay(const busproof::ui::Workspace::Continuation& discard);

    void formFileChosen(const QString& path);
    void projectOpened(const QString& path);
    void projectChanged();
    void analysisChanged();
    /// The same live analysis, some moments later.
    void analysisUpdated();
    void deviceFileOpened(const busproof::plan::SharedFile& file);
    void esiFileOpened(const busproof::gsd::EsiFile& file);
    void trafficChanged(const busproof::ui::TrafficSupply& supply);
    void activityChanged();
    void progressed(int percent);
    void fileUsed(const QString& path);
    void noted(const QString& message);
    void failed(const QString& message);

private:
    struct Opened {
        ProjectFile project;
        std::optional<StoredAnalysis> analysis;
        std::optional<plan::Plan> plan; ///< Nothing if it stays as it is.
    };

    /// Runs `work(const Progress&)` and hands its value to `done`, or reports its error.
    template <typename Work, typename Done>
    void start(const QString& activity, const Work& work, const Done& done);

    void replaceProject(const QString& activity, const QString& file,
                        const std::function<Result<Opened>(const Progress&)>& work);
    void unlessUnsaved(const Continuation& replace);
    void adopt(Opened opened);
    void adoptAnalysis(std::optional<StoredAnalysis> analysis);
    void supplyProofsOnly(const QString& why);

    ProjectFile m_project;
    SharedAnalysis m_analysis;
    QString m_activity;
    std::shared_ptr<ScratchFolder> m_recording; ///< Holds the latest one for Traffic.
    BackgroundTask m_working;
    BackgroundTask m_spooling;
    BackgroundTask m_updating;
    QTimer m_following;
    bool m_isReadOnly = false;
    QUndoGroup m_undoGroup;
    PlanDocument m_plan{m_working};
};

} // namespace busproof::ui
