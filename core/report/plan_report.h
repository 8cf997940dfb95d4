// The address plan's part of a report: the plan, its findings, and a sheet to print for each module.
#pragma once

#include "plan/plan_checks.h"
#include "report/document.h"

namespace busproof {

Banner planBanner(const plan::PlanChecks& checks);
std::vector<Block> planBlocks(const plan::Plan& plan, const plan::PlanChecks& checks);

} // namespace busproof
