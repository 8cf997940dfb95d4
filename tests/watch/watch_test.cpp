#include "analysis/diagnosis.h"
#include "report/channel_charts.h"
#include "report/operations_tables.h"
#include "simulation/demo_capture.h"
#include "store/alarm_store.h"
#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/devices.h"
#include "support/program.h"
#include "support/test_main.h"
#include "support/watched_plant.h"

#include <QDir>
#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

namespace busproof::test::watch_watch {

QString activeOf(const Summary& summary)
{
    QStringList codes;
    for (const Alarm& alarm : summary.alarms) {
        if (!alarm.cleared) {
            codes << qString(alarm.finding.code);
        }
    }
    codes.sort();
    return codes.join(u' ');
}

std::int64_t numberIn(const QString& project, const char* sql)
{
    return valueOf(openProject(project))->integer(sql);
}

class WatchTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_project;

private Q_SLOTS:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        m_project = m_folder->filePath("plant.busproof");
    }

    void liveAndFileGiveTheSameFindings_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 0; seed < 12; ++seed) {
            QTest::addRow("%d", seed) << seed;
        }
    }

    void liveAndFileGiveTheSameFindings()
    {
        WatchedPlant plant({m_project}, 0);
        const QFETCH(int, seed);
        Random random(seed);
        Recording whole = seed % 2 == 0 ? demoRecording() : split(demoRecording(), random, 40);
        whole = seed % 3 == 0 ? whole : retransmitted(whole, random);
        whole.resize(whole.size() - (seed < 4 ? 0 : pick(random, whole.size() / 2)));
        const std::chrono::milliseconds period(seed == 0 ? 400 : 400 + pick(random, 8000));
        for (const RecordedPacket& packet : whole) {
            if (packet.time - plant.now > period) {
                plant.watch->commit(plant.now = packet.time - 1ns);
            }
            plant.watch->add({.at = {packet.time}, .bytes = packet.bytes});
        }
        Analysed live({});
        live.summary = valueOf(plant.watch->finish(whole.back().time)).summary;
        const Analysed file(whole);
        QCOMPARE(live.findings(), file.findings());
        QCOMPARE(live.counter("frames"), file.counter("frames"));
        QCOMPARE(numberIn(m_project, "SELECT count(*) FROM value_history"), std::ssize(file.samples));
        QCOMPARE(numberIn(m_project, "SELECT count(*) FROM evidence"),
                 numberIn(m_project, "SELECT count(*) FROM raw_evidence"));
        QCOMPARE(numberIn(m_project, "SELECT sum(frames_a + frames_b) FROM minute_statistics"),
                 file.counter("frames"));
    }

    void silentWireRaisesAcknowledgesAndClears()
    {
        WatchedPlant plant({.project = m_project, .silence = 30s}, 2);
        plant.run(10s, 1s, 1s);
        QCOMPARE(Diagnosis(plant.stored()).headline, "All is well");
        plant.links[0].sendValue(outstation, {13, 3, 1}, 100, {1});
        plant.silent = {0, 1};
        plant.run(40s, 1s, 1s);
        QCOMPARE(activeOf(plant.stored()), "iec104.t1_expired monitor.link_down monitor.no_values");
        QCOMPARE(Run({"alarms", "--project", m_project, "--acknowledge", "1"}).status, 1);
        QVERIFY(Run({"alarms", "--project", m_project, "--acknowledge", "1"}).refusedWith("no alarm"));
        QVERIFY(errorOf(Watch::start({m_project}, plant.now)).contains("another monitor"));
        plant.run(50s, 1s, 1s);
        plant.silent.clear();
        plant.run(100s, 1s, 1s);
        QCOMPARE(activeOf(plant.stored()), "");
        QCOMPARE(
            numberIn(m_project, "SELECT count(*) FROM alarms WHERE acknowledged NOTNULL AND cleared NOTNULL"),
            1);
        const QJsonValue second = Run({"availability", "--project", m_project, "--from", "2026-01-02 03:01",
                                       "--to", "2026-01-02 03:03", "--json"})
                                      .json()
                                      .value("channels")[1];
        QVERIFY(std::abs(second["availability"].toDouble() - (80.0 / 120)) < 0.001);
        const QStringList kept = QDir(packetFolderOf(m_project)).entryList({"kept-*"});
        QCOMPARE(kept, QStringList{"kept-1-1-iec104.t1_expired.pcapng"});
        QVERIFY(recordingOf(packetFolderOf(m_project) + u'/' + kept.front()).size() > 40);
    }

    void dropsAndAMissingInterfaceBlameNoDevice()
    {
        WatchedPlant plant({m_project}, 1);
        plant.run(5s, 1s, 1s);
        plant.links[0].sendValue(outstation, {13, 3, 1}, 100, {1});
        plant.feed();
        plant.links[0].sendS(master);
        plant.recording.clear();
        plant.watch->dropped(0, 1, plant.now);
        plant.silent = {0};
        plant.run(30s, 1s, 1s);
        plant.watch->setAway(0, true, plant.now);
        plant.run(200s, 1s, 1s);
        QCOMPARE(activeOf(plant.stored()), "monitor.interface");
        plant.watch->setAway(0, false, plant.now);
        plant.silent.clear();
        plant.run(100s, 1s, 1s);
        QCOMPARE(codesOf(plant.stored().findings), "capture.dropped capture.gap");
        QCOMPARE(plant.stored().channel(1).outages, 0);
        QCOMPARE(plant.stored().captures.front().dropped, 1);
    }

    void fullDiskAndPause()
    {
        std::int64_t room = 1LL << 40;
        WatchedPlant plant({.project = m_project, .freeOctets = [&] { return room; }}, 1);
        const auto countOf = [&](const char* sql) {
            return plant.stored().packets > 0 ? numberIn(m_project, sql) : -1;
        };
        plant.run(10s, 1s, 1s);
        room = 0;
        plant.run(10s, 1s, 1s);
        QCOMPARE(activeOf(plant.stored()), "monitor.disk");
        QCOMPARE(countOf("SELECT count(*) FROM value_history"), 10);
        room = 1LL << 40;
        QCOMPARE(Run({"monitor", "--project", m_project, "--pause"}).status, 0);
        plant.run(1s, 1s, 1s);
        QCOMPARE(activeOf(plant.stored()), "");
        plant.run(1s, 1s, 1s);
        const std::int64_t counted = countOf("SELECT sum(frames_b) FROM minute_statistics");
        plant.run(10s, 1s, 1s);
        QCOMPARE(countOf("SELECT sum(frames_b) FROM minute_statistics"), counted);
        QCOMPARE(countOf("SELECT count(*) FROM value_history"), 22);
    }

    void historyIsThinnedAndTheRingBounded()
    {
        WatchedPlant plant({.project = m_project, .retention = {.age = 72h}, .ringOctets = 400'000}, 2);
        plant.run(120h, 20s, 10min);
        const Summary summary = plant.stored();
        QCOMPARE(numberIn(m_project, "SELECT count(*) FROM statistics WHERE channel = 1 AND seconds = 3600"),
                 72);
        QCOMPARE(numberIn(m_project, "SELECT count(*) FROM statistics WHERE channel = 1 AND seconds = 60"),
                 48 * 60);
        QCOMPARE(numberIn(m_project, "SELECT count(*) FROM statistics WHERE channel = 1 AND seconds = 1"),
                 45);
        QCOMPARE(numberIn(m_project, "SELECT count(*) / 2 / 180 FROM value_history") / 3, 24);
        const auto database = valueOf(openProject(m_project));
        HistoryReader history(*database, 1);
        QCOMPARE(history.finestStatistics(1, plant.now - 10min), 1s);
        QCOMPARE(history.finestStatistics(1, plant.now - 10h), 1min);
        QCOMPARE(rateChart(history, summary.channel(1), summary.period).series[0].values.at(30).value, 0.05);
        qint64 size = 0;
        for (const QFileInfo& file : QDir(packetFolderOf(m_project)).entryInfoList({"ring-*"})) {
            size += file.size();
            QVERIFY(!recordingOf(file.filePath()).empty());
        }
        QVERIFY(size > 300'000 && size <= 400'000);
    }
};

const bool registered = registerTest<WatchTest>("watch/watch");

} // namespace busproof::test::watch_watch

#include "watch_test.moc"
