// The command line: reads the arguments and hands them to a command.
#include "app/cli/analysis_commands.h"
#include "app/cli/traffic_command.h"
#include "report/catalogue_listing.h"
#include "translations/translations.h"

#include <CLI/CLI.hpp>

namespace busproof::cli {
namespace {

/// One subcommand, whose options are written straight into Qt's types.
class Command {
public:
    Command(CLI::App& app, const std::string& name, const QString& help, Outcome& outcome,
            std::function<Outcome()> run)
        : m_command(app.add_subcommand(name, help.toStdString()))
    {
        m_command->callback([&outcome, command = std::move(run)] { outcome = command(); });
    }

    CLI::Option* text(const std::string& name, QString& target, const std::string& kind, const QString& help)
    {
        const auto take = [&target](const std::string& value) { target = qString(value); };
        return m_command->add_option_function<std::string>(name, take, help.toStdString())->type_name(kind);
    }

    CLI::Option* captures(QStringList& target)
    {
        const auto take = [&target](const std::vector<std::string>& values) {
            std::ranges::transform(values, std::back_inserter(target), qString);
        };
        return m_command
            ->add_option_function<std::vector<std::string>>(
                "CAPTURE", take, Tr::tr("pcap or pcapng files, merged by time").toStdString())
            ->type_name("FILE");
    }

    void flag(const std::string& name, bool& target, const QString& help)
    {
        m_command->add_flag(name, target, help.toStdString());
    }
    void json(bool& target) { flag("--json", target, Tr::tr("Print one JSON document")); }

    void results(AnalyzeArguments& arguments)
    {
        text("--project", arguments.project, "FILE",
             Tr::tr("Add the analysis to this project, making it if need be"));
        text("--report", arguments.report, "FILE", Tr::tr("Write an HTML report"));
        json(arguments.json);
    }

    void storedAnalysis(ProjectArguments& arguments)
    {
        text("--project", arguments.project, "FILE", Tr::tr("The project to read"))->required();
        m_command
            ->add_option("--analysis", arguments.analysis,
                         Tr::tr("Which of its analyses, from 1 (default: the latest)").toStdString())
            ->type_name("N");
    }

private:
    CLI::App* m_command;
};

Outcome run(const QStringList& words)
{
    CLI::App app(Tr::tr("Busproof checks industrial communication against its rules.").toStdString(),
                 "busproof");
    app.footer(Tr::tr("Exit status: 0 done, 1 done with findings of severity error, 2 could not be done.")
                   .toStdString());
    app.set_version_flag("--version", "busproof " BUSPROOF_VERSION);
    app.require_subcommand(0, 1);
    Outcome outcome = failure(Tr::tr("no command given; see busproof --help"));

    AnalyzeArguments analysis;
    Command analyzeCommand(app, "analyze", Tr::tr("Find the links in captures and diagnose them"), outcome,
                           [&] { return analyze(analysis); });
    analyzeCommand.captures(analysis.captures)->required();
    analyzeCommand.results(analysis);
    analyzeCommand.text("--iec104", analysis.linkParameters, "LIST",
                        Tr::tr("Agreed link parameters, as in k=12,w=8,t1=15,t2=10,t3=20"));

    ProjectArguments project;
    Command showCommand(app, "show", Tr::tr("Print an analysis that a project holds"), outcome,
                        [&] { return show(project); });
    showCommand.storedAnalysis(project);
    showCommand.json(project.json);

    Command reportCommand(app, "report", Tr::tr("Write the report on an analysis that a project holds"),
                          outcome, [&] { return report(project); });
    reportCommand.storedAnalysis(project);
    reportCommand.text("--output", project.output, "FILE", Tr::tr("The HTML file to write"))->required();

    TrafficArguments packets;
    Command trafficCommand(app, "traffic", Tr::tr("List packets and their decoded fields"), outcome,
                           [&] { return traffic(packets); });
    trafficCommand.captures(packets.captures);
    trafficCommand.text("--project", packets.project, "FILE",
                        Tr::tr("List the packets that this project keeps as proof"));
    trafficCommand.text("--filter", packets.filter, "TERMS",
                        Tr::tr("Words and numbers to match, as in \"type=36 address=100..199\""));
    trafficCommand.text("--output", packets.output, "FILE", Tr::tr("Write the list as CSV"));
    trafficCommand.flag("--fields", packets.fields, Tr::tr("Print every field"));
    trafficCommand.json(packets.json);

    QString demoCapture;
    Command demoCommand(app, "demo", Tr::tr("Analyse the demo capture, which has faults planted in it"),
                        outcome, [&] { return demo(analysis, demoCapture); });
    demoCommand.results(analysis);
    demoCommand.text("--capture", demoCapture, "FILE", Tr::tr("Keep the demo capture as this pcap file"));

    const Command findingsCommand(app, "findings", Tr::tr("List every finding that Busproof can raise"),
                                  outcome, [] {
                                      print(catalogueListing());
                                      return ExitStatus::Done;
                                  });

    std::vector<std::string> lastFirst;
    std::transform(words.rbegin(), words.rend() - 1, std::back_inserter(lastFirst),
                   std::mem_fn(&QString::toStdString));
    try {
        app.parse(lastFirst);
    } catch (const CLI::Success& request) {
        app.exit(request);
        return ExitStatus::Done;
    } catch (const CLI::ParseError& error) {
        return failure(Tr::tr("%1; see busproof --help").arg(qString(error.what())));
    }
    return outcome;
}

Outcome runToTheEnd()
{
    try {
        const Outcome outcome = run(QCoreApplication::arguments());
        QFile& output = standardOutput();
        const bool isWritten = output.error() == QFileDevice::NoError && output.flush();
        return isWritten ? outcome
                         : failure(Tr::tr("standard output cannot be written: %1").arg(output.errorString()));
    } catch (const std::exception& error) {
        return failure(Tr::tr("internal error: %1").arg(qString(error.what())));
    }
}

} // namespace
} // namespace busproof::cli

int main(int argc, char** argv)
{
    using namespace busproof;
    const QCoreApplication application(argc, argv);
    installTranslations();
    const cli::Outcome outcome = cli::runToTheEnd();
    if (!outcome) {
        cli::printNote("busproof: " + outcome.error().message);
    }
    return static_cast<int>(outcome.value_or(cli::ExitStatus::NotDone));
}
