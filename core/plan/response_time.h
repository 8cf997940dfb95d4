// A safety function's least watchdog times and worst-case response time, by IEC 61784-3-3 and -3-12.
#pragma once

#include "base/verdict.h"
#include "plan/plan.h"

namespace busproof::plan {

struct ResponseTime {
    struct Watchdog {
        QString part;
        Duration least{};
        std::optional<Duration> set; ///< Without one, the least is used.
    };

    Duration total{};
    std::vector<std::pair<QString, Duration>> shares; ///< They add up to the total.
    std::vector<Watchdog> watchdogs;
    std::vector<Finding> findings;
    Verdict verdict = Verdict::NotChecked; ///< Not checked without a required time.
};

/// Fails if the chain is incomplete, saying what it lacks.
Result<ResponseTime> responseTimeOf(const SafetyFunction& function, const Plan& plan);

} // namespace busproof::plan
