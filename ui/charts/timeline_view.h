// The states of channels over time, one lane each.
#pragma once

#include "report/chart.h"

#include <QWidget>

namespace busproof::ui {

class TimelineView : public QWidget {
public:
    TimelineView();

    void setTimeline(Timeline timeline);
    const Timeline& timeline() const { return m_timeline; }

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    QRectF lanesArea() const;
    QRectF spanRect(std::size_t lane, const StateSpan& span) const;
    int laneHeight() const;

    Timeline m_timeline;
};

} // namespace busproof::ui
