// Folds repeated observations into findings.
#pragma once

#include "base/finding.h"

#include <functional>
#include <map>
#include <tuple>

namespace busproof {

class FindingLog {
public:
    void add(int channel, Observation observation);

    /// Hears of each observation.
    std::function<void(int channel, const Observation&)> listener;

    /// Reports that one of analysis_limits.h was reached.
    void addLimit(std::size_t limit, Phrase what, Moment at);

    /// Worst first, then by packet.
    std::vector<Finding> findings() const;

private:
    void fold(int channel, Observation observation);

    using Subjects = std::map<std::uint64_t, std::size_t>;
    std::map<std::pair<int, const FindingKind*>, Subjects> m_index;
    std::vector<Finding> m_findings;
};

} // namespace busproof
