// Chooses the language of all texts.
#pragma once

#include "base/result.h"

#include <QStringList>

namespace busproof {

/// `language` is a code such as "ru"; an empty one follows the system. Without a translation, texts stay
/// English.
Result<> installTranslations(const QString& language);

/// The codes that it takes.
QStringList languages();

} // namespace busproof
