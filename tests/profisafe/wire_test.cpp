#include "base/finding_text.h"
#include "simulation/profisafe_plant.h"
#include "store/import.h"
#include "store/plan_store.h"
#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/devices.h"
#include "support/test_main.h"

#include <QTemporaryDir>
#include <QTest>

namespace busproof::test::profisafe_wire {

using namespace profisafe;
using namespace std::chrono_literals;

struct Scene {
    explicit Scene(const FRecord& record = ProfisafePlant::usualRecord(), std::uint16_t addressSwitch = 10)
        : plant([this](Timestamp time, const ByteBuffer& packet) { recording.push_back({time, packet}); },
                Timestamp(1000h), record)
    {
        plant.startUp(addressSwitch);
        plant.run(1s);
    }

    Recording recording;
    ProfisafePlant plant;
};

QString namesOf(const Summary& summary, Severity least = Severity::Info)
{
    QStringList names;
    for (const Finding& finding : summary.findings) {
        if (finding.severity >= least) {
            names << qString(finding.reason.empty() ? finding.code : finding.code + '/' + finding.reason);
        }
    }
    names.sort();
    names.removeDuplicates();
    return names.join(u' ');
}

QString seenOf(const Summary& summary, const char* code)
{
    const auto found = std::ranges::find(summary.findings, code, &Finding::code);
    return found == summary.findings.end() ? QString() : describe(*found).seen;
}

AnalysisOptions placed(const QString& text)
{
    return {.profisafe = {valueOf(Placement::parseAll(text))}};
}

const char* const robot = "profinet/profisafe-v24-kuka-device-to-host.pcap";
const char* const robotPlace = "offset=19,length=12,crc1=0x22FF";

class WireTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void robotVerifiesFromAnyStart()
    {
        REQUIRE_CORPUS();
        const Recording whole = recordingOf(corpusFile(robot));
        std::vector<std::size_t> firstFrames;
        for (const QByteArray& line :
             contentOf(corpusFile("expected-crc2.tsv")).trimmed().split('\n').mid(1)) {
            firstFrames.push_back(line.split('\t').front().toUInt());
        }
        QCOMPARE(firstFrames.size(), 1809U);
        for (const std::size_t first : {0, 1, 140, 900, 1700}) {
            const Analysed result(without(whole, 0, firstFrames[first] - 1), placed(robotPlace));
            QCOMPARE(result.counter("crc_good"), 1809 - first);
            QCOMPARE(result.counter("crc_bad") + result.counter("crc_unchecked"), 0);
            QCOMPARE(namesOf(result.summary, Severity::Warning), "");
        }
    }

    void robotWithDamageOrAHole()
    {
        REQUIRE_CORPUS();
        const Recording whole = recordingOf(corpusFile(robot));
        Random random(3);
        for (int round = 0; round < 30; ++round) {
            Recording damaged = whole;
            const std::size_t index = 20 + pick(random, whole.size() - 40);
            damaged[index].bytes[19 + pick(random, 12)] ^= static_cast<std::uint8_t>(1 << pick(random, 8));
            QCOMPARE(Analysed(damaged, placed(robotPlace)).findings(),
                     expected("profisafe.crc2 error", index + 1));
            const Analysed holed(without(whole, index / 2, 1 + pick(random, 2000)), placed(robotPlace));
            QCOMPARE(namesOf(holed.summary, Severity::Warning), "");
            QCOMPARE(holed.counter("crc_bad"), 0);
        }
        QCOMPARE(namesOf(Analysed(whole, placed("offset=19,length=12,crc1=0x22FE")).summary),
                 "profisafe.crc2/no_lock");
        QCOMPARE(namesOf(Analysed(whole, placed("offset=900,length=12,crc1=1")).summary),
                 "profisafe.not_found");
    }

    void healthyPlantIsQuiet()
    {
        for (const std::uint32_t length : {crc_length::threeOctets, crc_length::fourOctets}) {
            FRecord record = ProfisafePlant::usualRecord();
            record.set(FParameter::CrcLength, length);
            const Scene scene(record);
            const Analysed result(scene.recording);
            QCOMPARE(namesOf(result.summary), "");
            QCOMPARE(result.summary.channels.size(), 3U);
            QCOMPARE(result.summary.channel(2).endpoints.b, "light-curtain/1/1");
            QCOMPARE(result.summary.channel(1).counters.value("cycle_us"), 4000);
            QVERIFY(result.counter("crc_good") > 300 && result.counter("crc_unchecked") == 0);
            QCOMPARE(Analysed(withPrpTwins(scene.recording)).blame(), QStringList());
            QCOMPARE(namesOf(Analysed(without(scene.recording, 100, 200)).summary), "profinet.lost_cycles");
        }
    }

    void eachFaultIsNamed_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("cause");
        QTest::newRow("corrupt") << "profisafe.crc2" << "Damaged";
        QTest::newRow("repeat") << "profisafe.crc2/repeated" << "repeated";
        QTest::newRow("lose") << "profisafe.watchdog/lost" << "frames were lost";
        QTest::newRow("insert") << "profisafe.crc2/inserted" << "inserted";
        QTest::newRow("reorder") << "profisafe.crc2/reordered" << "out of order";
        QTest::newRow("delay") << "profisafe.watchdog" << "too late";
        QTest::newRow("misaddress") << "profisafe.crc2/misaddressed" << "another connection";
    }

    void eachFaultIsNamed()
    {
        const QFETCH(QString, name);
        const QFETCH(QString, cause);
        for (int variant = 0; variant < 12; ++variant) {
            Scene scene;
            scene.plant.run(variant / 2 * ProfisafePlant::cycle);
            scene.plant.plant(static_cast<ChannelFault>(channelFaultKeys().indexOf(QTest::currentDataTag())),
                              bothSides.at(variant % 2));
            scene.plant.run(1s);
            QVERIFY2(scene.plant.wentFailSafe() && scene.plant.host().isFailSafe(),
                     qPrintable(QString::number(variant)));
            QVERIFY(namesOf(Analysed(scene.recording).summary).contains("profisafe.acknowledgement/pending"));
            scene.plant.acknowledge();
            scene.plant.run(1s);
            QVERIFY(!scene.plant.host().isFailSafe());
            const Analysed result(scene.recording);
            QCOMPARE(namesOf(result.summary, Severity::Error), name);
            QVERIFY2(seenOf(result.summary, "profisafe.passivated").contains(cause),
                     qPrintable(seenOf(result.summary, "profisafe.passivated")));
            QVERIFY(!seenOf(result.summary, "profisafe.acknowledgement").isEmpty());
            QVERIFY2(seenOf(result.summary, name.section(u'/', 0, 0).toUtf8())
                         .contains(roles[bothSides.at(variant % 2)].text()),
                     qPrintable(QString::number(variant)));
        }
    }

    void tightWatchdogWarnsBeforeItTrips()
    {
        FRecord record = ProfisafePlant::usualRecord();
        record.set(FParameter::WdTime, 15);
        const Analysed result(Scene(record).recording);
        QCOMPARE(namesOf(result.summary), "profisafe.margin");
        QVERIFY(result.summary.channel(2).counters.tallies.at("cycles_by_tenth").at(8) > 50);
    }

    void v26IsFollowedButItsCrcIsNotChecked()
    {
        FRecord record = ProfisafePlant::usualRecord();
        record.set(FParameter::CrcLength, crc_length::fourOctets);
        const Analysed result(
            without(Scene(record).recording, 0, 100),
            placed("offset=16,length=13,crc1=1,crc=v26,watchdog=100,mac=02:00:c0:00:02:15"));
        QCOMPARE(result.counter("crc_good") + result.counter("crc_bad"), 0);
        QVERIFY(result.counter("crc_unchecked") > 50 && result.counter("cycles_timed") > 50);
        QCOMPARE(namesOf(result.summary), "");
    }

    void profinetFaults()
    {
        const Analysed refused(Scene(ProfisafePlant::usualRecord(), 11).recording);
        QVERIFY(
            seenOf(refused.summary, "profinet.diagnosis").contains("0x40: F_Dest_Add is not the device's"));
        Scene scene;
        Recording edited = scene.recording;
        edited.back().bytes.at(58) = 0x25;
        edited.at(4).bytes.at(14 + 28 + 80 + 3) = 0xDF;
        QCOMPARE(namesOf(Analysed(edited).summary), "profinet.provider profinet.refused");
        edited = scene.recording;
        std::erase_if(edited, [](const RecordedPacket& one) {
            return one.time > Timestamp(1000h + 200ms) && one.bytes[11] == 0x15;
        });
        QVERIFY(seenOf(Analysed(edited).summary, "profinet.silent").contains("device"));
        scene.plant.unplug();
        const Analysed unplugged(scene.recording);
        QCOMPARE(namesOf(unplugged.summary), "profinet.aborted profisafe.passivated");
        QVERIFY(seenOf(unplugged.summary, "profisafe.passivated").contains("aborted"));
    }

    void damagedRecordFailsCrc1()
    {
        Recording recording = Scene().recording;
        const ByteBuffer record = ProfisafePlant::usualRecord().encode();
        std::ranges::search(recording.at(3).bytes, record).begin()[7] ^= 1;
        QCOMPARE(namesOf(Analysed(recording).summary), "profisafe.crc1");
    }

    void projectsPlanIsHeldAgainstTheWire()
    {
        const QTemporaryDir folder;
        const QString project = folder.filePath("plant.busproof");
        const plan::Plan planned = examplePlan();
        valueOf(savePlan(project, {}, planned, Phrase{"add"}));
        const auto analysed = [&](const FRecord& record) {
            valueOf(writeCapture(folder.filePath("wire.pcap"), Scene(record).recording));
            return valueOf(
                       loadAnalysis(valueOf(importCaptures({{folder.filePath("wire.pcap")}}, project)).ref))
                .summary;
        };
        FRecord record = planned.find({"press", 1})->record;
        Summary summary = analysed(record);
        QVERIFY(std::ranges::none_of(summary.findings, [](const Finding& one) { return one.channel == 2; }));
        QCOMPARE(summary.channel(2).facts.at("destination_address"), "10");
        QVERIFY(std::ranges::count(summary.points,
                                   planned.find({"press", 1})->module().inputs.front().name.toStdString(),
                                   &Point::name) == 1);
        record.set(FParameter::WdTime, 501);
        QVERIFY(seenOf(analysed(record), "profisafe.parameters_differ").contains("501"));
        record.set(FParameter::DestAdd, 500);
        QVERIFY(seenOf(analysed(record), "profisafe.unplanned").contains("500"));
    }
};

const bool registered = registerTest<WireTest>("profisafe/wire");

} // namespace busproof::test::profisafe_wire

#include "wire_test.moc"
