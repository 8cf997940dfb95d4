#include "dualbus/node.h"
#include "simulation/bus_plant.h"
#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/test_main.h"

#include <QTest>

namespace busproof::test::dualbus_node {

using namespace dualbus;
using namespace std::chrono_literals;

struct Bench : NodePort {
    explicit Bench(bool isGateway = false) : node({1, isGateway}, *this) {}

    void transmit(Bus bus, const ByteBuffer& frame) override
    {
        const Telegram telegram = decodeTelegram(frame).value();
        log << busName(bus) + telegramFields(telegram).text.mid(1) +
                   (telegram.kind == Telegram::Kind::Ack
                        ? QStringLiteral(" ST %1").arg(static_cast<int>(telegram.status))
                        : "");
    }
    Status deliver(MacAddress /*sender*/, Bytes /*payload*/) override
    {
        log << "delivered";
        return answer;
    }
    void concluded(MacAddress /*receiver*/, Status status) override
    {
        log << QStringLiteral("concluded %1").arg(static_cast<int>(status));
    }
    void setTime(Duration /*time*/) override { log << "time"; }
    void file(MacAddress /*sender*/, Bus /*bus*/, std::uint16_t /*code*/) override { log << "filed"; }

    QString take() { return std::exchange(log, {}).join(", "); }
    QString give(Telegram::Kind kind, std::uint8_t number, std::uint8_t repeat, Duration stamp, Duration now,
                 Status status = {})
    {
        node.receive(
            Bus::A,
            {2, kind >= Telegram::Kind::Syn ? broadcast : 1, kind, Bus::A, number, repeat, status, stamp},
            now);
        return take();
    }

    Status answer = Status::Delivered;
    QStringList log;
    Node node;
};

const PacketSink nowhere = [](Timestamp, const ByteBuffer&) {};
using enum Telegram::Kind;

class NodeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void tableAndCalculationAgree()
    {
        for (const unsigned modulus : {4U, 8U, 10U, 256U}) {
            const AcceptanceTable table(modulus);
            for (unsigned pair = 0; pair < modulus * modulus; ++pair) {
                QCOMPARE(table.accepts(pair / modulus, pair % modulus),
                         isNewer(pair / modulus, pair % modulus, modulus));
            }
        }
        for (unsigned number = 0; number < 8; ++number) {
            QCOMPARE(isNewer(number, 6, 8), number == 7 || number <= 1);
        }
    }

    void senderRepeatsTwiceAndTakesOnlyItsCurrentAck()
    {
        Bench bench;
        bench.node.send(2, {}, 1s);
        bench.node.send(2, {}, 1s);
        bench.node.advance(1029ms);
        QCOMPARE(bench.take(), "A: Telegram IN 1 FN 0, B: Telegram IN 1 FN 0");
        bench.node.advance(1030ms);
        QCOMPARE(bench.give(Ack, 1, 0, 1s, 1031ms, Status::Delivered),
                 "A: Telegram IN 1 FN 1, B: Telegram IN 1 FN 1");
        QCOMPARE(bench.give(Ack, 1, 1, 1s, 1032ms, Status::FailedForNow),
                 "A: Telegram IN 1 FN 2, B: Telegram IN 1 FN 2");
        bench.node.advance(1070ms);
        QCOMPARE(bench.take(), "A: Telegram IN 2 FN 0, B: Telegram IN 2 FN 0, concluded 0");
        QCOMPARE(bench.give(Ack, 2, 0, 1070ms, 1071ms, Status::FailedForGood), "concluded 2");
    }

    void receiverRules()
    {
        Bench bench;
        QCOMPARE(bench.give(Data, 200, 0, 1s, 1s),
                 "delivered, A: ACK IN 200 FN 0 ST 3, B: ACK IN 200 FN 0 ST 3");
        QCOMPARE(bench.give(Data, 200, 1, 1s, 1s), "A: ACK IN 200 FN 1 ST 3, B: ACK IN 200 FN 1 ST 3");
        bench.answer = Status::FailedForNow;
        QVERIFY(bench.give(Data, 201, 0, 1100ms, 1100ms).endsWith("ST 1"));
        bench.answer = Status::Delivered;
        QVERIFY(bench.give(Data, 201, 1, 1100ms, 1130ms).startsWith("delivered"));
        QCOMPARE(bench.give(Data, 150, 0, 1200ms, 1200ms), "");
        QCOMPARE(bench.give(Data, 202, 0, 500ms, 9s), "");
        QVERIFY(bench.give(Data, 150, 0, 9s, 9s).startsWith("delivered"));
    }

    void broadcastsByRole()
    {
        Bench processor;
        Bench gateway(true);
        QCOMPARE(processor.give(Anz, 0, 0, 1s, 1s) + gateway.give(Syn, 0, 0, 1s, 1s), "");
        QCOMPARE(gateway.give(Anz, 0, 0, 1s, 1s), "filed");
        QCOMPARE(processor.give(Syn, 0, 0, 1s, 1s), "time");
        QCOMPARE(processor.give(Syn, 0, 0, 5s, 5s), "");
        QCOMPARE(processor.give(Syn, 0, 0, 5s, 7s), "");
        QCOMPARE(processor.give(Syn, 0, 0, 8s, 8s), "time");
    }

    void stormFilter()
    {
        Bench bench;
        for (int frame = 0; frame < 2000; ++frame) {
            QCOMPARE(bench.give(Anz, 0, 0, 0s, frame < 1000 ? 10s : 12s), "");
        }
        QCOMPARE(bench.give(Data, 1, 0, 13s, 13s), "B: ANZ9811");
        bench.node.advance(33990ms);
        QCOMPARE(bench.give(Data, 1, 0, 33990ms, 33990ms), "");
        bench.node.advance(34s);
        QCOMPARE(bench.take(), "B: ANZ9821");
        QVERIFY(bench.give(Data, 1, 0, 34s, 34s).startsWith("delivered"));
    }

    void whateverHappensOnOneBus()
    {
        for (unsigned seed = 1; seed <= 60; ++seed) {
            Random random(seed);
            BusPlant plant({nowhere, nowhere}, Timestamp(1000h),
                           {3 + pick(random, 6), (20 + pick(random, 200)) * 1ms, seed,
                            seed % 2 == 0 ? 8U : 256U, seed % 3 == 0});
            const Bus bus = bothSides.at(pick(random, 2));
            for (int phase = 0; phase < 8; ++phase) {
                plant.setFault(bus, static_cast<BusPlant::Fault>(pick(random, 6)));
                plant.run(pick(random, 3000) * 1ms);
            }
            plant.run(9s, false);
            const BusTally& tally = plant.tally();
            QVERIFY2(tally.sent > 50 && tally.timesSet > 0, qPrintable(QString::number(seed)));
            QCOMPARE(tally.delivered, tally.sent);
            QCOMPARE(tally.confirmed, tally.sent);
            QCOMPARE(tally.deliveredAgain + tally.staleTimes, 0);
        }
    }

    void restartAndChangeOverDeliverNothingTwiceAndHideNoLoss()
    {
        for (const bool restarts : {false, true}) {
            BusPlant plant({nowhere, nowhere}, Timestamp(1000h), {.period = 50ms});
            plant.run(3025ms);
            restarts ? plant.restart(2) : plant.changeOver();
            plant.run(3s);
            plant.run(1s, false);
            const BusTally& tally = plant.tally();
            QCOMPARE(tally.delivered + tally.unconfirmed, tally.sent);
            QCOMPARE(tally.deliveredAgain, 0);
            QVERIFY(restarts ? tally.unconfirmed < 15 : tally.unconfirmed == 0);
        }
    }
};

const bool registered = registerTest<NodeTest>("dualbus/node");

} // namespace busproof::test::dualbus_node

#include "node_test.moc"
