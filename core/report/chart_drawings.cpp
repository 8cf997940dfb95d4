#include "report/chart_drawings.h"

#include "report/tones.h"

namespace busproof {
namespace {

using Label = Drawing::Label;
using Stroke = Drawing::Stroke;
constexpr std::uint32_t white = 0xFFFFFF;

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
    constexpr double letterWidth = 6.6;
    return letterWidth * static_cast<double>(text.size());
}

void addTimeAxis(Drawing& drawing, const PlotArea& area)
{
    for (const auto& [time, text] : timeTicks(area.range, static_cast<int>((area.right - area.left) / 85))) {
        drawing.shapes.emplace_back(Stroke{{{area.x(time), area.top}, {area.x(time), area.bottom + 3}}});
        drawing.shapes.emplace_back(Label{{area.x(time), area.bottom + 15}, text, 0.5});
    }
}

/// With its text inside, if that fits.
void addBox(Drawing& drawing, const QRectF& area, std::uint32_t colour, const QString& text)
{
    drawing.shapes.emplace_back(Drawing::Box{area, colour, text});
    if (area.width() > widthOf(text) + 8) {
        drawing.shapes.emplace_back(Label{{area.x() + 4, area.center().y() + 4}, text, 0, false, white});
    }
}

} // namespace

Drawing drawingOf(const Chart& chart, double width)
{
    const double height = chart.isEmpty() ? 90 : 180;
    const PlotArea area{50, 26, width - 30, height - 40, chart.range};
    Drawing drawing{chart.title, {width, height}, {Label{{0, 14}, chart.title, 0, true}}};
    addTimeAxis(drawing, area);
    if (chart.isEmpty()) {
        drawing.shapes.emplace_back(Label{{width / 2, height / 2}, chart.whenEmpty, 0.5});
        return drawing;
    }
    const auto ticks = valueTicks(chart);
    const auto y = [&](double value) {
        return area.bottom -
               ((value - ticks.front().at) / (ticks.back().at - ticks.front().at) * (area.bottom - area.top));
    };
    for (const auto& [value, text] : ticks) {
        drawing.shapes.emplace_back(Stroke{{{area.left, y(value)}, {area.right, y(value)}}});
        drawing.shapes.emplace_back(Label{{area.left - 6, y(value) + 4}, text, 1});
    }
    double legend = area.left;
    for (const Series& series : chart.series) {
        Stroke stroke{{}, seriesColour(series.colour), series.style};
        for (const TimedValue& corner : series.outline()) {
            stroke.points.emplace_back(area.x(corner.time), y(corner.value));
        }
        drawing.shapes.emplace_back(stroke);
        if (!series.name.isEmpty()) {
            stroke.points = {{legend + (series.isLine() ? 0 : 16), height - 10}, {legend + 16, height - 10}};
            drawing.shapes.emplace_back(stroke);
            drawing.shapes.emplace_back(Label{{legend + 22, height - 6}, series.name});
            legend += widthOf(series.name) + 34;
        }
    }
    return drawing;
}

Drawing drawingOf(const Timeline& timeline, double width)
{
    constexpr double laneHeight = 26;
    double names = 0;
    for (const auto& [name, spans] : timeline.lanes) {
        names = std::max(names, widthOf(name));
    }
    const PlotArea area{names + 24, 4, width - 30,
                        4 + (laneHeight * static_cast<double>(timeline.lanes.size())), timeline.range};
    Drawing drawing{Tr::tr("States over time"), {width, area.bottom + 22}};
    addTimeAxis(drawing, area);
    for (double top = area.top + 3; const auto& [name, spans] : timeline.lanes) {
        drawing.shapes.emplace_back(Label{{0, top + 14}, name});
        for (const StateSpan& span : spans) {
            const double x = area.x(span.range.from);
            // Only a running link fills its lane, so an interruption shows without colour too.
            const double inset = span.state == LinkState::Running ? 0 : 3;
            addBox(drawing, {x, top + inset, std::max(area.x(span.range.to) - x, 2.0), 20 - (2 * inset)},
                   toneColour(toneOf(span.state)), span.text());
        }
        top += laneHeight;
    }
    return drawing;
}

Drawing drawingOf(const TimeBar& bar, double width)
{
    Duration total{};
    for (const auto& [name, share] : bar.parts) {
        total += share;
    }
    const double scale = (width - 4) / std::max(toSeconds(std::max(total, bar.limit)), 1e-9);
    Drawing drawing{Tr::tr("Response time by its parts")};
    QPointF legend(0, 74);
    double x = 0;
    for (int number = 1; const auto& [name, share] : bar.parts) {
        const std::uint32_t colour = seriesColour(number - 1);
        const QString text =
            QStringLiteral("%1 %2: %3").arg(QString::number(number), name, durationText(share));
        addBox(drawing, {x, 22, std::max((toSeconds(share) * scale) - 1, 0.5), 30}, colour,
               QString::number(number++));
        x += toSeconds(share) * scale;
        legend =
            legend.x() > 0 && legend.x() + widthOf(text) + 16 > width ? QPointF(0, legend.y() + 18) : legend;
        drawing.shapes.emplace_back(Drawing::Box{{legend.x(), legend.y() - 9, 10, 10}, colour});
        drawing.shapes.emplace_back(Label{legend + QPointF(14, 0), text});
        legend.rx() += widthOf(text) + 26;
    }
    if (const double limit = toSeconds(bar.limit) * scale; limit > 0) {
        drawing.shapes.emplace_back(Stroke{{{limit, 4}, {limit, 58}}, Drawing::ink});
        drawing.shapes.emplace_back(Label{{limit + (limit > width / 2 ? -5 : 5), 14},
                                          Tr::tr("required: %1").arg(durationText(bar.limit)),
                                          limit > width / 2 ? 1.0 : 0.0,
                                          true});
    }
    drawing.size = {width, legend.y() + 8};
    return drawing;
}

} // namespace busproof
