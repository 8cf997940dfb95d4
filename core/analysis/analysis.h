// Analyses capture files from beginning to end.
#pragma once

#include "analysis/history.h"
#include "base/progress.h"

#include <QStringList>

#include <limits>

namespace busproof {

struct AnalysisJob {
    QStringList captures;
    AnalysisOptions options;
    PacketNumber lastPacket = std::numeric_limits<PacketNumber>::max();
    std::vector<Finding> stationFindings; ///< If the capture is of Busproof's own station.
};

/// Fails if any file is no readable capture. A file that is cut off is analysed as far as it goes.
Result<Summary> analyzeCaptures(const AnalysisJob& job, AnalysisSinks sinks = {},
                                const Progress& progress = {});

} // namespace busproof
