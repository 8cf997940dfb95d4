// FSoE slaves and safety functions as tables and parts of a report.
#pragma once

#include "gsd/esi_reader.h"
#include "plan/response_time.h"
#include "report/document.h"
#include "store/summary_store.h"

namespace busproof {

Table esiModulesTable(const gsd::EsiFile& file);
Table signalsTable(const fsoe::ModuleDescription& module);
Table slavesTable(const plan::Plan& plan);
std::vector<Block> slaveBlocks(const plan::Plan& plan);

/// Replaces a part's `channel` by the cycle time that was measured there.
Result<plan::ChainPart> withMeasuredCycle(plan::ChainPart part, const Summary* summary);

Banner timingBanner(const plan::SafetyFunction& function, const Result<plan::ResponseTime>& result);
Table chainTable(const plan::SafetyFunction& function);
Table watchdogsTable(const plan::ResponseTime& result);
/// Of all the plan's functions. Sets `hasErrors` if one has.
std::vector<Block> timingBlocks(const plan::Plan& plan, bool& hasErrors);

} // namespace busproof
