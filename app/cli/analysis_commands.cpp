#include "app/cli/analysis_commands.h"

#include "base/scratch_folder.h"
#include "report/analysis_report.h"
#include "report/summary_json.h"
#include "report/summary_listing.h"
#include "simulation/demo_capture.h"
#include "store/import.h"

#include <QFileInfo>

#include <algorithm>

namespace busproof::cli {
namespace {

ExitStatus statusOf(const Summary& summary)
{
    const bool hasError = std::ranges::count(summary.findings, Severity::Error, &Finding::severity) > 0;
    return hasError ? ExitStatus::DoneWithErrorFindings : ExitStatus::Done;
}

ExitStatus printSummary(const Summary& summary, bool json)
{
    if (json) {
        writeSummaryJson(standardOutput(), summary);
    } else {
        print(summaryListing(summary));
    }
    return statusOf(summary);
}

Result<Summary> runAnalysis(const AnalysisJob& job, const AnalyzeArguments& arguments)
{
    ProgressLine line;
    if (arguments.project.isEmpty() && arguments.report.isEmpty()) {
        return analyzeCaptures(job, {}, line.progress());
    }
    // A report is always made from a project: if not from the user's, then from a scratch one.
    const bool keepsProject = !arguments.project.isEmpty();
    const ScratchFolder scratch;
    auto stored = (keepsProject ? Result<QString>(arguments.project) : scratch.file("report.busproof"))
                      .and_then([&](const QString& project) {
                          return importCaptures(job, project, keepsProject, line.progress());
                      });
    if (stored && !arguments.report.isEmpty()) {
        if (const auto written = writeReport(*stored, arguments.report); !written) {
            return failure(written.error());
        }
    }
    return std::move(stored).map([](StoredAnalysis done) { return std::move(done.summary); });
}

} // namespace

Outcome analyze(const AnalyzeArguments& arguments)
{
    const auto parameters = iec104::LinkParameters::parse(arguments.linkParameters);
    if (!parameters) {
        return failure("--iec104", parameters.error().message);
    }
    if (!arguments.report.isEmpty()) {
        if (const auto usable =
                checkReportPath(arguments.report, arguments.captures + QStringList{arguments.project});
            !usable) {
            return failure(usable.error());
        }
    }
    return runAnalysis({arguments.captures, {*parameters}}, arguments).map([&](const Summary& summary) {
        return printSummary(summary, arguments.json);
    });
}

Outcome demo(AnalyzeArguments arguments, const QString& capture)
{
    if (QFileInfo(capture).size() > 0) {
        return failure(capture, Tr::tr("exists already, and may be a real capture; choose another name"));
    }
    const ScratchFolder scratch;
    return (capture.isEmpty() ? scratch.file("demo.pcap") : Result<QString>(capture))
        .and_then([&](const QString& path) {
            arguments.captures = {path};
            return writeCapture(path, demoRecording()).and_then([&] { return analyze(arguments); });
        });
}

Outcome show(const ProjectArguments& arguments)
{
    return loadAnalysis({arguments.project, arguments.analysis}).map([&](const StoredAnalysis& stored) {
        return printSummary(stored.summary, arguments.json);
    });
}

Outcome report(const ProjectArguments& arguments)
{
    return loadAnalysis({arguments.project, arguments.analysis}).and_then([&](const StoredAnalysis& stored) {
        return writeReport(stored, arguments.output).map([&] { return statusOf(stored.summary); });
    });
}

} // namespace busproof::cli
