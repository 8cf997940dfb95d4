#include "ui/charts/time_chart.h"

#include "report/tones.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QCategoryAxis>
#include <QChart>
#include <QChartView>
#include <QGraphicsLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLegendMarker>
#include <QLineSeries>
#include <QRubberBand>
#include <QScatterSeries>

#include <cmath>

namespace busproof::ui {

TimeRange scaledRange(TimeRange range, double factor, double pivot)
{
    const double length = toSeconds(range.length());
    const Timestamp fixed = range.from + fromSeconds(length * pivot);
    return {fixed - fromSeconds(length * factor * pivot), fixed + fromSeconds(length * factor * (1 - pivot))};
}

TimeChart::TimeChart(const QString& name)
    : m_view(new QChartView),
      m_band(new QRubberBand(QRubberBand::Rectangle, m_view->viewport())),
      m_emptyNote(plainLabel())
{
    setObjectName(name);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(260, 170);
    setToolTip(
        Tr::tr("Drag or scroll to zoom, and double-click to see all. Keys: + and −, the arrows, Home."));

    m_view->setRenderHint(QPainter::Antialiasing);
    m_view->setFocusPolicy(Qt::NoFocus);
    m_view->setFrameShape(QFrame::StyledPanel);
    m_view->viewport()->installEventFilter(this);
    QChart* drawing = m_view->chart();
    drawing->layout()->setContentsMargins(0, 0, 0, 0);
    drawing->setMargins({2, 2, 14, 0});
    drawing->setBackgroundRoundness(0);
    drawing->legend()->setAlignment(Qt::AlignBottom);
    drawing->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    drawing->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);

    m_emptyNote->setAlignment(Qt::AlignCenter);
    m_emptyNote->setAttribute(Qt::WA_TransparentForMouseEvents);
    (new QVBoxLayout(m_view))->addWidget(m_emptyNote);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_view);
}

void TimeChart::setChart(Chart chart)
{
    m_chart = std::move(chart);
    setAccessibleName(m_chart.title);
    redraw();
}

void TimeChart::redraw()
{
    QChart* drawing = m_view->chart();
    drawing->removeAllSeries();
    for (QAbstractAxis* axis : drawing->axes()) {
        drawing->removeAxis(axis);
        delete axis;
    }
    QFont bold = font();
    bold.setBold(true);
    drawing->setTitleFont(bold);
    drawing->setTitle(m_chart.title.toHtmlEscaped());
    drawing->setTitleBrush(palette().text());
    drawing->setBackgroundBrush(palette().base());
    drawing->legend()->setLabelBrush(palette().text());
    drawing->legend()->setVisible(
        std::ranges::any_of(m_chart.series, [](const Series& series) { return !series.name.isEmpty(); }));
    m_emptyNote->setText(m_chart.isEmpty() ? m_chart.whenEmpty : QString());
    if (m_chart.isEmpty()) {
        return;
    }

    // Time runs from 0 to 1, as nanoseconds since 1970 do not fit a double.
    std::vector<Tick<double>> times;
    for (const auto& [time, label] :
         timeTicks(m_chart.range, (width() - 70) / (11 * fontMetrics().horizontalAdvance(u'0')))) {
        times.push_back({shareOf(m_chart.range, time), label});
    }

    QCategoryAxis* timeAxis = makeAxis(times, 0, 1, Qt::AlignBottom);
    std::map<QString, QCategoryAxis*> valueAxes;
    for (const Series& series : m_chart.series) {
        if (!valueAxes.contains(series.axis)) {
            Chart sharing = m_chart;
            std::erase_if(sharing.series, [&](const Series& other) { return other.axis != series.axis; });
            const auto values = valueTicks(sharing);
            QCategoryAxis* axis = makeAxis(values, values.front().at, values.back().at,
                                           valueAxes.size() % 2 == 0 ? Qt::AlignLeft : Qt::AlignRight);
            axis->setGridLineVisible(valueAxes.empty());
            if (!series.axis.isEmpty()) {
                axis->setTitleText(series.axis.toHtmlEscaped());
                axis->setTitleBrush(QColor::fromRgb(seriesColour(series.colour)));
            }
            valueAxes[series.axis] = axis;
        }
        addSeries(series, timeAxis, valueAxes.at(series.axis));
    }
}

QCategoryAxis* TimeChart::makeAxis(const std::vector<Tick<double>>& ticks, double from, double to,
                                   Qt::Alignment side)
{
    auto* axis = new QCategoryAxis;
    axis->setRange(from, to);
    axis->setStartValue(from - (to - from));
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setTruncateLabels(false);
    for (const auto& [at, label] : ticks) {
        axis->append(label, at);
    }
    QColor faint = palette().text().color();
    faint.setAlpha(36);
    axis->setGridLineColor(faint);
    axis->setLinePenColor(faint);
    axis->setLabelsBrush(palette().text());
    m_view->chart()->addAxis(axis, side);
    return axis;
}

void TimeChart::addSeries(const Series& series, QCategoryAxis* timeAxis, QCategoryAxis* valueAxis)
{
    const QColor colour = QColor::fromRgb(seriesColour(series.colour));
    QXYSeries* drawn = nullptr;
    if (series.isLine()) {
        drawn = new QLineSeries;
        drawn->setPen(QPen(colour, 1.0, series.style == Series::Style::Steps ? Qt::SolidLine : Qt::DashLine));
    } else {
        auto* marks = new QScatterSeries;
        const bool isDot = series.style == Series::Style::Dots;
        marks->setMarkerShape(isDot ? QScatterSeries::MarkerShapeCircle
                                    : QScatterSeries::MarkerShapeRectangle);
        marks->setMarkerSize(isDot && series.values.size() > 50 ? 3.5 : 6);
        marks->setBrush(colour);
        marks->setPen(QPen(Qt::transparent));
        drawn = marks;
    }
    QList<QPointF> points;
    for (const TimedValue& corner : series.outline()) {
        points.append({shareOf(m_chart.range, corner.time), corner.value});
    }
    drawn->setName(series.name.toHtmlEscaped());
    m_view->chart()->addSeries(drawn);
    drawn->attachAxis(timeAxis);
    drawn->attachAxis(valueAxis);
    drawn->replace(points);
    m_view->chart()->legend()->markers(drawn).constFirst()->setVisible(!series.name.isEmpty());
}

double TimeChart::shareAt(double x) const
{
    const QRectF area = m_view->chart()->plotArea();
    return std::clamp((x - area.left()) / std::max(area.width(), 1.0), 0.0, 1.0);
}

bool TimeChart::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (const auto* wheel = dynamic_cast<const QWheelEvent*>(event)) {
        constexpr double oneNotch = 120;
        Q_EMIT rangeRequested(scaledRange(
            m_chart.range, std::pow(0.7, std::clamp(wheel->angleDelta().y() / oneNotch, -3.0, 3.0)),
            shareAt(wheel->position().x())));
        return true;
    }
    const auto* mouse = dynamic_cast<const QMouseEvent*>(event);
    return mouse != nullptr && handleMouse(*mouse);
}

bool TimeChart::handleMouse(const QMouseEvent& event)
{
    const double x = event.position().x();
    if (event.type() == QEvent::MouseButtonDblClick) {
        Q_EMIT wholeRangeRequested();
    } else if (event.type() == QEvent::MouseButtonPress && event.button() == Qt::LeftButton) {
        setFocus();
        m_dragStart = x;
    } else if (event.type() == QEvent::MouseMove && m_dragStart) {
        const QRectF area = m_view->chart()->plotArea();
        m_band->setGeometry(QRectF(QPointF(*m_dragStart, area.top()), QPointF(x, area.bottom()))
                                .normalized()
                                .intersected(area)
                                .toRect());
        m_band->show();
    } else if (event.type() == QEvent::MouseButtonRelease && m_dragStart) {
        const double left = std::min(*m_dragStart, x);
        const double right = std::max(*m_dragStart, x);
        m_dragStart.reset();
        m_band->hide();
        const auto timeAt = [this](double place) {
            return m_chart.range.from + fromSeconds(shareAt(place) * toSeconds(m_chart.range.length()));
        };
        constexpr double shortestDrag = 6;
        if (right - left >= shortestDrag) {
            Q_EMIT rangeRequested({timeAt(left), timeAt(right)});
        }
    } else {
        return false;
    }
    return true;
}

void TimeChart::keyPressEvent(QKeyEvent* event)
{
    const TimeRange range = m_chart.range;
    const Duration quarter = range.length() / (event->key() == Qt::Key_Left ? -4 : 4);
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_Minus:
        Q_EMIT rangeRequested(scaledRange(range, event->key() == Qt::Key_Minus ? 2 : 0.5));
        break;
    case Qt::Key_Left:
    case Qt::Key_Right:
        Q_EMIT rangeRequested({range.from + quarter, range.to + quarter});
        break;
    case Qt::Key_Home:
        Q_EMIT wholeRangeRequested();
        break;
    default:
        QWidget::keyPressEvent(event);
    }
}

void TimeChart::resizeEvent(QResizeEvent* /*event*/)
{
    redraw();
}

void TimeChart::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        redraw();
    }
    QWidget::changeEvent(event);
}

} // namespace busproof::ui
