// The commissioning report and the operations report on a project. The verdicts come first.
#pragma once

#include "report/document.h"
#include "report/report_choice.h"
#include "store/summary_store.h"

namespace busproof {

struct Report {
    Document document;
    bool hasErrors = false;
    std::shared_ptr<const void> owner; ///< Of what its tables point into, besides the analysis.
};

/// `analysis` is null for a project that has none.
Result<Report> makeReport(const QString& project, const StoredAnalysis* analysis,
                          const ReportChoice& choice = {});

/// Fails if `path` is not of a format that can be written, or is one of `inputs`.
Result<> checkReportPath(const QString& path, const QStringList& inputs);

/// Says whether it has errors.
Result<bool> writeReport(const QString& project, const StoredAnalysis* analysis, const QString& path,
                         const ReportChoice& choice = {});

} // namespace busproof
