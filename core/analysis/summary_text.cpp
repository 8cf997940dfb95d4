#include "analysis/summary_text.h"

#include <QFileInfo>
#include <QStringList>

namespace busproof {
namespace {

LabelledValue countFigure(const QString& label, std::int64_t count)
{
    return {label, countText(count), static_cast<double>(count)};
}

LabelledValue durationFigure(const QString& label, Duration duration)
{
    return {label, durationText(duration), toSeconds(duration)};
}

void addCounter(std::vector<LabelledValue>& figures, const Channel& channel, const CounterLabel& counter)
{
    const QString label = counter.label.text();
    const auto tally = channel.counters.tallies.find(counter.key);
    if (tally == channel.counters.tallies.end()) {
        const std::int64_t value = channel.counters.value(counter.key);
        figures.push_back(counter.key.ends_with("_us")
                              ? durationFigure(label, std::chrono::microseconds(value))
                              : countFigure(label, value));
        return;
    }
    for (const auto& [code, count] : tally->second) {
        figures.push_back(countFigure(
            QStringLiteral("%1 %2, %3").arg(label, QString::number(code), channel.protocol->typeName(code)),
            count));
    }
}

} // namespace

QString endpointsText(const Channel& channel)
{
    return qString(channel.endpoints.a) +
           (channel.endpoints.b.empty() ? QString() : QStringLiteral(" → ") + qString(channel.endpoints.b));
}

QString channelName(const Channel& channel)
{
    return qString(channel.endpoints.b.empty() ? channel.endpoints.a : channel.endpoints.b);
}

QString channelTitle(const Channel& channel)
{
    return channel.protocol->name.text() + u' ' + endpointsText(channel);
}

QString channelBrief(const Channel& channel)
{
    QStringList parts{Tr::tr("Frames: %1").arg(countText(channel.counters.value("frames")))};
    if (channel.responseTimes.count > 0) {
        parts << (channel.protocol->isSafety() ? Tr::tr("mean cycle: %1") : Tr::tr("mean response: %1"))
                     .arg(durationText(channel.responseTimes.mean()));
    }
    if (channel.outages > 0) {
        parts << Tr::tr("outages: %1 (%2)").arg(countText(channel.outages), durationText(channel.downtime));
    }
    parts << Tr::tr("last state: %1").arg(linkStateName(channel.state).text());
    return parts.join(", ");
}

std::vector<LabelledValue> channelFigures(const Channel& channel)
{
    const ResponseTimes& times = channel.responseTimes;
    std::vector<LabelledValue> figures;
    for (const auto& [key, label] : channel.protocol->factLabels) {
        if (const auto fact = channel.facts.find(key); fact != channel.facts.end()) {
            figures.push_back({label.text(), Phrase{fact->second.c_str()}.text()});
        }
    }
    figures.push_back(countFigure(Tr::tr("Connections"), channel.counters.value("connections")));
    figures.push_back(countFigure(Tr::tr("Outages"), channel.outages));
    figures.push_back(durationFigure(Tr::tr("Time down"), channel.downtime));
    if (times.count > 0 && !channel.protocol->isSafety()) {
        figures.push_back(durationFigure(Tr::tr("Shortest response"), times.shortest));
        figures.push_back(durationFigure(Tr::tr("Mean response"), times.mean()));
        figures.push_back(durationFigure(Tr::tr("Longest response"), times.longest));
    } else if (times.count > 0) {
        figures.push_back(durationFigure(Tr::tr("Mean cycle"), times.mean()));
    }
    if (channel.protocol->recognise != nullptr) {
        addCounter(figures, channel, {"duplicate_segments", Tr::phrase("TCP segments seen twice")});
        addCounter(figures, channel, {"missing_octets", Tr::phrase("Octets missing from the capture")});
    }
    for (const CounterLabel& counter : channel.protocol->counters) {
        addCounter(figures, channel, counter);
    }
    return figures;
}

QString capturesTitle(const Summary& summary)
{
    const QString first = summary.captures.empty() ? Tr::tr("Own traffic")
                                                   : QFileInfo(summary.captures.front().path).fileName();
    return summary.captures.size() <= 1
               ? first
               : Tr::tr("%1 and %2 more").arg(first, QString::number(summary.captures.size() - 1));
}

QString capturesText(const Summary& summary)
{
    if (summary.packets == 0) {
        return Tr::tr("%1: no packets").arg(capturesTitle(summary));
    }
    return Tr::tr("%1: %2 from %3 UTC, packets: %4")
        .arg(capturesTitle(summary), durationText(summary.period.length()),
             qString(dateTimeText(summary.period.from, 0)), countText(summary.packets));
}

QString findingPlaceText(const Summary& summary, const Finding& finding)
{
    QStringList parts;
    if (finding.channel != 0) {
        parts << Tr::tr("Channel %1 (%2).")
                     .arg(finding.channel)
                     .arg(channelTitle(summary.channel(finding.channel)));
    }
    if (finding.first.packet != 0) {
        parts << Tr::tr("Packet %1 at %2 UTC.")
                     .arg(finding.first.packet)
                     .arg(qString(dateTimeText(finding.first.time)));
    } else if (finding.hasTime()) {
        parts << Tr::tr("At %1 UTC.").arg(qString(dateTimeText(finding.first.time)));
    }
    if (finding.count > 1 && finding.last.packet == 0) {
        parts << Tr::tr("Times seen: %1.").arg(countText(finding.count));
    } else if (finding.count > 1) {
        parts << Tr::tr("Times seen: %1, last in packet %2.")
                     .arg(countText(finding.count))
                     .arg(finding.last.packet);
    }
    return parts.isEmpty() ? Tr::tr("The capture as a whole.") : parts.join(u' ');
}

} // namespace busproof
