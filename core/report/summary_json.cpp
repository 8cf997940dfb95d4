#include "report/summary_json.h"

#include "analysis/diagnosis.h"
#include "base/finding_text.h"
#include "report/conformance.h"

#include <QIODevice>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>
#include <ranges>
#include <utility>

namespace busproof {
namespace {

QJsonValue timeJson(Timestamp time)
{
    return qString(isoUtc(time));
}

QJsonValue orNull(std::int64_t number)
{
    return number == 0 ? QJsonValue() : QJsonValue(qint64{number});
}

QJsonObject countersJson(const Counters& counters)
{
    QJsonObject json;
    for (const auto& [name, value] : counters.values) {
        json.insert(qString(name), qint64{value});
    }
    for (const auto& [name, tally] : counters.tallies) {
        QJsonObject byCode;
        for (const auto& [code, count] : tally) {
            byCode.insert(QString::number(code), qint64{count});
        }
        json.insert(qString(name), byCode);
    }
    return json;
}

QJsonObject channelJson(const ChannelDiagnosis& diagnosis)
{
    const Channel& channel = *diagnosis.channel;
    QJsonArray checks;
    for (const CheckResult& check : diagnosis.checks) {
        checks.append(QJsonObject{{"code", qString(check.rule->code)},
                                  {"verdict", qString(verdictKey(check.verdict))},
                                  {"remark", check.remark}});
    }
    QJsonObject facts;
    for (const auto& [name, text] : channel.facts) {
        facts.insert(qString(name), qString(text));
    }
    const ResponseTimes& times = channel.responseTimes;
    const auto seconds = [&](Duration duration) {
        return times.count == 0 ? QJsonValue() : QJsonValue(toSeconds(duration));
    };
    return {{"id", channel.id},
            {"protocol", qString(channel.protocol->key)},
            {"framing", qString(channel.protocol->framing)},
            {"a", qString(channel.endpoints.a)},
            {"b", qString(channel.endpoints.b)},
            {"health", qString(healthKey(diagnosis.health))},
            {"state", qString(linkStateKey(channel.state))},
            {"first_time", timeJson(channel.seen.from)},
            {"last_time", timeJson(channel.seen.to)},
            {"outages", qint64{channel.outages}},
            {"downtime_s", toSeconds(channel.downtime)},
            {"response_time", QJsonObject{{"count", qint64{times.count}},
                                          {"min_s", seconds(times.shortest)},
                                          {"mean_s", seconds(times.mean())},
                                          {"max_s", seconds(times.longest)}}},
            {"counters", countersJson(channel.counters)},
            {"facts", facts},
            {"checks", checks}};
}

QJsonObject readingJson(const Point& point)
{
    // JSON has no NaN or infinity.
    const QJsonValue value =
        std::isfinite(point.last.value) ? QJsonValue(shortestDecimal(point.last.value)) : QJsonValue();
    return {{"channel", point.channel},
            {"address", qint64{point.key.address}},
            {"value", value},
            {"time", timeJson(point.lastSeen.time)},
            {"packet", qint64{point.lastSeen.packet}},
            {"updates", qint64{point.updates}}};
}

QJsonObject pointJson(const Point& point, const form::Signal* signal)
{
    QJsonObject json = readingJson(point);
    if (signal != nullptr) {
        json.insert("name", signal->fullName());
        json.insert("unit", signal->unit);
        json.insert("scaled", signal->scaled(point.last.type, shortestDecimal(point.last.value)));
        json.insert("text", signal->valueText(point.last.type, point.last.value));
    }
    json.insert("common_address", point.key.station);
    json.insert("type", point.last.type);
    json.insert("cause", point.last.cause);
    json.insert("quality", point.last.quality & 0xFF);
    json.insert("flags", point.last.quality >> 8);
    json.insert("device_time", point.last.deviceTime
                                   ? QJsonValue(qString(isoWithoutZone(*point.last.deviceTime)))
                                   : QJsonValue());
    return json;
}

QJsonObject registerJson(const Point& point)
{
    constexpr std::array tables{"", "coils", "discrete_inputs", "holding_registers", "input_registers"};
    QJsonObject json = readingJson(point);
    json.insert("unit", point.key.station);
    json.insert("table", point.key.area < tables.size() ? tables.at(point.key.area) : "");
    return json;
}

QJsonObject mappedJson(const Point& point, const PointLabel& label)
{
    const auto number = [](double value) {
        return std::isfinite(value) ? QJsonValue(QString::number(value, 'g', 15).toDouble()) : QJsonValue();
    };
    QJsonObject json = readingJson(point);
    json.insert("name", label.name);
    json.insert("raw", number(point.last.value));
    json.insert("value", number(point.last.value * label.factor));
    json.insert("unit", label.unit);
    json.insert("text", label.text);
    json.insert("unit_id", point.key.station);
    return json;
}

QJsonObject captureJson(const CaptureInfo& capture)
{
    return {{"path", capture.path},
            {"size", qint64{capture.size}},
            {"packets", qint64{capture.packets}},
            {"dropped", qint64{capture.dropped}}};
}

/// One element at a time and to a line, as half a million points would not fit in memory as one document.
template <typename Items, typename ToJson>
void writeArray(QIODevice& output, const char* key, Items items, const ToJson& toObject)
{
    output.write(QByteArray(",\n\"") + key + "\":[");
    const char* separator = "\n";
    for (const auto& item : items) {
        output.write(std::exchange(separator, ",\n") +
                     QJsonDocument(toObject(item)).toJson(QJsonDocument::Compact));
    }
    output.write("]");
}

} // namespace

QJsonObject findingJson(const Finding& finding)
{
    const FindingText text = describe(finding);
    QJsonArray evidence;
    for (const PacketNumber packet : finding.evidence) {
        evidence.append(qint64{packet});
    }
    return {{"code", qString(finding.code)},
            {"severity", qString(severityKey(finding.severity))},
            {"channel", orNull(finding.channel)},
            {"packet", orNull(finding.first.packet)},
            {"time", finding.hasTime() ? timeJson(finding.first.time) : QJsonValue()},
            {"count", qint64{finding.count}},
            {"title", text.title},
            {"message", text.seen + u' ' + text.expected},
            {"cause", text.cause},
            {"check", text.check},
            {"values", toJson(finding.values)},
            {"evidence", evidence}};
}

QJsonObject alarmJson(const Alarm& alarm)
{
    QJsonObject json = findingJson(alarm.finding);
    json.insert("id", qint64{alarm.id});
    json.insert("cleared", alarm.cleared ? timeJson(*alarm.cleared) : QJsonValue());
    json.insert("acknowledged", alarm.acknowledged ? timeJson(*alarm.acknowledged) : QJsonValue());
    json.insert("user", alarm.user);
    return json;
}

void writeSummaryJson(QIODevice& output, const Summary& summary, QJsonObject furtherKeys)
{
    const Diagnosis diagnosis(summary);
    const auto periodEnd = [&](Timestamp time) {
        return summary.packets == 0 ? QJsonValue() : timeJson(time);
    };
    furtherKeys.insert("packets", qint64{summary.packets});
    furtherKeys.insert("verdict", qString(verdictKey(diagnosis.verdict)));
    furtherKeys.insert("first_time", periodEnd(summary.period.from));
    furtherKeys.insert("last_time", periodEnd(summary.period.to));
    output.write(QJsonDocument(furtherKeys).toJson(QJsonDocument::Compact).chopped(1));
    writeArray(output, "captures", std::span(summary.captures), captureJson);
    for (const bool isBus : {false, true}) {
        writeArray(output, isBus ? "buses" : "channels",
                   diagnosis.channels | std::views::filter([isBus](const ChannelDiagnosis& one) {
                       return (one.channel->protocol->key == "bus") == isBus;
                   }),
                   channelJson);
    }
    writeArray(output, "alarms", std::span(summary.alarms), alarmJson);
    writeArray(output, "findings", std::span(summary.findings), findingJson);
    const auto pointsOfProtocol = [&](std::string_view key, bool isMapped = false) {
        return summary.points | std::views::filter([&summary, key, isMapped](const Point& point) {
                   return summary.channel(point.channel).protocol->key == key &&
                          meter::isMapped(point.key) == isMapped;
               });
    };
    writeArray(output, "points", pointsOfProtocol("iec104"),
               [&](const Point& point) { return pointJson(point, summary.signalOf(point)); });
    writeArray(output, "registers", pointsOfProtocol("modbus"), registerJson);
    if (!furtherKeys.contains("values")) {
        writeArray(output, "values", pointsOfProtocol("modbus", true), [&](const Point& point) {
            return mappedJson(point, summary.labelOf(point).value_or(PointLabel()));
        });
    }
    writeArray(output, "signals",
               summary.points | std::views::filter([](const Point& point) { return !point.name.empty(); }),
               [](const Point& point) {
                   QJsonObject json = readingJson(point);
                   json.insert("name", qString(point.name));
                   return json;
               });
    const std::vector<Conformance> held = conformanceOf(summary, diagnosis);
    writeArray(output, "conformance", std::span(held), conformanceJson);
    output.write("}\n");
}

} // namespace busproof
