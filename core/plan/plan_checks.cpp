#include "plan/plan_checks.h"

#include "base/catalogue/plan_findings.h"
#include "profisafe/record_checks.h"

#include <algorithm>
#include <map>

namespace busproof::plan {
namespace {

using profisafe::FParameter;
using Sharers = std::vector<const PlannedModule*>;

void checkAddress(const PlannedModule& one, const Sharers& withItsDestination, std::vector<Finding>& findings)
{
    const std::uint32_t source = one.record.value(FParameter::SourceAdd);
    const auto twin = std::ranges::find_if(withItsDestination, [&](const PlannedModule* other) {
        return other != &one && other->record.value(FParameter::SourceAdd) == source;
    });
    if (withItsDestination.size() > 1) {
        const bool hasTwin = twin != withItsDestination.end();
        const PlannedModule* other =
            hasTwin ? *twin : withItsDestination[withItsDestination[0] == &one ? 1 : 0];
        findings.push_back(paperFinding(hasTwin ? planFinding("duplicate_address")
                                                : planFinding("duplicate_address", "destination"),
                                        {{"module", one.place.text()},
                                         {"other", other->place.text()},
                                         {"source", source},
                                         {"destination", one.record.value(FParameter::DestAdd)}}));
    }
}

std::vector<Finding> checkModule(const PlannedModule& one)
{
    const QString place = one.place.text();
    std::vector<Finding> findings = checkRecord(one.record, place);
    for (const profisafe::ParameterDescription& description : one.module().parameters) {
        if (description.id && description.id != FParameter::ParCrc && description.visible &&
            one.record.holds(*description.id) && !description.allows(one.record.value(*description.id))) {
            findings.push_back(paperFinding(planFinding("invalid_value"),
                                            {{"module", place},
                                             {"name", description.name},
                                             {"value", description.textOf(one.record.value(*description.id))},
                                             {"allowed", description.allowedText()}}));
        }
    }
    if (one.record.holds(FParameter::IParCrc) && one.record.value(FParameter::IParCrc) == 0) {
        findings.push_back(paperFinding(planFinding("test_mode"), {{"module", place}}));
    }
    const auto& ofFile = one.ref.checks().findings;
    if (const auto error = std::ranges::find(ofFile, Severity::Error, &Finding::severity);
        error != ofFile.end()) {
        findings.push_back(
            paperFinding(planFinding("device_file"),
                         {{"module", place}, {"file", one.file->name}, {"code", error->code}}));
    }
    return findings;
}

void putWorstFirst(std::vector<Finding>& findings)
{
    std::ranges::stable_sort(findings, std::greater(), &Finding::severity);
}

} // namespace

PlanChecks::PlanChecks(const Plan& plan) : signature(plan.signature()), signingText(Tr::tr("Not signed."))
{
    std::map<std::uint32_t, Sharers> byDestination;
    for (const PlannedModule& one : plan.modules) {
        byDestination[one.record.value(FParameter::DestAdd)].push_back(&one);
    }
    for (const PlannedModule& one : plan.modules) {
        std::vector<Finding>& own = ofModules.emplace_back(checkModule(one));
        checkAddress(one, byDestination[one.record.value(FParameter::DestAdd)], own);
        putWorstFirst(own);
        findings.insert(findings.end(), own.begin(), own.end());
    }
    if (plan.signing) {
        const auto& [signedAs, user, time] = *plan.signing;
        const QString when = qString(dateTimeText(time, 0));
        signingText = (signedAs == signature ? Tr::tr("Unchanged since %1 signed it on %2 UTC.")
                                             : Tr::tr("Changed since %1 signed it on %2 UTC."))
                          .arg(user, when);
        if (signedAs != signature) {
            findings.push_back(paperFinding(
                planFinding("changed"),
                {{"signature", signature}, {"signed", signedAs}, {"user", user}, {"time", when}}));
        }
    }
    putWorstFirst(findings);
}

Verdict PlanChecks::verdict() const
{
    if (hasError(findings)) {
        return Verdict::Failed;
    }
    return ofModules.empty() ? Verdict::NotChecked : Verdict::Passed;
}

QString PlanChecks::headline() const
{
    if (verdict() != Verdict::Passed) {
        return verdict() == Verdict::Failed ? Tr::tr("Failed: the address plan has errors")
                                            : Tr::tr("Not checked: the address plan has no modules");
    }
    return std::ranges::count(findings, Severity::Warning, &Finding::severity) > 0
               ? Tr::tr("Passed with warnings: the address plan needs attention")
               : Tr::tr("Passed: all F-addresses are valid and used once");
}

Result<> sign(Plan& plan)
{
    const PlanChecks checks(plan);
    if (checks.verdict() != Verdict::Passed) {
        return failure(Tr::tr("only a plan that has modules and no errors can be signed"));
    }
    plan.signing = Signing{checks.signature, currentUser(), std::chrono::system_clock::now()};
    return {};
}

} // namespace busproof::plan
