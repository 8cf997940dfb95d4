#include "report/summary_listing.h"

#include "analysis/diagnosis.h"
#include "analysis/summary_text.h"
#include "report/conformance.h"
#include "report/plain_listing.h"

namespace busproof {
namespace {

constexpr std::size_t mostListed = 50;

QString restNote(std::size_t total)
{
    return total <= mostListed
               ? QString()
               : "  " +
                     Tr::tr("… and %1 more; --json and the project have them all.").arg(total - mostListed) +
                     u'\n';
}

} // namespace

QString summaryListing(const Summary& summary)
{
    const Diagnosis diagnosis(summary);
    QString listing = diagnosis.headline + u'\n' + diagnosis.detail + u'\n' + capturesText(summary) + u'\n';
    if (!summary.channels.empty()) {
        listing += u'\n' + Tr::tr("Channels") + u'\n';
    }
    const auto channels = diagnosis.worstFirst();
    for (const ChannelDiagnosis* one : std::span(channels).first(std::min(channels.size(), mostListed))) {
        listing += QStringLiteral("%1  %2\n     %3. %4\n     %5\n")
                       .arg(QString::number(one->channel->id).rightJustified(3), channelTitle(*one->channel),
                            healthText(one->health), one->headline(), channelBrief(*one->channel));
    }
    listing += restNote(channels.size());
    for (const Conformance& held : conformanceOf(summary, diagnosis)) {
        listing += u'\n' + held.banner().headline + u'\n' + held.banner().detail + u'\n';
    }
    if (!summary.findings.empty()) {
        listing += u'\n' + Tr::tr("Findings");
    }
    for (const Finding& finding :
         std::span(summary.findings).first(std::min(summary.findings.size(), mostListed))) {
        listing += findingListing(finding, findingPlaceText(summary, finding));
    }
    return listing + restNote(summary.findings.size());
}

} // namespace busproof
