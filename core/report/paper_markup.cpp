#include "report/paper_markup.h"

#include "report/chart_drawings.h"
#include "report/tones.h"

#include <numeric>

namespace busproof {
namespace {

/// Each column gets room for its longest word, and the rest is shared by the length of the cells.
std::vector<double> columnShares(const Table& table, double lettersPerLine)
{
    std::vector<double> least(table.columns.size());
    std::vector<double> wanted(least);
    const auto take = [&](std::size_t column, const QString& text, qsizetype most) {
        const QStringList words = text.split(u' ');
        const auto longest = std::min<qsizetype>(std::ranges::max(words, {}, &QString::size).size(), 22);
        least[column] = std::max(least[column], static_cast<double>(longest + 2));
        wanted[column] =
            std::max({wanted[column], least[column], static_cast<double>(std::min(text.size() + 2, most))});
    };
    for (std::size_t column = 0; column < least.size(); ++column) {
        take(column, table.columns[column].title, 0);
    }
    for (std::size_t index = 0; index < table.rowCount; ++index) {
        for (std::size_t column = 0; const Cell& cell : table.row(index)) {
            take(column++, cell.tone == Tone::Plain ? cell.text : "##" + cell.text, 70);
        }
    }
    const double sumOfLeast = std::reduce(least.begin(), least.end());
    const double lacking = std::max(1.0, std::reduce(wanted.begin(), wanted.end()) - sumOfLeast);
    const double granted = std::clamp((lettersPerLine - sumOfLeast) / lacking, 0.0, 1.0);
    std::ranges::transform(least, wanted, wanted.begin(), [&](double low, double high) {
        return (low + (granted * (high - low))) / (sumOfLeast + (granted * lacking));
    });
    return wanted;
}

QString marked(Tone tone, const QString& text)
{
    const QString mark = QStringLiteral(R"(<span style="color:%1">%2</span>&nbsp;)")
                             .arg(cssColour(toneColour(tone)), toneSymbol(tone));
    return (tone == Tone::Plain ? QString() : mark) + text.toHtmlEscaped();
}

struct BlockMarkup {
    QString operator()(const Heading& heading) const
    {
        // The tag alone would set a size in points, which differs between screens.
        return QStringLiteral(
                   R"(<h4 style="margin-top:%1px; margin-bottom:4px;%2"><span style="font-size:%3px">%4</span></h4>)")
            .arg(heading.level == 1 ? "18" : "10", heading.opensPage ? "page-break-before:always" : "",
                 heading.level == 1 ? "16" : "12", marked(heading.tone, heading.text));
    }

    QString operator()(const Paragraph& paragraph) const
    {
        return R"(<p style="margin-top:4px; margin-bottom:4px">)" + paragraph.text.toHtmlEscaped() + "</p>";
    }

    QString operator()(const Banner& banner) const
    {
        return QStringLiteral(
                   R"(<table width="100%" cellpadding="6"><tr><td bgcolor="%1" style="color:#ffffff"><b style="font-size:13px">%2</b><br>%3</td></tr></table>)")
            .arg(cssColour(toneColour(banner.tone)), banner.headline.toHtmlEscaped(),
                 banner.detail.toHtmlEscaped());
    }

    QString operator()(const Definitions& definitions) const
    {
        QString text = R"(<table width="100%" cellspacing="0" cellpadding="1" style="margin-bottom:6px">)";
        for (const auto& [name, value] : definitions.entries) {
            text += R"(<tr><td width="24%"><b>)" + name.toHtmlEscaped() + "</b></td><td>" +
                    value.toHtmlEscaped() + "</td></tr>";
        }
        return definitions.entries.empty() ? QString() : text + "</table>";
    }

    QString operator()(const Table& table) const
    {
        const bool isWide = table.columns.size() > 2;
        const int typeSize = table.columns.size() > 6 ? 8 : 9;
        QString text =
            QStringLiteral(
                R"(<table width="100%" border="0.5" cellpadding="2" style="margin-bottom:8px; border-collapse:collapse; border-color:#b0b6bd; font-size:%1px"><thead><tr>)")
                .arg(typeSize);
        const std::vector<double> shares =
            isWide ? columnShares(table, width / (0.64 * typeSize)) : std::vector{0.55, 0.45};
        for (std::size_t index = 0; index < table.columns.size(); ++index) {
            text += QStringLiteral(R"(<th bgcolor="#eeeeee" align="left" width="%1%">%2</th>)")
                        .arg(QString::number(100 * shares[index], 'f', 1),
                             table.columns[index].title.toHtmlEscaped());
        }
        text += "</tr></thead>";
        for (std::size_t index = 0; index < table.rowCount; ++index) {
            text += "<tr>";
            for (const Cell& cell : table.row(index)) {
                text += isWide && cell.text == u"■" ? R"(<td bgcolor="#444444"></td>)"
                                                    : "<td>" + marked(cell.tone, cell.text) + "</td>";
            }
            text += "</tr>";
        }
        return text + "</table>";
    }

    QString operator()(const HexListing& listing) const
    {
        return (*this)(Paragraph{listing.caption}) +
               R"(<pre style="margin-top:0; margin-bottom:4px; font-family:monospace; font-size:9px">)" +
               listing.lines() + "</pre>";
    }

    QString operator()(const SignatureLines& lines) const
    {
        QString text = R"(<table width="100%" cellspacing="12"><tr>)";
        for (const QString& caption : lines.captions) {
            text += "<td><br><br><br>" + QString(44, u'_') + "<br>" + caption.toHtmlEscaped() + "</td>";
        }
        return text + "</tr></table>";
    }

    template <typename Picture>
    QString operator()(const Picture& picture) const
    {
        const QSizeF size = drawings.emplace_back(drawingOf(picture, width)).size;
        return QString::asprintf(R"(<p style="margin:0"><img src="%zu" width="1" height="%.0f"></p>)",
                                 drawings.size() - 1, size.height());
    }

    double width;
    std::vector<Drawing>& drawings;
};

} // namespace

PaperMarkup::PaperMarkup(const Document& document, double width)
    : text(R"(<p style="font-size:20px"><b>)" + document.title.toHtmlEscaped() + "</b></p>")
{
    for (const Block& block : document.blocks) {
        text += std::visit(BlockMarkup{width, drawings}, block);
    }
}

} // namespace busproof
