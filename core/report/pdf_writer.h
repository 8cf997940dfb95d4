// A Document as A4 pages. It needs a QGuiApplication.
#pragma once

#include "base/result.h"
#include "report/document.h"

#include <QImage>

namespace busproof {

Result<QByteArray> toPdf(const Document& document);

struct PageImages {
    int count = 0;
    std::vector<QImage> first;
};

/// The same pages, `pixels` wide.
Result<PageImages> pagesAsImages(const Document& document, int pixels, int mostPages);

} // namespace busproof
