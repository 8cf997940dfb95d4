// The acceptance test: a checklist made from the form, run against a live outstation.
#pragma once

#include "base/verdict.h"
#include "telecontrol/probe.h"

namespace busproof::telecontrol {

struct Judgement {
    Verdict verdict = Verdict::NotChecked;
    QString remark;
};

/// An error is a failed case.
using CaseOutcome = Result<Judgement>;

inline Judgement passed(QString remark = {})
{
    return {Verdict::Passed, std::move(remark)};
}

inline Judgement notChecked(QString why)
{
    return {Verdict::NotChecked, std::move(why)};
}

struct TestCase {
    QString key; ///< JSON holds it: never rename.
    QString title;
    std::function<CaseOutcome(Probe&)> run;
};

struct CaseResult {
    QString key;
    QString title;
    Judgement judgement;
    Duration took{};
    std::vector<ProbeFrame> frames; ///< The last ones, if it failed.
};

struct AcceptancePlan {
    NetworkAddress address;
    std::vector<Request> operations; ///< The only commands that are ever sent.
    QStringList only;                ///< Keys of cases; empty for all.
};

struct AcceptanceResult {
    NetworkAddress address;
    TimeRange period;
    std::vector<CaseResult> cases;

    std::size_t count(Verdict verdict) const;
    Verdict verdict() const;
};

/// From "POINT=VALUE", as in "88/1=on".
Result<Request> operationOf(const QString& text, const Terms& terms);

std::vector<TestCase> linkCases();
std::vector<TestCase> applicationCases(const Terms& terms, const std::vector<Request>& operations);

/// Each case has a connection of its own. Fails if the first cannot be opened. `onCase` hears of each result.
Result<AcceptanceResult> runAcceptanceTest(const Context& context, const AcceptancePlan& plan,
                                           const Progress& progress = {},
                                           const std::function<void(const CaseResult&)>& onCase = {});

} // namespace busproof::telecontrol
