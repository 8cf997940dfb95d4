// The command line: reads the arguments and hands them to a command.
#include "app/cli/analysis_commands.h"
#include "app/cli/capture_rights.h"
#include "app/cli/demo_command.h"
#include "app/cli/form_commands.h"
#include "app/cli/fsoe_commands.h"
#include "app/cli/gsd_commands.h"
#include "app/cli/iec104_commands.h"
#include "app/cli/ipar_commands.h"
#include "app/cli/modbus_commands.h"
#include "app/cli/plan_commands.h"
#include "app/cli/traffic_command.h"
#include "app/cli/watch_commands.h"
#include "report/catalogue_listing.h"
#include "station/socket_network.h"
#include "translations/translations.h"

#include <QGuiApplication>
#include <QLoggingCategory>
#include <QRegularExpression>

namespace busproof::cli {
namespace {

Outcome run(const QStringList& words)
{
    Command program(
        Tr::tr("Busproof checks industrial communication against its rules."),
        Tr::tr("Exit status: 0 done, 1 done with findings of severity error, 2 could not be done."));
    program.text("--lang", program.keep<QString>(), "en|ru",
                 Tr::tr("The language of all texts (default: the system's)"));
    addAnalysisCommands(program);
    addDemoCommand(program);
    addTrafficCommand(program);
    addWatchCommands(program);
    addFormCommands(program);
    addIec104Commands(program);
    addModbusCommands(program);
    addGsdCommands(program);
    addPlanCommands(program);
    addIParCommands(program);
    addFsoeCommands(program);
    addTimingCommand(program);
    addSimulateCommands(program);
    program.add("findings", Tr::tr("List every finding that Busproof can raise"), [] {
        print(catalogueListing());
        return ExitStatus::Done;
    });
    return program.run(words);
}

/// It may stand anywhere, and must be known before any text is made.
QString takeLanguage(QStringList& words)
{
    const qsizetype place = words.indexOf(QRegularExpression("--lang(=.*)?"));
    if (place < 0) {
        return {};
    }
    const QString option = words.takeAt(place);
    return option == u"--lang" && place < words.size() ? words.takeAt(place) : option.section(u'=', -1);
}

Outcome runToTheEnd()
{
    try {
        QStringList words = QCoreApplication::arguments();
        const Outcome outcome = installTranslations(takeLanguage(words)).and_then([&] { return run(words); });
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
    cli::takeCaptureRights(std::span(argv, argc));
    // Only a PDF needs fonts, and loading them would slow every other command.
    const bool needsFonts = std::ranges::any_of(
        std::span(argv, argc), [](const char* word) { return QByteArray(word).toLower().contains(".pdf"); });
    // Standard error is for our own one line, not for Qt's remarks on a desktop that is not there.
    if (needsFonts) {
        QLoggingCategory::setFilterRules(QStringLiteral("*.warning=false"));
    }
#ifdef Q_OS_LINUX
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    station::SocketNetwork::preferPlainEventLoop();
    const std::unique_ptr<QCoreApplication> application =
        needsFonts ? std::make_unique<QGuiApplication>(argc, argv)
                   : std::make_unique<QCoreApplication>(argc, argv);
    const cli::Outcome outcome = cli::runToTheEnd();
    if (!outcome) {
        cli::printError(outcome.error().message);
    }
    return static_cast<int>(outcome.value_or(cli::ExitStatus::NotDone));
}
