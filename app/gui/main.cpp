// The window's program: busproof-gui [--demo] [--operator] [FILE...]
#include "station/socket_network.h"
#include "translations/translations.h"
#include "ui/window/main_window.h"
#include "ui/window/theme.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>
#include <QSettings>

int main(int argc, char** argv)
{
    using namespace busproof;
    station::SocketNetwork::preferPlainEventLoop(false);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Busproof");
    QApplication::setApplicationName("busproof-gui");
    QApplication::setApplicationVersion(BUSPROOF_VERSION);
    QApplication::setDesktopFileName("busproof");
    QApplication::setWindowIcon(QIcon(":/resources/busproof.png"));
    if (!installTranslations(QSettings().value("language").toString())) {
        QSettings().remove("language");
    }

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"demo", Tr::tr("Open the demo plant")});
    parser.addOption({"operator", Tr::tr("Show diagnostics only: neither edit nor transmit.")});
    parser.addPositionalArgument("FILE", Tr::tr("Captures, device files, or one project."), "[FILE...]");
    parser.process(application);

    ui::applyTheme(ui::savedTheme());
    ui::MainWindow window(parser.isSet("operator"));
    window.show();
    if (!parser.positionalArguments().isEmpty()) {
        window.workspace().open(parser.positionalArguments());
    } else if (parser.isSet("demo")) {
        window.workspace().openDemoPlant();
    }
    return QApplication::exec();
}
