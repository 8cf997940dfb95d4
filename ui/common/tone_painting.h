// Draws a tone as its symbol on its colour.
#pragma once

#include "tables/table.h"

#include <QColor>
#include <QIcon>

class QPainter;

namespace busproof::ui {

QColor colourOf(Tone tone);
void paintToneMark(QPainter& painter, const QRectF& square, Tone tone);

/// Null for Tone::Plain.
QIcon iconOf(Tone tone);

} // namespace busproof::ui
