// Charts and timelines as inline SVG.
#pragma once

#include "report/document.h"

namespace busproof {

/// "#2f7fd1"
QString cssColour(std::uint32_t rgb);

QString chartSvg(const Chart& chart);
QString timelineSvg(const Timeline& timeline);

} // namespace busproof
