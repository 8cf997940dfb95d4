#include "ui/window/workspace.h"

#include "report/history_export.h"
#include "simulation/demo_capture.h"
#include "simulation/safety_stories.h"
#include "store/import.h"
#include "store/plan_store.h"
#include "ui/window/demo_run.h"
#include "watch/watch.h"

#include <QDir>

namespace busproof::ui {
namespace {

Result<ProjectFile> scratchProject()
{
    const auto scratch = std::make_shared<ScratchFolder>();
    return scratch->file("unsaved.busproof").map([&](const QString& path) {
        return ProjectFile{path, scratch};
    });
}

Result<> writeEmptyProject(const QString& path)
{
    return writeToProject(path, [](Database& made) { return made.status(); });
}

QString fileNameOf(const QString& path)
{
    return QFileInfo(path).fileName();
}

} // namespace

Workspace::Workspace()
{
    connect(&m_following, &QTimer::timeout, this, [this] {
        if (!m_updating.isRunning() && m_analysis && m_analysis->summary().liveness == Liveness::Running) {
            update();
        }
    });
    m_following.start(700);
    connect(&m_plan, &PlanDocument::failed, this, &Workspace::failed);
    connect(&m_working, &BackgroundTask::runningChanged, this, &Workspace::activityChanged);
    connect(&m_spooling, &BackgroundTask::runningChanged, this, &Workspace::activityChanged);
    connect(&m_working, &BackgroundTask::progressed, this, &Workspace::progressed);
    connect(&m_spooling, &BackgroundTask::progressed, this, [this](int percent) {
        if (!m_working.isRunning()) {
            Q_EMIT progressed(percent);
        }
    });
}

QString Workspace::activity() const
{
    if (m_working.isRunning()) {
        return m_activity;
    }
    return m_spooling.isRunning() ? Tr::tr("Reading the packets for Traffic") : QString();
}

template <typename Work, typename Done>
void Workspace::start(const QString& activity, const Work& work, const Done& done)
{
    m_working.cancel();
    m_activity = activity;
    m_working.start(work, [this, done](auto result) {
        if (result) {
            done(std::move(*result));
        } else {
            Q_EMIT failed(result.error().message);
        }
    });
}

bool Workspace::hasUnsavedPlan()
{
    const bool isAsShipped = m_project.demo && m_plan.undoStack().count() == 0;
    return !m_project.isSaved && !m_plan.plan().isEmpty() && !isAsShipped;
}

void Workspace::unlessUnsaved(const Continuation& replace)
{
    if (hasUnsavedPlan()) {
        Q_EMIT unsavedPlanInTheWay(replace);
    } else {
        replace();
    }
}

void Workspace::replaceProject(const QString& activity, const QString& file,
                               const std::function<Result<Opened>(const Progress&)>& work)
{
    unlessUnsaved([=, this] {
        start(activity, work, [this, file](Opened opened) {
            adopt(std::move(opened));
            if (m_project.isSaved || m_project.demo) {
                Q_EMIT projectOpened(m_project.path);
            }
            if (!file.isEmpty()) {
                Q_EMIT fileUsed(QFileInfo(file).absoluteFilePath());
            }
        });
    });
}

void Workspace::open(const QStringList& paths)
{
    QStringList devices;
    QStringList others;
    for (const QString& path : paths) {
        if (m_isReadOnly && (path.endsWith(".json", Qt::CaseInsensitive) || gsd::hasDeviceFileEnding(path))) {
            return Q_EMIT failed(Tr::tr("An operator opens only projects and captures."));
        }
        if (path.endsWith(".json", Qt::CaseInsensitive)) {
            Q_EMIT formFileChosen(path);
        } else {
            (gsd::hasDeviceFileEnding(path) ? devices : others) << path;
        }
    }
    const QString single = others.size() == 1 ? others.front() : QString();
    const QString activity = Tr::tr("Opening %1").arg(fileNameOf(others.value(0)));
    if (!devices.isEmpty()) {
        addDeviceFiles(devices, [this, others] { open(others); });
    } else if (single.endsWith(".busproof", Qt::CaseInsensitive) || looksLikeProject(single)) {
        replaceProject(activity, single, [single](const Progress& progress) {
            return loadAnalysisIfAny({single}).and_then([&](std::optional<StoredAnalysis> analysis) {
                return loadPlan(single, progress).map([&](plan::Plan stored) {
                    return Opened{{single, {}, true}, std::move(analysis), std::move(stored)};
                });
            });
        });
    } else if (!others.isEmpty() && !m_isReadOnly && !m_project.demo &&
               (!m_plan.plan().library.empty() || !m_plan.plan().isEmpty())) {
        addToProject({others});
    } else if (!others.isEmpty()) {
        replaceProject(activity, single, [others](const Progress& progress) {
            return scratchProject().and_then([&](const ProjectFile& project) {
                return importCaptures({others}, project.path, true, progress)
                    .map([&](StoredAnalysis analysis) {
                        return Opened{project, std::move(analysis), plan::Plan()};
                    });
            });
        });
    }
}

void Workspace::openDemo()
{
    replaceProject(Tr::tr("Opening the demo capture"), {}, [](const Progress& progress) {
        return scratchProject().and_then([&](const ProjectFile& project) {
            const QString capture = QFileInfo(project.path).dir().filePath("demo.pcap");
            return writeCapture(capture, demoRecording())
                .and_then([&] { return importCaptures({{capture}}, project.path, true, progress); })
                .map([&](StoredAnalysis analysis) {
                    return Opened{project, std::move(analysis), plan::Plan()};
                });
        });
    });
}

void Workspace::openDemoPlant()
{
    replaceProject(Tr::tr("Starting the demo plant"), {}, [](const Progress& progress) {
        return scratchProject().and_then([&](ProjectFile project) {
            return DemoRun::start(project.path, project.scratch)
                .and_then([&](std::shared_ptr<DemoRun> run) {
                    project.demo = std::move(run);
                    return loadAnalysis({project.path});
                })
                .and_then([&](StoredAnalysis analysis) {
                    return loadPlan(project.path, progress).map([&](plan::Plan stored) {
                        return Opened{project, std::move(analysis), std::move(stored)};
                    });
                });
        });
    });
}

void Workspace::simulate(const Order& order)
{
    start(
        Tr::tr("Simulating"), [order](const Progress&) { return playStory(order); },
        [this](const StoryResult& result) {
            const auto tell = [this, result] { Q_EMIT noted(result.lines.join(u' ')); };
            if (result.captures.isEmpty()) {
                return tell();
            }
            connect(this, &Workspace::projectChanged, this, tell, Qt::SingleShotConnection);
            open(result.captures);
        });
}

void Workspace::closeProject()
{
    replaceProject(Tr::tr("Closing the project"), {},
                   [](const Progress&) { return Opened{.plan = plan::Plan()}; });
}

void Workspace::openAnalysis(std::int64_t id)
{
    start(
        Tr::tr("Opening analysis %1").arg(id),
        [project = m_project, id](const Progress&) { return loadAnalysis({project.path, id}); },
        [this](StoredAnalysis analysis) { adopt({m_project, std::move(analysis)}); });
}

void Workspace::addToProject(const AnalysisJob& job)
{
    start(
        Tr::tr("Analysing %1").arg(fileNameOf(job.captures.value(0))),
        [project = m_project, job](const Progress& progress) {
            return importCaptures(job, project.path, true, progress);
        },
        [this](StoredAnalysis analysis) { adopt({m_project, std::move(analysis)}); });
}

void Workspace::addRecording(AnalysisJob job, std::int64_t size, const std::shared_ptr<ScratchFolder>& folder)
{
    const auto project = m_project.path.isEmpty() ? scratchProject() : m_project;
    const auto kept = std::make_shared<ScratchFolder>();
    const QString growing = job.captures.front();
    const auto copy = project.and_then([&](const ProjectFile&) { return kept->file(fileNameOf(growing)); });
    if (!copy) {
        Q_EMIT failed(copy.error().message);
        return;
    }
    job.captures = {*copy};
    start(
        Tr::tr("Analysing %1").arg(fileNameOf(growing)),
        [=, source = folder](const Progress& progress) -> Result<StoredAnalysis> {
            if (!QFile::copy(growing, *copy) || !QFile::resize(*copy, size)) {
                return failure(*copy, Tr::tr("cannot be written: %1").arg(qt_error_string()));
            }
            return importCaptures(job, project->path, true, progress);
        },
        [this, project, kept](StoredAnalysis analysis) {
            m_recording = kept;
            adopt({*project, std::move(analysis),
                   m_project.path.isEmpty() ? std::optional(plan::Plan()) : std::nullopt});
            Q_EMIT noted(Tr::tr("The station's traffic is in Overview, Findings, Traffic and the channels."));
        });
}

bool Workspace::isRecording(const Summary& summary) const
{
    return m_recording && !summary.captures.empty() &&
           m_recording->file(fileNameOf(summary.captures.front().path)) == summary.captures.front().path;
}

bool Workspace::ensureProject()
{
    if (!m_project.path.isEmpty()) {
        return true;
    }
    // Pages read the project as soon as it is adopted, so its file must exist.
    const auto adopted = scratchProject().and_then([this](const ProjectFile& project) {
        return writeEmptyProject(project.path).map([&] { adopt({project, std::nullopt, plan::Plan()}); });
    });
    if (!adopted) {
        Q_EMIT failed(adopted.error().message);
    }
    return adopted.has_value();
}

void Workspace::addDeviceFiles(const QStringList& paths, const Continuation& then)
{
    if (const auto esi = std::ranges::find_if(paths, gsd::looksLikeEsi); esi != paths.end()) {
        QStringList rest = paths;
        rest.removeAll(*esi);
        return start(
            Tr::tr("Reading %1").arg(fileNameOf(*esi)),
            [path = *esi](const Progress&) { return gsd::openEsi(path); },
            [this, rest, then](const gsd::EsiFile& file) {
                if (ensureProject()) {
                    Q_EMIT esiFileOpened(file);
                    addDeviceFiles(rest, then);
                }
            });
    }
    if (paths.isEmpty()) {
        return then ? then() : void();
    }
    const auto read = [paths](const Progress& progress) -> Result<std::vector<plan::SharedFile>> {
        std::vector<plan::SharedFile> files;
        for (const QString& path : paths) {
            const auto file = plan::openLibraryFile(path, progress);
            if (!file) {
                return failure(file.error());
            }
            files.push_back(*file);
        }
        return files;
    };
    start(Tr::tr("Reading %1").arg(fileNameOf(paths.value(0))), read,
          [this, paths, then](const std::vector<plan::SharedFile>& files) {
              if (!ensureProject()) {
                  return;
              }
              m_plan.editOrReport(Tr::tr("add device file"), [&](plan::Plan& plan) {
                  std::ranges::for_each(files, [&](const plan::SharedFile& file) { plan.addFile(file); });
                  return Result<>();
              });
              Q_EMIT fileUsed(QFileInfo(paths.front()).absoluteFilePath());
              Q_EMIT deviceFileOpened(files.front());
              if (then) {
                  then();
              }
          });
}

void Workspace::saveAs(const QString& path, const Continuation& then)
{
    const auto copy = [project = m_project, path,
                       id = m_analysis ? m_analysis->stored.ref.id : 0](const Progress& progress) {
        const auto makeEmpty = [&] {
            return QFileInfo(path).size() > 0
                       ? failure(path, Tr::tr("exists already; open it, or choose another name"))
                       : writeEmptyProject(path);
        };
        return (project.path.isEmpty() ? makeEmpty() : copyProject(project.path, path, progress))
            .and_then([&] { return loadAnalysisIfAny({path, id}); });
    };
    start(Tr::tr("Saving %1").arg(fileNameOf(path)), copy,
          [this, path, then](std::optional<StoredAnalysis> analysis) {
              adopt({{path, m_project.scratch, true}, std::move(analysis)});
              Q_EMIT fileUsed(QFileInfo(path).absoluteFilePath());
              if (then) {
                  then();
              }
          });
}

void Workspace::exportValueHistory(const QString& path)
{
    start(
        Tr::tr("Writing the history"),
        [open = m_analysis, path](const Progress& progress) {
            return exportHistory(open->stored.ref, {}, path, progress).map([] { return true; });
        },
        [this, path](bool /*isWritten*/) {
            Q_EMIT noted(Tr::tr("The history was written to %1").arg(path));
        });
}

void Workspace::update()
{
    m_updating.start(
        [ref = m_analysis->stored.ref](const Progress&) {
            // A monitor that was started again goes on in a new analysis.
            auto latest = loadAnalysis({ref.project});
            return latest && (latest->ref.id == ref.id || latest->summary.liveness == Liveness::Running)
                       ? std::move(latest)
                       : loadAnalysis(ref);
        },
        [this](Result<StoredAnalysis> read) {
            if (!read) {
                return Q_EMIT failed(read.error().message);
            }
            if (read->ref.id != m_analysis->stored.ref.id) {
                return adoptAnalysis(std::move(*read));
            }
            m_analysis = std::make_shared<OpenAnalysis>(std::move(*read), m_project.scratch);
            Q_EMIT analysisUpdated();
        });
}

void Workspace::cancel()
{
    if (m_working.isRunning()) {
        m_working.cancel();
    } else if (m_spooling.isRunning()) {
        m_spooling.cancel();
        supplyProofsOnly(Tr::tr("Reading the capture was cancelled. Open it again to see every packet."));
    }
}

void Workspace::adopt(Opened opened)
{
    m_project = std::move(opened.project);
    if (opened.plan) {
        m_plan.load(m_project.path, std::move(*opened.plan));
    } else {
        m_plan.moveTo(m_project.path);
    }
    adoptAnalysis(std::move(opened.analysis));
    Q_EMIT projectChanged();
}

void Workspace::adoptAnalysis(std::optional<StoredAnalysis> analysis)
{
    m_updating.cancel();
    m_spooling.cancel();
    m_analysis = analysis ? std::make_shared<OpenAnalysis>(std::move(*analysis), m_project.scratch) : nullptr;
    Q_EMIT analysisChanged();
    if (!m_analysis) {
        return;
    }
    const Summary& summary = m_analysis->summary();
    if (summary.liveness != Liveness::File) {
        return supplyProofsOnly(
            Tr::tr("The others are in the ring of captures, in %1").arg(packetFolderOf(m_project.path)));
    }
    const auto job = repeatableJob(summary);
    if (!job) {
        supplyProofsOnly(
            summary.packets == 0
                ? Tr::tr("The capture holds no packets.")
                : Tr::tr("The project keeps these. The others are in the capture, which has been moved or "
                         "changed: %1")
                      .arg(summary.captures.empty() ? QString() : summary.captures.front().path));
        return;
    }
    supplyProofsOnly(Tr::tr("The others are being read."));
    m_spooling.start(
        [open = m_analysis, repeated = *job](const Progress& progress) {
            const auto scratch = std::make_shared<ScratchFolder>();
            return scratch->file("traffic")
                .and_then([&](const QString& file) { return spoolTraffic(repeated, file, progress); })
                .map([&](const AnalysisRef& spool) {
                    return TrafficSupply{spool, scratch, open->summary().packets};
                });
        },
        [this](const Result<TrafficSupply>& supply) {
            if (supply) {
                Q_EMIT trafficChanged(*supply);
            } else {
                supplyProofsOnly(supply.error().message);
            }
        });
}

void Workspace::supplyProofsOnly(const QString& why)
{
    Q_EMIT trafficChanged({m_analysis->stored.ref, m_analysis, m_analysis->summary().packets, why});
}

} // namespace busproof::ui
