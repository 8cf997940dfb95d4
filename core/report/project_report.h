// The report on a project: the verdicts first, then one analysis and the address plan.
#pragma once

#include "store/summary_store.h"

namespace busproof {

/// Fails if `path` is not of a format that can be written, or is one of `inputs`.
Result<> checkReportPath(const QString& path, const QStringList& inputs);

/// `analysis` is null for a project that has none. The result says whether any finding in the report is an
/// error.
Result<bool> writeReport(const QString& project, const StoredAnalysis* analysis, const QString& path);

} // namespace busproof
