#include "report/drawing.h"

#include <QPainter>

namespace busproof {
namespace {

bool isLine(const Drawing::Stroke& stroke)
{
    return Series{.style = stroke.style}.isLine();
}

double widthOfPen(const Drawing::Stroke& stroke)
{
    return stroke.style == Series::Style::Dots ? 4 : 1.2;
}

QString svgOf(const Drawing::Label& label)
{
    return QString::asprintf(R"(<text x="%.1f" y="%.1f" text-anchor="%s" font-weight="%s" fill="#%06x">)",
                             label.at.x(), label.at.y(),
                             std::array{"start", "middle", "end"}.at(std::lround(2 * label.anchor)),
                             label.isBold ? "bold" : "normal", label.colour) +
           label.text.toHtmlEscaped() + "</text>";
}

QString svgOf(const Drawing::Stroke& stroke)
{
    QString path;
    for (const QPointF& point : stroke.points) {
        path += QString::asprintf("%c%.1f %.1f", isLine(stroke) && !path.isEmpty() ? 'L' : 'M', point.x(),
                                  point.y());
        if (!isLine(stroke)) {
            path += stroke.style == Series::Style::Dots ? "h0" : "m-3 -3l6 6m0 -6l-6 6";
        }
    }
    return QStringLiteral(
               R"(<path d="%1" fill="none" stroke="%2" stroke-width="%3" stroke-linecap="round" stroke-dasharray="%4"/>)")
        .arg(path, cssColour(stroke.colour), QString::number(widthOfPen(stroke)),
             stroke.style == Series::Style::DashedSteps ? "3 3" : "none");
}

QString svgOf(const Drawing::Box& box)
{
    return QString::asprintf(R"(<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="#%06x"><title>)",
                             box.area.x(), box.area.y(), box.area.width(), box.area.height(), box.colour) +
           box.title.toHtmlEscaped() + "</title></rect>";
}

struct ShapePainter {
    QColor colourOf(std::uint32_t rgb) const { return QColor::fromRgb(rgb == Drawing::ink ? ink : rgb); }

    void operator()(const Drawing::Label& label) const
    {
        QFont font = painter.font();
        font.setPixelSize(Drawing::typeSize);
        font.setBold(label.isBold);
        painter.setFont(font);
        painter.setPen(colourOf(label.colour));
        painter.drawText(label.at -
                             QPointF(label.anchor * painter.fontMetrics().horizontalAdvance(label.text), 0),
                         label.text);
    }

    void operator()(const Drawing::Stroke& stroke) const
    {
        painter.setPen(QPen(colourOf(stroke.colour), widthOfPen(stroke),
                            stroke.style == Series::Style::DashedSteps ? Qt::DashLine : Qt::SolidLine,
                            Qt::RoundCap));
        if (isLine(stroke)) {
            return painter.drawPolyline(stroke.points.data(), static_cast<int>(stroke.points.size()));
        }
        const double reach = stroke.style == Series::Style::Dots ? 0.01 : 3;
        for (const QPointF& point : stroke.points) {
            painter.drawLine(point - QPointF(reach, reach), point + QPointF(reach, reach));
            painter.drawLine(point - QPointF(reach, -reach), point + QPointF(reach, -reach));
        }
    }

    void operator()(const Drawing::Box& box) const { painter.fillRect(box.area, colourOf(box.colour)); }

    QPainter& painter;
    std::uint32_t ink;
};

} // namespace

QString cssColour(std::uint32_t rgb)
{
    return QString::asprintf("#%06x", rgb);
}

QString toSvg(const Drawing& drawing, const char* cssClass)
{
    QString svg = QString::asprintf(R"(<svg class="%s" role="img" viewBox="0 0 %.0f %.0f"><title>)", cssClass,
                                    drawing.size.width(), drawing.size.height()) +
                  drawing.title.toHtmlEscaped() + "</title>";
    for (const auto& shape : drawing.shapes) {
        svg += std::visit([](const auto& one) { return svgOf(one); }, shape);
    }
    return svg + "</svg>";
}

void paintDrawing(QPainter& painter, const Drawing& drawing, std::uint32_t ink)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& shape : drawing.shapes) {
        std::visit(ShapePainter{painter, ink}, shape);
    }
    painter.restore();
}

} // namespace busproof
