// The judgement on a summary, worded once for the window, the command line and the report.
#pragma once

#include "analysis/summary.h"
#include "base/verdict.h"

namespace busproof {

/// In the order in which they need attention, least first.
enum class Health : std::uint8_t { Healthy, NotChecked, Warning, Faulty };

std::string_view healthKey(Health health);
QString healthText(Health health);

struct CheckResult {
    const CheckRule* rule = nullptr;
    Verdict verdict = Verdict::NotChecked;
    QString remark; ///< Why it was not checked, or how often it failed.
};

struct ChannelDiagnosis {
    const Channel* channel = nullptr;
    Health health = Health::NotChecked;   ///< Findings about the capture do not count against it.
    std::vector<const Finding*> findings; ///< Worst first.
    std::vector<CheckResult> checks;
    const Alarm* alarm = nullptr; ///< While it is watched live: the worst that is active.
    bool isLive = false;

    /// The worst finding, or what was found to be right.
    QString headline() const;
};

/// Points into the summary that it was made from.
/// While it is being watched live, health is that of the moment, by the active alarms.
struct Diagnosis {
    /// A running watch is judged by its present alarms, unless `byAlarms` is false.
    explicit Diagnosis(const Summary& summary, bool byAlarms = true);

    const ChannelDiagnosis& of(int channel) const { return channels.at(channel - 1); }
    std::vector<const ChannelDiagnosis*> worstFirst() const;

    Verdict verdict = Verdict::NotChecked;
    Health health = Health::NotChecked;
    QString headline;
    QString detail;
    std::vector<ChannelDiagnosis> channels;
};

} // namespace busproof
