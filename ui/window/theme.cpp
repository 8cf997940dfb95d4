#include "ui/window/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyle>
#include <QStyleOption>

namespace busproof::ui {
namespace {

/// Fusion draws a box's frame darker than the window, which on a dark one cannot be seen.
class DarkFusion : public QProxyStyle {
public:
    DarkFusion() : QProxyStyle(QStringLiteral("Fusion")) {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox) {
            painter->save();
            painter->setPen(option->palette.color(QPalette::Mid));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& alternate, const QColor& ink)
{
    QPalette palette(window, window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, alternate);
    palette.setColor(QPalette::Mid, QColor(0x8A8F96));
    palette.setColor(QPalette::PlaceholderText, QColor(0x8A8F96));
    palette.setColor(QPalette::Highlight, QColor(0x2F74B5));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, ink);
        palette.setColor(QPalette::Disabled, role, QColor(0x8A8F96));
    }
    return palette;
}

} // namespace

Theme savedTheme()
{
    return static_cast<Theme>(
        std::clamp(QSettings().value("theme").toInt(), 0, static_cast<int>(Theme::Dark)));
}

void applyTheme(Theme theme)
{
    static const QString systemStyle = QApplication::style()->name();
    QSettings().setValue("theme", static_cast<int>(theme));
    // Native styles do not all obey a palette.
    QApplication::setStyle(theme == Theme::System ? systemStyle : QStringLiteral("Fusion"));
    if (theme == Theme::System) {
        QApplication::setPalette(QPalette());
    } else if (theme == Theme::Light) {
        QApplication::setPalette(paletteOf(QColor(0xEFEFEF), Qt::white, QColor(0xF7F7F7), Qt::black));
    } else {
        QApplication::setStyle(new DarkFusion);
        QApplication::setPalette(
            paletteOf(QColor(0x2E3136), QColor(0x1F2124), QColor(0x26292D), QColor(0xE6E8EA)));
    }
}

} // namespace busproof::ui
