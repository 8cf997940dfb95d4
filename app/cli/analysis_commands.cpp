#include "app/cli/analysis_commands.h"

#include "base/files.h"
#include "base/scratch_folder.h"
#include "report/history_export.h"
#include "report/project_report.h"
#include "report/summary_json.h"
#include "report/summary_listing.h"
#include "store/form_store.h"
#include "store/handover_store.h"
#include "store/import.h"

#include <QFileInfo>

namespace busproof::cli {
namespace {

struct AnalyzeArguments {
    QStringList captures;
    ResultArguments result;
    PaperArguments papers;
};

struct ProjectArguments {
    QString project;
    std::optional<std::uint32_t> analysis;
    QString output;
    QStringList names;
    bool json = false;
};

Outcome analyze(const AnalyzeArguments& arguments)
{
    return checkResultPaths(arguments.result, arguments.captures + arguments.papers.forms)
        .and_then([&] { return optionsOf(arguments.papers); })
        .and_then([&](const AnalysisOptions& options) {
            return runAnalysis({arguments.captures, options}, arguments.result);
        })
        .map([&](const Summary& summary) { return printSummary(summary, arguments.result.json); });
}

Outcome show(const ProjectArguments& arguments)
{
    return loadAnalysis({arguments.project, arguments.analysis.value_or(0)})
        .map([&](const StoredAnalysis& stored) { return printSummary(stored.summary, arguments.json); });
}

struct ReportArguments : ProjectArguments {
    QString kind;
    QString sections;
    QString channels;
    QString from;
    QString to;
    Particulars particulars;
};

Outcome report(ReportArguments arguments)
{
    auto choice = ReportChoice::parse(arguments.kind, arguments.sections, arguments.channels);
    if (!choice) {
        return failure(choice.error());
    }
    choice->from = arguments.from;
    choice->to = arguments.to;
    std::erase_if(arguments.particulars, [](const auto& entry) { return entry.second.isEmpty(); });
    return loadAnalysisIfAny({arguments.project, arguments.analysis.value_or(0)})
        .and_then([&](const std::optional<StoredAnalysis>& stored) {
            return (arguments.particulars.empty() ? Result<>()
                                                  : saveParticulars(arguments.project, arguments.particulars))
                .and_then([&] {
                    return writeReport(arguments.project, stored ? &*stored : nullptr, arguments.output,
                                       *choice);
                });
        })
        .map([](bool hasErrors) { return hasErrors ? ExitStatus::DoneWithErrorFindings : ExitStatus::Done; });
}

void addStoredOptions(Command& command, ProjectArguments& arguments)
{
    command.text("--project", arguments.project, "FILE", Tr::tr("The project to read"), required);
    command.number("--analysis", arguments.analysis,
                   Tr::tr("Which of its analyses, from 1 (default: the latest)"));
}

void addReportCommand(Command& program)
{
    auto& arguments = program.keep<ReportArguments>();
    Command command =
        program.add("report", Tr::tr("Write the commissioning report or the operations report on a project"),
                    [&] { return report(arguments); });
    addStoredOptions(command, arguments);
    command.text("--output", arguments.output, "FILE", Tr::tr("Write a report: .pdf, .html, .xlsx or .csv"),
                 required);
    command.text("--kind", arguments.kind, "commissioning|operations", {});
    command.text("--sections", arguments.sections, "LIST",
                 Tr::tr("Only these, of: %1").arg(reportSectionKeys().join(", ")));
    command.text("--channels", arguments.channels, "LIST", Tr::tr("all, or as in 1, 3"));
    command.text("--from", arguments.from, "TIME", Tr::tr("Start (UTC)"));
    command.text("--to", arguments.to, "TIME", Tr::tr("End (UTC)"));
    for (const auto& [key, label] : particularLabels) {
        command.text(std::string("--") + key, arguments.particulars[key], "NAME",
                     Tr::tr("%1; the project keeps it").arg(label.text()));
    }
}

} // namespace

Result<AnalysisOptions> optionsOf(const PaperArguments& arguments)
{
    const auto parameters = iec104::LinkParameters::parse(arguments.linkParameters);
    if (!parameters) {
        return failure("--iec104", parameters.error().message);
    }
    const auto placements = profisafe::Placement::parseAll(arguments.profisafe.join(u';'));
    if (!placements) {
        return failure("--profisafe", placements.error().message);
    }
    const auto ofFsoe = fsoe::Placement::parseAll(arguments.fsoe.join(u';'));
    if (!ofFsoe) {
        return failure("--fsoe", ofFsoe.error().message);
    }
    std::vector<meter::MapUse> maps;
    for (const QString& text : arguments.maps) {
        const auto use = meter::MapUse::load(text);
        if (!use) {
            return failure(use.error());
        }
        maps.push_back(*use);
    }
    return loadAgreements(arguments.forms).map([&](const std::vector<form::SharedAgreement>& forms) {
        return AnalysisOptions{*parameters, forms, maps, {*placements}, {*ofFsoe}};
    });
}

ExitStatus printSummary(const Summary& summary, bool json, const QJsonObject& furtherKeys)
{
    if (json) {
        writeSummaryJson(standardOutput(), summary, furtherKeys);
    } else {
        print(summaryListing(summary));
    }
    return statusOf(summary.findings);
}

Result<Summary> runAnalysis(const AnalysisJob& job, const ResultArguments& arguments)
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
        if (const auto written = writeReport(stored->ref.project, &*stored, arguments.report); !written) {
            return failure(written.error());
        }
    }
    return std::move(stored).map([](StoredAnalysis done) { return std::move(done.summary); });
}

void addResultOptions(Command& command, ResultArguments& arguments)
{
    command.text("--project", arguments.project, "FILE",
                 Tr::tr("Add the analysis to this project, making it if need be"));
    command.text("--report", arguments.report, "FILE", Tr::tr("Write a report: .pdf, .html, .xlsx or .csv"));
    command.json(arguments.json);
}

Result<> checkResultPaths(const ResultArguments& arguments, const QStringList& inputs)
{
    const auto checkProject = [&] {
        return QFileInfo(arguments.project).size() > 0
                   ? openProject(arguments.project).map([](const auto&) {})
                   : Result<>();
    };
    return (arguments.report.isEmpty()
                ? Result<>()
                : checkReportPath(arguments.report, inputs + QStringList{arguments.project}))
        .and_then([&] {
            return arguments.project.isEmpty() ? Result<>()
                                               : checkWritable(arguments.project).and_then(checkProject);
        });
}

Result<std::vector<form::SharedAgreement>> loadAgreements(const QStringList& paths)
{
    std::vector<form::SharedAgreement> forms;
    for (const QString& path : paths) {
        auto read = loadForm(path);
        if (!read) {
            return failure(read.error());
        }
        forms.push_back(std::make_shared<form::Agreement>(std::move(*read)));
    }
    return forms;
}

void addAnalysisCommands(Command& program)
{
    auto& arguments = program.keep<AnalyzeArguments>();
    Command analysing = program.add("analyze", Tr::tr("Find the links in captures and diagnose them"),
                                    [&] { return analyze(arguments); });
    analysing.texts("CAPTURE", arguments.captures, "FILE", Tr::tr("pcap or pcapng files, merged by time"),
                    required);
    addResultOptions(analysing, arguments.result);
    analysing.texts("--form", arguments.papers.forms, "FILE",
                    Tr::tr("An IEC 104 agreement form to hold the links to"));
    analysing.texts("--map", arguments.papers.maps, "[UNIT=]MAP",
                    Tr::tr("A Modbus device map that names and scales registers"));
    analysing.texts(
        "--profisafe", arguments.papers.profisafe, "PLACE",
        Tr::tr("Where a PROFIsafe PDU lies if no start-up was captured: "
               "offset=N,length=N,crc1=N[,from=host|device][,watchdog=MS][,crc=24|32|v26][,mac=SENDER]"));
    analysing.texts(
        "--fsoe", arguments.papers.fsoe, "PLACE",
        Tr::tr("An FSoE connection by its logical addresses and PDU lengths: master=N,out=N,slave=N,in=N"));
    analysing.text("--iec104", arguments.papers.linkParameters, "LIST",
                   Tr::tr("Agreed link parameters, as in k=12,w=8,t1=15,t2=10,t3=20"));

    auto& stored = program.keep<ProjectArguments>();
    Command showing =
        program.add("show", Tr::tr("Print an analysis that a project holds"), [&] { return show(stored); });
    addStoredOptions(showing, stored);
    showing.json(stored.json);

    addReportCommand(program);

    Command exporting =
        program.add("history", Tr::tr("Export the history of an analysis's named values"), [&] {
            return loadAnalysis({stored.project, stored.analysis.value_or(0)})
                .and_then([&](const StoredAnalysis& analysis) {
                    return exportHistory(analysis.ref, stored.names, stored.output);
                })
                .map([] { return ExitStatus::Done; });
        });
    addStoredOptions(exporting, stored);
    exporting.texts("--name", stored.names, "NAME", Tr::tr("Only this value"));
    exporting.text("--output", stored.output, "TABLE", Tr::tr("The CSV or XLSX file to write"), required);
}

} // namespace busproof::cli
