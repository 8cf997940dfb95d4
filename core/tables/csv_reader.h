// CSV as spreadsheets save it: with commas, semicolons, tabs or bars, and any line ends.
#pragma once

#include "tables/table_files.h"

namespace busproof {

/// Without `separator`, it is told from the text.
Result<Sheet> readCsv(const QString& fileName, const QString& text, QChar separator = {});

} // namespace busproof
