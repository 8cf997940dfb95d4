// The history of the values that a signal list or a device map has named, as a table file.
#pragma once

#include "store/project.h"

#include <QStringList>

namespace busproof {

/// All of them, unless `names` are given.
Result<> exportHistory(const AnalysisRef& analysis, const QStringList& names, const QString& path,
                       const Progress& progress = {});

} // namespace busproof
