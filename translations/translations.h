// Chooses the language of all texts.
#pragma once

namespace busproof {

/// Follows the system's language; without a translation for it, texts stay English.
void installTranslations();

} // namespace busproof
