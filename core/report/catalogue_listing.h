// The catalogue of findings as the manual's page.
#pragma once

#include <QString>

namespace busproof {

/// Markdown.
QString catalogueListing();

} // namespace busproof
