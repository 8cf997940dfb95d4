// The tables of device files, safety modules and the address plan.
#pragma once

#include "plan/plan_changes.h"
#include "plan/plan_checks.h"
#include "tables/table.h"

namespace busproof {

using Facts = std::vector<std::pair<QString, QString>>;

Tone toneOf(const plan::PlanChecks& checks);

/// Plain if there are none.
Tone worstTone(std::span<const Finding> findings);

Facts deviceFacts(const gsd::DeviceFile& file);
Facts moduleFacts(gsd::ModuleRef ref);

/// CRC1, the signature without addresses, and the record in the form of the module's bus.
Facts recordFacts(const profisafe::SafetyModule& module, const profisafe::FRecord& record,
                  std::uint32_t slot);

/// The default CRC1 with the octets that go into it, and CRC0.
Facts descriptionFacts(const profisafe::SafetyModule& module);

/// "This file has no safety modules.", or how many it has.
QString safetyCountText(const gsd::DeviceFile& file);

Table allModulesTable(const gsd::DeviceFile& file);
Table crcTable(const profisafe::ModuleChecks& checks);
Table ioTable(const profisafe::SafetyModule& module);
Table crc0InputTable(const profisafe::SafetyModule& module);

/// Each parameter's value in `record`, beside what the module allows.
Table parametersTable(const profisafe::SafetyModule& module, const profisafe::FRecord& record);

/// A record that came without a module.
Table recordTable(const profisafe::ReceivedRecord& received);

Table planTable(const plan::Plan& plan, const plan::PlanChecks& checks);
Table auditTable(std::vector<plan::AuditEntry> entries);

} // namespace busproof
