// CSV as spreadsheets save it: with commas, semicolons, tabs or bars, and any line ends.
#pragma once

#include "tables/table_files.h"

namespace busproof {

Result<Sheet> readCsv(const QString& fileName, const QString& text);

} // namespace busproof
