#include "translations/translations.h"

#include "base/text.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace busproof {

QStringList languages()
{
    QStringList codes{"en"};
    for (const QString& file : QDir(":/translations").entryList()) {
        codes << file.section(u'_', 1).section(u'.', 0, 0);
    }
    return codes;
}

Result<> installTranslations(const QString& language)
{
    if (!language.isEmpty() && !languages().contains(language)) {
        return failure("--lang",
                       Tr::tr("\"%1\" is none of %2").arg(language.left(40), languages().join(", ")));
    }
    if (!language.isEmpty()) {
        QLocale::setDefault(QLocale(language));
    }
    // The first choice alone: English has no file, so a second choice would win over it.
    const QString code = QLocale().uiLanguages().value(0).section(u'-', 0, 0);
    for (const auto& [name, folder] : {std::pair{"busproof_", QStringLiteral(":/translations")},
                                       {"qtbase_", QLibraryInfo::path(QLibraryInfo::TranslationsPath)}}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (!translator->load(name + code, folder)) {
            break;
        }
        QCoreApplication::installTranslator(translator);
    }
    return {};
}

} // namespace busproof
