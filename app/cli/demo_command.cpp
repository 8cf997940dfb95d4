#include "app/cli/demo_command.h"

#include "app/cli/analysis_commands.h"
#include "demo/demo_plant.h"
#include "report/operations_tables.h"
#include "report/plain_listing.h"
#include "report/project_report.h"
#include "simulation/demo_capture.h"

#include <QDir>
#include <QTemporaryDir>

namespace busproof::cli {
namespace {

Outcome analyzeDemoCapture(const QString& capture, const ResultArguments& arguments)
{
    if (QFileInfo(capture).size() > 0) {
        return failure(capture, Tr::tr("exists already, and may be a real capture; choose another name"));
    }
    return checkResultPaths(arguments, {capture})
        .and_then([&] { return writeCapture(capture, demoRecording()); })
        .and_then([&] { return runAnalysis({{capture}}, arguments); })
        .map([&](const Summary& summary) { return printSummary(summary, arguments.json); });
}

Result<StoredAnalysis> playDemoStory(const ResultArguments& arguments)
{
    using namespace std::chrono_literals;
    const auto tell = [&](const QString& line) { print(arguments.json ? QString() : line + u'\n'); };
    const Timestamp start = std::chrono::sys_days(std::chrono::year(2026) / 3 / 2) + 8h;
    return demo::DemoPlant::start(arguments.project, start,
                                  [&](const Alarm& alarm) { tell("  " + alarmLine(alarm)); })
        .and_then([&](const std::unique_ptr<demo::DemoPlant>& plant) {
            const auto play = [&](const QString& what, int seconds) {
                tell(what);
                for (int second = 0; second < seconds; ++second) {
                    plant->run(1s);
                }
            };
            play(Tr::tr("The plant starts, and runs for 30 s."), 30);
            for (std::size_t index = 0; index < demo::faults.rows.size(); ++index) {
                plant->plant(static_cast<demo::Fault>(index));
                play(demo::faults.rows.at(index).name.text() + u':', index == 0 ? 60 : 40);
            }
            tell({});
            return plant->finish();
        });
}

Outcome runDemoPlant(ResultArguments arguments)
{
    if (arguments.project.isEmpty()) {
        QTemporaryDir folder(QDir::temp().filePath("busproof-demo-XXXXXX"));
        folder.setAutoRemove(false);
        arguments.project = folder.filePath("demo.busproof");
    }
    const QFileInfo project(arguments.project);
    if (const QString beside = project.dir().filePath(project.completeBaseName() + ".html");
        arguments.report.isEmpty() && !QFileInfo::exists(beside)) {
        arguments.report = beside;
    }
    return checkResultPaths(arguments, {})
        .and_then([&] { return playDemoStory(arguments); })
        .and_then([&](const StoredAnalysis& stored) {
            return (arguments.report.isEmpty() ? Result<bool>(true)
                                               : writeReport(arguments.project, &stored, arguments.report))
                .map([&](bool /*hasErrors*/) {
                    const ExitStatus status =
                        printSummary(stored.summary, arguments.json,
                                     {{"project", arguments.project}, {"report", arguments.report}});
                    print(arguments.json ? QString()
                                         : u'\n' + factsListing({{Tr::tr("The project"), arguments.project},
                                                                 {Tr::tr("The report"), arguments.report}}));
                    return status;
                });
        });
}

} // namespace

void addDemoCommand(Command& program)
{
    auto& arguments = program.keep<ResultArguments>();
    auto& capture = program.keep<QString>();
    Command command =
        program.add("demo", Tr::tr("Run the demo plant through its faults, in simulated time"), [&] {
            return capture.isEmpty() ? runDemoPlant(arguments) : analyzeDemoCapture(capture, arguments);
        });
    addResultOptions(command, arguments);
    command.text("--capture", capture, "FILE",
                 Tr::tr("Instead, write the demo capture of a waterworks, and analyse it"));
}

} // namespace busproof::cli
