// A picture as a list of shapes, which a page, an HTML file and a PDF all show alike.
#pragma once

#include "report/chart.h"

#include <QRectF>

#include <variant>

class QPainter;

namespace busproof {

struct Drawing {
    /// Its size suits type of this height.
    static constexpr int typeSize = 11;
    /// Stands for the colour of text on the page.
    static constexpr std::uint32_t ink = 0x57606A;

    struct Label {
        QPointF at; ///< On the baseline.
        QString text;
        double anchor = 0; ///< The share of its width that lies left of `at`: 0, 0.5 or 1.
        bool isBold = false;
        std::uint32_t colour = ink;
    };
    struct Stroke {
        std::vector<QPointF> points;
        std::uint32_t colour = 0xE3E7EB;
        Series::Style style = Series::Style::Steps;
    };
    struct Box {
        QRectF area;
        std::uint32_t colour = 0;
        QString title;
    };

    QString title;
    QSizeF size;
    std::vector<std::variant<Label, Stroke, Box>> shapes;
};

/// "#2f7fd1"
QString cssColour(std::uint32_t rgb);
QString toSvg(const Drawing& drawing, const char* cssClass);
/// At its own size, in the painter's units. `ink` replaces Drawing::ink.
void paintDrawing(QPainter& painter, const Drawing& drawing, std::uint32_t ink = Drawing::ink);

} // namespace busproof
