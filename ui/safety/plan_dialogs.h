// The small dialogs that edit the plan. Each stays open, and says why, until its edit works or is cancelled.
#pragma once

#include "ui/safety/plan_document.h"

class QWidget;

namespace busproof::ui {

/// Where the module was put.
std::optional<plan::Place> askToAddModule(QWidget* parent, PlanDocument& document,
                                          const plan::SharedFile& file, gsd::ModuleRef ref);
std::optional<plan::Place> askToMoveModule(QWidget* parent, PlanDocument& document,
                                           const plan::PlannedModule& module);

void askToAssignAddresses(QWidget* parent, PlanDocument& document);

} // namespace busproof::ui
