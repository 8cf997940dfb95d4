#include "iec104/time_tag.h"
#include "station/sqlite_queue.h"
#include "support/devices.h"
#include "support/live_rig.h"
#include "support/test_main.h"

namespace busproof::test::telecontrol_outstation {

using namespace std::chrono_literals;

constexpr const char* interrogation = "64 01 06 00 5800 000000 14";
constexpr const char* clockSetting = "67 01 06 00 5800 000000 0000 00 0C 01 06 1E";
constexpr const char* selectOn = "2D 01 06 00 5800 010000 81";
constexpr const char* executeOn = "2D 01 06 00 5800 010000 01";

/// An outstation with all values 0 and valid, and a master that has taken what comes first.
struct Served : LiveRig {
    explicit Served(const form::AgreementForm& agreed = liveForm({{"cyclic_period", ""}}),
                    const telecontrol::OutstationOptions& options = {})
        : LiveRig(agreed)
    {
        startOutstation(options);
        set("set signals off; set measurements 0");
        peer = std::make_unique<BarePeer>(*this, Side::A);
        peer->take(1s);
    }

    QString after(const QString& orders, Duration wait = 100ms)
    {
        set(orders);
        return peer->take(wait);
    }

    Reading lastReading() const
    {
        const iec104::AsduView asdu = iec104::decodeAsduHeader(peer->asdus.back());
        return iec104::readingOf(*asdu.type, asdu.object(0));
    }

    std::unique_ptr<BarePeer> peer;
};

form::AgreementForm timedCommandForm(const Changes& changes = {})
{
    form::AgreementForm agreed = liveForm(changes);
    agreed.setMark(45, form::Mark::None);
    markCauses(agreed, {58}, {6, 7, 8, 9, 10});
    return agreed;
}

class OutstationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void beginsWithType70AndInvalidValues()
    {
        LiveRig rig;
        rig.startOutstation();
        {
            BarePeer peer(rig, Side::A);
            QCOMPARE(peer.take(), "70/4 coi=0");
            QCOMPARE(peer.send(interrogation), "100/7; 1/20 1537=0?80 1538=0?80 1539=0?80 1540=0?80; 13/20 "
                                               "2049=0?80 2050=0?80 2051=0?80 2052=0?80 2053=0?80; 100/10");
            QVERIFY(iec104::decodeAsduHeader(peer.asdus[2]).header.sequence);
        }
        QCOMPARE(BarePeer(rig, Side::A).take(), "70/4 coi=1");
    }

    void prioritiesHold()
    {
        Served rig;
        rig.set("set 2049 1; set 1539 on");
        rig.peer->link().send(hex(interrogation), 0s);

        rig.peer->link().send(hex(selectOn), 0s);
        rig.outstation->received(2, std::exchange(rig.peer->link().output(), {}));
        QCOMPARE(rig.peer->take(), "100/7; 45/7; 30/3 1539=1; 36/3 2049=1; 1/20 1537=0 1538=0 1539=1 1540=0; "
                                   "13/20 2049=1 2050=0 2051=0 2052=0 2053=0; 100/10");
    }

    void raisedInterrogationNeverOvertakesAnEvent()
    {
        Served rig(liveForm(), {.isInterrogationFirst = true});
        rig.set("set 2049 1; set 1539 on; set 1539 off; set 1539 on");
        rig.peer->link().send(hex(interrogation), 0s);
        rig.outstation->received(2, std::exchange(rig.peer->link().output(), {}));
        QCOMPARE(rig.peer->take(), "100/7; 1/20 1537=0 1538=0; 30/3 1539=1 1539=0 1539=1; 1/20 1539=1 "
                                   "1540=0; 13/20 2049=1 2050=0 2051=0 2052=0 2053=0; 100/10");
    }

    void signalsQueueAndMeasurementsSendTheLatestOutsideTheDeadband()
    {
        Served rig;
        QCOMPARE(rig.after("set 1537 on; set 1537 off; set 1537 off; set 2050 100; set 2050 200"),
                 "30/3 1537=1 1537=0; 36/3 2050=200");
        QCOMPARE(rig.after("set 2050 203"), "");
        QCOMPARE(rig.after("set 2050 206"), "36/3 2050=206");
        QCOMPARE(rig.after("set 2050 300; set 2050 207"), "");
        QCOMPARE(rig.after("set 2050 207 nt"), "36/3 2050=207?40");
        QCOMPARE(rig.after("set 2050 207; deadband 2050 0.5"), "36/3 2050=207");
        QCOMPARE(rig.after("set 2050 208"), "36/3 2050=208");
    }

    void cyclicSending()
    {
        Served rig(liveForm());
        QCOMPARE(rig.peer->take(58s), "");
        QCOMPARE(rig.peer->take(2s),
                 "1/2 1537=0 1538=0 1539=0 1540=0; 13/1 2049=0 2050=0 2051=0 2052=0 2053=0");
        QCOMPARE(rig.peer->take(10min).count("13/1"), 10);
    }

    void interrogatedValueIsNeverStaleAndASecondIsRefused()
    {
        const form::AgreementForm agreed = liveForm({{"k", "2"}, {"asdu.interrogation", "14"}});
        Served rig(agreed);
        rig.peer->isSilent = true;
        QCOMPARE(rig.peer->send(interrogation), "100/7; 1/20 1537=0 1538=0 1539=0 1540=0");
        rig.set("set 2053 9");
        QCOMPARE(rig.peer->send(interrogation), "100/7-; 36/3 2053=9");
        rig.peer->isSilent = false;
        QCOMPARE(rig.peer->take(),
                 "13/20 2049=0; 13/20 2050=0; 13/20 2051=0; 13/20 2052=0; 13/20 2053=9; 100/10");
    }

    void groupsAndBroadcast()
    {
        form::AgreementForm agreed = liveForm();
        agreed.signalList.append({7, {}, "Other", {5, {1, 30}}});
        Served rig(agreed);
        QCOMPARE(rig.peer->send("64 01 06 00 5800 000000 15"),
                 "100/7; 1/21 1537=0 1538=0 1539=0 1540=0; 100/10");
        QCOMPARE(rig.peer->send("64 01 06 00 5800 000000 17"), "100/7-");
        const std::size_t first = rig.peer->asdus.size();
        QVERIFY(rig.peer->send("64 01 06 09 FFFF 000000 14")
                    .startsWith("100/7; 100/7; 1/20 5=0; 100/10; 1/20 1537"));
        QCOMPARE(iec104::decodeAsduHeader(rig.peer->asdus[first]).header, (iec104::AsduHeader{100, 7, 7, 9}));
        QCOMPARE(iec104::decodeAsduHeader(rig.peer->asdus.back()).header,
                 (iec104::AsduHeader{100, 10, 88, 9}));
    }

    void refusals()
    {
        Served rig;
        QCOMPARE(rig.peer->send("2E 01 06 00 5800 010000 82, 2D 01 03 00 5800 010000 81, 2D 01 06 00 0200 "
                                "010000 81, 2D 01 06 00 5800 090000 81"),
                 "46/44-; 45/45-; 45/46-; 45/47-");
        QCOMPARE(rig.peer->send("2D 01 06 00 FFFF 010000 81, 2D 00 06 00 5800"), "45/46-; 45/47-");
        QCOMPARE(rig.peer->send("66 01 05 00 5800 090000, C8 01 06 00 5800 010000 81"), "102/47-; 200/44-");
        QCOMPARE(rig.peer->send("01 01 03 00 5800 010000 01, 2D 01 6C 00 5800 010000 81"), "");
        QVERIFY(rig.journal.has("station.dropped"));
        rig.set("lock 1 unreachable");
        QCOMPARE(rig.peer->send(selectOn), "45/48-");
        rig.set("lock 1 interlocked");
        QCOMPARE(rig.peer->send(selectOn), "45/7");
        QCOMPARE(rig.peer->send(executeOn), "45/49-");
    }

    void selectAndExecute()
    {
        Served rig;
        QCOMPARE(rig.peer->send(executeOn), "");
        QVERIFY(rig.journal.has("execute Pump 1: Motor (88/1) to Running: ignored: it was not selected"));
        rig.peer->send(selectOn);
        QCOMPARE(rig.peer->send("2D 01 06 00 5800 020000 81"), "45/7");
        QCOMPARE(rig.peer->send(executeOn), "");
        QCOMPARE(rig.peer->send(
                     "2D 01 08 00 5800 020000 81, 2D 01 08 00 5800 020000 81, 2D 01 06 00 5800 020000 01"),
                 "45/9; 45/9-");
        rig.peer->send(selectOn);
        QCOMPARE(rig.peer->send("2D 01 06 00 5800 010000 00"), "");
        rig.peer->send(selectOn);
        rig.peer->take(61s);
        QCOMPARE(rig.peer->send(executeOn), "");
        QVERIFY(rig.journal.has("the selection has lapsed"));
        rig.peer->send(selectOn);
        QCOMPARE(rig.peer->send("2D 01 86 00 5800 010000 01"), "45/7; 45/10");
        rig.peer->send(selectOn);
        QCOMPARE(rig.peer->send(executeOn), "45/7; 30/3 1537=1; 45/10");
        QCOMPARE(rig.peer->send(executeOn), "");
    }

    void plainStandardRefusesAloudAndGivesFeedbackWithCause11()
    {
        Served rig(liveForm({{"command.direct", ""}}, "standard"));
        QCOMPARE(rig.peer->send(executeOn), "45/7-");
        rig.peer->send(selectOn);
        QCOMPARE(rig.peer->send(executeOn), "45/7; 30/11 1537=1; 45/10");
        QCOMPARE(rig.peer->send("32 01 06 00 5800 010200 00007A43 00"), "50/7; 36/3 2050=250; 50/10");
    }

    void timedCommands()
    {
        Served rig(timedCommandForm({{"command.greatest_delay", "30"}}));
        QCOMPARE(rig.peer->send("3A 01 06 00 5800 010000 81 0000 3B 17 01 03 1A"), "");
        QVERIFY(rig.journal.has("older than the greatest delay"));
        QCOMPARE(rig.peer->send("3A 01 06 00 5800 010000 81 0000 00 00 02 03 1A, 3A 01 06 00 5800 010000 01 "
                                "0100 00 00 02 03 1A"),
                 "58/7");
        rig.peer->send("3A 01 06 00 5800 010000 81 0000 00 00 02 03 1A");
        rig.peer->take(40s);
        QCOMPARE(rig.peer->send("3A 01 06 00 5800 010000 01 0000 00 00 02 03 1A"),
                 "58/7; 30/3 1537=1; 58/10");
    }

    void clockRules()
    {
        Served rig(liveForm({{"k", "1"}, {"cyclic_period", ""}}));
        const auto isTimeInvalid = [&] {
            return (rig.lastReading().quality & iec104::quality::timeInvalid) != 0;
        };
        rig.peer->isSilent = true;
        rig.after("set 1537 on");
        QVERIFY(isTimeInvalid());
        rig.set("set 1538 on; set 2049 1; set 2050 50");
        rig.outstation->received(
            2, iec104::encodeI(0, static_cast<std::uint16_t>(rig.peer->asdus.size() - 1), hex(clockSetting)));
        rig.peer->link().send(hex(clockSetting), 0s);
        const ByteBuffer acknowledgement =
            iec104::encodeS(static_cast<std::uint16_t>(rig.peer->asdus.size()));
        rig.peer->link().output() = acknowledgement;
        rig.set("set 1539 on; set 2050 70");
        rig.peer->isSilent = false;
        QCOMPARE(rig.peer->take(), "30/3 1538=1; 36/3 2049=1; 103/7; 30/3 1539=1; 36/3 2050=70");
        QVERIFY(!isTimeInvalid());
        QCOMPARE(dateTimeText(*rig.lastReading().deviceTime, 0), "2030-06-01 12:00:00");
        rig.peer->take(67min);
        rig.after("set 1540 on");
        QVERIFY(isTimeInvalid());
    }

    void localTimeCarriesTheSummerBit()
    {
        Served rig(liveForm({{"clock.zone", "local"}, {"clock.summer_time", "yes"}}));
        rig.network.localZone = {2h, true};
        rig.after("set 1537 on");
        QCOMPARE(timeOfDayText(*rig.lastReading().deviceTime, 0), "02:00:01");
        QVERIFY((rig.lastReading().quality & iec104::quality::summerTime) != 0);
    }

    void sourcesGoStaleAndAreSubstituted()
    {
        Served rig;
        QCOMPARE(rig.after("ramp 2049 5 5; ramp 2051 7 7; toggle 1537 1000; set 2052 3; substitute 2051 "
                           "2052; diagnostic 1540"),
                 "36/3 2052=3 2049=5 2051=7");
        QCOMPARE(rig.after("pause", 2300ms), "36/3 2049=5?40 2051=3?20");
        QCOMPARE(rig.peer->take(500ms), "30/3 1540=1 1537=0?40");
        QVERIFY(rig.journal.has("station.source_lost"));
        QCOMPARE(rig.after("set 2052 3 iv"), "36/3 2052=3?80 2051=7?40");
        QCOMPARE(rig.after("resume"), "30/3 1540=0 1537=0; 36/3 2049=5 2051=7");
    }

    void operatorsMarksAndComputedValues()
    {
        Served rig;
        QCOMPARE(rig.after("set 2052 1; set 2053 2; compute 2051 sum 2052,2053"),
                 "36/3 2052=1 2053=2 2051=3");
        QCOMPARE(rig.after("set 2052 10 sb"), "36/3 2052=10?20 2051=12?20");
        QCOMPARE(rig.after("set 2053 2 nt"), "36/3 2053=2?40 2051=12?40");
        QCOMPARE(rig.after("release 2052; set 2052 1 iv"), "36/3 2052=1?80 2051=3?80");
        QCOMPARE(rig.after("set 2051 4 bl"), "36/3 2051=4?10");
        QCOMPARE(rig.after("compute 1540 or 1537,1538; set 1538 on"), "30/3 1538=1 1540=1");
        QVERIFY(rig.order(*rig.outstation, "compute 2052 sum 2051").contains("do not depend on it"));
    }

    void generatorsAndScaling()
    {
        form::AgreementForm agreed = liveForm({{"cyclic_period", ""}}, "standard");
        agreed.signalList = {{88, {}, "U", {1, {11, 35}}, {}, "kV", 2}, {88, {}, "Q", {2, {3, 31}}}};
        Served rig(agreed);
        QCOMPARE(rig.after("set U 10,55; set Q on"), "31/3 2=2; 35/3 1=1055");
        QCOMPARE(rig.after("set U 400"), "35/3 1=32767?1");
        QCOMPARE(rig.after("sine U 0 2 1", 900ms), "35/3 1=100; 35/3 1=200; 35/3 1=100; 35/3 1=0");
        QCOMPARE(rig.after("set U 0; toggle Q 2", 2500ms), "31/3 2=1; 31/3 2=2; 31/3 2=1");
    }

    void countersParametersAndReset()
    {
        form::AgreementForm agreed = liveForm({}, "standard");
        agreed.signalList.append({88, {}, "Energy", {9000, {15}}});
        Served rig(agreed);
        rig.set("set Energy 41");
        QCOMPARE(rig.peer->send("65 01 06 00 5800 000000 85"), "101/7; 101/10");
        rig.set("set Energy 2");
        QCOMPARE(rig.peer->send("65 01 06 00 5800 000000 05"), "101/7; 15/37 9000=41; 101/10");
        QCOMPARE(rig.peer->send("70 01 06 00 5800 010800 00002041 01, 70 01 06 00 5800 010800 00002041 02"),
                 "112/7; 112/7-");
        QCOMPARE(rig.after("set 2049 9"), "");
        QCOMPARE(rig.peer->send("66 01 05 00 5800 010800, 69 01 06 00 5800 000000 01"),
                 "105/7; 70/4 coi=2; 36/5 2049=9");
    }

    void independentMastersEachGetEveryEvent()
    {
        Served rig;
        BarePeer sameAddress(rig, Side::A);
        auto other = std::make_unique<BarePeer>(rig, Side::A, "192.0.2.9");
        sameAddress.take();
        other.reset();
        QCOMPARE(rig.after("set 1537 on"), "30/3 1537=1");
        QCOMPARE(sameAddress.take(), "30/3 1537=1");
        QCOMPARE(BarePeer(rig, Side::A, "192.0.2.9").take(), "70/4 coi=1; 30/3 1537=1");
        rig.network.runFor(1s);
        QCOMPARE(rig.outstation->plant().eventsAfter(0, 10).size(), 0U);
    }

    void takeOverRepeatsWhatWasNotAcknowledged()
    {
        Served rig(liveForm({{"master.ip", "192.0.2.1"}, {"master.standby_ip", "192.0.2.3"}}));
        BarePeer standby(rig, Side::A, "192.0.2.3", false);
        rig.after("set 1537 on");
        rig.peer->isSilent = true;
        QCOMPARE(rig.after("set 1538 on; set 2049 4"), "30/3 1538=1; 36/3 2049=4");
        QCOMPARE(standby.take(), "");
        standby.link().start(0s);
        QCOMPARE(standby.take(), "70/4 coi=1; 30/3 1538=1; 36/3 2049=4");
        QVERIFY(!rig.peer->isOpen);
    }

    void masterThatReturnsBeforeItsOldLinkHasDiedKeepsOneQueue()
    {
        Served rig;
        rig.network.setCut("192.0.2.1", true);
        rig.after("set 1537 on");
        rig.network.setCut("192.0.2.1", false);
        {
            BarePeer again(rig, Side::A);
            QCOMPARE(again.take(20s), "70/4 coi=0; 30/3 1537=1");
            rig.set("set 1538 on");
            again.take();
        }
        QCOMPARE(BarePeer(rig, Side::A).take(), "70/4 coi=1");
    }

    void eventsOutlastADayAndARestart()
    {
        const QTemporaryDir folder;
        LiveRig rig;
        const auto restart = [&] {
            rig.outstation.reset();
            rig.startOutstation({}, valueOf(station::openEventQueue(folder.filePath("queue"))));
        };
        restart();
        QVERIFY(errorOf(station::openEventQueue(folder.filePath("queue"))).contains("another outstation"));
        QCOMPARE(BarePeer(rig, Side::A).take(), "70/4 coi=0");
        QString expected = "70/4 coi=1; 30/3";
        for (int hour = 0; hour < 24; ++hour) {
            rig.set(QStringLiteral("set 1537 %1").arg(hour % 2));
            expected += QStringLiteral("%1 1537=%2").arg(hour == 22 ? "; 30/3" : "").arg(hour % 2);
            rig.network.runFor(1h);
        }
        restart();
        {
            BarePeer mute(rig, Side::A, "192.0.2.1", false);
            mute.isSilent = true;
            mute.link().start(0s);
            QCOMPARE(mute.take(), expected);
        }
        restart();
        QCOMPARE(BarePeer(rig, Side::A).take(), expected);
        rig.terms = telecontrol::Terms(std::make_shared<form::Agreement>(liveForm({{"k", "9"}})));
        restart();
        QCOMPARE(BarePeer(rig, Side::A).take(), "70/4 coi=81");
        QVERIFY(!rig.journal.has("station.events_lost"));

        rig.set("set 1538 on");
        rig.network.runFor(20h);
        rig.set("set 1539 on");
        rig.network.runFor(6h);
        QCOMPARE(BarePeer(rig, Side::A).take(), "70/4 coi=1; 30/3 1539=1");
        QVERIFY(rig.journal.has("station.events_lost"));
        QVERIFY(errorOf(station::openEventQueue(written(folder.filePath("notes"), "mine")))
                    .contains("not a queue"));
    }

    void badPeersCostOnlyTheirOwnConnection()
    {
        Served rig(liveForm({{"cyclic_period", ""}}), {.allowed = {"192.0.2.1", "192.0.2.5"}});
        QVERIFY(!BarePeer(rig, Side::A, "192.0.2.66").isOpen);
        std::list<BarePeer> flood;
        for (int count = 0; count < 100; ++count) {
            flood.emplace_back(rig, Side::A, "192.0.2.5", false);
        }
        QCOMPARE(std::ranges::count(flood, true, &BarePeer::isOpen), 31);
        BarePeer garbage(rig, Side::A, "192.0.2.5");
        BarePeer greedy(rig, Side::A, "192.0.2.5");
        QVERIFY(garbage.isOpen && greedy.isOpen);
        garbage.sendRaw("47 45 54 20 2F");
        greedy.isSilent = true;
        for (int count = 0; count < 5000; ++count) {
            greedy.link().send(hex("66 01 05 00 5800 010800"), 0s);
        }
        QCOMPARE(rig.after("set 1537 on"), "30/3 1537=1");
        QVERIFY(!garbage.isOpen && !greedy.isOpen);
        for (const char* text : {"station.refused", "not listed", "too many are open", "station.closed",
                                 "no IEC 104 frame", "does not take the answers"}) {
            QVERIFY2(rig.journal.has(text), text);
        }
    }
};

const bool registered = registerTest<OutstationTest>("telecontrol/outstation");

} // namespace busproof::test::telecontrol_outstation

#include "outstation_test.moc"
