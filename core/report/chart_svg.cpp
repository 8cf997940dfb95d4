#include "report/chart_svg.h"

#include "report/tones.h"

namespace busproof {
namespace {

/// Enough for the 11 px type of the style sheet.
constexpr double letterWidth = 6.2;

struct PlotArea {
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;
    TimeRange range;

    double x(Timestamp time) const { return left + (shareOf(range, time) * (right - left)); }
};

double widthOf(const QString& text)
{
    return letterWidth * static_cast<double>(text.size());
}

QString svgStart(const char* kind, double width, double height, const QString& title)
{
    return QString::asprintf(R"(<svg class="%s" role="img" viewBox="0 0 %.0f %.0f"><title>)", kind, width,
                             height) +
           title.toHtmlEscaped() + "</title>";
}

QString label(double x, double y, const QString& text, const char* attributes = "")
{
    return QString::asprintf(R"(<text x="%.1f" y="%.1f" %s>)", x, y, attributes) + text.toHtmlEscaped() +
           "</text>";
}

QString gridLine(double x1, double y1, double x2, double y2)
{
    return QString::asprintf(R"(<path d="M%.1f %.1fL%.1f %.1f" stroke="#e3e7eb"/>)", x1, y1, x2, y2);
}

QString timeAxis(const PlotArea& area)
{
    QString svg;
    for (const auto& [time, text] : timeTicks(area.range, static_cast<int>((area.right - area.left) / 85))) {
        svg += gridLine(area.x(time), area.top, area.x(time), area.bottom + 3);
        svg += label(area.x(time), area.bottom + 15, text, R"(text-anchor="middle")");
    }
    return svg;
}

QString seriesPath(const Series& series, const std::vector<std::pair<double, double>>& places)
{
    QString path;
    for (const auto& [x, y] : places) {
        path += QString::asprintf("%c%.1f %.1f", series.isLine() && !path.isEmpty() ? 'L' : 'M', x, y);
        if (!series.isLine()) {
            path += series.style == Series::Style::Dots ? "h0" : "m-3 -3l6 6m0 -6l-6 6";
        }
    }
    return QStringLiteral(
               R"(<path d="%1" fill="none" stroke="%2" stroke-width="%3" stroke-linecap="round" stroke-dasharray="%4"/>)")
        .arg(path, cssColour(seriesColour(series.colour)), series.style == Series::Style::Dots ? "4" : "1.3",
             series.style == Series::Style::DashedSteps ? "3 3" : "none");
}

QString legend(const Chart& chart, double x, double y)
{
    QString svg;
    for (const Series& series : chart.series) {
        if (!series.name.isEmpty()) {
            svg += seriesPath(series, {{x + (series.isLine() ? 0 : 16), y - 4}, {x + 16, y - 4}}) +
                   label(x + 22, y, series.name);
            x += widthOf(series.name) + 38;
        }
    }
    return svg;
}

} // namespace

QString cssColour(std::uint32_t rgb)
{
    return QString::asprintf("#%06x", rgb);
}

QString chartSvg(const Chart& chart)
{
    constexpr double width = 520;
    constexpr double height = 205;
    const PlotArea area{50, 26, width - 30, height - 40, chart.range};
    QString svg = svgStart("chart", width, height, chart.title) +
                  label(0, 14, chart.title, R"(font-weight="bold")") + legend(chart, area.left, height - 6) +
                  timeAxis(area);
    if (chart.isEmpty()) {
        return svg + label(width / 2, height / 2, chart.whenEmpty, R"(text-anchor="middle")") + "</svg>";
    }
    const auto ticks = valueTicks(chart);
    const auto y = [&](double value) {
        return area.bottom -
               ((value - ticks.front().at) / (ticks.back().at - ticks.front().at) * (area.bottom - area.top));
    };
    for (const auto& [value, text] : ticks) {
        svg += gridLine(area.left, y(value), area.right, y(value)) +
               label(area.left - 6, y(value) + 4, text, R"(text-anchor="end")");
    }
    for (const Series& series : chart.series) {
        std::vector<std::pair<double, double>> places;
        for (const TimedValue& corner : series.outline()) {
            places.emplace_back(area.x(corner.time), y(corner.value));
        }
        svg += seriesPath(series, places);
    }
    return svg + "</svg>";
}

QString timelineSvg(const Timeline& timeline)
{
    constexpr double width = 1040;
    constexpr double laneHeight = 26;
    double names = 0;
    for (const auto& [name, spans] : timeline.lanes) {
        names = std::max(names, widthOf(name));
    }
    const PlotArea area{names + 24, 4, width - 30,
                        4 + (laneHeight * static_cast<double>(timeline.lanes.size())), timeline.range};
    QString svg = svgStart("timeline", width, area.bottom + 22, Tr::tr("States over time")) + timeAxis(area);
    double top = area.top + 3;
    for (const auto& [name, spans] : timeline.lanes) {
        svg += label(0, top + 14, name);
        for (const StateSpan& span : spans) {
            const auto& [range, state, ownLabel] = span;
            const double x = area.x(range.from);
            const double length = std::max(area.x(range.to) - x, 2.0);
            const QString text = span.text();
            // Only a running link fills its lane, so an interruption shows without colour too.
            const double inset = state == LinkState::Running ? 0 : 3;
            svg += QString::asprintf(R"(<rect x="%.1f" y="%.1f" width="%.1f" height="%.0f" fill=")", x,
                                     top + inset, length, 20 - (2 * inset)) +
                   cssColour(toneColour(toneOf(state))) + R"("><title>)" + text.toHtmlEscaped() +
                   "</title></rect>";
            svg += length > widthOf(text) + 8 ? label(x + 4, top + 14, text, R"(fill="#fff")") : QString();
        }
        top += laneHeight;
    }
    return svg + "</svg>";
}

} // namespace busproof
