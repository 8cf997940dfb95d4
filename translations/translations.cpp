#include "translations/translations.h"

#include <QCoreApplication>
#include <QLocale>
#include <QTranslator>

namespace busproof {

void installTranslations()
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(QLocale(), "busproof", "_", ":/translations")) {
        QCoreApplication::installTranslator(translator);
    }
}

} // namespace busproof
