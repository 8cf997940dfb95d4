#include "report/channel_charts.h"

#include <algorithm>

namespace busproof {

TimeRange wholeRange(const Summary& summary)
{
    const TimeRange period = summary.period;
    const Duration half = std::chrono::milliseconds(500);
    return period.to > period.from ? period : TimeRange{period.from - half, period.to + half};
}

Chart rateChart(HistoryReader& history, const Channel& channel, TimeRange range)
{
    const auto from = [&](Side side) { return Tr::tr("from the %1").arg(channel.protocol->roles[side].text()); };
    return {Tr::tr("Frames per second"), range, true,
            {{from(Side::B), Series::Style::Steps, 0, history.frameRate(channel.id, Side::B, range)},
             {from(Side::A), Series::Style::DashedSteps, 1, history.frameRate(channel.id, Side::A, range)}}};
}

Chart responseChart(HistoryReader& history, const Channel& channel, TimeRange range)
{
    return {Tr::tr("Response time, ms"), range, true, {{{}, Series::Style::Dots, 0, history.responseTimes(channel.id, range)}},
            Tr::tr("No request was answered in this period")};
}

Chart trendChart(HistoryReader& history, const Channel& channel, const Point& point, TimeRange range)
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
    const QString title = Tr::tr("%1 %2, address %3: %4")
                              .arg(protocol.stationLabel.text(), QString::number(point.key.station), QString::number(point.key.address),
                                   protocol.describePoint(point.key, point.last).kind);
    Chart chart{title, range, false, {std::move(line), std::move(updates), std::move(doubtful)}, Tr::tr("No value in this period")};
    std::erase_if(chart.series, [](const Series& series) { return series.values.empty(); });
    return chart;
}

} // namespace busproof
