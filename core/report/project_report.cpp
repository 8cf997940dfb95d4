#include "report/project_report.h"

#include "analysis/summary_text.h"
#include "base/files.h"
#include "report/analysis_report.h"
#include "report/conformance.h"
#include "report/html_writer.h"
#include "report/plan_report.h"
#include "report/timing_report.h"
#include "report/tones.h"
#include "store/plan_store.h"

#include <QFileInfo>

#include <algorithm>

namespace busproof {
namespace {

QString reportHtml(Database& database, const StoredAnalysis* analysis, const plan::Plan& plan,
                   const plan::PlanChecks& checks, bool& hasErrors)
{
    Document document{Tr::tr("PROFIsafe F-parameters")};
    std::vector<Block> parts;
    std::optional<Diagnosis> diagnosis;
    if (analysis != nullptr) {
        diagnosis.emplace(analysis->summary);
        document.title = Tr::tr("Traffic analysis of %1").arg(capturesTitle(analysis->summary));
        document.blocks.emplace_back(
            Banner{toneOf(diagnosis->health), diagnosis->headline, diagnosis->detail});
        parts = analysisBlocks(*analysis, *diagnosis, database);
        std::ranges::move(conformanceBlocks(analysis->summary, *diagnosis), std::back_inserter(parts));
    }
    if (!plan.modules.empty()) {
        document.blocks.emplace_back(planBanner(checks));
        std::ranges::move(planBlocks(plan, checks), std::back_inserter(parts));
    }
    std::ranges::move(slaveBlocks(plan), std::back_inserter(parts));
    std::ranges::move(timingBlocks(plan, hasErrors), std::back_inserter(parts));
    std::ranges::move(parts, std::back_inserter(document.blocks));
    return toHtml(document);
}

} // namespace

Result<> checkReportPath(const QString& path, const QStringList& inputs)
{
    if (std::ranges::any_of(
            inputs, [&](const QString& input) { return !input.isEmpty() && isSameFile(input, path); })) {
        return failure(path, Tr::tr("the report would overwrite its own input; choose another name"));
    }
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix != u"html" && suffix != u"htm") {
        return failure(path, Tr::tr("reports are written as HTML; give a name that ends in .html"));
    }
    return checkWritable(path);
}

Result<bool> writeReport(const QString& project, const StoredAnalysis* analysis, const QString& path)
{
    const auto plan = checkReportPath(path, {project}).and_then([&] { return loadPlan(project); });
    if (!plan) {
        return failure(plan.error());
    }
    if (analysis == nullptr && plan->isEmpty()) {
        return failure(project, Tr::tr("the project holds no analysis and no safety module to report on"));
    }
    const plan::PlanChecks checks(*plan);
    bool hasErrors = false;
    return openProject(project)
        .and_then([&](const std::unique_ptr<Database>& database) {
            const QString html = reportHtml(*database, analysis, *plan, checks, hasErrors);
            return database->status().and_then([&] { return writeFile(path, html.toUtf8()); });
        })
        .map([&] {
            return hasErrors || hasError(checks.findings) ||
                   (analysis != nullptr && hasError(analysis->summary.findings));
        });
}

} // namespace busproof
