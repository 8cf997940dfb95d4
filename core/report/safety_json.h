// The JSON of the gsd and plan commands. Its keys are promised: add, never rename.
#pragma once

#include "plan/plan_changes.h"
#include "plan/plan_checks.h"

#include <QJsonObject>

namespace busproof {

QJsonObject deviceFilesJson(std::span<const gsd::DeviceFile> files);
QJsonObject moduleJson(const profisafe::SafetyModule& module, const profisafe::ModuleChecks& checks);

/// With `slot`, also the PROFIBUS block.
QJsonObject recordJson(const profisafe::FRecord& record, std::optional<std::uint32_t> slot);

QJsonObject planJson(const plan::Plan& plan, const plan::PlanChecks& checks);
QJsonObject auditJson(std::span<const plan::AuditEntry> entries);
QJsonArray findingsJson(std::span<const Finding> findings);

} // namespace busproof
