#include "support/program.h"
#include "support/scripts.h"
#include "support/test_main.h"

#include <QJsonArray>

namespace busproof::test::cli_command_line {

class CommandLineTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString at(const QString& name) const { return m_folder.filePath(name); }

private Q_SLOTS:
    void initTestCase()
    {
        QVERIFY(writeCapture(at("healthy.pcap"), healthyIec104(2404)));
        QVERIFY(writeCapture(at("wireless.pcap"), {}, static_cast<LinkType>(105)));
        written(at("empty.pcap"), {});
        written(at("notes.pcap"), "These are notes, whatever their name says.\n");
        written(at("stub.pcap"), contentOf(at("healthy.pcap")).left(10));
        written(at("cut.pcap"), contentOf(at("healthy.pcap")).left(1000));
        written(at("packed.pcap.gz"), "\x1F\x8B\x08 and so on");
    }

    void jsonFollowsTheDesign()
    {
        Iec104Link link;
        link.start();
        link.sendValue(outstation, {11, 3, 1}, 200, {-1234});
        link.nextNumber[outstation] = 7;
        link.sendValue(outstation, {13, 3, 1}, 201, {std::numeric_limits<double>::infinity()});
        QVERIFY(writeCapture(at("jump.pcap"), link.recording));
        const Run run({"analyze", at("jump.pcap"), "--json"});
        QCOMPARE(run.status, 1);
        QCOMPARE(run.errors, "");
        const QJsonObject json = run.json();
        QCOMPARE(json["packets"], 7);
        const auto includes = [](const QJsonValue& object, const QJsonObject& wanted) {
            return std::ranges::all_of(wanted.keys(),
                                       [&](const QString& key) { return object[key] == wanted[key]; });
        };
        QVERIFY(
            includes(json["channels"][0],
                     {{"id", 1}, {"protocol", "iec104"}, {"a", "192.0.2.1:40000"}, {"b", "192.0.2.2:2404"}}));
        QVERIFY(includes(json["channels"][0]["counters"], {{"i_frames", 2},
                                                           {"s_frames", 0},
                                                           {"u_frames", 2},
                                                           {"objects", 2},
                                                           {"types", QJsonObject{{"11", 1}, {"13", 1}}}}));
        QVERIFY(includes(json["findings"][0], {{"code", "iec104.sequence"},
                                               {"severity", "error"},
                                               {"channel", 1},
                                               {"packet", 7},
                                               {"time", "2026-01-02T03:00:00.005Z"},
                                               {"count", 1}}));
        QVERIFY(json["findings"][0]["message"].toString().contains("N(S) 7 where 1 was due"));
        QVERIFY(includes(json["points"][0],
                         {{"common_address", 1}, {"address", 200}, {"type", 11}, {"value", -1234}}));
        QVERIFY(json["points"][1]["value"].isNull());
    }

    void summaryIsTheDefault()
    {
        const Run run({"analyze", at("healthy.pcap")});
        QCOMPARE(run.status, 0);
        QVERIFY(run.output.startsWith("Passed: no fault was found\n"));
        QVERIFY(run.output.contains("IEC 104 192.0.2.1:40000 → 192.0.2.2:2404"));
    }

    void agreedParametersAreUsed()
    {
        QCOMPARE(Run({"analyze", at("healthy.pcap"), "--iec104", "t1=5"}).status, 1);
    }

    void cutCaptureIsDone()
    {
        const Run run({"analyze", "--json", at("cut.pcap")});
        QCOMPARE(run.status, 0);
        QCOMPARE(run.json()["findings"].toArray().at(0)["code"], "capture.truncated");
    }

    void projectGivesTheSameAnswers()
    {
        const Run analysed({"demo", "--capture", at("demo.pcap"), "--json", "--project", at("demo.busproof"),
                            "--report", at("first.html")});
        QCOMPARE(analysed.status, 1);
        QCOMPARE(analysed.json()["registers"].toArray().size(), 24);
        QCOMPARE(Run({"show", "--json", "--project", at("demo.busproof")}).output, analysed.output);
        QCOMPARE(Run({"report", "--project", at("demo.busproof"), "--output", at("second.html")}).status, 1);
        QCOMPARE(Run({"analyze", at("demo.pcap"), "--report", at("third.html")}).status, 1);
        QVERIFY(contentOf(at("first.html")).contains("<svg"));
        QVERIFY(contentOf(at("second.html")) == contentOf(at("first.html")) &&
                contentOf(at("third.html")) == contentOf(at("first.html")));
        QVERIFY(Run({"traffic", "--project", at("demo.busproof"), "--filter", "packet=1183", "--fields"})
                    .output.contains("Send number N(S): 237"));
    }

    void trafficExports()
    {
        QCOMPARE(
            Run({"traffic", at("healthy.pcap"), "--filter", "testfr", "--output", at("tests.csv")}).status,
            0);
        QCOMPARE(contentOf(at("tests.csv")).count("TESTFR"), 6);
    }

    void badInput_data()
    {
        QTest::addColumn<QString>("cause");
        QTest::newRow("analyze @empty.pcap") << "empty.pcap: the file is empty";
        QTest::newRow("analyze @missing.pcap --json") << "missing.pcap: no such file";
        QTest::newRow("analyze @two\nlines") << "two lines: no such file";
        QTest::newRow("analyze @.") << "a folder";
        QTest::newRow("analyze @healthy.pcap @notes.pcap --project @new.busproof --report @new.html")
            << "notes.pcap: not a capture";
        QTest::newRow("analyze @stub.pcap") << "stub.pcap: the file header cannot be read";
        QTest::newRow("analyze @packed.pcap.gz") << "unpack it first";
        QTest::newRow("analyze @wireless.pcap") << "link type 105 (IEEE802_11) is not supported";
        QTest::newRow("analyze @healthy.pcap --project @notes.pcap") << "notes.pcap: not a Busproof project";
        QTest::newRow("analyze @healthy.pcap --project @healthy.pcap") << "not a Busproof project";
        QTest::newRow("analyze @healthy.pcap --project @no/folder.busproof") << "folder does not exist";
        QTest::newRow("analyze @healthy.pcap --report @healthy.pcap") << "overwrite its own input";
        QTest::newRow("analyze @healthy.pcap --project @new.busproof --report @new.doc")
            << "end in .pdf, .html";
        QTest::newRow("analyze @healthy.pcap --iec104 k=0")
            << "--iec104: k must be a whole number from 1 to 32767";
        QTest::newRow("report --project @empty.pcap --output @new.html") << "the file is empty";
        QTest::newRow("demo --capture @notes.pcap") << "notes.pcap: exists already";
        QTest::newRow("traffic @healthy.pcap --filter x=1") << "no filter field";
        QTest::newRow("analyze") << "CAPTURE is required";
        QTest::newRow("analyse @healthy.pcap") << "--help";
    }

    void badInput()
    {
        QFETCH(const QString, cause);
        const auto folderState = [this] {
            QMap<QString, QByteArray> files;
            for (const QString& name : QDir(m_folder.path()).entryList(QDir::Files)) {
                files[name] = contentOf(at(name));
            }
            return files;
        };
        const auto before = folderState();
        const Run run(QString(QTest::currentDataTag()).split(u' ').replaceInStrings("@", at({}) + u'/'));
        QVERIFY2(run.refusedWith(cause), qPrintable(run.errors));
        QVERIFY(folderState() == before);
    }

    void manualListsTheCatalogue()
    {
        QVERIFY2(Run({"findings"}).output ==
                     QString::fromUtf8(contentOf(BUSPROOF_SOURCE_DIR "/docs/findings.md")),
                 "run: build/bin/busproof findings > docs/findings.md");
    }
};

const bool registered = registerTest<CommandLineTest>("cli/command_line");

} // namespace busproof::test::cli_command_line

#include "command_line_test.moc"
