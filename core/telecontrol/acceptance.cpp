#include "telecontrol/acceptance.h"

#include "telecontrol/request_orders.h"

#include <algorithm>

namespace busproof::telecontrol {

std::size_t AcceptanceResult::count(Verdict verdict) const
{
    return std::ranges::count(cases, verdict, [](const CaseResult& one) { return one.judgement.verdict; });
}

Verdict AcceptanceResult::verdict() const
{
    if (count(Verdict::Failed) > 0) {
        return Verdict::Failed;
    }
    return count(Verdict::Passed) > 0 ? Verdict::Passed : Verdict::NotChecked;
}

Result<Request> operationOf(const QString& text, const Terms& terms)
{
    if (!text.contains(u'=')) {
        return failure(Tr::tr("\"%1\" needs the value to send, as in 88/1=on").arg(text.left(80)));
    }
    const Verb& command = *std::ranges::find(requestVerbs(), std::string_view("command"), &Verb::key);
    return requestOf(
        {&command,
         {{"point", text.section(u'=', 0, -2).trimmed()}, {"value", text.section(u'=', -1).trimmed()}}},
        terms, Mark::Standard);
}

Result<AcceptanceResult> runAcceptanceTest(const Context& context, const AcceptancePlan& plan,
                                           const Progress& progress,
                                           const std::function<void(const CaseResult&)>& onCase)
{
    std::vector<TestCase> cases = applicationCases(context.terms, plan.operations);
    std::ranges::move(linkCases(), std::back_inserter(cases));
    QStringList keys;
    std::ranges::transform(cases, std::back_inserter(keys), &TestCase::key);
    for (const QString& key : plan.only) {
        if (!keys.contains(key)) {
            return failure(Tr::tr("there is no case \"%1\"; there are %2").arg(key, keys.join(", ")));
        }
    }
    AcceptanceResult result{plan.address, {context.network.wall()}};
    const auto isCancelled = [&] {
        return !carryOn(progress,
                        static_cast<double>(result.cases.size()) / static_cast<double>(cases.size()));
    };
    {
        Probe probe(context, plan.address, isCancelled);
        if (const auto connected = probe.connect(); !connected) {
            return isCancelled() ? cancellation() : failure(plan.address.text(), connected.error().message);
        }
        probe.end();
    }
    for (const TestCase& one : cases) {
        Probe probe(context, plan.address, isCancelled);
        const Duration began = context.network.steady();
        CaseOutcome outcome = plan.only.isEmpty() || plan.only.contains(one.key)
                                  ? one.run(probe)
                                  : notChecked(Tr::tr("Not chosen"));
        if (!probe.breach().isEmpty()) {
            outcome = failure(probe.breach());
        }
        CaseResult& done = result.cases.emplace_back(CaseResult{
            one.key, one.title, outcome ? *outcome : Judgement{Verdict::Failed, outcome.error().message},
            context.network.steady() - began});
        if (done.judgement.verdict == Verdict::Failed) {
            done.frames.assign(probe.frames().begin(), probe.frames().end());
        }
        if (!probe.frames().empty()) {
            probe.end();
        }
        if (isCancelled()) {
            return cancellation();
        }
        if (onCase) {
            onCase(done);
        }
    }
    result.period.to = context.network.wall();
    return result;
}

} // namespace busproof::telecontrol
