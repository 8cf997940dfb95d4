#include "report/plan_report.h"

#include "base/finding_text.h"
#include "report/safety_tables.h"
#include "report/tones.h"

namespace busproof {
namespace {

void addSheet(std::vector<Block>& blocks, const plan::PlannedModule& one, std::span<const Finding> findings,
              const QString& signature)
{
    Facts identity = moduleFacts(one.ref);
    identity.insert(identity.begin(), {Tr::tr("Module"), one.module().name});
    identity.insert(identity.end(), {{Tr::tr("Device file"), one.file->name},
                                     {Tr::tr("Its SHA-256"), one.file->sha256},
                                     {Tr::tr("Plan signature"), signature}});
    blocks.emplace_back(
        Heading{Tr::tr("F-parameter sheet: %1").arg(one.place.text()), 1, worstTone(findings), true});
    blocks.emplace_back(Definitions{identity});
    blocks.emplace_back(parametersTable(one.module(), one.record));
    blocks.emplace_back(Definitions{recordFacts(one.module(), one.record, one.place.slot)});
    blocks.emplace_back(crcTable(one.ref.checks()));
    for (const std::span<const Finding> some : {findings, std::span(one.ref.checks().findings)}) {
        for (const Finding& finding : some) {
            blocks.emplace_back(Paragraph{severityText(finding.severity) + ": " + describe(finding).seen});
        }
    }
    blocks.emplace_back(SignatureLines{{Tr::tr("Set by, date"), Tr::tr("Checked by, date")}});
}

} // namespace

Banner planBanner(const plan::PlanChecks& checks)
{
    return {toneOf(checks), checks.headline(),
            Tr::tr("Safety modules: %1. Plan signature: %2. %3")
                .arg(QString::number(checks.ofModules.size()), checks.signature, checks.signingText)};
}

std::vector<Block> planBlocks(const plan::Plan& plan, const plan::PlanChecks& checks)
{
    std::vector<Block> blocks{Heading{Tr::tr("PROFIsafe address plan")}, planTable(plan, checks),
                              Paragraph{Tr::tr("This is the configured state. It is compared with the wire "
                                               "only where a capture holds a module's start-up.")}};
    for (const Finding& finding : checks.findings) {
        blocks.emplace_back(Heading{findingHeading(finding), 2, toneOf(finding.severity)});
        blocks.emplace_back(Definitions{describe(finding).sections()});
    }
    for (std::size_t index = 0; index < plan.modules.size(); ++index) {
        addSheet(blocks, plan.modules[index], checks.ofModules.at(index), checks.signature);
    }
    return blocks;
}

} // namespace busproof
