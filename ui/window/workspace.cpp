#include "ui/window/workspace.h"

#include "report/analysis_report.h"
#include "simulation/demo_capture.h"
#include "store/import.h"

#include <QFileInfo>

namespace busproof::ui {
namespace {

Result<SharedAnalysis> share(Result<StoredAnalysis> stored, const std::shared_ptr<ScratchFolder>& scratch,
                             bool isSaved)
{
    return std::move(stored).map([&](StoredAnalysis analysis) -> SharedAnalysis {
        return std::make_shared<OpenAnalysis>(std::move(analysis), scratch, isSaved);
    });
}

Result<SharedAnalysis> analyzeUnsaved(const QStringList& captures,
                                      const std::shared_ptr<ScratchFolder>& scratch, const Progress& progress)
{
    return scratch->file("unsaved.busproof").and_then([&](const QString& project) {
        return share(importCaptures({captures}, project, true, progress), scratch, false);
    });
}

} // namespace

Workspace::Workspace()
{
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

template <typename Work>
void Workspace::produceAnalysis(const QString& activity, const QString& file, const Work& work)
{
    m_working.cancel();
    m_activity = activity;
    m_working.start(work, [this, file](Result<SharedAnalysis> analysis) {
        if (!analysis) {
            Q_EMIT failed(analysis.error().message);
            return;
        }
        adopt(std::move(*analysis));
        if (!file.isEmpty()) {
            Q_EMIT fileUsed(QFileInfo(file).absoluteFilePath());
        }
    });
}

void Workspace::open(const QStringList& paths)
{
    const QString single = paths.size() == 1 ? paths.front() : QString();
    produceAnalysis(Tr::tr("Opening %1").arg(QFileInfo(paths.value(0)).fileName()), single,
                    [paths, single](const Progress& progress) {
                        if (single.endsWith(".busproof", Qt::CaseInsensitive) || looksLikeProject(single)) {
                            return share(loadAnalysis({single}), {}, true);
                        }
                        return analyzeUnsaved(paths, std::make_shared<ScratchFolder>(), progress);
                    });
}

void Workspace::openDemo()
{
    produceAnalysis(Tr::tr("Opening the demo capture"), {}, [](const Progress& progress) {
        const auto scratch = std::make_shared<ScratchFolder>();
        return scratch->file("demo.pcap").and_then([&](const QString& capture) {
            return writeCapture(capture, demoRecording()).and_then([&] {
                return analyzeUnsaved({capture}, scratch, progress);
            });
        });
    });
}

void Workspace::openAnalysis(std::int64_t id)
{
    produceAnalysis(Tr::tr("Opening analysis %1").arg(id), {}, [open = m_analysis, id](const Progress&) {
        return share(loadAnalysis({open->stored.ref.project, id}), open->scratch, open->isSaved);
    });
}

void Workspace::addToProject(const AnalysisJob& job)
{
    produceAnalysis(Tr::tr("Analysing %1").arg(QFileInfo(job.captures.value(0)).fileName()), {},
                    [open = m_analysis, job](const Progress& progress) {
                        return share(importCaptures(job, open->stored.ref.project, true, progress),
                                     open->scratch, open->isSaved);
                    });
}

void Workspace::saveAs(const QString& path)
{
    produceAnalysis(Tr::tr("Saving %1").arg(QFileInfo(path).fileName()), path,
                    [open = m_analysis, path](const Progress& progress) {
                        return copyProject(open->stored.ref.project, path, progress).and_then([&] {
                            return share(loadAnalysis({path, open->stored.ref.id}), open->scratch, true);
                        });
                    });
}

void Workspace::exportReport(const QString& path)
{
    m_working.cancel();
    m_activity = Tr::tr("Writing the report");
    m_working.start([open = m_analysis, path](const Progress&) { return writeReport(open->stored, path); },
                    [this, path](const Result<>& written) {
                        if (written) {
                            Q_EMIT noted(Tr::tr("The report was written to %1").arg(path));
                        } else {
                            Q_EMIT failed(written.error().message);
                        }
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

void Workspace::adopt(SharedAnalysis analysis)
{
    m_spooling.cancel();
    m_analysis = std::move(analysis);
    Q_EMIT analysisChanged();

    const Summary& summary = m_analysis->summary();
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
