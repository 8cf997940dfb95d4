#include "profisafe/record_checks.h"

#include "base/catalogue/profisafe_findings.h"

namespace busproof::profisafe {

std::vector<Finding> checkRecord(const FRecord& record, const QString& module)
{
    std::vector<Finding> findings;
    if (record.value(FParameter::ParVersion) != 0 &&
        record.value(FParameter::CrcLength) == crc_length::twoOctets) {
        findings.push_back(paperFinding(profisafeFinding("combination"), {{"module", module}}));
    }
    if (record.crc1() == 0) {
        findings.push_back(paperFinding(profisafeFinding("not_checked"), {{"module", module}}));
    }
    return findings;
}

std::vector<Finding> checkReceived(const ReceivedRecord& received, const FRecord* configured)
{
    const FRecord& record = received.record;
    std::vector<Finding> findings = checkRecord(record, Tr::tr("The record"));
    if (received.crc1 != record.crc1() && (record.crc1() != 0 || received.crc1 != 1)) {
        findings.push_back(paperFinding(profisafeFinding("crc1"), {{"declared", hexText(received.crc1, 4)},
                                                                   {"computed", hexText(record.crc1(), 4)}}));
    }
    if (configured == nullptr) {
        return findings;
    }
    const auto compare = [&](const QString& name, const QString& seen, const QString& expected) {
        if (seen != expected) {
            findings.push_back(paperFinding(profisafeFinding("parameters_differ"),
                                            {{"name", name}, {"seen", seen}, {"expected", expected}}));
        }
    };
    FRecord reservedSeen = record;
    FRecord reservedExpected = *configured;
    for (const FParameterLayout& layout : fParameterLayouts().first(fParameterCount - 1)) {
        const auto textIn = [&](const FRecord& one) {
            return one.holds(layout.id) ? valueText(layout.id, one.value(layout.id)) : Tr::tr("absent");
        };
        compare(qString(layout.name), textIn(record), textIn(*configured));
        reservedSeen.set(layout.id, 0);
        reservedExpected.set(layout.id, 0);
    }
    compare(Tr::tr("The reserved part of the flags"), qString(toHex(reservedSeen.flags())),
            qString(toHex(reservedExpected.flags())));
    return findings;
}

} // namespace busproof::profisafe
