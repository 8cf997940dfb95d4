#include "report/report_choice.h"

#include <algorithm>

namespace busproof {

std::span<const ReportSection> reportSections()
{
    static constexpr auto sections =
        std::to_array<ReportSection>({{"channels", Tr::phrase("Channels"), true, true},
                                      {"availability", Tr::phrase("Availability"), false, true},
                                      {"alarms", Tr::phrase("Alarms"), false, true},
                                      {"charts", Tr::phrase("Charts"), true, true},
                                      {"trends", Tr::phrase("Trends"), false, true},
                                      {"findings", Tr::phrase("Findings"), true, false},
                                      {"details", Tr::phrase("Details of each channel"), true, false},
                                      {"forms", Tr::phrase("Forms and conformance"), true, false},
                                      {"tests", Tr::phrase("Acceptance tests"), true, false},
                                      {"safety", Tr::phrase("Safety devices"), true, false},
                                      {"ipar", Tr::phrase("iParameter versions"), true, false},
                                      {"timing", Tr::phrase("Response times"), true, false},
                                      {"unchecked", Tr::phrase("What was not checked"), true, false},
                                      {"inputs", Tr::phrase("Input files"), true, false},
                                      {"signatures", Tr::phrase("Signatures"), true, false}});
    return sections;
}

QStringList reportSectionKeys()
{
    QStringList keys;
    std::ranges::transform(reportSections(), std::back_inserter(keys),
                           [](const ReportSection& one) { return QString(one.key); });
    return keys;
}

Result<ReportChoice> ReportChoice::parse(const QString& kind, const QString& sections,
                                         const QString& channels)
{
    if (!kind.isEmpty() && kind != u"commissioning" && kind != u"operations") {
        return failure(Tr::tr("\"%1\" is none of %2").arg(kind.left(40), "commissioning, operations"));
    }
    ReportChoice choice{kind == u"operations"};
    const QStringList known = reportSectionKeys();
    for (const QString& key : QString(sections).remove(u' ').split(u',', Qt::SkipEmptyParts)) {
        if (!known.contains(key)) {
            return failure(Tr::tr("\"%1\" is none of %2").arg(key.left(40), known.join(", ")));
        }
        choice.sections = choice.sections.value_or(QStringList()) << key;
    }
    for (const QString& number : QString(channels).replace(u' ', u',').split(u',', Qt::SkipEmptyParts)) {
        if (*choice.channels.insert(number.toInt()).first < 1) {
            return failure(Tr::tr("\"%1\" is no channel's number").arg(number.left(40)));
        }
    }
    return choice;
}

bool ReportChoice::has(std::string_view section) const
{
    const ReportSection& known = *std::ranges::find(
        reportSections(), section, [](const ReportSection& one) { return std::string_view(one.key); });
    const bool isUsual = isOperations ? known.isInOperations : known.isInCommissioning;
    return sections ? sections->contains(known.key) : isUsual;
}

} // namespace busproof
