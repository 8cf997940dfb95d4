// A table as an XLSX workbook. Cells are written as text or numbers, never as formulas.
#pragma once

#include "base/progress.h"
#include "tables/table.h"

namespace busproof {

Result<> writeXlsx(const QString& path, const Table& table, const Progress& progress = {});

} // namespace busproof
