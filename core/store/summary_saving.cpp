#include "base/finding_text.h"
#include "form/form_file.h"
#include "meter/map_file.h"
#include "store/ipar_archive.h"
#include "store/row_ids.h"
#include "store/summary_store.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace busproof {
namespace {

template <typename Item>
const Item& itemOrBlank(const std::vector<Item>& items, std::size_t index)
{
    static const Item blank;
    return index < items.size() ? items[index] : blank;
}

bool holdsEntry(const auto& map, const auto& entry)
{
    const auto found = map.find(entry.first);
    return found != map.end() && found->second == entry.second;
}

void saveCounters(Statement& insert, std::int64_t analysis, const Channel& channel, const Counters& stored)
{
    for (const auto& counter : channel.counters.values) {
        if (!holdsEntry(stored.values, counter)) {
            insert.run(analysis, channel.id, counter.first, plainCounter, counter.second);
        }
    }
    for (const auto& [name, tally] : channel.counters.tallies) {
        const auto before = stored.tallies.find(name);
        if (before == stored.tallies.end()) {
            insert.run(analysis, channel.id, name, tallyName, 0);
        }
        for (const auto& entry : tally) {
            if (before == stored.tallies.end() || !holdsEntry(before->second, entry)) {
                insert.run(analysis, channel.id, name, entry.first, entry.second);
            }
        }
    }
}

void saveChannels(Database& database, std::int64_t analysis, const Summary& summary, const Summary& stored)
{
    Statement insert =
        database.prepare("REPLACE INTO raw_channels VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)");
    Statement insertFact = database.prepare("REPLACE INTO raw_channel_facts VALUES (?,?,?,?)");
    Statement insertCounter = database.prepare("REPLACE INTO raw_counters VALUES (?,?,?,?,?)");
    for (const Channel& channel : summary.channels) {
        const Channel& before = itemOrBlank(stored.channels, channel.id - 1);
        const ResponseTimes& times = channel.responseTimes;
        insert.run(analysis, channel.id, channel.protocol->key, channel.protocol->framing,
                   channel.endpoints.a, channel.endpoints.b, channel.seen.from, channel.seen.to,
                   channel.coveredUntil, linkStateKey(channel.state), channel.outages, channel.downtime,
                   times.count, times.total, times.shortest, times.longest, channel.downSince);
        for (const auto& fact : channel.facts) {
            if (!holdsEntry(before.facts, fact)) {
                insertFact.run(analysis, channel.id, fact.first, fact.second);
            }
        }
        saveCounters(insertCounter, analysis, channel, before.counters);
    }
}

void saveFindings(Database& database, std::int64_t analysis, const Summary& summary, const Summary& stored)
{
    Statement insert = database.prepare("REPLACE INTO raw_findings VALUES (?,?,?,?,?,?,?,?,?,?,?,?)");
    Statement clearEvidence = database.prepare("DELETE FROM raw_evidence WHERE analysis = ? AND finding = ?");
    Statement insertEvidence = database.prepare("INSERT INTO raw_evidence VALUES (?,?,?)");
    const auto identityOf = [](const Finding& one) {
        return std::tie(one.count, one.code, one.reason, one.channel, one.first.time, one.evidence);
    };
    for (int number = 0; const Finding& finding : summary.findings) {
        if (identityOf(finding) == identityOf(itemOrBlank(stored.findings, number++))) {
            continue;
        }
        insert.run(analysis, number, finding.code, finding.reason, severityKey(finding.severity),
                   finding.channel, finding.first, finding.last, finding.count,
                   QJsonDocument(toJson(finding.values)).toJson(QJsonDocument::Compact).toStdString());
        clearEvidence.run(analysis, number);
        for (const PacketNumber packet : finding.evidence) {
            insertEvidence.run(analysis, number, packet);
        }
    }
}

void savePoints(Database& database, std::int64_t analysis, const Summary& summary, const Summary& stored)
{
    Statement insert = database.prepare("REPLACE INTO raw_points VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)");
    Statement insertLabel = database.prepare("REPLACE INTO raw_point_labels VALUES (?,?,?,?,?)");
    for (const Point& point : summary.points) {
        const auto& [id, channel, key, last, lastSeen, updates, name] = point;
        const Point& before = itemOrBlank(stored.points, id - 1);
        if (before.id == 0 || updates != before.updates) {
            insert.run(analysis, id, channel, key.station, key.area, key.address, updates, lastSeen,
                       last.value, last.deviceTime, last.quality, last.type, last.cause, name);
        }
        if (const auto label = before.id == 0 ? summary.labelOf(point) : std::nullopt) {
            insertLabel.run(analysis, id, label->name.toStdString(), label->unit.toStdString(),
                            label->factor);
        }
    }
}

void saveOptions(Database& database, std::int64_t analysis, const AnalysisOptions& options)
{
    database.prepare("INSERT INTO raw_analyses VALUES (?,?,?,?,0,0,0,?,?,0,0)")
        .run(analysis, Timestamp(std::chrono::system_clock::now()), std::string_view(BUSPROOF_VERSION),
             options.iec104.text().toStdString(),
             profisafe::Placement::textOf(options.profisafe.placements).toStdString(),
             fsoe::Placement::textOf(options.fsoe.placements).toStdString());
    for (int number = 0; const form::SharedAgreement& agreed : options.forms) {
        database.prepare("INSERT INTO raw_analysis_forms VALUES (?,?,?)")
            .run(analysis, ++number, form::formJson(agreed->form).toStdString());
    }
    for (int number = 0; const meter::MapUse& use : options.maps) {
        database.prepare("INSERT INTO raw_analysis_maps VALUES (?,?,?,?,?)")
            .run(analysis, ++number, use.unit ? *use.unit : -1, use.server,
                 meter::mapJson(*use.map).toStdString());
    }
}

} // namespace

void saveSummary(Database& database, std::int64_t analysis, const Summary& summary, const Summary* stored)
{
    static const Summary nothing;
    const Summary& before = stored != nullptr ? *stored : nothing;
    if (stored == nullptr) {
        saveOptions(database, analysis, summary.options);
    }
    database
        .prepare("UPDATE raw_analyses SET packets = ?, first_time = ?, last_time = ?, live = ? WHERE id = ?")
        .run(summary.packets, summary.period.from, summary.period.to, static_cast<int>(summary.liveness),
             analysis);
    Statement insert = database.prepare("REPLACE INTO raw_captures VALUES (?,?,?,?,?,?)");
    for (int file = 0; const CaptureInfo& capture : summary.captures) {
        insert.run(analysis, file++, capture.path.toStdString(), capture.size, capture.packets,
                   capture.dropped);
    }
    savePoints(database, analysis, summary, before);
    saveChannels(database, analysis, summary, before);
    saveFindings(database, analysis, summary, before);
    for (const profisafe::IParVersion& version :
         std::span(summary.iParameters).subspan(before.iParameters.size())) {
        addIParVersion(database, version);
    }
}

} // namespace busproof
