#include "support/devices.h"
#include "support/live_rig.h"
#include "support/test_main.h"
#include "telecontrol/request_orders.h"

namespace busproof::test::telecontrol_master {

using namespace telecontrol;
using namespace std::chrono_literals;

/// Our master against an outstation whose every answer the test writes.
struct Scripted : LiveRig {
    explicit Scripted(const form::AgreementForm& agreed = liveForm({}, "standard"), bool isTolerant = false)
        : LiveRig(agreed), peer(*this, Side::B)
    {
        terms.link.isTolerant = isTolerant;
        startMaster();
        peer.send("64 01 07 00 5800 000000 14, 64 01 0A 00 5800 000000 14");
    }

    /// Gives the ASDU that the order sends.
    QString give(const QString& text)
    {
        std::vector<const Verb*> verbs;
        std::ranges::transform(requestVerbs(), std::back_inserter(verbs),
                               [](const Verb& verb) { return &verb; });
        result.clear();
        master->carryOut(valueOf(Order::parse(text, verbs)), [this](const Result<QString>& done) {
            result = done ? *done : "failed: " + done.error().message;
        });
        return peer.take().isEmpty() ? result : last();
    }
    QString last() const { return qString(toHex(peer.asdus.back(), "")).toUpper(); }

    BarePeer peer;
    QString result;
};

class MasterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aDayAgainstOurOutstationKeepsTheForm()
    {
        LiveRig rig;
        rig.startOutstation();
        rig.set("set signals off; sine measurements 0 20 3000; toggle 1539 600");
        rig.startMaster({{LiveRig::address()}, 15min});
        QCOMPARE(rig.order(*rig.master, "command \"Pump 1: Motor\" Running"), "completed");
        QCOMPARE(rig.seen(1537), "1");
        QCOMPARE(rig.order(*rig.master, "command 513 250,5"), "confirmed");
        QCOMPARE(rig.order(*rig.master, "read 2050"), "250.5 kPa, good");
        QCOMPARE(rig.order(*rig.master, "interrogate group=2"), "completed, values: 5");
        QCOMPARE(rig.order(*rig.master, "interrogate all"), "completed, values: 9");
        QCOMPARE(rig.order(*rig.master, "command 2 on select-only"), "confirmed");
        QCOMPARE(rig.order(*rig.master, "cancel 2"), "confirmed");
        QCOMPARE(rig.order(*rig.master, "execute 2"), "failed: 88/2 is not selected");
        rig.network.runFor(24h);
        QCOMPARE(rig.journal.findings, QStringList());
        const Analysed wire = rig.analysed();
        QCOMPARE(wire.findings(), QStringList());
        QVERIFY(wire.counter("i_frames") > 33'000);
        QCOMPARE(wire.counter("connections"), 1);
        QCOMPARE(wire.summary.channels.front().counters.tallies.at("types").at(103), 2 * 25);
        QCOMPARE(wire.counter("interrogations"), 1 + 2 + 96);
    }

    void reconnectsWithBackOffOnASteadyClock()
    {
        LiveRig rig;
        rig.startMaster();
        rig.network.runFor(119s);
        QCOMPARE(rig.journal.findings.size(), 8); // At 0, 1, 3, 7, 15, 31, 61 and 91 s.
        QVERIFY(rig.journal.has("station.unreachable"));
        QCOMPARE(rig.order(*rig.master, "command 1 on"), "failed: the link is not started");
        rig.startOutstation();
        rig.network.runFor(2s);
        QVERIFY(rig.master->isReady());
        rig.network.setWall(rig.network.wall() + 48h);
        rig.network.runFor(1min);
        QVERIFY(!rig.journal.has("station.closed"));
        rig.network.setCut("192.0.2.2", true);
        rig.network.runFor(70s);
        QVERIFY(rig.journal.has("no answer within t0"));
        rig.network.setCut("192.0.2.2", false);
        QVERIFY(rig.network.runUntil([&] { return rig.master->isReady(); }, 40s));
        QVERIFY(rig.journal.has("started, after"));
    }

    void changesOver()
    {
        LiveRig rig;
        rig.startOutstation({.groups = {{"192.0.2.1"}}});
        valueOf(rig.network.listen(*rig.outstation, LiveRig::address(4)));
        rig.startMaster({{LiveRig::address(), LiveRig::address(4)}});
        const auto states = [&] {
            return std::pair(rig.master->links()[0].state, rig.master->links()[1].state);
        };
        rig.network.runFor(1min);
        QCOMPARE(states(), std::pair(LinkState::Running, LinkState::Stopped));
        QCOMPARE(rig.order(*rig.master, "change-over"), "started on 192.0.2.4:2404");
        rig.network.runFor(1s);
        QCOMPARE(states(), std::pair(LinkState::Stopped, LinkState::Running));
        QCOMPARE(rig.analysed().blame(), QStringList());
        rig.network.setCut("192.0.2.4", true);
        rig.set("set 1539 on");
        rig.network.runFor(36s);
        QCOMPARE(states(), std::pair(LinkState::Running, LinkState::Closed));
        QCOMPARE(rig.seen(1539), "1");
        QCOMPARE(rig.order(*rig.master, "stop"), "stopped");
        QCOMPARE(rig.order(*rig.master, "start"), "started on 192.0.2.2:2404");
    }

    void interrogatesAgainAfterType70()
    {
        Scripted rig;
        QCOMPARE(rig.peer.take(1min), "");
        QCOMPARE(rig.peer.send("46 01 04 00 5800 000000 00"), "100/6");
    }

    void encodesEachRequest_data()
    {
        QTest::addColumn<QString>("order");
        QTest::addColumn<QString>("asdu");
        const auto row = [](const char* order, const char* asdu) { QTest::newRow(order) << order << asdu; };
        row("command 1/5001 on select short type=46", "2E010600010089130086");
        row("command 1 off direct long", "2D010600580001000008");
        row("command 7 higher direct type=47", "2F010600580007000002");
        row("command 7 -0.5 type=48", "30010600580007000000C080");
        row("command 7 -1234 direct type=49", "3101060058000700002EFB00");
        row("command 513 49.5 direct", "3201060058000102000000464200");
        row("command 7 258 type=51", "33010600580007000002010000");
        row("command 7 on direct type=58", "3A0106005800070000014C04000022031A");
        row("counters group=2 action=freeze-reset", "65010600580000000082");
        row("read 2049", "660105005800010800");
        row("clock all", "67010600FFFF0000004C04000022031A");
        row("test", "6B010600580000000001004C04000022031A");
        row("reset what=events", "69010600580000000002");
        row("parameter 2049 10 high", "7001060058000108000000204104");
        row("activate 2049", "71010600580001080002");
        row("command 7 1 type=46", "failed: \"1\" is no state; write on or off");
        row("command 7 40000 type=49", "failed: 40000 does not fit type 49, which would send 32767");
        row("command Motor on", "failed: \"Motor\" names 2 points; write COMMON_ADDRESS/ADDRESS, or a full "
                                "name of the signal list");
    }

    void encodesEachRequest()
    {
        QFETCH(const QString, order);
        QFETCH(const QString, asdu);
        QCOMPARE(Scripted().give(order), asdu);
    }

    void commandStepsFail_data()
    {
        QTest::addColumn<QByteArray>("answer");
        QTest::addColumn<QString>("result");
        const auto row = [](const char* answer, const char* result) {
            QTest::newRow(answer) << QByteArray(answer) << result;
        };
        row("2D 01 47 00 5800 010000 81", "negative confirmation");
        row("2D 01 6F 00 5800 010000 81", "unknown object address");
        row("2D 01 70 00 5800 010000 81", "unreachable");
        row("2D 01 07 00 5800 020000 81", "another address or value");
        row("2D 01 07 00 5800 010000 80", "another address or value");
        row("2D 01 07 00 5800 010000 85", "does not mirror");
        row("2D 01 09 00 5800 010000 81", "answered with cause 9");
        row("01 01 03 00 5800 010600 01", "no answer in time");
    }

    void commandStepsFail()
    {
        QFETCH(const QByteArray, answer);
        QFETCH(const QString, result);
        Scripted rig;
        rig.give("command 1 on");
        QCOMPARE(rig.peer.send(answer.constData()), "");
        QCOMPARE(rig.peer.take(20s), "");
        QVERIFY2(rig.result.startsWith("failed") && rig.result.contains(result), qPrintable(rig.result));
    }

    void executeRepeatsTheTimeTagOfAnUnqualifiedSelect()
    {
        form::AgreementForm agreed = liveForm();
        agreed.setMark(45, form::Mark::None);
        agreed.setMark(103, form::Mark::None);
        markCauses(agreed, {58}, {6, 7, 10});
        Scripted rig(agreed);
        QCOMPARE(rig.give("command 1 on pulse=short"), "3A0106005800010000814C04000022031A");
        QCOMPARE(rig.peer.send("3A 01 07 00 5800 010000 81 4D04000022031A"), "");
        rig.peer.send("3A 01 07 00 5800 010000 81 4C04000022031A");
        QCOMPARE(rig.last(), "3A0106005800010000054C04000022031A");
        rig.peer.send("3A 01 07 00 5800 010000 05 4C04000022031A");
        rig.peer.take(16s);
        QCOMPARE(rig.result, "failed: confirmed, but not terminated in time");
        QVERIFY(rig.journal.has("select Pump 1: Motor (88/1) to Running: confirmed"));
    }

    void lostLinkFailsTheCommandAndNeverRepeatsIt()
    {
        Scripted rig;
        rig.give("command 1 on");
        rig.peer.sendRaw("FF");
        QCOMPARE(rig.peer.take(10s), "100/6");
        QCOMPARE(rig.result, "failed: the link went down first");
    }

    void invalidBlocksAreDroppedUnlessTolerated()
    {
        for (const bool isTolerant : {false, true}) {
            Scripted rig(liveForm(), isTolerant);
            rig.peer.send("01 02 14 00 5800 010600 01 090000 01, 01 01 03 00 5800 020600 01, 01 01 14 00 "
                          "0200 030000 01");
            QCOMPARE(rig.seen(1537) + rig.seen(9) + rig.seen(1538) + rig.seen(3), isTolerant ? "1111" : "1");
            QCOMPARE(rig.journal.findings.filter(isTolerant ? "station.deviation" : "station.dropped").size(),
                     3);
        }
    }

    void checkoutTicksAChangeOfAValidValue()
    {
        LiveRig rig;
        rig.startOutstation();
        rig.startMaster();
        const auto ticked = [&] {
            return std::ranges::count_if(rig.master->values().points(), [](const ReceivedPoint& point) {
                return point.firstChange.has_value();
            });
        };
        rig.set("set signals on; set 1538 on nt");
        rig.network.runFor(1min);
        QCOMPARE(ticked(), 0);
        rig.set("set 1537 off");
        const Timestamp changed = rig.network.wall();
        rig.network.runFor(1min);
        rig.set("set 1537 on");
        rig.network.runFor(1min);
        QCOMPARE(ticked(), 1);
        QCOMPARE(rig.master->values().points().front().firstChange, changed + 1ms);
    }

    void fetchesFiles()
    {
        const QTemporaryDir folder;
        for (const char* checksum : {"00", "C6"}) {
            Scripted rig;
            QCOMPARE(rig.give("file 9 2 " + folder.filePath("file")), "7A010D00580009000002000001");
            rig.peer.send(
                "78 01 0D 00 5800 090000 0200 030000 00, 79 01 0D 00 5800 090000 0200 01 030000 00");
            QCOMPARE(rig.last(), "7A010D00580009000002000106");
            rig.peer.send("7D 01 0D 00 5800 090000 0200 01 02 4142, 7D 01 0D 00 5800 090000 0200 01 01 43, "
                          "7B 01 0D 00 5800 090000 0200 01 03 C6");
            QCOMPARE(rig.last(), "7C010D00580009000002000103");
            rig.peer.send((QByteArray("7B 01 0D 00 5800 090000 0200 01 01") + checksum).constData());
            QCOMPARE(rig.result, checksum[0] == 'C' ? "octets fetched: 3" : "failed: the checksum is wrong");
            QCOMPARE(QFile::exists(folder.filePath("file")), checksum[0] == 'C');
        }
        QCOMPARE(contentOf(folder.filePath("file")), "ABC");
        Scripted rig;
        QCOMPARE(rig.give("directory"), "7A010500580000000000000000");
        rig.peer.send("7E 81 05 00 5800 090000 0200 030000 20 4C04000022031A");
        QCOMPARE(rig.result, "address 9 name 2 length 3");
    }

    void twoWayExchangeOnOneConnection()
    {
        form::AgreementForm agreed = liveForm();
        agreed.signalList.append({88, "Centre", "Valve", {5000, {3, 31}}, {50, {46}}});
        agreed.types.erase(3);
        agreed.types.erase(31);
        markCauses(agreed, {3}, {20}, form::Mark::Reverse);
        markCauses(agreed, {31, 46}, {3, 6, 7, 10}, form::Mark::Reverse);
        markCauses(agreed, {100}, {6, 7, 10}, form::Mark::Both);
        LiveRig rig(agreed);
        rig.startOutstation();
        rig.startMaster();
        rig.network.runFor(1s);
        QCOMPARE(rig.seen(5000, rig.outstation.get()), "0?80");
        QCOMPARE(rig.order(*rig.outstation, "command 50 on"), "completed");
        QCOMPARE(rig.seen(5000, rig.outstation.get()), "2");
        QCOMPARE(rig.order(*rig.master, "command 1 on"), "completed");
        QCOMPARE(rig.journal.findings, QStringList());
        QCOMPARE(rig.analysed().blame(), QStringList());
    }
};

const bool registered = registerTest<MasterTest>("telecontrol/master");

} // namespace busproof::test::telecontrol_master

#include "master_test.moc"
