#include "base/finding_text.h"

#include "base/catalogue/capture_findings.h"
#include "base/catalogue/form_findings.h"
#include "base/catalogue/fsoe_findings.h"
#include "base/catalogue/gsd_findings.h"
#include "base/catalogue/iec104_findings.h"
#include "base/catalogue/link_findings.h"
#include "base/catalogue/meter_findings.h"
#include "base/catalogue/modbus_findings.h"
#include "base/catalogue/plan_findings.h"
#include "base/catalogue/profinet_findings.h"
#include "base/catalogue/profisafe_findings.h"
#include "base/catalogue/safety_traffic_findings.h"
#include "base/catalogue/station_findings.h"
#include "base/catalogue/watch_findings.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace busproof {
namespace {

QString valueText(const QJsonValue& value, const QString& style)
{
    if (style == u"duration") {
        return durationText(fromSeconds(value.toDouble()));
    }
    if (style == u"phrase") {
        return Phrase{value.toString().toUtf8().constData()}.text();
    }
    return value.isDouble() ? QString::number(value.toInteger()) : value.toString(QStringLiteral("?"));
}

// One pass over the template, so that braces inside a value stay text.
QString fillIn(Phrase phrase, const QJsonObject& values)
{
    const QString pattern = phrase.text();
    QString text;
    qsizetype done = 0;
    while (true) {
        const qsizetype open = pattern.indexOf(u'{', done);
        const qsizetype close = open < 0 ? -1 : pattern.indexOf(u'}', open);
        if (close < 0) {
            return text + pattern.mid(done);
        }
        const QString placeholder = pattern.mid(open + 1, close - open - 1);
        text += pattern.mid(done, open - done);
        text += valueText(values[placeholder.section(u':', 0, 0)], placeholder.section(u':', 1));
        done = close + 1;
    }
}

} // namespace

std::vector<std::pair<QString, QString>> FindingText::sections() const
{
    return {{Tr::tr("Seen"), seen},
            {Tr::tr("Expected"), expected},
            {Tr::tr("Likely cause"), cause},
            {Tr::tr("What to check"), check}};
}

std::vector<const FindingKind*> findingCatalogue()
{
    using Table = std::span<const FindingKind>;
    std::vector<const FindingKind*> kinds;
    for (const Table table :
         {Table(captureFindings), Table(linkFindings), Table(iec104Findings), Table(formFindings),
          Table(stationFindings), Table(modbusFindings), Table(meterFindings), Table(gsdFindings),
          Table(profinetFindings), Table(profisafeFindings), Table(safetyTrafficFindings),
          Table(planFindings), Table(ethercatFindings), Table(fsoeFindings), Table(busFindings)}) {
        for (const FindingKind& kind : table) {
            kinds.push_back(&kind);
        }
    }
    return kinds;
}

FindingText describe(const Finding& finding)
{
    static const auto catalogue = findingCatalogue();
    const QJsonObject values = toJson(finding.values);
    for (const FindingKind* kind : catalogue) {
        if (kind->code == finding.code && kind->reason == finding.reason) {
            return {kind->title.text(), fillIn(kind->seen, values), fillIn(kind->expected, values),
                    fillIn(kind->cause, values), fillIn(kind->check, values)};
        }
    }
    // A later release may have stored a kind that this one does not know.
    return {qString(finding.code), QString::fromUtf8(QJsonDocument(values).toJson(QJsonDocument::Compact))};
}

QString findingHeading(const Finding& finding)
{
    return QStringLiteral("%1: %2 (%3)")
        .arg(severityText(finding.severity), describe(finding).title, qString(finding.code));
}

QJsonObject toJson(const std::vector<FindingValue>& values)
{
    QJsonObject json;
    for (const auto& [name, value] : values) {
        if (const auto* text = std::get_if<std::string>(&value)) {
            json.insert(qString(name), qString(*text));
        } else if (const auto* seconds = std::get_if<double>(&value)) {
            json.insert(qString(name), *seconds);
        } else {
            json.insert(qString(name), qint64{std::get<std::int64_t>(value)});
        }
    }
    return json;
}

std::vector<FindingValue> findingValuesFromJson(const QJsonObject& json)
{
    std::vector<FindingValue> values;
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        const std::string name = entry.key().toStdString();
        const QJsonValue value = entry.value();
        if (value.isString()) {
            values.emplace_back(name, value.toString().toStdString());
        } else if (static_cast<double>(value.toInteger()) == value.toDouble()) {
            values.emplace_back(name, value.toInteger());
        } else {
            values.emplace_back(name, fromSeconds(value.toDouble()));
        }
    }
    return values;
}

} // namespace busproof
