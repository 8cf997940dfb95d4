// Analyses captures into a project.
#pragma once

#include "analysis/analysis.h"
#include "store/summary_store.h"

namespace busproof {

/// Gives `options` the project's address plan, and the iParameters that were current at `start`.
Result<> takePapers(AnalysisOptions& options, const QString& project, Timestamp start);

/// Adds one analysis in one transaction: after an error, a cancellation or a crash the project is as it was.
/// Without `keepValues` it gets no value history, which is enough for a report.
Result<StoredAnalysis> importCaptures(const AnalysisJob& job, const QString& project, bool keepValues = true,
                                      const Progress& progress = {});

/// Writes every packet and frame to the new file `scratch`, for browsing with a TrafficReader.
Result<AnalysisRef> spoolTraffic(const AnalysisJob& job, const QString& scratch,
                                 const Progress& progress = {});

/// The job that made `summary`, if its captures are still where they were and have their old sizes.
std::optional<AnalysisJob> repeatableJob(const Summary& summary);

} // namespace busproof
