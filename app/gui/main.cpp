// The window's program: busproof-gui [--demo] [FILE...]
#include "station/socket_network.h"
#include "translations/translations.h"
#include "ui/window/main_window.h"
#include "ui/window/theme.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv)
{
    using namespace busproof;
    station::SocketNetwork::preferPlainEventLoop(false);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Busproof");
    QApplication::setApplicationName("busproof-gui");
    QApplication::setApplicationVersion(BUSPROOF_VERSION);
    installTranslations();

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"demo", Tr::tr("Open the demo capture.")});
    parser.addPositionalArgument("FILE", Tr::tr("Captures, device files, or one project."), "[FILE...]");
    parser.process(application);

    ui::applyTheme(ui::savedTheme());
    ui::MainWindow window;
    window.show();
    if (!parser.positionalArguments().isEmpty()) {
        window.workspace().open(parser.positionalArguments());
    } else if (parser.isSet("demo")) {
        window.workspace().openDemo();
    }
    return QApplication::exec();
}
