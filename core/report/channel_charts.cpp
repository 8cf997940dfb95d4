#include "report/channel_charts.h"

#include "base/watchdog_margin.h"

#include <algorithm>

namespace busproof {

TimeRange wholeRange(const Summary& summary)
{
    const TimeRange period = summary.period;
    const Duration half = std::chrono::milliseconds(500);
    return period.to > period.from ? period : TimeRange{period.from - half, period.to + half};
}

Timeline timelineOf(HistoryReader& history, std::span<const ChannelDiagnosis* const> channels,
                    TimeRange range)
{
    Timeline timeline{range};
    for (const ChannelDiagnosis* one : channels) {
        timeline.lanes.emplace_back(Tr::tr("Channel %1").arg(one->channel->id),
                                    history.timeline(*one->channel, range));
    }
    return timeline;
}

Timeline stateLanes(HistoryReader& history, const Summary& summary, const Channel& channel, TimeRange range)
{
    const Protocol& protocol = *channel.protocol;
    Timeline timeline{range};
    for (const Point& point : summary.points) {
        if (point.channel != channel.id || !protocol.isSafety() || point.key.area > protocol.lastStateArea) {
            continue;
        }
        const std::vector<TimedValue> values = history.trend(point, 0, range);
        std::vector<StateSpan> spans;
        for (auto one = values.begin(); one != values.end(); ++one) {
            const Timestamp end =
                one + 1 != values.end() ? one[1].time : std::clamp(channel.seen.to, one->time, range.to);
            if (one->value != 0) {
                const PointDescription words = protocol.describePoint(point.key, {.value = one->value});
                spans.push_back({{one->time, end},
                                 words.meansRunning ? LinkState::Running : LinkState::Stopped,
                                 words.value});
            }
        }
        if (!spans.empty()) {
            timeline.lanes.emplace_back(qString(point.name), std::move(spans));
        }
    }
    return timeline;
}

Chart rateChart(HistoryReader& history, const Channel& channel, TimeRange range)
{
    using namespace std::chrono_literals;
    constexpr int mostSteps = 150;
    const Duration finest = history.finestStatistics(channel.id, range.from);
    const Duration step =
        (roundTimeStep(std::max(range.length() / mostSteps, finest)) + finest - 1ns) / finest * finest;
    const auto named = [&](Side side) {
        return Tr::tr("from the %1").arg(channel.protocol->roles[side].text());
    };
    PerSide<Series> rates{{named(Side::A), Series::Style::DashedSteps, 1},
                          {named(Side::B), Series::Style::Steps, 0}};
    Series peaks{finest == 1s ? Tr::tr("busiest second") : Tr::tr("busiest %1").arg(durationText(finest)),
                 Series::Style::Dots, 2};
    const auto addStep = [&](Timestamp start, PerSide<std::int64_t> frames, Duration length) {
        for (const Side side : bothSides) {
            rates[side].values.push_back(
                {std::max(start, range.from), static_cast<double>(frames[side]) / toSeconds(length)});
        }
    };
    Timestamp covered = range.from;
    for (const auto& [start, frames, busiestSecond] : history.frameCounts(channel.id, range, step)) {
        if (start > covered) {
            addStep(covered, {}, step);
        }
        covered = start + step;
        // The first and last step lie partly outside the capture, which must not thin their rate.
        const Duration watched = std::min(covered, channel.coveredUntil) - std::max(start, channel.seen.from);
        // A last sliver says nothing of the rate.
        if (range.to - start < 1s && !rates.a.values.empty()) {
            break;
        }
        addStep(start, frames, std::max<Duration>(watched, 1s));
        peaks.values.push_back(
            {std::clamp(start + (step / 2), range.from, range.to), static_cast<double>(busiestSecond)});
    }
    if (range.to - covered >= finest || rates.a.values.empty()) {
        addStep(covered, {}, step);
    }
    for (const Side side : bothSides) {
        rates[side].values.push_back({range.to, rates[side].values.back().value});
    }
    if (step == 1s) {
        return {Tr::tr("Frames per second"), range, true, {rates.b, rates.a}};
    }
    return {Tr::tr("Frames per second, mean of %1").arg(durationText(step)),
            range,
            true,
            {rates.b, rates.a, peaks}};
}

Chart responseChart(HistoryReader& history, const Channel& channel, TimeRange range)
{
    if (channel.protocol->isSafety()) {
        Chart chart{Tr::tr("Safety cycle, ms"),
                    range,
                    true,
                    {{{}, Series::Style::Dots, 0, history.responseTimes(channel.id, range)}},
                    Tr::tr("No cycle was timed in this period")};
        if (const double limit =
                static_cast<double>(channel.counters.value(WatchdogMargin::limitCounter)) / 1000;
            limit > 0) {
            chart.series.push_back({Tr::tr("watchdog time"),
                                    Series::Style::DashedSteps,
                                    1,
                                    {{range.from, limit}, {range.to, limit}}});
        }
        return chart;
    }
    return {Tr::tr("Response time, ms"),
            range,
            true,
            {{{}, Series::Style::Dots, 0, history.responseTimes(channel.id, range)}},
            Tr::tr("No request was answered in this period")};
}

Chart trendChart(HistoryReader& history, const Channel& channel, const Point& point, TimeRange range,
                 const std::optional<PointLabel>& label)
{
    const Protocol& protocol = *channel.protocol;
    Series line{{}, Series::Style::Steps, 0, history.trend(point, protocol.qualityFlaws, range)};
    Series updates{{}, Series::Style::Dots, 0};
    Series doubtful{Tr::tr("quality not good"), Series::Style::Crosses, 1};
    constexpr std::size_t mostMarked = 60;
    for (const TimedValue& value : line.values) {
        if (value.flagged) {
            doubtful.values.push_back(value);
        } else if (line.values.size() <= mostMarked && (value.time > range.from || line.values.size() == 1)) {
            updates.values.push_back(value);
        }
    }
    // A reported value holds until the next report; a polled one is known only until its last poll.
    const Timestamp heldUntil = std::min(range.to, protocol.isPolled ? point.lastSeen.time : channel.seen.to);
    if (!line.values.empty() && heldUntil > line.values.back().time) {
        line.values.push_back({heldUntil, line.values.back().value});
    }
    const QString title =
        Tr::tr("%1 %2, address %3: %4")
            .arg(protocol.stationLabel.text(), QString::number(point.key.station),
                 QString::number(point.key.address), protocol.describePoint(point.key, point.last).kind);
    Chart chart{point.name.empty() ? title : protocol.describePoint(point.key, point.last).kind + u':',
                range,
                false,
                {std::move(line), std::move(updates), std::move(doubtful)},
                Tr::tr("No value in this period")};
    std::erase_if(chart.series, [](const Series& series) { return series.values.empty(); });
    if (label) {
        chart.title += QStringLiteral(" %1 %2").arg(
            label->name, label->unit.isEmpty() ? QString() : u'(' + label->unit + u')');
        for (Series& series : chart.series) {
            for (auto& one : series.values) {
                one.value *= label->factor;
            }
        }
    }
    return chart;
}

} // namespace busproof
