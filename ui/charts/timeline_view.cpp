#include "ui/charts/timeline_view.h"

#include "report/tones.h"
#include "ui/common/tone_painting.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace busproof::ui {

TimelineView::TimelineView()
{
    setAccessibleName(Tr::tr("States over time"));
}

int TimelineView::laneHeight() const
{
    return fontMetrics().height() + 9;
}

void TimelineView::setTimeline(Timeline timeline)
{
    m_timeline = std::move(timeline);
    setFixedHeight((laneHeight() * static_cast<int>(m_timeline.lanes.size())) + fontMetrics().height() + 4);
    update();
}

QRectF TimelineView::lanesArea() const
{
    int names = 0;
    for (const auto& [name, spans] : m_timeline.lanes) {
        names = std::max(names, fontMetrics().horizontalAdvance(name));
    }
    return {QPointF(names + 10, 0),
            QPointF(width() - 3, laneHeight() * static_cast<double>(m_timeline.lanes.size()))};
}

QRectF TimelineView::spanRect(std::size_t lane, const StateSpan& span) const
{
    const QRectF area = lanesArea();
    const auto x = [&](Timestamp time) {
        return area.left() + (shareOf(m_timeline.range, time) * area.width());
    };
    // Only a running link fills its lane, so an interruption shows without colour too.
    const double inset = span.state == LinkState::Running ? 2 : 5;
    return {x(span.range.from), (laneHeight() * static_cast<double>(lane)) + inset,
            std::max(x(span.range.to) - x(span.range.from), 2.0), laneHeight() - (2 * inset)};
}

void TimelineView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const QRectF area = lanesArea();
    const QFontMetrics metrics = fontMetrics();
    painter.fillRect(area, palette().base());
    for (const auto& [time, label] : timeTicks(
             m_timeline.range, static_cast<int>(area.width()) / (14 * metrics.horizontalAdvance(u'0')))) {
        const double x = area.left() + (shareOf(m_timeline.range, time) * area.width());
        painter.setPen(palette().mid().color());
        painter.drawLine(QPointF(x, 0), QPointF(x, area.bottom() + 2));
        painter.setPen(palette().windowText().color());
        const double labelWidth = metrics.horizontalAdvance(label);
        painter.drawText(QPointF(std::min(x - (labelWidth / 2), width() - labelWidth),
                                 area.bottom() + 3 + metrics.ascent()),
                         label);
    }
    for (std::size_t lane = 0; lane < m_timeline.lanes.size(); ++lane) {
        const auto& [name, spans] = m_timeline.lanes[lane];
        painter.setPen(palette().windowText().color());
        painter.drawText(QRectF(0, laneHeight() * static_cast<double>(lane), area.left(), laneHeight()),
                         Qt::AlignVCenter, name);
        painter.setPen(Qt::white);
        for (const StateSpan& span : spans) {
            const QRectF box = spanRect(lane, span);
            const QString text = span.text();
            painter.fillRect(box, colourOf(toneOf(span.state)));
            if (box.width() > metrics.horizontalAdvance(text) + 8) {
                painter.drawText(box.adjusted(4, -3, 0, 3), Qt::AlignVCenter, text);
            }
        }
    }
}

bool TimelineView::event(QEvent* event)
{
    const auto* help = event->type() == QEvent::ToolTip ? dynamic_cast<const QHelpEvent*>(event) : nullptr;
    if (help == nullptr) {
        return QWidget::event(event);
    }
    const auto lane = static_cast<std::size_t>(help->y() / laneHeight());
    QString text;
    for (const StateSpan& span :
         lane < m_timeline.lanes.size() ? m_timeline.lanes[lane].second : std::vector<StateSpan>()) {
        if (spanRect(lane, span).adjusted(-2, -5, 2, 5).contains(help->pos())) {
            text = Tr::tr("%1 from %2 for %3")
                       .arg(span.text(), qString(dateTimeText(span.range.from)),
                            durationText(span.range.length()));
        }
    }
    QToolTip::showText(help->globalPos(), text, this);
    return true;
}

} // namespace busproof::ui
