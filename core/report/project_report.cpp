#include "report/project_report.h"

#include "analysis/summary_text.h"
#include "base/files.h"
#include "report/analysis_report.h"
#include "report/channel_charts.h"
#include "report/conformance.h"
#include "report/document_file.h"
#include "report/ipar_table.h"
#include "report/operations_tables.h"
#include "report/plan_report.h"
#include "report/timing_report.h"
#include "report/tones.h"
#include "store/form_store.h"
#include "store/handover_store.h"
#include "store/plan_store.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonArray>

namespace busproof {
namespace {

struct Subjects {
    explicit Subjects(plan::Plan loaded) : plan(std::move(loaded)) {}

    plan::Plan plan;
    plan::PlanChecks checks{plan};
    std::optional<Diagnosis> diagnosis;
};

QString hashOfCapture(const CaptureInfo& capture)
{
    QFile file(capture.path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    const bool isThere = QFileInfo(file).isFile() && file.size() == capture.size &&
                         file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return isThere ? QString(hash.result().toHex()) : Tr::tr("not known: the file has been moved or changed");
}

class Composer {
public:
    Composer(Database& database, const StoredAnalysis* analysis, const Subjects& subjects,
             const ReportChoice& choice)
        : m_database(database),
          m_analysis(analysis),
          m_subjects(subjects),
          m_plan(subjects.plan),
          m_choice(choice)
    {}

    Report compose(TimeRange period, std::vector<ArchivedVersion> versions)
    {
        if (m_analysis != nullptr) {
            addAnalysis(period);
        }
        if (m_choice.has("tests")) {
            addAcceptanceTests();
        }
        addSafety(std::move(versions));
        if (m_choice.has("unchecked")) {
            addUnchecked();
        }
        if (m_choice.has("inputs")) {
            addInputs();
        }
        if (m_choice.has("signatures")) {
            add({Heading{Tr::tr("Signatures")},
                 SignatureLines{{Tr::tr("For the contractor: signature, date"),
                                 Tr::tr("For the customer: signature, date")}}});
        }
        Report report{front(period), m_hasErrors};
        std::ranges::move(m_body, std::back_inserter(report.document.blocks));
        return report;
    }

private:
    void add(std::vector<Block> blocks) { std::ranges::move(blocks, std::back_inserter(m_body)); }

    Document front(TimeRange period)
    {
        Particulars named = loadParticulars(m_database);
        const QString subject = named["plant"].isEmpty() && m_analysis != nullptr
                                    ? capturesTitle(m_analysis->summary)
                                    : named["plant"];
        const QString kind =
            m_choice.isOperations ? Tr::tr("Operations report") : Tr::tr("Commissioning report");
        Definitions facts;
        for (const auto& [key, label] : particularLabels) {
            facts.entries.emplace_back(label.text(), named[key]);
        }
        if (m_analysis != nullptr) {
            facts.entries.emplace_back(Tr::tr("Period (UTC)"), qString(dateTimeText(period.from, 0) + " – " +
                                                                       dateTimeText(period.to, 0)));
        }
        std::erase_if(facts.entries, [](const auto& entry) { return entry.second.isEmpty(); });
        Document document{subject.isEmpty() ? kind : kind + ": " + subject, {facts}};
        std::ranges::copy(m_verdicts, std::back_inserter(document.blocks));
        if (m_choice.sections || !m_choice.channels.empty() || !(m_choice.from + m_choice.to).isEmpty()) {
            document.blocks.emplace_back(Paragraph{Tr::tr(
                "This report shows a selection. The verdict on the traffic is that of the whole analysis.")});
        }
        return document;
    }

    void addAnalysis(TimeRange period)
    {
        const Diagnosis& diagnosis = *m_subjects.diagnosis;
        m_verdicts.push_back({toneOf(diagnosis.health), diagnosis.headline, diagnosis.detail});
        m_hasErrors = hasError(m_analysis->summary.findings);
        add(analysisBlocks(*m_analysis, diagnosis, m_database, m_choice, period));
        if (m_choice.has("forms")) {
            add(conformanceBlocks(m_analysis->summary, diagnosis, m_choice));
        }
        for (const Conformance& held : conformanceOf(m_analysis->summary, diagnosis)) {
            if (const auto count = std::ranges::count(held.lines, Verdict::NotChecked, &FormLine::verdict);
                count > 0 && m_choice.hasChannel(held.channel)) {
                m_unchecked.push_back(
                    {{Tr::tr("Channel %1").arg(held.channel)},
                     {Tr::tr("Agreement form")},
                     {Tr::tr("lines that the traffic did not put to the test: %1").arg(count)}});
            }
        }
    }

    void addAcceptanceTests()
    {
        std::map<QString, Banner> latest;
        for (const auto& [time, test] : loadAcceptanceTests(m_database)) {
            const Verdict verdict = verdicts.fromKey(test["verdict"].toString().toStdString());
            const QString title =
                Tr::tr("Acceptance test of %1: %2").arg(test["outstation"].toString(), verdictText(verdict));
            std::vector<Row> rows;
            for (const QJsonValue one : test["cases"].toArray()) {
                const Verdict ofCase = verdicts.fromKey(one["verdict"].toString().toStdString());
                rows.push_back({{one["title"].toString()},
                                {verdictText(ofCase), {}, toneOf(ofCase)},
                                {one["remark"].toString()}});
                if (ofCase == Verdict::NotChecked) {
                    m_unchecked.push_back({{test["outstation"].toString()}, rows.back()[0], rows.back()[2]});
                }
            }
            const QString when = Tr::tr("At %1 UTC.").arg(qString(dateTimeText(time, 0)));
            add({Heading{title, 1, toneOf(verdict)}, Paragraph{when},
                 tableOf({{Tr::tr("Case")}, {Tr::tr("Verdict")}, {Tr::tr("Remark")}}, std::move(rows),
                         std::identity())});
            latest[test["outstation"].toString()] = {toneOf(verdict), title, when};
        }
        for (const auto& [outstation, banner] : latest) {
            m_verdicts.push_back(banner);
            m_hasErrors = m_hasErrors || banner.tone == Tone::Bad;
        }
    }

    void addSafety(std::vector<ArchivedVersion> versions)
    {
        if (m_choice.has("safety") && !m_plan.modules.empty()) {
            m_verdicts.push_back(planBanner(m_subjects.checks));
            m_hasErrors = m_hasErrors || hasError(m_subjects.checks.findings);
            add(planBlocks(m_plan, m_subjects.checks));
        }
        if (m_choice.has("safety")) {
            add(slaveBlocks(m_plan));
        }
        if (m_choice.has("ipar") && !versions.empty()) {
            add({Heading{Tr::tr("iParameter versions")}, versionsTable(std::move(versions))});
        }
        if (m_choice.has("timing")) {
            add(timingBlocks(m_plan, m_hasErrors));
            for (const plan::SafetyFunction& function : m_plan.functions) {
                m_verdicts.push_back(timingBanner(function, responseTimeOf(function, m_plan)));
            }
        }
    }

    void addUnchecked()
    {
        for (const ChannelDiagnosis& one : m_subjects.diagnosis ? std::span(m_subjects.diagnosis->channels)
                                                                : std::span<const ChannelDiagnosis>()) {
            for (const CheckResult& check : one.checks) {
                if (check.verdict == Verdict::NotChecked && m_choice.hasChannel(one.channel->id)) {
                    m_unchecked.push_back({{Tr::tr("Channel %1").arg(one.channel->id)},
                                           {check.rule->title.text()},
                                           {check.remark}});
                }
            }
        }
        if (m_analysis == nullptr) {
            m_unchecked.push_back({{Tr::tr("Traffic")}, {}, {Tr::tr("the project holds no analysis yet")}});
        }
        add({Heading{Tr::tr("What was not checked")},
             Paragraph{Tr::tr("Busproof is a diagnostic aid, not a certified safety component. It does not "
                              "replace the validation of a safety function.")}});
        if (!m_unchecked.empty()) {
            add({tableOf({{Tr::tr("Where")}, {Tr::tr("Check")}, {Tr::tr("Remark")}}, m_unchecked,
                         std::identity())});
        }
    }

    void addInputs()
    {
        Definitions hashes;
        for (const CaptureInfo& capture :
             m_analysis != nullptr && m_analysis->summary.liveness == Liveness::File
                 ? m_analysis->summary.captures
                 : std::vector<CaptureInfo>()) {
            hashes.entries.emplace_back(QFileInfo(capture.path).fileName(), hashOfCapture(capture));
        }
        for (const plan::SharedFile& file : m_plan.library) {
            hashes.entries.emplace_back(file->name, file->sha256);
        }
        Statement forms = m_database.prepare("SELECT form, json FROM raw_analysis_forms WHERE analysis = ?");
        for (forms.with(m_analysis != nullptr ? m_analysis->ref.id : 0); forms.step();) {
            const QString name = Tr::tr("Agreement form") + u' ' + QString::number(forms.integer());
            hashes.entries.emplace_back(
                name,
                QCryptographicHash::hash(QByteArray::fromStdString(forms.text()), QCryptographicHash::Sha256)
                    .toHex());
        }
        if (!hashes.entries.empty()) {
            add({Heading{Tr::tr("Input files")},
                 Paragraph{Tr::tr("SHA-256 of each. A capture is hashed when the report is made.")}, hashes});
        }
    }

    Database& m_database;
    const StoredAnalysis* m_analysis;
    const Subjects& m_subjects;
    const plan::Plan& m_plan;
    const ReportChoice& m_choice;
    std::vector<Banner> m_verdicts;
    std::vector<Block> m_body;
    std::vector<Row> m_unchecked;
    bool m_hasErrors = false;
};

} // namespace

Result<Report> makeReport(const QString& project, const StoredAnalysis* analysis, const ReportChoice& choice)
{
    const auto period = parsePeriod(choice.from, choice.to,
                                    analysis != nullptr ? wholeRange(analysis->summary) : TimeRange());
    const auto versions = period.and_then([&](TimeRange) { return IParArchive(project).list(); });
    auto plan = versions.and_then([&](const auto&) { return loadPlan(project); });
    if (!plan) {
        return failure(plan.error());
    }
    if (!choice.channels.empty() &&
        (analysis == nullptr || *choice.channels.rbegin() > std::ssize(analysis->summary.channels))) {
        return failure(Tr::tr("\"%1\" is no channel's number").arg(*choice.channels.rbegin()));
    }
    const auto subjects = std::make_shared<Subjects>(std::move(*plan));
    if (analysis != nullptr) {
        // A report is on all that happened, not on the alarms of the moment.
        subjects->diagnosis.emplace(analysis->summary, false);
    }
    return openProject(project).and_then([&](const std::unique_ptr<Database>& database) -> Result<Report> {
        if (analysis == nullptr && subjects->plan.isEmpty() && versions->empty() &&
            loadAcceptanceTests(*database).empty()) {
            return failure(project,
                           Tr::tr("the project holds no analysis and no safety module to report on"));
        }
        Report report = Composer(*database, analysis, *subjects, choice).compose(*period, *versions);
        report.owner = subjects;
        return database->status().map([&] { return std::move(report); });
    });
}

Result<> checkReportPath(const QString& path, const QStringList& inputs)
{
    if (std::ranges::any_of(
            inputs, [&](const QString& input) { return !input.isEmpty() && isSameFile(input, path); })) {
        return failure(path, Tr::tr("the report would overwrite its own input; choose another name"));
    }
    return checkDocumentPath(path);
}

Result<bool> writeReport(const QString& project, const StoredAnalysis* analysis, const QString& path,
                         const ReportChoice& choice)
{
    return checkReportPath(path, {project})
        .and_then([&] { return makeReport(project, analysis, choice); })
        .and_then([&](const Report& report) {
            return writeDocument(path, report.document).map([&] { return report.hasErrors; });
        });
}

} // namespace busproof
