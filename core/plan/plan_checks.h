// Finds duplicate and invalid F-addresses, and all else that keeps a plan from being commissioned.
#pragma once

#include "plan/plan.h"

namespace busproof::plan {

struct PlanChecks {
    explicit PlanChecks(const Plan& plan);

    /// Not checked if there are no modules.
    Verdict verdict() const;
    QString headline() const;

    QString signature;
    QString signingText;
    std::vector<Finding> findings;               ///< Worst first.
    std::vector<std::vector<Finding>> ofModules; ///< The same, for each module of the plan.
};

/// Notes the signature with user and time. Refuses a plan that has not passed.
Result<> sign(Plan& plan);

} // namespace busproof::plan
