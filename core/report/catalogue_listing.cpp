#include "report/catalogue_listing.h"

#include "base/finding_text.h"

#include <QRegularExpression>

#include <utility>

namespace busproof {

QString catalogueListing()
{
    static const QRegularExpression placeholder(QStringLiteral(R"(\{(\w+)[^}]*\})"));
    const auto cell = [](Phrase phrase) {
        return phrase.text().replace(placeholder, QStringLiteral("*\\1*"));
    };
    QString page = "# " + Tr::tr("Findings") + "\n\n" +
                   Tr::tr("`busproof findings` prints this page from the program's catalogue. A word in "
                          "italics stands for a value, which "
                          "`--json` gives under `values`. [Checks and limits](checks.md) says when each "
                          "finding is raised.") +
                   u'\n';
    std::string_view group;
    for (const FindingKind* kind : findingCatalogue()) {
        if (const std::string_view prefix = kind->code.substr(0, kind->code.find('.'));
            std::exchange(group, prefix) != prefix) {
            page += QStringLiteral("\n## %1\n\n| %2 | %3 | %4 | %5 | %6 |\n|---|---|---|---|---|\n")
                        .arg(qString(prefix), Tr::tr("Code"), Tr::tr("Severity"), Tr::tr("Seen"),
                             Tr::tr("Likely cause"), Tr::tr("What to check"));
        }
        page += QStringLiteral("| `%1` | %2 | **%3.** %4 | %5 | %6 |\n")
                    .arg(qString(kind->code), qString(severityKey(kind->severity)), cell(kind->title),
                         cell(kind->seen), cell(kind->cause), cell(kind->check));
    }
    return page;
}

} // namespace busproof
