#include "support/devices.h"
#include "support/test_main.h"

#include <QRandomGenerator>
#include <QStringEncoder>

namespace busproof::test::gsd_device_files {

using namespace gsd;

class DeviceFilesTest : public QObject {
    Q_OBJECT

    static DeviceFile read(const QByteArray& content, const QString& language = "en")
    {
        return valueOf(readDeviceFiles("device", content, {language})).at(0);
    }

private Q_SLOTS:
    void describesTheDevice()
    {
        const DeviceFile file = read(exampleGsdml());
        QCOMPARE((QStringList{file.vendor, file.model, file.orderNumber}.join(u'|')),
                 "Beispiel Geräte|Example station|EX-100");
        QCOMPARE(file.modules.size(), 3U);
        const profisafe::SafetyModule& door = file.safetyModules.at(1);
        QVERIFY(door.recordIndex == 128U && door.iParameterSize == 64U);
        QCOMPARE(door.inputs.at(0).bits.at(1).second, "Locked");
        QCOMPARE(read(exampleGsdml(), "de").safetyModules.at(1).name, "Türschalter");
        QCOMPARE(read(exampleGsdml(), "de").safetyModules.at(0).name, "Safe drive");

        const DeviceFile valve = read(exampleGsd());
        QCOMPARE((QStringList{valve.model, valve.orderNumber}.join(u'|')), "Valve; safe|EX-200");
        QVERIFY(valve.modules.size() == 2 && valve.safetyModules.size() == 1 &&
                valve.safetyModules[0].slot == 3U);
    }

    void everyWayOfSavingGivesTheSame()
    {
        for (const QByteArray& clean : {exampleGsdml(), exampleGsd()}) {
            const QString text = QString::fromUtf8(clean);
            QStringEncoder wide(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
            for (const QByteArray& saved : std::vector<QByteArray>{
                     text.toLatin1(), replaced(clean, "invented", "invent\xE9"), "\xEF\xBB\xBF" + clean,
                     wide(text), QByteArray(clean).replace("\n", "\r\n"),
                     QByteArray(clean).replace("\n", "\r\r\n"),
                     zipOf({{"a/b.gsdx", zipOf({{"DEVICE.XML", clean}})}})}) {
                QCOMPARE(read(saved).vendor, "Beispiel Geräte");
                QCOMPARE(read(saved).safetyModules.size(), read(clean).safetyModules.size());
                QCOMPARE(outcomeOf(saved), "");
            }
        }
        QCOMPARE(outcomeOf(exampleGsd().replace("ExtUserPrmData", "EXTUSERPRMDATA") + '\x1A'), "");
    }

    void anArchiveGivesOneLanguageOfAGsd()
    {
        const QByteArray archive = zipOf({{"../../v.gsd", exampleGsd()},
                                          {"../../v.GSG", replaced(exampleGsd(), "Valve", "Ventil")},
                                          {"notes.xml", "<notes/>"}});
        QCOMPARE(valueOf(readDeviceFiles("device", archive, {"de"})).size(), 1U);
        QCOMPARE(read(archive, "de").model, "Ventil; safe");
        QCOMPARE(read(archive, "ru").model, "Valve; safe");
    }

    void aBrokenFileNamesItsLine()
    {
        for (const auto& [file, from, to] :
             std::initializer_list<std::tuple<QByteArray, const char*, const char*>>{
                 {exampleGsdml(), "</Input>", "</Inpu>"},
                 {exampleGsdml(), R"("500")", R"("soon")"},
                 {exampleGsdml(), R"("500")", R"("70000")"},
                 {exampleGsdml(), R"(DefaultValue="SIL2")", R"(DefaultValue="SIL9")"},
                 {exampleGsd(), "110 10-9999", "soon 10-9999"},
                 {exampleGsd(), "Ref(10) = 6", "Ref(10) = 66"}}) {
            const QString place =
                QStringLiteral("device, line %1: ").arg(file.left(file.indexOf(from)).count('\n') + 1);
            const QString message = outcomeOf(replaced(file, from, to));
            QVERIFY2(message.startsWith(place), qPrintable(place + message));
        }
        QVERIFY(outcomeOf(exampleGsdml().chopped(40)).startsWith("device, line "));
        QVERIFY(outcomeOf(exampleGsd().chopped(12)).startsWith("device, line "));
        QVERIFY(outcomeOf("").contains("not a device file"));
        QVERIFY(outcomeOf(zipOf({{"v.gsd", exampleGsd()}}).chopped(30)).contains("cut off or damaged"));
    }

    void whatPassesALimitIsRefused()
    {
        for (const char* entity : {R"(<!ENTITY a "aaaa">)", R"(<!ENTITY a SYSTEM "example.gsd">)"}) {
            QVERIFY(outcomeOf(replaced(exampleGsdml(), "<ISO15745Profile",
                                       "<!DOCTYPE x [" + QByteArray(entity) + "]><ISO15745Profile"))
                        .contains("entities"));
        }
        QVERIFY(outcomeOf(replaced(exampleGsdml(), "<ModuleList>", QByteArray("<a>").repeated(100'000)))
                    .contains("limit of 64"));
        QVERIFY(outcomeOf(zipOf({{"big.xml", QByteArray(129 << 20, ' ')}})).contains("limit of 128 MiB"));
    }

    void damageNeverPassesWithAnotherRecord()
    {
        QRandomGenerator random(3);
        for (const QByteArray& clean : {exampleGsdml(), exampleGsd()}) {
            const auto originals = read(clean).safetyModules;
            for (int round = 0; round < 1500; ++round) {
                QByteArray damaged = clean;
                damaged[random.bounded(clean.size())] = clean[random.bounded(clean.size())];
                const auto files = readDeviceFiles("device", damaged).value_or(std::vector<DeviceFile>());
                for (const ModuleRef& ref : safetyModulesOf(files)) {
                    QVERIFY(ref.checks().verdict() != Verdict::Passed ||
                            std::ranges::count(originals, ref.module().defaultRecord(),
                                               &profisafe::SafetyModule::defaultRecord) == 1);
                }
            }
        }
    }
};

const bool registered = registerTest<DeviceFilesTest>("gsd/device_files");

} // namespace busproof::test::gsd_device_files

#include "device_files_test.moc"
