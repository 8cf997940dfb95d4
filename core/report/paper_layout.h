// A Document cut into strips, such as a heading or a table's row, and these dealt onto pages.
#pragma once

#include "report/document.h"
#include "report/drawing.h"

#include <QFont>

namespace busproof {

struct PaperStrip {
    struct Line {
        QPointF at; ///< On the baseline.
        QString text;
        QFont font;
        std::uint32_t colour = 0;
    };

    double height = 0;
    Drawing drawing; ///< Under the lines.
    std::vector<Line> lines;
    bool keepsWithNext = false;
    bool opensPage = false;
    std::shared_ptr<const PaperStrip> tableHeading; ///< Repeated if this strip begins a page.
};

using PaperPage = std::vector<PaperStrip>;

/// Sizes are in pixels, at 96 to the inch.
QFont paperFont(int size, bool isBold = false);
std::vector<PaperPage> layOutPages(const Document& document, QSizeF area);

} // namespace busproof
