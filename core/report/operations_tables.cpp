#include "report/operations_tables.h"

#include "analysis/summary_text.h"
#include "base/finding_text.h"
#include "report/tones.h"

#include <QDateTime>

namespace busproof {

QString alarmStateText(const Alarm& alarm)
{
    if (alarm.cleared) {
        return alarm.acknowledged ? Tr::tr("cleared") : Tr::tr("cleared, not acknowledged");
    }
    return alarm.acknowledged ? Tr::tr("active, acknowledged") : Tr::tr("ACTIVE");
}

QString alarmLine(const Alarm& alarm)
{
    const Finding& finding = alarm.finding;
    return qString(dateTimeText(alarm.cleared.value_or(finding.first.time), 0)) + u' ' +
           (alarm.cleared ? Tr::tr("Alarm %1 cleared: %2").arg(alarm.id).arg(describe(finding).title)
                          : Tr::tr("Alarm %1, channel %2. %3. %4")
                                .arg(alarm.id)
                                .arg(finding.channel)
                                .arg(findingHeading(finding), describe(finding).seen));
}

Table alarmsTable(const Summary& summary, std::vector<Alarm> alarms)
{
    std::vector<QString> channels{{}};
    for (const Channel& channel : summary.channels) {
        channels.push_back(
            QStringLiteral("%1 %2 %3")
                .arg(QString::number(channel.id), channel.protocol->name.text(), channelName(channel)));
    }
    return tableOf(
        {{Tr::tr("No."), true},
         {Tr::tr("State")},
         {Tr::tr("Raised (UTC)")},
         {Tr::tr("Alarm")},
         {Tr::tr("Channel")},
         {Tr::tr("Count"), true},
         {Tr::tr("Lasted"), true},
         {Tr::tr("Acknowledged")},
         {Tr::tr("Seen")}},
        std::move(alarms), [channels](const Alarm& alarm) {
            const Finding& finding = alarm.finding;
            const FindingText text = describe(finding);
            const Tone ofCleared = alarm.acknowledged ? Tone::Good : Tone::Note;
            return Row{numberCell(alarm.id),
                       {alarmStateText(alarm), {}, alarm.cleared ? ofCleared : toneOf(finding.severity)},
                       timeCell(finding.first.time),
                       {text.title},
                       {finding.channel >= 0 && finding.channel < std::ssize(channels)
                            ? channels[finding.channel]
                            : QString(),
                        finding.channel},
                       numberCell(finding.count),
                       alarm.cleared ? durationCell(*alarm.cleared - finding.first.time) : Cell(),
                       {alarm.acknowledged ? alarm.user + ", " + qString(dateTimeText(*alarm.acknowledged, 0))
                                           : QString()},
                       {text.seen}};
        });
}

std::vector<Alarm> alarmsWithin(std::vector<Alarm> alarms, TimeRange period)
{
    std::erase_if(alarms, [&](const Alarm& one) {
        return one.finding.first.time > period.to || one.cleared.value_or(period.from) < period.from;
    });
    return alarms;
}

std::vector<Availability> availabilityOf(HistoryReader& history, const Summary& summary, TimeRange period)
{
    std::vector<Availability> rows;
    for (const Channel& channel : summary.channels) {
        const TimeRange watched{std::max({period.from, channel.seen.from, summary.keptFrom}),
                                std::min(period.to, channel.coveredUntil)};
        Availability& row = rows.emplace_back(
            Availability{channel.id, channelTitle(channel), std::max(watched.length(), Duration())});
        std::vector<Outage> outages = history.outages(channel.id, std::numeric_limits<int>::max());
        if (channel.downSince) {
            outages.push_back(
                {channel.id, {*channel.downSince}, channel.coveredUntil - *channel.downSince, channel.state});
        }
        for (const Outage& outage : outages) {
            if (const Duration within = std::min(outage.began.time + outage.length, watched.to) -
                                        std::max(outage.began.time, watched.from);
                within > Duration()) {
                row.down += within;
                row.longest = std::max(row.longest, within);
                row.outages.push_back(outage);
            }
        }
    }
    return rows;
}

Table availabilityTable(std::vector<Availability> rows)
{
    return tableOf({{Tr::tr("Channel"), true},
                    {Tr::tr("Link")},
                    {Tr::tr("Availability"), true},
                    {Tr::tr("Outages"), true},
                    {Tr::tr("Time down"), true},
                    {Tr::tr("Longest"), true},
                    {Tr::tr("Watched for"), true}},
                   std::move(rows), [](const Availability& row) {
                       // Rounded down, so that no outage hides behind 100 %.
                       const Cell share =
                           row.share()
                               ? Cell{QString::number(std::floor(*row.share() * 1e5) / 1e3, 'f', 3) + " %",
                                      row.share(), row.outages.empty() ? Tone::Good : Tone::Warning}
                               : Cell{Tr::tr("not watched"), {}, Tone::Unknown};
                       return Row{numberCell(row.channel),
                                  {row.title},
                                  share,
                                  numberCell(std::ssize(row.outages)),
                                  durationCell(row.down),
                                  durationCell(row.longest),
                                  durationCell(row.watched)};
                   });
}

Table outagesOfAllTable(const std::vector<Availability>& rows)
{
    std::vector<Outage> all;
    for (const Availability& row : rows) {
        all.insert(all.end(), row.outages.begin(), row.outages.end());
    }
    std::ranges::stable_sort(all, {}, [](const Outage& one) { return one.began.time; });
    return tableOf({{Tr::tr("Channel"), true},
                    {Tr::tr("Began (UTC)")},
                    {Tr::tr("Duration"), true},
                    {Tr::tr("Cause")},
                    {Tr::tr("Came back")}},
                   std::move(all), [](const Outage& outage) {
                       return Row{numberCell(outage.channel),
                                  timeCell(outage.began.time),
                                  durationCell(outage.length),
                                  {linkStateName(outage.cause).text(), {}, toneOf(outage.cause)},
                                  {outage.ended ? Tr::tr("yes") : Tr::tr("not within the capture")}};
                   });
}

Result<TimeRange> parsePeriod(const QString& from, const QString& to, TimeRange whole)
{
    for (const auto& [text, end] : {std::pair{from.trimmed(), &whole.from}, {to.trimmed(), &whole.to}}) {
        QDateTime time = QDateTime::fromString(QString(text).replace(u' ', u'T'), Qt::ISODateWithMs);
        if (time.timeSpec() == Qt::LocalTime) {
            time.setTimeSpec(Qt::UTC);
        }
        if (!text.isEmpty() && (!time.isValid() || time.date().year() < 1970 || time.date().year() > 2200)) {
            return failure(
                Tr::tr("\"%1\" is no time; write 2026-01-02 or 2026-01-02 03:04, in UTC").arg(text.left(40)));
        }
        *end = text.isEmpty() ? *end : Timestamp(std::chrono::milliseconds(time.toMSecsSinceEpoch()));
    }
    if (whole.from > whole.to && !from.trimmed().isEmpty() && !to.trimmed().isEmpty()) {
        return failure(Tr::tr("the period ends before it begins"));
    }
    return TimeRange{whole.from, std::max(whole.from, whole.to)};
}

Table nodesTable(const Channel& channel)
{
    std::vector<Row> rows;
    for (int node = 1;
         node <= channel.counters.value("nodes") && channel.facts.contains("node_" + std::to_string(node));
         ++node) {
        const auto figure = [&](const char* name) {
            const auto tally = channel.counters.tallies.find(name);
            return tally != channel.counters.tallies.end() && tally->second.contains(node)
                       ? tally->second.at(node)
                       : 0;
        };
        Cell state = figure("frames_a") > 0 && figure("frames_b") > 0
                         ? Cell{Tr::tr("on both sides"), 0, Tone::Good}
                         : Cell{Tr::tr("Not checked"), 1, Tone::Unknown};
        if (figure("dead_side") != 0) {
            state = {Tr::tr("side %1 is dead").arg(figure("dead_side") == 0xA ? "A" : "B"), 3, Tone::Bad};
        } else if (figure("swapped") != 0) {
            state = {Tr::tr("Cables swapped"), 2, Tone::Warning};
        }
        rows.push_back({{qString(channel.facts.at("node_" + std::to_string(node)))},
                        state,
                        numberCell(figure("frames_a")),
                        numberCell(figure("frames_b")),
                        numberCell(figure("missing_a")),
                        numberCell(figure("missing_b")),
                        durationCell(std::chrono::microseconds(figure("node_skew_us")))});
    }
    std::ranges::stable_sort(rows, std::greater(), [](const Row& row) { return row[1].order; });
    return tableOf({{Tr::tr("Node")},
                    {Tr::tr("State")},
                    {Tr::tr("Frames on A"), true},
                    {Tr::tr("Frames on B"), true},
                    {Tr::tr("Missing on A"), true},
                    {Tr::tr("Missing on B"), true},
                    {Tr::tr("Greatest skew"), true}},
                   std::move(rows), std::identity());
}

} // namespace busproof
