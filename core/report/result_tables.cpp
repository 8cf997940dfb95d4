#include "report/result_tables.h"

#include "analysis/summary_text.h"
#include "base/finding_text.h"
#include "base/watchdog_margin.h"
#include "report/tones.h"

#include <QFileInfo>

#include <algorithm>

namespace busproof {
namespace {

Column timeColumn()
{
    return {Tr::tr("Time (UTC)")};
}

Column packetColumn()
{
    return {Tr::tr("Packet"), true};
}

Cell stateCell(LinkState state)
{
    return {linkStateName(state).text(), std::nullopt, toneOf(state)};
}

Cell outcomeCell(const std::string& outcome)
{
    Tone tone = Tone::Warning;
    if (outcome == "completed" || outcome == "confirmed" || outcome == "cancelled") {
        tone = Tone::Good;
    } else if (outcome == "not checked") {
        tone = Tone::Unknown;
    }
    return {Phrase{outcome.c_str()}.text(), std::nullopt, tone};
}

} // namespace

Table capturesTable(const Summary& summary)
{
    return tableOf({{Tr::tr("File")},
                    {Tr::tr("Octets"), true},
                    {Tr::tr("Packets"), true},
                    {Tr::tr("Recorded as dropped"), true}},
                   summary.captures, [](const CaptureInfo& capture) {
                       return Row{{QFileInfo(capture.path).fileName()},
                                  numberCell(capture.size),
                                  numberCell(capture.packets),
                                  numberCell(capture.dropped)};
                   });
}

Table channelsTable(const Diagnosis& diagnosis)
{
    return tableOf({{Tr::tr("Channel"), true},
                    {Tr::tr("Health")},
                    {Tr::tr("Protocol")},
                    {Tr::tr("Link")},
                    {Tr::tr("Frames"), true},
                    {Tr::tr("Outages"), true},
                    {Tr::tr("Result")}},
                   diagnosis.worstFirst(), [](const ChannelDiagnosis* one) {
                       const Channel& channel = *one->channel;
                       return Row{
                           numberCell(channel.id),
                           {healthText(one->health), static_cast<double>(one->health), toneOf(one->health)},
                           {channel.protocol->name.text()},
                           {endpointsText(channel)},
                           numberCell(channel.counters.value("frames")),
                           numberCell(channel.outages),
                           {one->headline()}};
                   });
}

std::vector<const Finding*> allFindings(const Summary& summary)
{
    std::vector<const Finding*> findings;
    std::ranges::transform(summary.findings, std::back_inserter(findings),
                           [](const Finding& finding) { return &finding; });
    return findings;
}

Table findingsTable(std::vector<const Finding*> findings)
{
    return tableOf({{Tr::tr("Severity")},
                    {Tr::tr("Finding")},
                    {Tr::tr("Channel"), true},
                    {Tr::tr("Count"), true},
                    packetColumn(),
                    timeColumn(),
                    {Tr::tr("Code")},
                    {Tr::tr("Seen")}},
                   std::move(findings), [](const Finding* finding) {
                       const FindingText text = describe(*finding);
                       return Row{{severityText(finding->severity), -static_cast<double>(finding->severity),
                                   toneOf(finding->severity)},
                                  {text.title},
                                  finding->channel == 0 ? Cell{} : numberCell(finding->channel),
                                  numberCell(finding->count),
                                  packetCell(finding->first.packet),
                                  finding->hasTime() ? timeCell(finding->first.time) : Cell{},
                                  {qString(finding->code)},
                                  {text.seen}};
                   });
}

Table checksTable(const ChannelDiagnosis& diagnosis)
{
    return tableOf({{Tr::tr("Check")}, {Tr::tr("Verdict")}, {Tr::tr("Remark")}}, diagnosis.checks,
                   [](const CheckResult& check) {
                       return Row{{check.rule->title.text()},
                                  {verdictText(check.verdict), std::nullopt, toneOf(check.verdict)},
                                  {check.remark}};
                   });
}

Table figuresTable(const Channel& channel)
{
    return tableOf(
        {{Tr::tr("Figure")}, {Tr::tr("Value"), true}}, channelFigures(channel),
        [](const LabelledValue& figure) { return Row{{figure.label}, {figure.value, figure.number}}; });
}

Table marginTable(const Channel& channel)
{
    const auto tally = channel.counters.tallies.find(WatchdogMargin::shareCounter);
    std::vector<std::pair<int, std::int64_t>> tenths;
    if (tally != channel.counters.tallies.end()) {
        tenths.assign(tally->second.begin(), tally->second.end());
    }
    const Duration limit = std::chrono::microseconds(channel.counters.value(WatchdogMargin::limitCounter));
    const double all = static_cast<double>(std::max<std::int64_t>(channel.counters.value("cycles_timed"), 1));
    return tableOf(
        {{Tr::tr("Share of the watchdog time")},
         {Tr::tr("Cycle time")},
         {Tr::tr("Cycles"), true},
         {Tr::tr("Distribution")}},
        std::move(tenths), [limit, all](const std::pair<int, std::int64_t>& one) {
            const auto [tenth, count] = one;
            const bool isBeyond = tenth == 10;
            const Tone tone = isBeyond ? Tone::Bad : Tone::Warning;
            return Row{
                {isBeyond ? Tr::tr("over 100 %") : Tr::tr("%1 to %2 %").arg(10 * tenth).arg(10 * (tenth + 1)),
                 tenth, count > 0 && tenth >= 8 ? tone : Tone::Plain},
                {isBeyond ? Tr::tr("over %1").arg(durationText(limit))
                          : Tr::tr("up to %1").arg(durationText(limit * (tenth + 1) / 10)),
                 tenth},
                numberCell(count),
                {QString(std::lround(std::ceil(40 * static_cast<double>(count) / all)), u'█'),
                 static_cast<double>(count)}};
        });
}

std::vector<const Point*> pointsOf(const Summary& summary, int channel)
{
    std::vector<const Point*> points;
    for (const Point& point : summary.points) {
        if (point.channel == channel) {
            points.push_back(&point);
        }
    }
    std::ranges::sort(points, {}, [](const Point* point) {
        // What a map has named comes before the bare registers.
        const bool isMapped = meter::isMapped(point->key);
        return std::tuple(point->key.station, !isMapped, isMapped ? point->key.area & 7 : point->key.area,
                          point->key.address);
    });
    return points;
}

Table pointsTable(const Summary& summary, const Channel& channel, std::vector<const Point*> points)
{
    const Protocol* protocol = channel.protocol;
    std::vector<Column> columns{
        {protocol->stationLabel.text(), true}, {Tr::tr("Address"), true}, {Tr::tr("Kind")},
        {Tr::tr("Last value"), true},          {Tr::tr("Updates"), true}, {Tr::tr("Seen (UTC)")}};
    const bool hasQuality = protocol->qualityFlaws != 0;
    if (hasQuality) {
        columns.insert(columns.begin() + 4, {Tr::tr("Quality")});
        columns.push_back({Tr::tr("Device's time")});
    }
    const bool hasNames =
        summary.formOf(channel) != nullptr || std::ranges::any_of(points, [](const Point* point) {
            return meter::isMapped(point->key) || !point->name.empty();
        });
    const bool hasStations = *protocol->stationLabel.source != 0;
    if (hasNames) {
        columns.insert(columns.begin() + 2, {Tr::tr("Name")});
    }
    columns.erase(columns.begin(), columns.begin() + (hasStations ? 0 : 1));
    return tableOf(std::move(columns), std::move(points),
                   [&summary, protocol, hasQuality, hasNames, hasStations](const Point* point) {
                       const Reading& last = point->last;
                       PointDescription words = protocol->describePoint(point->key, last);
                       const PointLabel label = summary.labelOf(*point).value_or(PointLabel());
                       words.value = label.text.isEmpty() ? words.value : label.text;
                       Row row{numberCell(point->key.station),
                               numberCell(point->key.address),
                               {words.kind},
                               {words.value, last.value},
                               numberCell(point->updates),
                               timeCell(point->lastSeen.time)};
                       if (hasQuality) {
                           row.insert(
                               row.begin() + 4,
                               {words.quality, std::nullopt,
                                (last.quality & protocol->qualityFlaws) != 0 ? Tone::Warning : Tone::Plain});
                           row.push_back(last.deviceTime ? timeCell(*last.deviceTime) : Cell{});
                       }
                       if (hasNames) {
                           row.insert(row.begin() + 2, {label.name});
                       }
                       row.erase(row.begin(), row.begin() + (hasStations ? 0 : 1));
                       return row;
                   });
}

Table minuteCountsTable(const Channel& channel, std::vector<MinuteCount> counts)
{
    static const std::map<std::string, Phrase> labels{
        {"asdus", Tr::phrase("I-frames")},
        {"signal_changes", Tr::phrase("Changes of signals")},
        {"measurement_changes", Tr::phrase("Changes of measurements")},
        {"unknown_common_address", Tr::phrase("Blocks with an unknown common address")},
        {"unknown_type", Tr::phrase("Blocks with an unknown type")},
        {"unknown_cause", Tr::phrase("Blocks with an unknown cause")},
        {"unknown_object", Tr::phrase("Blocks with an unknown object address")}};
    return tableOf({timeColumn(),
                    {Tr::tr("In this minute")},
                    {Tr::tr("From")},
                    {channel.protocol->stationLabel.text(), true},
                    {Tr::tr("Count"), true},
                    {Tr::tr("Per second"), true}},
                   std::move(counts), [protocol = channel.protocol](const MinuteCount& one) {
                       const double rate = static_cast<double>(one.count) / 60;
                       return Row{
                           timeCell(one.minute),
                           {labels.contains(one.name) ? labels.at(one.name).text() : qString(one.name)},
                           {protocol->roles[one.sender].text()},
                           numberCell(one.station),
                           numberCell(one.count),
                           {QString::number(rate, 'f', 2), rate}};
                   });
}

Table statesTable(std::vector<StateChange> changes)
{
    return tableOf({timeColumn(), {Tr::tr("New state")}, packetColumn()}, std::move(changes),
                   [](const StateChange& change) {
                       return Row{timeCell(change.at.time), stateCell(change.state),
                                  packetCell(change.at.packet)};
                   });
}

Table outagesTable(std::vector<Outage> outages)
{
    return tableOf({{Tr::tr("Began (UTC)")},
                    {Tr::tr("Duration"), true},
                    {Tr::tr("Cause")},
                    {Tr::tr("Came back")},
                    packetColumn()},
                   std::move(outages), [](const Outage& outage) {
                       return Row{timeCell(outage.began.time),
                                  durationCell(outage.length),
                                  stateCell(outage.cause),
                                  {outage.ended ? Tr::tr("yes") : Tr::tr("not within the capture")},
                                  packetCell(outage.began.packet)};
                   });
}

Table proceduresTable(const Channel& channel, std::vector<Procedure> procedures)
{
    const Protocol* protocol = channel.protocol;
    return tableOf({timeColumn(),
                    {Tr::tr("Type")},
                    {protocol->stationLabel.text(), true},
                    {Tr::tr("Address"), true},
                    {Tr::tr("Value")},
                    {Tr::tr("Step")},
                    {Tr::tr("Outcome")},
                    {Tr::tr("Took"), true},
                    {Tr::tr("Objects"), true},
                    packetColumn()},
                   std::move(procedures), [protocol](const Procedure& done) {
                       return Row{
                           timeCell(done.started.time),
                           {protocol->typeName(done.type)},
                           numberCell(done.station),
                           numberCell(done.address),
                           {protocol->describePoint({}, {.value = done.value, .type = done.type}).value},
                           {Phrase{done.step.c_str()}.text()},
                           outcomeCell(done.outcome),
                           durationCell(done.took),
                           done.objects == 0 ? Cell{} : numberCell(done.objects),
                           packetCell(done.started.packet)};
                   });
}

} // namespace busproof
