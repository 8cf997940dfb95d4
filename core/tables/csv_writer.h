// Tables as text for spreadsheets. No cell can become a formula.
#pragma once

#include "base/progress.h"
#include "tables/table.h"

namespace busproof {

/// One line with its end. Text that a spreadsheet would compute gets a leading apostrophe.
QString delimitedLine(const Row& row, QChar separator);

/// UTF-8 with a byte-order mark, without which Excel guesses a code page.
Result<> writeCsv(const QString& path, const Table& table, const Progress& progress = {});

} // namespace busproof
