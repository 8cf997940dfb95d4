#include "support/devices.h"
#include "support/program.h"
#include "support/test_main.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace busproof::test::cli_safety_commands {

class SafetyCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_gsdml = examplePath("example.xml");

    Run record(const QStringList& more) const
    {
        return Run(QStringList{"gsd", "record", m_gsdml, "--module", "drive"} + more);
    }

private Q_SLOTS:
    void checkTakesFilesAndFolders()
    {
        const Run folder({"gsd", "check", examplePath(""), "--json"});
        QCOMPARE(folder.status, 0);
        QCOMPARE(folder.json()["modules"].toArray().size(), 3);

        const Run changed(
            {"gsd", "check",
             written(m_folder.filePath("changed.xml"), replaced(exampleGsdml(), "1..10000", "1..9000"))});
        QVERIFY(changed.status == 1 && changed.output.contains("gsd.crc0"));
        const Run plain({"gsd", "check",
                         written(m_folder.filePath("plain.gsd"),
                                 exampleGsd().left(exampleGsd().indexOf("Module = \"Safe")))});
        QVERIFY(plain.status == 0 && plain.output.contains("no safety modules"));
        QVERIFY(Run({"gsd", "check", written(m_folder.filePath("cut.xml"), exampleGsdml().chopped(50))})
                    .refusedWith("cut.xml, line "));
    }

    void recordSetsRefusesAndCompares()
    {
        QCOMPARE(record({"--json"}).json()["record"].toString(), "04400001000101F49223");
        QVERIFY(record({"--set", "F_WD_Time=10001"}).refusedWith("1..10000"));
        QVERIFY(record({"--set", "F_Dest_Add=-1"}).refusedWith("1..65534"));
        QVERIFY(record({"--set", "F_SIL=SIL3"}).refusedWith("SIL2"));
        QCOMPARE(record({"--compare", "04400001000101F49223"}).status, 0);
        QCOMPARE(record({"--compare", "04400001000101F49223", "--set", "F_Dest_Add=2"}).status, 1);
        QVERIFY(Run({"gsd", "record", m_gsdml, "--module", "gate"}).refusedWith(R"("drive", "door")"));
        QCOMPARE(Run({"gsd", "record", examplePath("example.gsd"), "--module", "Safe valve", "--json"})
                     .json()["profibus_block"]
                     .toString(),
                 "0E050300140000010001006E0D66");
        QCOMPARE(Run({"gsd", "decode", "04400001000101F49224"}).status, 1);
    }

    void editSavesACopyOnly()
    {
        const QString original = written(m_folder.filePath("original.xml"), exampleGsdml());
        const QStringList edit{"gsd",   "edit",      original,        "--module",
                               "drive", "--default", "F_WD_Time=200", "--output"};
        QVERIFY(Run(edit + QStringList{original}).refusedWith("overwrite"));
        QCOMPARE(Run(edit + QStringList{m_folder.filePath("copy.xml")}).status, 0);
        const QByteArray copy = contentOf(m_folder.filePath("copy.xml"));
        QVERIFY(copy.contains(R"(DefaultValue="200")") && outcomeOf(copy).isEmpty());
    }

    void fromADeviceFileToASignedReport()
    {
        const QString project = m_folder.filePath("plant.busproof");
        const auto plan = [&](const QStringList& arguments) {
            return Run(QStringList{"plan"} + arguments + QStringList{"--project", project});
        };
        QCOMPARE(plan({"add", m_gsdml, "--module", "drive", "--station", "<i>press", "--slot", "1"}).status,
                 0);
        QCOMPARE(plan({"add", m_gsdml, "--module", "door", "--station", "<i>press", "--slot", "2"}).status,
                 1);
        QVERIFY(plan({"sign"}).refusedWith("no errors"));
        QCOMPARE(plan({"assign", "--first", "100"}).status, 0);
        const QString signature = plan({"sign", "--json"}).json()["signature"].toString();

        const QString half =
            written(m_folder.filePath("half.csv"), "Station,Slot,F_WD_Time\n<i>press,1,20\n<i>press,2,1\n");
        QVERIFY(plan({"import", half}).refusedWith("line 3"));
        QCOMPARE(plan({"check", "--json"}).json()["signature"].toString(), signature);

        QCOMPARE(Run({"report", "--project", project, "--output", m_folder.filePath("report.html")}).status,
                 0);
        const QString html = contentOf(m_folder.filePath("report.html"));
        QVERIFY(html.contains(signature) && html.contains("04 40 00 01 00 64 01 F4") &&
                html.contains("&lt;i&gt;press"));
        QVERIFY(!html.contains("<i>press") && !html.contains("<b>switch"));

        QVERIFY(plan({"set", "--station", "<i>press", "--slot", "1", "--set", "F_WD_Time=20"})
                    .output.contains("plan.changed"));
        QCOMPARE(
            plan({"history", "--json"}).json()["changes"].toArray()[0].toObject()["old_value"].toString(),
            "500");
    }
};

const bool registered = registerTest<SafetyCommandsTest>("cli/safety_commands");

} // namespace busproof::test::cli_safety_commands

#include "safety_commands_test.moc"
