#include "ui/common/tone_painting.h"

#include "report/tones.h"

#include <QPainter>
#include <QPixmapCache>

namespace busproof::ui {

QColor colourOf(Tone tone)
{
    return QColor::fromRgb(toneColour(tone));
}

void paintToneMark(QPainter& painter, const QRectF& square, Tone tone)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colourOf(tone));
    painter.drawEllipse(square);
    QFont font = painter.font();
    font.setBold(true);
    font.setPixelSize(qRound(square.height() * 0.72));
    painter.setFont(font);
    painter.setPen(Qt::white);
    painter.drawText(square, Qt::AlignCenter, toneSymbol(tone));
    painter.restore();
}

QIcon iconOf(Tone tone)
{
    if (tone == Tone::Plain) {
        return {};
    }
    const QString key = QStringLiteral("busproof-tone-%1").arg(static_cast<int>(tone));
    QPixmap pixmap;
    if (!QPixmapCache::find(key, &pixmap)) {
        constexpr int size = 64;
        pixmap = QPixmap(size, size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paintToneMark(painter, QRectF(2, 2, size - 4, size - 4), tone);
        painter.end();
        QPixmapCache::insert(key, pixmap);
    }
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

} // namespace busproof::ui
