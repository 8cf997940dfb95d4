#include "analysis/analysis.h"
#include "form/form_file.h"
#include "station/iec104_session.h"
#include "station/order_script.h"
#include "store/summary_store.h"
#include "support/devices.h"
#include "support/live_rig.h"
#include "support/program.h"
#include "support/test_main.h"

#include <QJsonArray>

namespace busproof::test::station_sockets {

using namespace station;
using namespace std::chrono_literals;

/// The real program as an outstation on a free port of loopback.
struct RunningOutstation {
    explicit RunningOutstation(const QString& form, const QStringList& more = {})
    {
        process.start(
            BUSPROOF_PROGRAM,
            QStringList{"iec104", "outstation", "--form", form, "--listen", "0", "--duration", "100"} + more);
        process.waitForReadyRead();
        address = QString::fromUtf8(process.readLine()).section(u' ', 1, 1, QString::SectionSkipEmpty);
    }
    Q_DISABLE_COPY_MOVE(RunningOutstation)
    ~RunningOutstation()
    {
        process.terminate();
        process.waitForFinished();
    }

    QProcess process;
    QString address;
};

class SocketsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_form = written(m_folder.filePath("form.json"), form::formJson(liveForm()));

private Q_SLOTS:
    void addresses()
    {
        QCOMPARE(valueOf(NetworkAddress::parse("[::1]:5", 2404)).text(), "[::1]:5");
        QCOMPARE(valueOf(NetworkAddress::parse(" rtu-7.example ", 2404)).text(), "rtu-7.example:2404");
        QCOMPARE(valueOf(NetworkAddress::parseListening(":7", 2404)).text(), "127.0.0.1:7");
        for (const char* bad : {"", "a:0", "a:70000", "a:b", "::1", "a b"}) {
            QVERIFY2(!NetworkAddress::parse(bad, 2404), bad);
        }
    }

    void commandNeedsItsPointNamed()
    {
        const RunningOutstation outstation(m_form);
        const QStringList master{"iec104", "master", outstation.address, "--form", m_form, "--json", "--do"};
        QVERIFY(Run(master + QStringList{"command 1 on"}).refusedWith("set Pump 1: Motor (88/1) to Running"));
        QVERIFY(Run(master + QStringList{"command 1 on confirm=88/2"}).refusedWith("add confirm=88/1"));
        QVERIFY(Run(master + QStringList{"reset"}).refusedWith("add confirm=88/0"));
        QVERIFY(Run(master + QStringList{"fly"}).refusedWith("there is no order"));
        const Run done(master + QStringList{"command 1 on confirm=\"pump 1: motor\"", "--do",
                                            "command 2 on confirm=88/2"});
        QCOMPARE(done.status, 0);
        QCOMPARE(done.json()["findings"].toArray().size(), 0);
        QCOMPARE(done.json()["points"][0]["text"].toString(), "Running");
        QVERIFY(done.output.contains("execute Pump 2: Motor (88/2) to Running"));
    }

    void failedOrderEndsTheScriptWithStatus1()
    {
        const RunningOutstation outstation(m_form, {"--do", "lock 1"});
        const Run run({"iec104", "master", outstation.address, "--form", m_form, "--do",
                       "command 1 on confirm=88/1", "--do", "command 2 on confirm=88/2"});
        QCOMPARE(run.status, 1);
        QVERIFY(run.output.contains("station.order_failed") && run.output.contains("cause 49") &&
                run.output.contains("command 2 on: not carried out"));
    }

    void ownTrafficBecomesAProjectAFrameLogAndACheckout()
    {
        form::AgreementForm two = liveForm();
        two.signalList.append({7, {}, "=1+1", {5, {1, 30}}});
        const QString form = written(m_folder.filePath("two.json"), form::formJson(two));
        const RunningOutstation outstation(form, {"--do", "set signals off"});
        const QString project = m_folder.filePath("live.busproof");
        const QString frames = m_folder.filePath("frames.pcapng");
        const Run run({"iec104", "master", outstation.address, "--form", form, "--project", project,
                       "--frames", frames, "--frames-of", "7", "--do", "command 1 on confirm=88/1", "--do",
                       "frames off", "--do", "interrogate 7", "--do",
                       "checkout " + m_folder.filePath("checkout.csv")});
        QCOMPARE(run.status, 0);
        QCOMPARE(valueOf(loadAnalysis({project})).summary.points.size(), 10U);
        const Summary logged = valueOf(analyzeCaptures({{frames}}));
        QCOMPARE(logged.points.size(), 1U);
        QCOMPARE(logged.channels.front().counters.value("interrogations"), 1);
        QVERIFY(std::ranges::all_of(logged.findings, &Finding::concernsCapture));
        const QByteArray checkout = contentOf(m_folder.filePath("checkout.csv"));
        QCOMPARE(checkout.count("not yet"), 9);
        QVERIFY(checkout.contains("'=1+1"));
    }

    void replaysACapture()
    {
        const QString frames = m_folder.filePath("replayed.pcapng");
        {
            const RunningOutstation source(m_form, {"--do", "set 2049 2.5"});
            QCOMPARE(Run({"iec104", "master", source.address, "--form", m_form, "--frames", frames, "--do",
                          "clock"})
                         .status,
                     0);
        }
        const RunningOutstation replaying(m_form, {"--do", "replay " + frames + " 1000000"});
        QVERIFY(Run({"iec104", "master", replaying.address, "--form", m_form, "--do", "read Level"})
                    .output.contains("read Level: 2.5 m"));
    }

    void whatCannotRunSaysWhy()
    {
        QString address;
        {
            const RunningOutstation outstation(m_form);
            address = outstation.address;
            QVERIFY(Run({"iec104", "outstation", "--form", m_form, "--listen", address, "--queue", "memory"})
                        .refusedWith("cannot listen"));
        }
        QVERIFY(Run({"iec104", "master", address, "--json", "--do", "interrogate"})
                    .refusedWith(address + ": Connection refused"));
        QVERIFY(Run({"iec104", "test", address, "--form", m_form}).refusedWith("Connection refused"));
        QVERIFY(Run({"iec104", "test", address, "--form", m_form, "--operate", "1"})
                    .refusedWith("needs the value"));
        QVERIFY(Run({"iec104", "master", address, "--duration", "soon"}).refusedWith("--duration"));
        QVERIFY(Run({"iec104", "master", address, "--form", m_form, "--frames", m_form})
                    .refusedWith("overwrite"));
        QVERIFY(Run({"iec104", "outstation", "--form", m_form, "--listen", "0", "--allow", "plant"})
                    .refusedWith("no IP address"));
    }

    void acceptanceTestWritesItsReport()
    {
        const RunningOutstation outstation(
            written(m_folder.filePath("short.json"), form::formJson(liveForm({{"broadcast", "no"}}))));
        const QString report = m_folder.filePath("test.html");
        const Run run({"iec104", "test", outstation.address, "--form", m_form, "--case", "interrogation",
                       "--case", "broadcast", "--case", "command_88/1", "--operate", "Pump 1: Motor=Running",
                       "--report", report, "--json"});
        QCOMPARE(run.json()["verdict"].toString(), "failed");
        QCOMPARE(run.status, 1);
        QVERIFY(contentOf(report).contains("Cases passed: 2, failed: 1") &&
                contentOf(report).contains("Accepted by"));
    }

    void recordingIsBounded()
    {
        KeptJournal journal;
        TrafficRecord record(iec104Spoken(), journal);
        const QString path = m_folder.filePath("record.pcapng");
        valueOf(record.begin({.recording = path, .largestRecording = 2000}, {}));
        for (ConnectionId connection = 1; connection < 100; ++connection) {
            record.recorder.opened(connection, {}, Timestamp(400'000h));
        }
        QVERIFY(record.flush() < 2100);
        QCOMPARE(journal.findings.filter("station.recording_ended").size(), 1);
        QCOMPARE(valueOf(analyzeCaptures({{path}})).findings.size(), 0U);
    }
};

const bool registered = registerTest<SocketsTest>("station/sockets");

} // namespace busproof::test::station_sockets

#include "sockets_test.moc"
