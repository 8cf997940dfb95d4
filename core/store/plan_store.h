// The device library, the address plan and their audit trail in a project.
#pragma once

#include "plan/plan_changes.h"
#include "store/project.h"

namespace busproof {

Result<plan::Plan> loadPlan(const QString& project, const Progress& progress = {});

/// Stores `after` and logs each difference, in one transaction. Makes the project if need be.
/// Refuses if the project no longer holds `before`, so that two programs cannot undo each other's work.
Result<> savePlan(const QString& project, const plan::Plan& before, const plan::Plan& after, Phrase action);

/// Loads, edits and saves; gives the result.
Result<plan::Plan> editPlan(const QString& project, const std::function<Result<>(plan::Plan&)>& edit,
                            Phrase action = plan::action::edit);

/// Newest first.
Result<std::vector<plan::AuditEntry>> loadAuditTrail(const QString& project);

} // namespace busproof
