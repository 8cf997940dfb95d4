// The manual, inside the program.
#pragma once

#include "ui/window/project_tree.h"

namespace busproof::ui {

/// Opens the manual at what explains `page`.
void showHelp(QWidget* parent, Page page);

} // namespace busproof::ui
