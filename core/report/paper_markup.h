// A Document as the rich text that QTextDocument lays out; it knows too little CSS for html_writer's pages.
#pragma once

#include "report/document.h"
#include "report/drawing.h"

namespace busproof {

struct PaperMarkup {
    /// `width` is that of the text, in the pixels that the markup's sizes are in.
    PaperMarkup(const Document& document, double width);

    QString text;
    /// For each, the text has an empty image whose name is its index.
    std::vector<Drawing> drawings;
};

} // namespace busproof
