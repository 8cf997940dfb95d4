// Draws a Chart with Qt Charts. Zooming asks the page for a new range, so that it can fetch finer data.
#pragma once

#include "report/chart.h"

#include <QWidget>

class QCategoryAxis;
class QChartView;
class QLabel;
class QRubberBand;

namespace busproof::ui {

/// `range` grown by `factor` about the share `pivot` of it.
TimeRange scaledRange(TimeRange range, double factor, double pivot = 0.5);

class TimeChart : public QWidget {
    Q_OBJECT

public:
    explicit TimeChart(const QString& name);

    void setChart(Chart chart);
    const Chart& chart() const { return m_chart; }

Q_SIGNALS:
    void rangeRequested(busproof::TimeRange range);
    void wholeRangeRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void redraw();
    void addSeries(const Series& series, QCategoryAxis* timeAxis, QCategoryAxis* valueAxis);
    QCategoryAxis* makeAxis(const std::vector<Tick<double>>& ticks, double from, double to,
                            Qt::Alignment side);
    bool handleMouse(const QMouseEvent& event);
    double shareAt(double x) const;

    Chart m_chart;
    QChartView* m_view;
    QRubberBand* m_band;
    QLabel* m_emptyNote;
    std::optional<double> m_dragStart;
};

} // namespace busproof::ui
