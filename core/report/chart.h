// A chart over time as data, and its axes. The window and the report each draw it their own way.
#pragma once

#include "store/history_reader.h"

namespace busproof {

struct Series {
    enum class Style : std::uint8_t { Steps, DashedSteps, Dots, Crosses };

    QString name; ///< Empty if it needs no place in the legend.
    Style style = Style::Steps;
    std::size_t colour = 0;
    std::vector<TimedValue> values;
    QString axis; ///< Series with another, such as a unit, get a value axis of their own in the window.

    bool isLine() const { return style == Style::Steps || style == Style::DashedSteps; }

    /// The corners of a line's steps, or the places of the marks.
    std::vector<TimedValue> outline() const;
};

struct Chart {
    QString title;
    TimeRange range;
    bool startsAtZero = true;
    std::vector<Series> series;
    QString whenEmpty;

    bool isEmpty() const;
};

/// The states of channels over time, one named lane each.
struct Timeline {
    TimeRange range;
    std::vector<std::pair<QString, std::vector<StateSpan>>> lanes;
};

/// A time as the sum of its parts, against its limit.
struct TimeBar {
    std::vector<std::pair<QString, Duration>> parts;
    Duration limit{}; ///< 0 for none.
};

template <typename Position>
struct Tick {
    Position at{};
    QString label;
};

/// The next round duration, such as 200 ms, 15 s or 3 h.
Duration roundTimeStep(Duration least);

/// Round times within the range, at most `most` of them.
std::vector<Tick<Timestamp>> timeTicks(TimeRange range, int most);

/// Round values; the first and last enclose all of the chart's values.
std::vector<Tick<double>> valueTicks(const Chart& chart);

/// Where `time` lies in the range, from 0 to 1.
double shareOf(TimeRange range, Timestamp time);

} // namespace busproof
