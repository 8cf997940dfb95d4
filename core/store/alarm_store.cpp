#include "store/alarm_store.h"

#include "base/finding_text.h"
#include "plan/plan.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace busproof {

void saveAlarm(Database& database, std::int64_t analysis, const Alarm& alarm)
{
    const Finding& finding = alarm.finding;
    database
        .prepare("INSERT INTO raw_alarms VALUES (?,?,?,?,?,?,?,?,?,?,?,NULL,'') ON CONFLICT DO UPDATE SET "
                 "count = excluded.count, cleared = excluded.cleared")
        .run(analysis, alarm.id, finding.code, finding.reason, severityKey(finding.severity), finding.channel,
             finding.first, finding.count,
             QJsonDocument(toJson(finding.values)).toJson(QJsonDocument::Compact).toStdString(),
             alarm.cleared);
}

std::vector<Alarm> loadAlarms(Database& database, std::int64_t analysis, bool onlyOpen)
{
    Statement row = database.prepare("SELECT alarm, code, reason, severity, channel, time, packet, count, "
                                     "details, cleared, acknowledged, user FROM raw_alarms "
                                     "WHERE analysis = ? AND (NOT ? OR cleared IS NULL OR acknowledged IS "
                                     "NULL) ORDER BY cleared IS NOT NULL AND ?2, alarm DESC LIMIT ?");
    std::vector<Alarm> alarms;
    for (row.with(analysis, onlyOpen, onlyOpen ? 5000 : 100'000); row.step();) {
        alarms.push_back(
            {row.integer(),
             {row.text(),
              row.text(),
              severityFromKey(row.text()),
              row.integer<int>(),
              row.moment(),
              {},
              row.integer(),
              findingValuesFromJson(QJsonDocument::fromJson(QByteArray::fromStdString(row.text())).object())},
             row.optionalTime(),
             row.optionalTime(),
             qString(row.text())});
    }
    return alarms;
}

Result<std::vector<Alarm>> loadAlarms(const AnalysisRef& analysis)
{
    return openProject(analysis.project).and_then([&](const std::unique_ptr<Database>& database) {
        auto alarms = loadAlarms(*database, analysis.id, false);
        return database->status().map([&] { return std::move(alarms); });
    });
}

Result<std::int64_t> acknowledgeAlarms(const AnalysisRef& analysis, std::int64_t alarm)
{
    return openProject(analysis.project).and_then([&](const std::unique_ptr<Database>& database) {
        database
            ->prepare("UPDATE raw_alarms SET acknowledged = ?, user = ? WHERE analysis = ? AND acknowledged "
                      "IS NULL AND ?4 IN (0, alarm)")
            .run(Timestamp(std::chrono::system_clock::now()), plan::currentUser().toStdString(), analysis.id,
                 alarm);
        const std::int64_t count = database->integer("SELECT changes()");
        return database->status().map([&] { return count; });
    });
}

bool areStatisticsPaused(Database& database)
{
    return database.integer("SELECT value FROM raw_settings WHERE name = 'statistics_paused'") != 0;
}

Result<> pauseStatistics(const QString& project, bool isPaused)
{
    return openProject(project).and_then([&](const std::unique_ptr<Database>& database) {
        database->prepare("REPLACE INTO raw_settings VALUES ('statistics_paused', ?)").run(isPaused);
        return database->status();
    });
}

} // namespace busproof
