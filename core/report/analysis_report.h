// The report on one analysis: verdict first, then channels, charts, findings and the details.
#pragma once

#include "store/summary_store.h"

namespace busproof {

/// Fails if `path` is not of a format that can be written, or is one of `inputs`.
Result<> checkReportPath(const QString& path, const QStringList& inputs);

Result<> writeReport(const StoredAnalysis& analysis, const QString& path);

} // namespace busproof
