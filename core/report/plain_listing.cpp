#include "report/plain_listing.h"

#include "base/finding_text.h"

#include <QStringList>

namespace busproof {
namespace {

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

} // namespace

QString factsListing(const std::vector<std::pair<QString, QString>>& facts, int indent)
{
    qsizetype widest = 0;
    for (const auto& [name, text] : facts) {
        widest = std::max(widest, name.size());
    }
    QString listing;
    for (const auto& [name, text] : facts) {
        listing += wrapped(QString(indent, u' ') + (name + u':').leftJustified(widest + 2), text);
    }
    return listing;
}

QString findingListing(const Finding& finding, const QString& place)
{
    auto sections = describe(finding).sections();
    if (!place.isEmpty()) {
        sections.insert(sections.begin(), {Tr::tr("Where"), place});
    }
    return "\n  " + findingHeading(finding) + u'\n' + factsListing(sections, 4);
}

QString findingsListing(std::span<const Finding> findings)
{
    QString listing;
    for (const Finding& finding : findings) {
        listing += findingListing(finding);
    }
    return listing;
}

QString tableListing(const Table& table, int indent)
{
    std::vector<Row> rows(1);
    std::ranges::transform(table.columns, std::back_inserter(rows[0]),
                           [](const Column& column) { return Cell{column.title}; });
    for (std::size_t index = 0; index < table.rowCount; ++index) {
        rows.push_back(table.row(index));
    }
    std::vector<qsizetype> widths(table.columns.size());
    for (const Row& row : rows) {
        std::ranges::transform(row, widths, widths.begin(), [](const Cell& cell, qsizetype width) {
            return std::max(width, cell.text.size());
        });
    }
    QString listing;
    for (const Row& row : rows) {
        QStringList cells;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const QString& text = row[column].text;
            cells << (table.columns[column].isNumeric
                          ? text.rightJustified(widths[column])
                          : text.leftJustified(column + 1 < row.size() ? widths[column] : 0));
        }
        listing += QString(indent, u' ') + cells.join("  ") + u'\n';
    }
    return listing;
}

} // namespace busproof
