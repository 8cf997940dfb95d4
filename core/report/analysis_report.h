// An analysis's part of a report: channels, charts, findings and the details.
#pragma once

#include "analysis/diagnosis.h"
#include "report/document.h"
#include "report/report_choice.h"
#include "store/summary_store.h"

namespace busproof {

/// The blocks point into `analysis` and `diagnosis`. Errors are left in the database's status().
std::vector<Block> analysisBlocks(const StoredAnalysis& analysis, const Diagnosis& diagnosis,
                                  Database& database, const ReportChoice& choice, TimeRange period);

} // namespace busproof
