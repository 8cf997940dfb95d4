#include "capture/packet_encoder.h"
#include "report/operations_tables.h"
#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/devices.h"
#include "support/program.h"
#include "support/scripts.h"
#include "support/test_main.h"

#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

namespace busproof::test::dualbus_bus_diagnosis {

constexpr std::uint64_t everyone = 0xFFFF'FFFF'FFFF;

Recording frames(int count, Duration apart, std::uint64_t destination, std::uint16_t etherType, int different)
{
    Recording recording;
    for (int index = 0; index < count; ++index) {
        recording.push_back(
            {testStart + (index * apart),
             encodeEthernetFrame(7, destination, etherType, ByteWriter().u32be(index % different).bytes())});
    }
    return recording;
}

/// Three nodes, ten frames a second each, for 5 s. `isLost` decides on each copy.
Recording prp(const std::function<bool(int node, bool isOnB, int number)>& isLost)
{
    Recording recording;
    for (int copy = 0; copy < 300; ++copy) {
        const int number = copy / 6;
        const int node = copy / 2 % 3;
        ByteBuffer frame = encodeEthernetFrame(node, 9, 0x9999, {});
        std::ranges::copy(
            ByteWriter().u16be(number).u16be((copy % 2 == 0 ? 0xA000 : 0xB000) | 52).u16be(0x88FB).bytes(),
            std::back_inserter(frame));
        if (!isLost(node, copy % 2 == 1, number)) {
            recording.push_back({testStart + (number * 100ms) + (copy % 6 * 250us), frame});
        }
    }
    return recording;
}

class BusDiagnosisTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void stormsAndWhatIsNone()
    {
        QCOMPARE(Analysed(frames(1001, 1ms, everyone, 0x0806, 5000)).findings(),
                 expected("bus.storm error", 1001));
        QVERIFY(Analysed(frames(1001, 1ms, everyone, 0x0806, 5000))
                    .message()
                    .contains("chiefly from 00:00:00:00:00:07 (1001)"));
        QVERIFY(Analysed(frames(1500, 1ms, 5, 0x9999, 4)).message().contains("4 frames keep coming back"));
        for (const Recording& quiet :
             {frames(5000, 2ms, everyone, 0x0806, 5000), frames(5000, 100us, 0x0100'0000'0001, 0x88B8, 5000),
              frames(5000, 100us, everyone, 0x88A4, 1)}) {
            QCOMPARE(Analysed(quiet).findings(), QStringList());
        }
        Recording ended = frames(1500, 1ms, everyone, 0x0806, 5000);
        ended.push_back({testStart + 21900ms, ended.back().bytes});
        QCOMPARE(Analysed(ended).blame(), QStringList{"bus.storm"});
        ended.push_back({testStart + 22s, ended.back().bytes});
        QCOMPARE(Analysed(ended).blame(), (QStringList{"bus.storm", "bus.storm_cleared"}));
    }

    void prpSides()
    {
        const Analysed single(
            prp([](int node, bool isOnB, int number) { return node == 1 && isOnB && number == 9; }));
        QCOMPARE(single.findings(), QStringList());
        const Row row = nodesTable(single.summary.channel(1)).row(1);
        QCOMPARE((QStringList{row[2].text, row[3].text, row[4].text, row[5].text, row[6].text}),
                 (QStringList{"50", "49", "0", "1", "250 µs"}));
        QCOMPARE(Analysed(prp([](int, bool isOnB, int) { return isOnB; })).findings(), QStringList());
        QCOMPARE(Analysed(prp([](int, bool isOnB, int number) { return isOnB && number < 30; })).findings(),
                 QStringList());
        const Analysed side(prp([](int, bool isOnB, int number) { return isOnB && number > 20; }));
        QCOMPARE(side.blame(), QStringList{"bus.redundancy_lost"});
        QVERIFY(side.message().startsWith("Side B has carried nothing"));
        QVERIFY(
            Analysed(prp([](int node, bool isOnB, int number) { return node == 2 && !isOnB && number > 20; }))
                .message()
                .startsWith("00:00:00:00:00:02 has not been heard on side A"));
    }

    void simulatedFaultsAreNamed()
    {
        const QTemporaryDir folder;
        for (const auto& [fault, wanted] : {std::pair{"none", ""},
                                            {"break", ""},
                                            {"change-over", ""},
                                            {"cut", "bus.redundancy_lost"},
                                            {"loop", "bus.storm bus.storm_cleared"},
                                            {"swap", "bus.swapped"}}) {
            const QJsonObject played =
                Run({"simulate", "bus", "--fault", fault, "--output", folder.filePath(fault), "--json"})
                    .json();
            QCOMPARE(played["figures"]["delivered"], played["figures"]["sent"]);
            QStringList codes;
            for (const QJsonValue finding : Run({"analyze", played["captures"][0].toString(),
                                                 played["captures"][1].toString(), "--json"})
                                                .json()
                                                .value("findings")
                                                .toArray()) {
                codes << finding["code"].toString();
            }
            QCOMPARE(codes.join(u' '), wanted);
        }
    }

    void eightHundredNodesOutliveALoop()
    {
        const QJsonValue figures =
            Run({"simulate", "bus", "--nodes", "800", "--fault", "loop", "--on", "b", "--json"})
                .json()
                .value("figures");
        QCOMPARE(figures["delivered"], 32'000);
        QCOMPARE(figures["delivered_again"], 0);
        QCOMPARE(figures["anz9812"], 800);
        QCOMPARE(figures["anz9822"], 800);
    }
};

const bool registered = registerTest<BusDiagnosisTest>("dualbus/bus_diagnosis");

} // namespace busproof::test::dualbus_bus_diagnosis

#include "bus_diagnosis_test.moc"
