#include "store/import.h"

#include "capture/capture_merger.h"
#include "store/history_writer.h"
#include "store/ipar_archive.h"
#include "store/plan_store.h"
#include "store/traffic_store.h"

#include <QFileInfo>

namespace busproof {
namespace {

/// A packet's frames may be cut only once later packets have filled a hole or shown the protocol.
constexpr PacketNumber evidenceLookAhead = 20'000;

/// Analyses until the end, a cancellation or the first failed write.
template <typename Writer>
Result<Summary> analyzeInto(Database& database, WriteQueue& queue, Writer& writer, AnalysisSinks sinks,
                            const AnalysisJob& job, const Progress& progress)
{
    auto summary = analyzeCaptures(
        job, sinks, [&](double share) { return !queue.hasFailed() && carryOn(progress, share); });
    if (summary) {
        writer.finish();
    }
    queue.drain();
    return database.status().and_then([&] { return std::move(summary); });
}

// A time-out is known only long after its packet has passed, so the proof is fetched in a second pass.
Result<> keepEvidence(Database& database, WriteQueue& queue, std::int64_t analysis, AnalysisJob job,
                      const Summary& summary, const Progress& progress)
{
    std::set<PacketNumber> wanted;
    for (const Finding& finding : summary.findings) {
        wanted.insert(finding.evidence.begin(), finding.evidence.end());
    }
    if (wanted.empty()) {
        return {};
    }
    job.lastPacket = std::min(*wanted.rbegin() + evidenceLookAhead, summary.packets);
    TrafficWriter writer(queue, analysis, &wanted);
    return analyzeInto(database, queue, writer, {.traffic = &writer}, job, progress).map([](const Summary&) {
    });
}

/// The job, with what the project knows of the plant.
Result<AnalysisJob> withPapers(AnalysisJob job, const QString& project)
{
    auto merger = CaptureMerger::open(job.captures);
    if (!merger || QFileInfo(project).size() == 0) {
        return merger.map([&](const CaptureMerger&) { return job; });
    }
    const Packet* first = merger->next();
    return takePapers(job.options, project, first != nullptr ? first->at.time : Timestamp()).map([&] {
        return job;
    });
}

Result<StoredAnalysis> importInto(Database& database, const AnalysisJob& job, bool keepValues,
                                  const Progress& progress)
{
    database.execute("BEGIN IMMEDIATE");
    const std::int64_t analysis = database.integer("SELECT coalesce(max(id), 0) + 1 FROM raw_analyses");
    if (const auto begun = database.status(); !begun) {
        return failure(begun.error());
    }
    WriteQueue queue(database);
    HistoryWriter writer([&](WriteQueue::Task task) { queue.post(std::move(task)); }, analysis, keepValues);
    constexpr double firstPassShare = 0.8;
    auto summary =
        analyzeInto(database, queue, writer, {.history = &writer}, job, stageOf(progress, 0, firstPassShare));
    if (!summary) {
        return failure(summary.error());
    }
    if (const auto kept =
            keepEvidence(database, queue, analysis, job, *summary, stageOf(progress, firstPassShare, 1));
        !kept) {
        return failure(kept.error());
    }
    saveSummary(database, analysis, *summary);
    StoredAnalysis stored{{database.path(), analysis}, std::move(*summary), listAnalyses(database)};
    database.execute("COMMIT");
    const Result<> committed = database.status();

    // Only now, so that a new project's first and largest write does not go to disk twice.
    // If a reader is in the way, the next import does it.
    database.execute("PRAGMA journal_mode = WAL");
    return committed.map([&] { return std::move(stored); });
}

} // namespace

Result<> takePapers(AnalysisOptions& options, const QString& project, Timestamp start)
{
    return loadPlan(project)
        .and_then([&](const plan::Plan& plan) {
            options.profisafe.plan.clear();
            options.fsoe.slaves = plan.slaves;
            for (const plan::PlannedModule& one : plan.modules) {
                options.profisafe.plan.push_back({one.place.station,
                                                  one.place.slot,
                                                  one.place.subslot,
                                                  one.module().name,
                                                  one.record,
                                                  {one.module().outputs, one.module().inputs}});
            }
            return openProject(project);
        })
        .and_then([&](const std::unique_ptr<Database>& database) {
            options.profisafe.lastSaved = iParBlocksBefore(*database, start);
            return database->status();
        });
}

Result<StoredAnalysis> importCaptures(const AnalysisJob& job, const QString& project, bool keepValues,
                                      const Progress& progress)
{
    const auto informed = withPapers(job, project);
    if (!informed) {
        return failure(informed.error());
    }
    StoredAnalysis stored;
    const auto addAnalysis = [&](Database& database) {
        return importInto(database, *informed, keepValues, progress).map([&](StoredAnalysis made) {
            stored = std::move(made);
        });
    };
    return writeToProject(project, addAnalysis).map([&] { return std::move(stored); });
}

Result<AnalysisRef> spoolTraffic(const AnalysisJob& job, const QString& scratch, const Progress& progress)
{
    constexpr std::int64_t onlyAnalysis = 1;
    const auto spool = [&](Database& database) {
        database.execute("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN");
        WriteQueue queue(database);
        TrafficWriter writer(queue, onlyAnalysis);
        return analyzeInto(database, queue, writer, {.traffic = &writer}, job, progress)
            .and_then([&](const Summary&) {
                database.execute("COMMIT");
                return database.status();
            });
    };
    return writeToProject(scratch, spool).map([&] { return AnalysisRef{scratch, onlyAnalysis}; });
}

std::optional<AnalysisJob> repeatableJob(const Summary& summary)
{
    AnalysisJob job{.options = summary.options};
    for (const CaptureInfo& capture : summary.captures) {
        const QFileInfo info(capture.path);
        if (summary.liveness != Liveness::File || !info.isFile() || info.size() != capture.size) {
            return std::nullopt;
        }
        job.captures << capture.path;
    }
    // A file of the same name and size may still be another recording.
    auto merger = CaptureMerger::open(job.captures);
    const Packet* first = merger ? merger->next() : nullptr;
    const bool fits =
        first != nullptr && first->at.time >= summary.period.from && first->at.time <= summary.period.to;
    return fits ? std::optional(job) : std::nullopt;
}

} // namespace busproof
