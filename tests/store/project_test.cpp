#include "report/summary_json.h"
#include "simulation/demo_capture.h"
#include "store/history_reader.h"
#include "store/import.h"
#include "store/migrations.h"
#include "store/traffic_store.h"
#include "support/scripts.h"
#include "support/test_main.h"

#include <QBuffer>
#include <QJsonObject>

namespace busproof::test::store_project {

QByteArray jsonOf(const Summary& summary)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeSummaryJson(buffer, summary, {});
    return buffer.data();
}

QString firstRow(const QString& project, const char* sql)
{
    Database database(project, Database::Mode::Existing);
    Statement row = database.prepare(sql);
    return row.step() ? qString(row.text())
                      : database.status().map([] { return QString(); }).value_or("SQL error");
}

class ProjectTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_capture;
    QString m_project;

private Q_SLOTS:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        m_capture = m_folder->filePath("it's 100% a demo?.pcap");
        m_project = m_folder->filePath("станция #1?mode=ro.busproof");
        QVERIFY(writeCapture(m_capture, demoRecording()));
    }

    void reopensWholeWithoutItsCapture()
    {
        const AnalysisJob job{{m_capture}, {{.k = 20}}};
        const QByteArray direct = jsonOf(analyzeCaptures(job).value());
        QVERIFY(importCaptures(job, m_project));
        QFile::remove(m_capture);
        const auto stored = loadAnalysis({m_project});
        VERIFY_RESULT(stored);
        QCOMPARE(jsonOf(stored->summary), direct);
        QCOMPARE(stored->summary.options.iec104, job.options.iec104);
        QVERIFY(!repeatableJob(stored->summary));
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files).size(), 1);

        const auto database = openProject(m_project);
        TrafficReader proofs(**database, stored->ref.id);
        QVERIFY(!proofs.packet(1));
        for (const Finding& finding : stored->summary.findings) {
            QCOMPARE(proofs.packet(finding.first.packet).value_or(StoredPacket{}).at.time,
                     finding.first.time);
        }
    }

    void views_data()
    {
        QTest::addColumn<QString>("result");
        QTest::newRow("PRAGMA journal_mode") << "wal";
        QTest::newRow("PRAGMA integrity_check") << "ok";
        QTest::newRow("SELECT packets || ' ' || first_time FROM analyses") << "3226 2026-03-02T08:00:00.000Z";
        QTest::newRow("SELECT packets FROM captures") << "3226";
        QTest::newRow("SELECT b || outages FROM channels WHERE channel = 2") << "192.0.2.11:24041";
        QTest::newRow(
            "SELECT value FROM counters WHERE channel = 3 AND name = 'request_functions' AND code = 4")
            << "600";
        QTest::newRow("SELECT group_concat(state) FROM state_changes WHERE channel = 2")
            << "stopped,running,reset,stopped,running";
        QTest::newRow("SELECT cause || round(length_s) FROM outages") << "reset45.0";
        QTest::newRow("SELECT count(*) || ' ' || min(frames_a) || ' ' || max(value_count) FROM "
                      "minute_statistics WHERE channel = 3")
            << "10 60 480";
        QTest::newRow("SELECT count(*) FROM response_times WHERE channel = 3 AND duration_s < 0.02") << "600";
        QTest::newRow("SELECT address FROM procedures WHERE outcome = 'refused'") << "7";
        QTest::newRow("SELECT updates FROM points WHERE station = 88 AND address = 2049") << "300";
        QTest::newRow("SELECT count(*) || ' ' || sum(quality = 128) FROM value_history WHERE station = 88 "
                      "AND address = 2049")
            << "300 10";
        QTest::newRow("SELECT code || (details ->> 'seen') FROM findings WHERE severity = 'error'")
            << "iec104.sequence237";
        QTest::newRow("SELECT count(*) FROM evidence WHERE finding = 1 AND length(data) = 81") << "2";
    }

    void views()
    {
        QFETCH(const QString, result);
        QVERIFY(importCaptures({{m_capture}}, m_project));
        QCOMPARE(firstRow(m_project, QTest::currentDataTag()), result);
    }

    void trendSpansBatchesAndKeepsPeaks()
    {
        Iec104Link link;
        link.start();
        std::vector<iec104::InformationObject> objects(40);
        for (int frame = 0; frame < 5000; ++frame) {
            for (std::uint32_t index = 0; index < objects.size(); ++index) {
                objects[index] =
                    objectOf(*iec104::findType(13), index, {frame == 3333 && index == 7 ? -1e6 : frame % 10});
            }
            link.sendObjects(outstation, {.type = 13, .cause = 3, .commonAddress = 1, .sequence = true},
                             objects);
            link.sendS(master);
        }
        QVERIFY(writeCapture(m_capture, link.recording));
        const StoredAnalysis stored = importCaptures({{m_capture}}, m_project).value();
        QCOMPARE(firstRow(m_project, "SELECT count(*) FROM value_history"), "200000");

        const auto database = openProject(m_project);
        HistoryReader history(**database, stored.ref.id);
        const Point& point = stored.summary.points.at(7);
        const auto whole = history.trend(point, 0, stored.summary.period);
        QVERIFY(whole.size() <= std::size_t{4} * (HistoryReader::slices + 1));
        QVERIFY(std::ranges::is_sorted(whole, {}, &TimedValue::time));
        const TimedValue peak = std::ranges::min(whole, {}, &TimedValue::value);
        QCOMPARE(peak.value, -1e6);

        const auto zoomed = history.trend(point, 0, {peak.time + 1us, peak.time + 500us});
        QCOMPARE(zoomed.size(), 2U);
        QCOMPARE(zoomed[0].value, -1e6); // The value that held when the range began.
        QCOMPARE(zoomed[1].value, 4);
    }

    void furtherAnalysisIsAdded()
    {
        const QByteArray first = jsonOf(importCaptures({{m_capture}}, m_project).value().summary);
        const QString other = m_folder->filePath("other.pcap");
        QVERIFY(writeCapture(other, healthyIec104(2404)));
        QCOMPARE(importCaptures({{other}}, m_project).value().ref.id, 2);
        QCOMPARE(loadAnalysis({m_project}).value().summary.channels.size(), 1U);
        QCOMPARE(jsonOf(loadAnalysis({m_project, 1}).value().summary), first);
        QVERIFY(loadAnalysis({m_project, 3}).error().message.contains("no analysis 3"));
    }

    void cancellingLeavesAllAsItWas()
    {
        const Progress untilTheProofs = [](double share) { return share < 0.8; };
        QVERIFY(importCaptures({{m_capture}}, m_project, true, untilTheProofs).error().cancelled);
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files).size(), 1);
        QVERIFY(importCaptures({{m_capture}}, m_project));
        const QByteArray before = contentOf(m_project);
        QVERIFY(!importCaptures({{m_capture}}, m_project, true, untilTheProofs));
        QVERIFY(contentOf(m_project) == before);
    }

    void unusableProjectIsLeftUntouched_data()
    {
        QTest::addColumn<QString>("cause");
        QTest::newRow("PRAGMA user_version = 99") << "from a newer Busproof (format 99";
        QTest::newRow("PRAGMA application_id = 5") << "not a Busproof project";
        QTest::newRow("DROP TABLE raw_points") << "damaged";
    }

    void unusableProjectIsLeftUntouched()
    {
        QFETCH(const QString, cause);
        QVERIFY(importCaptures({{m_capture}}, m_project));
        Database(m_project, Database::Mode::Existing).execute(QTest::currentDataTag());
        const QByteArray before = contentOf(m_project);
        for (const auto& result : {loadAnalysis({m_project}), importCaptures({{m_capture}}, m_project)}) {
            QVERIFY(!result);
            QVERIFY2(result.error().message.startsWith(m_project) && result.error().message.contains(cause),
                     qPrintable(result.error().message));
        }
        QVERIFY(contentOf(m_project) == before);
    }

    void contradictionIsDamage()
    {
        QVERIFY(importCaptures({{m_capture}}, m_project));
        Database(m_project, Database::Mode::Existing).execute("UPDATE raw_findings SET channel = 77");
        QVERIFY(loadAnalysis({m_project}).error().message.contains("damaged"));
    }

    void migrationIsAllOrNothing()
    {
        QVERIFY(importCaptures({{m_capture}}, m_project));
        std::vector<std::string_view> steps(projectMigrations().begin(), projectMigrations().end());
        const QString version = QString::number(steps.size());
        steps.emplace_back("CREATE TABLE later AS SELECT count(*) AS found FROM findings");
        steps.emplace_back("NO SQL");
        QVERIFY(!migrate(*openProject(m_project).value(), steps));
        QCOMPARE(firstRow(m_project, "PRAGMA user_version"), version);
        steps.pop_back();
        QVERIFY(migrate(*openProject(m_project).value(), steps));
        QCOMPARE(firstRow(m_project, "SELECT found FROM later"), "6");
    }

    void copyEndsThoughAnotherKeepsWriting()
    {
        QVERIFY(importCaptures({{m_capture}}, m_project));
        Database monitor(m_project, Database::Mode::Existing);
        monitor.execute(
            "CREATE TABLE ballast AS SELECT zeroblob(10000000); UPDATE raw_analyses SET live = 1");
        int steps = 0;
        const QString copy = m_folder->filePath("copy.busproof");
        QVERIFY(copyProject(m_project, copy, [&](double) {
            monitor.execute("UPDATE raw_analyses SET packets = packets + 1");
            return ++steps < 10;
        }));
        QVERIFY(steps > 0 && monitor.ok() &&
                loadAnalysis({copy}).value().summary.liveness == Liveness::Ended);
    }

    void copyReplacesOnlyAProject()
    {
        const QByteArray original = jsonOf(importCaptures({{m_capture}}, m_project).value().summary);
        const QString copy = m_folder->filePath("copy.busproof");
        QVERIFY(copyProject(m_project, copy) && copyProject(m_project, copy));
        QCOMPARE(jsonOf(loadAnalysis({copy}).value().summary), original);
        QVERIFY(!copyProject(m_project, m_capture));
        QVERIFY(analyzeCaptures({{m_capture}}));
    }
};

const bool registered = registerTest<ProjectTest>("store/project");

} // namespace busproof::test::store_project

#include "project_test.moc"
