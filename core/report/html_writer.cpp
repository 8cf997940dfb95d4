#include "report/html_writer.h"

#include "report/chart_drawings.h"
#include "report/tones.h"

namespace busproof {
namespace {

constexpr std::string_view styleSheet = R"css(
body { font: 14px/1.45 system-ui, "Segoe UI", sans-serif; color: #1f2328; background: #fff; max-width: 1060px; margin: 24px auto; padding: 0 20px; }
h1 { font-size: 22px; overflow-wrap: anywhere; }
h2 { font-size: 18px; margin: 34px 0 10px; padding-bottom: 4px; border-bottom: 1px solid #d0d7de; }
h3 { font-size: 15px; margin: 22px 0 6px; }
h2, h3 { break-after: avoid; }
.banner { color: #fff; padding: 14px 18px; border-radius: 6px; }
.banner + .banner { margin-top: 8px; }
.page { break-before: page; }
.signatures { display: flex; gap: 40px; margin-top: 56px; break-inside: avoid; }
.signatures span { flex: 1; border-top: 1px solid #1f2328; color: #57606a; font-size: 12px; }
@media print { body { font-size: 11px; margin: 0; } table { display: table; font-size: 10px; } .short { white-space: normal; } }
.banner strong { display: block; font-size: 20px; }
.mark { display: inline-block; width: 1.35em; height: 1.35em; line-height: 1.35em; margin-right: .45em; border-radius: 50%;
        color: #fff; font-size: .85em; font-weight: bold; text-align: center; }
.mark, .banner, th { print-color-adjust: exact; }
table { display: block; overflow-x: auto; border-collapse: collapse; margin: 6px 0 12px; font-size: 13px; }
th, td { padding: 3px 7px; border-bottom: 1px solid #e3e7eb; text-align: left; vertical-align: top; }
th { background: #f3f5f7; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number, .short { white-space: nowrap; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 3px 16px; margin: 6px 0; }
dt { color: #57606a; }
dd { margin: 0; overflow-wrap: anywhere; }
figure { margin: 8px 0; padding: 6px 10px; background: #f6f8fa; border-radius: 4px; font-size: 12px; break-inside: avoid; }
pre { margin: 4px 0 0; color: #57606a; }
svg { max-width: 100%; height: auto; font-size: 11px; fill: #57606a; break-inside: avoid; }
svg.chart { width: 49.5%; min-width: 340px; }
)css";

QString mark(Tone tone)
{
    return tone == Tone::Plain ? QString()
                               : QStringLiteral(R"(<span class="mark" style="background:%1">%2</span>)")
                                     .arg(cssColour(toneColour(tone)), toneSymbol(tone));
}

QString html(const Heading& heading)
{
    return QStringLiteral("<h%1%4>%2%3</h%1>")
        .arg(QString::number(heading.level + 1), mark(heading.tone), heading.text.toHtmlEscaped(),
             heading.opensPage ? R"( class="page")" : "");
}

QString html(const Paragraph& paragraph)
{
    return "<p>" + paragraph.text.toHtmlEscaped() + "</p>";
}

QString html(const Banner& banner)
{
    return QStringLiteral(R"(<div class="banner" style="background:%1"><strong>%2</strong>%3</div>)")
        .arg(cssColour(toneColour(banner.tone)), banner.headline.toHtmlEscaped(),
             banner.detail.toHtmlEscaped());
}

QString html(const Definitions& definitions)
{
    QString text = "<dl>";
    for (const auto& [term, meaning] : definitions.entries) {
        text += "<dt>" + term.toHtmlEscaped() + "</dt><dd>" + meaning.toHtmlEscaped() + "</dd>";
    }
    return text + "</dl>";
}

QString html(const Table& table)
{
    QString text = "<table><thead><tr>";
    for (const Column& column : table.columns) {
        text +=
            (column.isNumeric ? R"(<th class="number">)" : "<th>") + column.title.toHtmlEscaped() + "</th>";
    }
    text += "</tr></thead><tbody>\n";
    for (std::size_t index = 0; index < table.rowCount; ++index) {
        text += "<tr>";
        const Row row = table.row(index);
        for (std::size_t column = 0; column < row.size(); ++column) {
            constexpr qsizetype longestUnbroken = 24;
            const Cell& cell = row[column];
            const char* textCell = cell.text.size() <= longestUnbroken ? R"(<td class="short">)" : "<td>";
            text += (table.columns[column].isNumeric ? R"(<td class="number">)" : textCell) +
                    mark(cell.tone) + cell.text.toHtmlEscaped() + "</td>";
        }
        text += "</tr>\n";
    }
    return text + "</tbody></table>";
}

QString html(const SignatureLines& lines)
{
    QString text = R"(<div class="signatures">)";
    for (const QString& caption : lines.captions) {
        text += "<span>" + caption.toHtmlEscaped() + "</span>";
    }
    return text + "</div>";
}

QString html(const Chart& chart)
{
    return toSvg(drawingOf(chart, 520), "chart");
}

QString html(const Timeline& timeline)
{
    return toSvg(drawingOf(timeline, 1040), "timeline");
}

QString html(const TimeBar& bar)
{
    return toSvg(drawingOf(bar, 1040), "bar");
}

QString html(const HexListing& listing)
{
    return "<figure><figcaption>" + listing.caption.toHtmlEscaped() + "</figcaption><pre>" + listing.lines() +
           "</pre></figure>";
}

} // namespace

QString toHtml(const Document& document)
{
    QString text = QStringLiteral(R"(<!DOCTYPE html>
<html lang="%1"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>%2</title><style>%3</style></head><body>
<h1>%2</h1>
)")
                       .arg(Tr::tr("en", "the code of this translation's language"),
                            document.title.toHtmlEscaped(), qString(styleSheet));
    for (const Block& block : document.blocks) {
        text += std::visit([](const auto& one) { return html(one); }, block) + u'\n';
    }
    return text + "</body></html>\n";
}

} // namespace busproof
