#include "report/paper_layout.h"

#include "report/chart_drawings.h"
#include "report/tones.h"

#include <QFontMetricsF>
#include <QTextLayout>

#include <numeric>

namespace busproof {
namespace {

constexpr double cellPadding = 3;

QStringList wrapped(const QString& text, const QFont& font, double width)
{
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    QTextLayout layout(QString(text).replace(u'\n', QChar::LineSeparator), font);
    layout.setTextOption(option);
    layout.beginLayout();
    QStringList lines;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << layout.text().mid(line.textStart(), line.textLength()).remove(QChar::LineSeparator);
    }
    layout.endLayout();
    return lines;
}

QString markedText(const Cell& cell)
{
    return cell.tone == Tone::Plain ? cell.text : toneSymbol(cell.tone) + QChar::Nbsp + cell.text;
}

/// Each column gets room for its longest word, and the rest is shared by the length of the cells.
std::vector<double> columnWidths(const std::vector<Row>& rows, const QFont& font, double width)
{
    std::vector<double> least(rows.front().size());
    std::vector<double> wanted(least);
    for (const Row& row : rows) {
        const bool isHeading = &row == &rows.front();
        const QFontMetricsF metrics(paperFont(font.pixelSize(), isHeading));
        const auto widthOf = [&](const QString& text) {
            return metrics.horizontalAdvance(text) + (2 * cellPadding) + 2;
        };
        for (std::size_t column = 0; column < row.size(); ++column) {
            const QString text = markedText(row[column]);
            least[column] = std::max(
                least[column],
                std::min(width / 5, widthOf(std::ranges::max(text.split(u' '), {}, &QString::size))));
            wanted[column] =
                std::max({wanted[column], least[column], isHeading ? 0 : std::min(width, widthOf(text))});
        }
    }
    const double sumOfLeast = std::reduce(least.begin(), least.end());
    const double lacking = std::reduce(wanted.begin(), wanted.end()) - sumOfLeast;
    const double granted = std::clamp((width - sumOfLeast) / std::max(1.0, lacking), 0.0, 1.0);
    std::ranges::transform(least, wanted, wanted.begin(), [&](double low, double high) {
        return width * (low + (granted * (high - low))) / (sumOfLeast + (granted * lacking));
    });
    return wanted;
}

class Cutter {
public:
    explicit Cutter(double width) : m_width(width) {}

    std::vector<PaperStrip> strips;

    void operator()(const Heading& heading)
    {
        addGap(heading.level == 1 ? 14 : 8);
        strips.back().opensPage = heading.opensPage;
        strips.back().keepsWithNext = true;
        addRow({{Cell{heading.text, {}, heading.tone},
                 paperFont(std::array{20, 15, 11}.at(heading.level), true), m_width}})
            .keepsWithNext = true;
    }

    void operator()(const Paragraph& paragraph) { addRow({{{paragraph.text}, paperFont(10), m_width}}); }

    void operator()(const Banner& banner)
    {
        addGap(4);
        strips.back().keepsWithNext = true;
        for (const auto& [text, font] :
             {std::pair{banner.headline, paperFont(13, true)}, {banner.detail, paperFont(10)}}) {
            PaperStrip& strip = addRow({{{text}, font, m_width, 0xFFFFFF}});
            strip.keepsWithNext = font.bold();
            strip.drawing.shapes.emplace_back(
                Drawing::Box{{0, -1, m_width, strip.height + 2}, toneColour(banner.tone)});
        }
        addGap(4);
    }

    void operator()(const Definitions& definitions)
    {
        for (const auto& [name, value] : definitions.entries) {
            addRow({{{name}, paperFont(10, true), 0.25 * m_width}, {{value}, paperFont(10), 0.75 * m_width}},
                   0.5);
        }
        addGap(5);
    }

    void operator()(const Table& table)
    {
        std::vector<Row> rows(1);
        std::ranges::transform(table.columns, std::back_inserter(rows.front()),
                               [](const Column& column) { return Cell{column.title}; });
        for (std::size_t index = 0; index < table.rowCount; ++index) {
            rows.push_back(table.row(index));
        }
        const int size = table.columns.size() > 6 ? 8 : 9;
        const std::vector<double> widths = columnWidths(rows, paperFont(size), m_width);
        std::shared_ptr<const PaperStrip> heading;
        for (const Row& row : rows) {
            std::vector<Part> parts;
            for (const Cell& cell : row) {
                parts.push_back({cell, paperFont(size, !heading), widths[parts.size()]});
            }
            PaperStrip& strip = addRow(parts);
            strip.tableHeading = heading;
            strip.keepsWithNext = !heading;
            strip.drawing.shapes.emplace_back(Drawing::Box{
                {0, heading ? strip.height - 0.6 : 0, m_width, heading ? 0.6 : strip.height}, 0xDDE1E6});
            heading = heading ? heading : std::make_shared<PaperStrip>(strip);
        }
        addGap(7);
    }

    void operator()(const HexListing& listing)
    {
        QFont fixed = paperFont(9);
        fixed.setFamily("monospace");
        fixed.setStyleHint(QFont::Monospace);
        addRow({{{listing.caption}, paperFont(9), m_width, Drawing::ink}}).keepsWithNext = true;
        addRow({{{listing.lines()}, fixed, m_width}}, 0);
    }

    void operator()(const SignatureLines& lines)
    {
        std::vector<Part> parts;
        for (const QString& caption : lines.captions) {
            parts.push_back({{"\n\n\n" + QString(44, u'_') + u'\n' + caption},
                             paperFont(10),
                             m_width / static_cast<double>(lines.captions.size())});
        }
        addRow(parts);
    }

    void operator()(const Timeline& timeline)
    {
        constexpr std::ptrdiff_t lanesPerStrip = 20;
        for (auto first = timeline.lanes.begin(); first != timeline.lanes.end();) {
            const auto end = first + std::min(lanesPerStrip, timeline.lanes.end() - first);
            addDrawing(drawingOf(Timeline{timeline.range, {std::exchange(first, end), end}}, m_width));
        }
    }

    void operator()(const Chart& chart) { addDrawing(drawingOf(chart, m_width)); }
    void operator()(const TimeBar& bar) { addDrawing(drawingOf(bar, m_width)); }

private:
    struct Part {
        Cell cell;
        QFont font;
        double width = 0;
        std::uint32_t colour = 0;
    };

    void addGap(double height) { strips.push_back({height}); }
    void addDrawing(Drawing drawing) { strips.push_back({drawing.size.height() + 4, std::move(drawing)}); }

    /// Texts side by side. So long a row that it might not fit a page becomes several strips; the last is
    /// returned.
    PaperStrip& addRow(const std::vector<Part>& parts, double padding = 2)
    {
        constexpr qsizetype linesPerStrip = 30;
        const std::size_t first = strips.size();
        strips.emplace_back();
        double left = cellPadding;
        for (const Part& part : parts) {
            const bool isAlarming = part.cell.tone == Tone::Bad || part.cell.tone == Tone::Warning;
            const double size = part.font.pixelSize();
            for (qsizetype index = 0; const QString& line : wrapped(markedText(part.cell), part.font,
                                                                    part.width - (2 * cellPadding))) {
                strips.resize(std::max<std::size_t>(strips.size(), first + (index / linesPerStrip) + 1));
                PaperStrip& strip = strips[first + (index / linesPerStrip)];
                const double top = padding + (1.25 * size * static_cast<double>(index++ % linesPerStrip));
                strip.lines.push_back({{left, top + (0.95 * size)},
                                       line,
                                       part.font,
                                       isAlarming ? toneColour(part.cell.tone) : part.colour});
                strip.height = std::max(strip.height, top + (1.25 * size) + padding);
            }
            left += part.width;
        }
        return strips.back();
    }

    double m_width;
};

} // namespace

QFont paperFont(int size, bool isBold)
{
    QFont font;
    font.setPixelSize(size);
    font.setBold(isBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

std::vector<PaperPage> layOutPages(const Document& document, QSizeF area)
{
    Cutter cutter(area.width());
    cutter(Heading{document.title, 0});
    for (const Block& block : document.blocks) {
        std::visit(cutter, block);
    }
    std::vector<PaperPage> pages(1);
    double used = 0;
    for (auto strip = cutter.strips.begin(); strip != cutter.strips.end(); ++strip) {
        double needed = strip->height;
        for (auto next = strip;
             next->keepsWithNext && next + 1 != cutter.strips.end() && needed < area.height() / 2;) {
            needed += (++next)->height;
        }
        const bool isTrailingGap =
            !strip->keepsWithNext && strip->lines.empty() && strip->drawing.shapes.empty();
        if (used > 0 && !isTrailingGap && (strip->opensPage || used + needed > area.height())) {
            pages.push_back(strip->tableHeading ? PaperPage{*strip->tableHeading} : PaperPage());
            used = strip->tableHeading ? strip->tableHeading->height : 0;
        }
        used += strip->height;
        pages.back().push_back(std::move(*strip));
    }
    return pages;
}

} // namespace busproof
