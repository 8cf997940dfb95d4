#include "store/handover_store.h"

#include <QJsonDocument>

namespace busproof {

Particulars loadParticulars(Database& database)
{
    Particulars particulars;
    for (Statement row =
             database.prepare("SELECT substr(name, 8), value FROM raw_settings WHERE name LIKE 'report.%'");
         row.step();) {
        const std::string key = row.text();
        particulars[key] = qString(row.text());
    }
    return particulars;
}

Result<> saveParticulars(const QString& project, const Particulars& particulars)
{
    return writeToProject(project, [&](Database& database) {
        for (const auto& [key, text] : particulars) {
            database.prepare("REPLACE INTO raw_settings VALUES (?,?)")
                .run("report." + key, text.toStdString());
        }
        return database.status();
    });
}

Result<> keepAcceptanceTest(const QString& project, const QJsonObject& test)
{
    return writeToProject(project, [&](Database& database) {
        database.prepare("INSERT INTO raw_acceptance_tests VALUES (NULL,?,?)")
            .run(Timestamp(std::chrono::system_clock::now()),
                 QJsonDocument(test).toJson(QJsonDocument::Compact).toStdString());
        return database.status();
    });
}

std::vector<std::pair<Timestamp, QJsonObject>> loadAcceptanceTests(Database& database)
{
    std::vector<std::pair<Timestamp, QJsonObject>> tests;
    for (Statement row = database.prepare("SELECT time, json FROM raw_acceptance_tests ORDER BY id");
         row.step();) {
        const Timestamp time = row.time();
        tests.emplace_back(time, QJsonDocument::fromJson(QByteArray::fromStdString(row.text())).object());
    }
    return tests;
}

} // namespace busproof
