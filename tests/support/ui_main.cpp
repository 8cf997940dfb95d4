#include "support/test_main.h"

#include <QApplication>
#include <QSettings>

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QTemporaryDir settings;
    QApplication::setOrganizationName("BusproofTests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    return busproof::test::runTests(QApplication::arguments());
}
