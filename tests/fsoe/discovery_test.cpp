#include "base/finding_text.h"
#include "capture/packet_encoder.h"
#include "ethercat/datagrams.h"
#include "simulation/fsoe_plant.h"
#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/devices.h"
#include "support/test_main.h"

#include <QTest>

namespace busproof::test::fsoe_discovery {

using namespace fsoe;
using namespace std::chrono_literals;

struct Scene {
    explicit Scene(const std::vector<ConnectionSetup>& setups = FsoePlant::usualSetups(2),
                   const std::optional<ConnectionSetup>& firstSlave = {}, Duration cycle = 1ms)
        : plant([this](Timestamp time, const ByteBuffer& packet) { recording.push_back({time, packet}); },
                Timestamp(1000h), setups, firstSlave, cycle)
    {
        plant.run(200 * cycle);
    }

    Recording recording;
    FsoePlant plant;
};

/// "id address watchdog lengths numbers" of each.
QStringList connectionsOf(const Analysed& result)
{
    QStringList lines;
    for (const Channel& channel : result.summary.channels) {
        QStringList words;
        for (const char* key :
             {"connection_id", "address", "watchdog_ms", "parameters", "master_length", "slave_length"}) {
            words << (channel.facts.contains(key) ? qString(channel.facts.at(key)) : "-");
        }
        if (channel.protocol->key == "fsoe") {
            lines << words.join(u' ') + QStringLiteral(" %1/%2")
                                            .arg(channel.counters.value("master_number"))
                                            .arg(channel.counters.value("slave_number"));
        }
    }
    lines.sort();
    return lines;
}

QString resetOf(const Analysed& result)
{
    QStringList texts;
    for (const Finding& finding : result.summary.findings) {
        if (finding.code == "fsoe.reset") {
            texts << describe(finding).seen;
        }
    }
    return texts.join(u'\n');
}

QString codes(const Analysed& result)
{
    return codesOf(result.summary.findings);
}

class DiscoveryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void madeCapturesNeedNoOptions()
    {
        REQUIRE_CORPUS();
        const Analysed startUp(recordingOf(corpusFile("made/fsoe_startup.pcap")));
        QCOMPARE(connectionsOf(startUp),
                 (QStringList{"1 17 100 AA BB 6 6 100/99", "2 18 100 AA BB 7 7 100/99",
                              "4660 517 100 AA BB 11 27 100/99"}));
        QCOMPARE(codes(startUp), "");
        QCOMPARE(startUp.counter("crc_unchecked"), 0);
        const Analysed wrap(recordingOf(corpusFile("made/fsoe_midstream_wrap.pcap")));
        QCOMPARE(connectionsOf(wrap),
                 (QStringList{"1 - - - 6 6 115/114", "2 - - - 7 7 116/114", "4660 - - - 11 27 115/114"}));
        QCOMPARE(codes(wrap), "");
        const Analysed fault(recordingOf(corpusFile("made/fsoe_crc_fault.pcap")));
        QCOMPARE(fault.findings(), expected("fsoe.crc error", 201) + expected("fsoe.reset warning", 204));
        QCOMPARE(fault.summary.channel(fault.summary.findings[0].channel).facts.at("connection_id"), "2");
        QVERIFY(resetOf(fault).contains("FSoE slave sent the first Reset, with code 4"));
    }

    void randomProcessDataHoldsNoConnection()
    {
        Random random(11);
        Recording recording;
        ByteBuffer data(200);
        for (int frame = 0; frame < 20'000; ++frame) {
            // The second half imitates a PDU's shape: a command, changing octets, a constant id.
            std::ranges::generate(data, [&] { return static_cast<std::uint8_t>(random()); });
            for (std::size_t at = 100; at + 7 <= data.size(); at += 20) {
                data[at] = 0x36;
                data[at + 5] = data[at + 6] = 1;
            }
            const ethercat::Datagram datagram{ethercat::Command::LogicalReadWrite, 0, 0, data,
                                              static_cast<std::uint16_t>(frame % 2)};
            recording.push_back(
                {Timestamp(frame * 1ms),
                 encodeEthernetFrame(frame % 2 == 0 ? 0 : ethercat::returnedBit, 1, ethercat::etherType,
                                     ethercat::encodeFrame({&datagram, 1}))});
        }
        QCOMPARE(Analysed(recording).summary.channels.size(), 1U);
    }

    void anySizesFromAnyStartWithAnyHole()
    {
        Random random(2);
        for (int round = 0; round < 40; ++round) {
            std::vector<ConnectionSetup> setups = FsoePlant::usualSetups(3);
            for (ConnectionSetup& setup : setups) {
                setup.dataSizes = {std::max<std::size_t>(2 * pick(random, 5), 1),
                                   std::max<std::size_t>(2 * pick(random, 5), 1)};
            }
            const Recording whole = Scene(setups).recording;
            const Analysed all(whole);
            QCOMPARE(codes(all), "");
            QCOMPARE(connectionsOf(all).filter("100 AA BB").size(), 3);
            Recording edited = without(without(whole, 200, 1 + pick(random, 100)), 0, pick(random, 100));
            std::erase_if(edited,
                          [&](const RecordedPacket& one) { return round % 4 == 0 && one.bytes[6] == 0; });
            const Analysed holed(edited);
            QCOMPARE(codes(holed).remove("ethercat.lost_frames"), "");
            QCOMPARE(connectionsOf(holed).size(), 3);
            QVERIFY(holed.counter("crc_good") > 250 && holed.counter("crc_unchecked") < 40);
        }
    }

    void eachFaultEndsFailSafeAndIsNamed()
    {
        for (int fault = 1; fault < channelFaultKeys().size(); ++fault) {
            for (int variant = 0; variant < 4; ++variant) {
                Scene scene(FsoePlant::usualSetups(1));
                scene.plant.run(variant / 2 * 1ms);
                scene.plant.plant(static_cast<ChannelFault>(fault), bothSides.at(variant % 2));
                scene.plant.run(600ms);
                const Analysed result(scene.recording);
                const QString& name = channelFaultKeys()[fault];
                const QByteArray what =
                    (name + QString::number(variant) + u' ' + codes(result) + u' ' + resetOf(result))
                        .toUtf8();
                QVERIFY2(scene.plant.wentFailSafe() && scene.plant.exchangesProcessData(), what);
                QVERIFY2(codes(result).remove("ethercat.lost_frames ") == (name == u"lose" || name == u"delay"
                                                                               ? "fsoe.reset fsoe.watchdog"
                                                                               : "fsoe.crc fsoe.reset"),
                         what);
                QVERIFY2(result.counter("resets") == 1, what);
            }
        }
    }

    void refusedStartUpsAreExplainedOnce()
    {
        ConnectionSetup other = FsoePlant::usualSetups(1).front();
        other.address = 5;
        const Analysed address(Scene(FsoePlant::usualSetups(1), other).recording);
        QCOMPARE(address.counter("resets"), 1);
        QVERIFY(resetOf(address).contains("code 6 (INVALID_ADDRESS), in the state Parameter"));
        other = FsoePlant::usualSetups(1).front();
        other.application.resize(8);
        QVERIFY(resetOf(Analysed(Scene(FsoePlant::usualSetups(1), other).recording))
                    .contains("length of the application parameters"));
        other.dataSizes = {4, 4};
        QCOMPARE(codes(Analysed(Scene(FsoePlant::usualSetups(1), other, 5ms).recording)), "fsoe.no_start");
    }

    void duplicatesMarginAndFrequentResets()
    {
        std::vector<ConnectionSetup> setups = FsoePlant::usualSetups(3);
        setups[1].connectionId = setups[0].connectionId;
        setups[2].address = setups[0].address;
        const Analysed doubled(Scene(setups).recording);
        QCOMPARE(doubled.blame(), (QStringList{"fsoe.duplicate", "fsoe.duplicate"}));
        QCOMPARE(codes(Analysed(Scene(FsoePlant::usualSetups(1), {}, 40ms).recording)), "fsoe.margin");
        Scene scene;
        for (int twice = 0; twice < 2; ++twice) {
            scene.plant.plant(ChannelFault::Corrupt, master);
            scene.plant.run(300ms);
        }
        QCOMPARE(codes(Analysed(scene.recording)), "fsoe.crc fsoe.frequent_resets fsoe.reset");
    }

    void placedByHand()
    {
        const Recording recording = Scene().recording;
        const Analysed placed(
            recording, {.fsoe = {valueOf(Placement::parseAll("master=0x10007,out=7,slave=0x10015,in=7"))}});
        QCOMPARE(connectionsOf(placed), connectionsOf(Analysed(recording)));
        QCOMPARE(placed.summary.channel(2).facts.at("connection_id"), "2");
        QVERIFY(errorOf(Placement::parseAll("master=0,out=8,slave=9,in=7")).contains("7, 11, 15"));
    }

    void etherCatItself()
    {
        Recording recording = Scene().recording;
        QCOMPARE(Analysed(recording).summary.channel(1).counters.value("cycle_us"), 1000);
        recording[101].bytes[26 + 28] = 3;
        const Analysed result(without(recording, 201));
        QCOMPARE(result.findings(), expected("ethercat.working_counter warning", 102) +
                                        expected("ethercat.lost_frames info", 201));
    }
};

const bool registered = registerTest<DiscoveryTest>("fsoe/discovery");

} // namespace busproof::test::fsoe_discovery

#include "discovery_test.moc"
