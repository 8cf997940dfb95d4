// The cells of an XLSX workbook as text. A formula gives the value that was saved with it.
#pragma once

#include "tables/table_files.h"

namespace busproof {

Result<std::vector<Sheet>> readXlsx(const QString& fileName, const QByteArray& content);

} // namespace busproof
