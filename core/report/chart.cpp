#include "report/chart.h"

#include <algorithm>
#include <cmath>

namespace busproof {
namespace {

using namespace std::chrono_literals;

double roundStep(double least)
{
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least) {
            return factor * power;
        }
    }
    return 10 * power;
}

QString timeLabel(Timestamp time, Duration step, Duration span)
{
    if (step >= 24h) {
        return qString(dateTimeText(time)).left(10);
    }
    if (span > 24h) {
        return qString(dateTimeText(time)).mid(5, 11);
    }
    const int decimals = step >= 1s ? 0 : static_cast<int>(std::ceil(-std::log10(toSeconds(step)) - 1e-9));
    return qString(timeOfDayText(time, decimals)).left(step >= 1min ? 5 : 20);
}

} // namespace

std::vector<TimedValue> Series::outline() const
{
    std::vector<TimedValue> corners;
    for (const TimedValue& value : values) {
        if (isLine() && !corners.empty() && corners.back().value != value.value) {
            corners.push_back({value.time, corners.back().value});
        }
        corners.push_back(value);
    }
    return corners;
}

bool Chart::isEmpty() const
{
    return std::ranges::all_of(series, [](const Series& one) { return one.values.empty(); });
}

Duration roundTimeStep(Duration least)
{
    if (least <= 1s) {
        return fromSeconds(roundStep(std::max(toSeconds(least), 1e-6)));
    }
    for (const Duration step : std::initializer_list<Duration>{2s, 5s, 10s, 15s, 30s, 1min, 2min, 5min, 10min,
                                                               15min, 30min, 1h, 2h, 3h, 6h, 12h, 24h}) {
        if (step >= least) {
            return step;
        }
    }
    return std::chrono::ceil<std::chrono::days>(least);
}

std::vector<Tick<Timestamp>> timeTicks(TimeRange range, int most)
{
    const Duration step = roundTimeStep(range.length() / std::max(most, 1));
    std::vector<Tick<Timestamp>> ticks;
    for (Timestamp time((range.from.time_since_epoch() + step - 1ns) / step * step); time <= range.to;
         time += step) {
        ticks.push_back({time, timeLabel(time, step, range.length())});
    }
    return ticks;
}

std::vector<Tick<double>> valueTicks(const Chart& chart)
{
    std::optional<double> least = chart.startsAtZero ? std::optional(0.0) : std::nullopt;
    std::optional<double> greatest = least;
    bool allWhole = true;
    for (const Series& series : chart.series) {
        for (const TimedValue& point : series.values) {
            least = std::min(least.value_or(point.value), point.value);
            greatest = std::max(greatest.value_or(point.value), point.value);
            allWhole = allWhole && point.value == std::floor(point.value);
        }
    }
    const double low = least.value_or(0);
    const double high = greatest.value_or(0);
    const double span = high > low ? high - low : std::max(std::abs(high), 1.0);
    const double step = roundStep(std::max(span / 4, allWhole ? 1 : span * 1e-9));

    // A margin keeps the extremes off the frame, where a flat line could not be seen.
    const double margin = step / 20;
    const double first =
        chart.startsAtZero ? 0 : std::floor((low > 0 ? std::max(low - margin, 0.0) : low - margin) / step);
    const auto count = std::lround(std::ceil((high + margin) / step) - first);
    std::vector<Tick<double>> ticks;
    for (long index = 0; index <= std::max(count, 1L); ++index) {
        const double value = ((first + static_cast<double>(index)) * step) + 0.0;
        ticks.push_back({value, QString::number(value, 'g', 10)});
    }
    return ticks;
}

double shareOf(TimeRange range, Timestamp time)
{
    return range.length() > 0s ? toSeconds(time - range.from) / toSeconds(range.length()) : 0;
}

} // namespace busproof
