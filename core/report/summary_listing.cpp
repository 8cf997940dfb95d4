#include "report/summary_listing.h"

#include "analysis/diagnosis.h"
#include "analysis/summary_text.h"
#include "base/finding_text.h"

#include <QStringList>

namespace busproof {
namespace {

constexpr std::size_t mostListed = 50;

/// Breaks at spaces. Further lines are indented as far as `lead` is long.
QString wrapped(const QString& lead, const QString& text)
{
    constexpr qsizetype width = 100;
    QString lines;
    QString line = lead;
    for (const QString& word : text.split(u' ')) {
        if (line.size() > lead.size() && line.size() + 1 + word.size() > width) {
            lines += line + u'\n';
            line = QString(lead.size(), u' ');
        }
        line += line.size() > lead.size() ? u' ' + word : word;
    }
    return lines + line + u'\n';
}

QString findingListing(const Summary& summary, const Finding& finding)
{
    const FindingText text = describe(finding);
    auto sections = text.sections();
    sections.insert(sections.begin(), {Tr::tr("Where"), findingPlaceText(summary, finding)});
    QString listing = QStringLiteral("\n  %1: %2 (%3)\n")
                          .arg(severityText(finding.severity), text.title, qString(finding.code));
    for (const auto& [heading, body] : sections) {
        listing += wrapped(QStringLiteral("    %1: ").arg(heading).leftJustified(19), body);
    }
    return listing;
}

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
    if (!summary.findings.empty()) {
        listing += u'\n' + Tr::tr("Findings");
    }
    for (const Finding& finding :
         std::span(summary.findings).first(std::min(summary.findings.size(), mostListed))) {
        listing += findingListing(summary, finding);
    }
    return listing + restNote(summary.findings.size());
}

} // namespace busproof
