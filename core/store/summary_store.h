// Saves a summary in a project and loads it again, whole.
#pragma once

#include "analysis/summary.h"
#include "store/project.h"

namespace busproof {

struct AnalysisEntry {
    std::int64_t id = 0;
    Timestamp created;
    QString firstCapture;
};

struct StoredAnalysis {
    AnalysisRef ref;
    Summary summary;
    std::vector<AnalysisEntry> all; ///< Every analysis of the project, oldest first.
};

/// With `stored`, which the project holds already, only what differs from it is written.
void saveSummary(Database& database, std::int64_t analysis, const Summary& summary,
                 const Summary* stored = nullptr);
std::vector<AnalysisEntry> listAnalyses(Database& database);

/// Id 0 means the latest.
Result<StoredAnalysis> loadAnalysis(const AnalysisRef& wanted);

/// The same, but a project without any is no error.
Result<std::optional<StoredAnalysis>> loadAnalysisIfAny(const AnalysisRef& wanted);

} // namespace busproof
