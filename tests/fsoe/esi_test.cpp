#include "gsd/esi_reader.h"
#include "support/devices.h"
#include "support/program.h"
#include "support/test_main.h"

#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

namespace busproof::test::fsoe_esi {

/// "master/slave block" of the modules whose id or name matches, each once.
QString shapesOf(const gsd::EsiFile& file, const QString& pattern)
{
    QStringList shapes;
    for (const fsoe::ModuleDescription& module : file.modules) {
        if ((module.id + u' ' + module.name).contains(QRegularExpression(pattern))) {
            shapes << QStringLiteral("%1/%2 %3%4")
                          .arg(module.pduSizes.a)
                          .arg(module.pduSizes.b)
                          .arg(module.blockSize)
                          .arg(module.isTwinSafeSc ? " SC" : "");
        }
    }
    shapes.sort();
    shapes.removeDuplicates();
    return shapes.join(", ");
}

class EsiTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void tableOfTheFactSheet()
    {
        REQUIRE_CORPUS();
        std::map<QString, gsd::EsiFile> files;
        for (const auto& [name, pattern, shapes] : std::initializer_list<std::array<const char*, 3>>{
                 {"Beckhoff_ELx9xx.xml", "^(EL1904|EL2904|EP1908|EK1914) ", "6/6 0"},
                 {"Beckhoff_ELx9xx.xml", "^0x000000BE|^0x00000122", "6/6 14"},
                 {"Beckhoff_ELx9xx.xml", "^0x000800BE", "6/6 38"},
                 {"Beckhoff_ELx9xx.xml", "^0x000100C3", "6/6 22"},
                 {"Beckhoff_ELx9xx.xml", "Safety Drive", "11/11 22, 7/7 22"},
                 {"Beckhoff_EKx9xx.xml", "^0x....07A8", "15/15 206"},
                 {"Beckhoff_EL19xx.xml", "^0x", "6/7 82"},
                 {"Beckhoff_EL29xx.xml", "^0x00000B5F", "6/6 44"},
                 {"Beckhoff_EL29xx.xml", "^0x00000B60", "6/6 26"},
                 {"Beckhoff_EL69xx.xml", "^0x", "0/0 10"},
                 {"Weidmueller_UR20_FBC.xml", "^0x001F7E40", "6/6 15"},
                 {"Weidmueller_UR20_FBC.xml", "^0x00206E40", "6/6 20"},
                 {"Synapticon_SOMANET_v5.6.6.xml", "^0x22D2000[12]", "11/31 10, 11/31 6"},
                 {"Synapticon_SOMANET_CiA_402.xml", "^0x22D2000[12]", "11/31 10, 11/31 6"},
                 {"Synapticon_SOMANET_v5.6.6.xml", "^0x22D2000[34]", "11/35 10, 11/35 6"},
                 {"BoschRexroth_IndraDrive_ECAT_SoE_MTS_01V25.XML", "^0x0000031[7-D]", "7/7 10"},
                 {"UR20-IO-Modules/Weidmueller_UR20_IO.xml", "", ""},
                 {"Beckhoff_EJ6xxx.xml", "", "6/35 0 SC, 6/7 0 SC"}}) {
            if (!files.contains(name)) {
                files[name] = valueOf(gsd::openEsi(corpusFile(QString("esi/") + name)));
            }
            QCOMPARE(name + (": " + shapesOf(files[name], pattern)), name + QString(": ") + shapes);
        }
        const fsoe::SlaveSettings terminal = valueOf(files["Beckhoff_ELx9xx.xml"].slaveOf("190", "door"));
        QCOMPARE(terminal.watchdogMs(), 100);
        QCOMPARE(terminal.missing(), (QStringList{"connection_id", "address", "Store Code", "Project CRC"}));
        QCOMPARE(valueOf(files["Weidmueller_UR20_FBC.xml"].slaveOf("#x001F7E40", "a")).watchdogMs(), 150);
        QCOMPARE(valueOf(files["Synapticon_SOMANET_v5.6.6.xml"].slaveOf("0x22D20001", "a")).watchdogMs(), 50);
        QVERIFY(!valueOf(files["BoschRexroth_IndraDrive_ECAT_SoE_MTS_01V25.XML"].slaveOf("791", "a"))
                     .watchdogMs());
        QVERIFY(errorOf(files["Beckhoff_EJ6xxx.xml"].slaveOf(files["Beckhoff_EJ6xxx.xml"].modules.front().id,
                                                             "a"))
                    .contains("TwinSAFE SC"));
        QVERIFY(errorOf(gsd::openEsi(corpusFile("esi/test_eni.xml"))).contains("not an ESI file"));
    }

    void slaveIsSetUpAndHeldAgainstTheWire()
    {
        const QTemporaryDir folder;
        const auto run = [&](const QStringList& words) {
            return Run(words + QStringList{"--project", folder.filePath("plant.busproof"), "--json"});
        };
        const auto slave = [](const Run& done) { return done.json()["slaves"].toArray().at(0); };
        const QJsonValue added =
            slave(run({"fsoe", "add", examplePath("../../resources/demo/drive.xml"), "--module", "0x100",
                       "--name", "drive", "--set", "address=0x11"}));
        QCOMPARE(added["missing"].toArray(), (QJsonArray{"connection_id", "Ramp time"}));
        QVERIFY(added["block"].isNull());
        QVERIFY(run({"fsoe", "set", "--name", "drive", "--set", "Ramp time=256"}).refusedWith("0..255"));
        QCOMPARE(slave(run({"fsoe", "set", "--name", "drive", "--set", "ramp time=0xBB", "--set",
                            "connection_id=1"}))["block"],
                 "020064000200AABB");
        QCOMPARE(Run({"simulate", "fsoe", "--output", folder.filePath("wire.pcapng")}).status, 0);
        const Run same = run({"analyze", folder.filePath("wire.pcapng")});
        QCOMPARE(same.status, 0);
        QVERIFY(same.output.contains("Standstill") && same.output.contains("\"blocks_compared\":1"));
        run({"fsoe", "set", "--name", "drive", "--set", "watchdog=80"});
        const QJsonValue finding =
            run({"analyze", folder.filePath("wire.pcapng")}).json()["findings"].toArray().at(0);
        QCOMPARE(finding["code"], "fsoe.parameters_differ");
        QVERIFY(finding["message"].toString().contains("is 100 on the wire. The project has 80 for drive"));
        QVERIFY(run({"plan", "history"}).json()["changes"].toArray().at(0)["new_value"] == "80");
        QCOMPARE(run({"fsoe", "remove", "--name", "drive"}).json()["slaves"].toArray().size(), 0);
    }
};

const bool registered = registerTest<EsiTest>("fsoe/esi");

} // namespace busproof::test::fsoe_esi

#include "esi_test.moc"
