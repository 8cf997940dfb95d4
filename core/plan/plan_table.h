// The plan as a spreadsheet, out and in.
#pragma once

#include "plan/plan.h"
#include "tables/table_files.h"

namespace busproof::plan {

/// Its headings and values are the same in every language, so that any Busproof can import it.
Table exportTable(const Plan& plan);

struct ImportReport {
    int rows = 0;
    QStringList notes; ///< What was passed over.
};

/// Changes the modules that the table names, and adds those that are new from the library. Others stay, as
/// does a value whose cell is empty. `sheets` were read from `path`.
Result<ImportReport> importTable(Plan& plan, const QString& path, const std::vector<Sheet>& sheets);

} // namespace busproof::plan
