// Lays out charts, timelines and bars as drawings.
#pragma once

#include "report/drawing.h"

namespace busproof {

Drawing drawingOf(const Chart& chart, double width);
Drawing drawingOf(const Timeline& timeline, double width);
Drawing drawingOf(const TimeBar& bar, double width);

} // namespace busproof
