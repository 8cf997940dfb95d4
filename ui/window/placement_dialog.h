// Asks where safety PDUs lie, for a capture that does not show it.
#pragma once

#include "analysis/summary.h"

class QWidget;

namespace busproof::ui {

/// False if cancelled.
bool askPlacements(QWidget* parent, AnalysisOptions& options);

} // namespace busproof::ui
