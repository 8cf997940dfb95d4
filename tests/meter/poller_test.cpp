#include "meter/built_in_maps.h"
#include "meter/meter_server.h"
#include "meter/poller.h"
#include "simulation/simulated_line.h"
#include "station/gateway.h"
#include "support/devices.h"
#include "support/live_rig.h"
#include "support/test_main.h"

namespace busproof::test::meter_poller {

using namespace meter;
using namespace std::chrono_literals;

SharedMap mapWith(const QStringList& changes = {})
{
    DeviceMap map = simulatorMap();
    for (const QString& change : changes) {
        valueOf(applyChange(map, change));
    }
    return std::make_shared<DeviceMap>(map);
}

struct Bench : LiveRig {
    explicit Bench(const SharedMap& served = mapWith(), bool isSerial = false)
        : server(network, journal, served, {1, 2}),
          poller(network, journal,
                 std::make_unique<SimulatedLine>(network, NetworkAddress{"192.0.2.7", 502}, isSerial), {})
    {
        valueOf(network.listen(server, {"192.0.2.7", 502}));
    }

    void tell(const QString& text)
    {
        std::vector<const Verb*> verbs;
        std::ranges::transform(MeterServer::verbs(), std::back_inserter(verbs),
                               [](const Verb& verb) { return &verb; });
        valueOf(server.carryOut(valueOf(Order::parse(text, verbs))));
    }

    QString exchange(const char* request)
    {
        QString answer;
        poller.ask(
            1, [=] { return hex(request); },
            [&](const Result<modbus::Pdu>& pdu) {
                answer = pdu ? hexOf(modbus::encodePdu(*pdu, Side::B)) : "none";
            });
        network.runFor(2s);
        return answer;
    }

    QString setClock(Meter& meter, std::optional<Timestamp> time = {})
    {
        QString result;
        poller.setClock(meter, time, 0,
                        [&](const Result<QString>& done) { result = done ? *done : done.error().message; });
        network.runFor(3s);
        return result;
    }

    MeterServer server;
    Poller poller;
};

class PollerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void simulatorIsPlausibleAndKeepsTheLimits()
    {
        Bench bench;
        const Meter& meter = bench.poller.addMeter(1, mapWith(), 1s);
        bench.network.runFor(10s);
        const auto value = [&](const char* name) {
            return meter.scaled(name, bench.network.steady()).value();
        };
        QVERIFY(std::abs(value("Ua") - 230) < 4 && std::abs(value("Uab") - 398) < 7 &&
                std::abs(value("f") - 50) < 0.1);
        QVERIFY(std::abs(value("Pb") - (value("Ub") * value("Ib") * value("PFb"))) < 3);
        QVERIFY(std::abs(value("P") - value("Pa") - value("Pb") - value("Pc")) < 3);
        QCOMPARE(bench.server.requests(), 10);
        for (const auto& [request, answer] : {std::pair{"03 0000 0001", "8301"},
                                              {"04 0000 0065", "8403"},
                                              {"04 0000 0000", "8403"},
                                              {"04 0029 0002", "8402"},
                                              {"10 0000 0001 02 0000", "9002"},
                                              {"10 0026 0001 02 FFFF", "9003"}}) {
            QCOMPARE(bench.exchange(request), hexOf(hex(answer)));
        }
    }

    void unitsKeepTheirPeriodsBesideDeadOnes()
    {
        Bench bench;
        const Meter& quick = bench.poller.addMeter(1, mapWith(), 500ms);
        const Meter& slow = bench.poller.addMeter(2, mapWith(), 10s);
        for (std::uint8_t unit = 3; unit < 13; ++unit) {
            bench.poller.addMeter(unit, mapWith(), 500ms);
        }
        bench.network.runFor(1min);
        const std::pair before{quick.rounds, slow.rounds};
        for (int look = 0; look < 1000; ++look) {
            bench.network.runFor(100ms);
            QVERIFY(!quick.isStale(0, bench.network.steady()));
        }
        QVERIFY(quick.rounds - before.first > 140);
        QVERIFY(slow.rounds - before.second >= 9 && slow.rounds - before.second <= 10);
        QVERIFY(bench.journal.has(
            "station.unread: 192.0.2.7:502 unit 12: its values could not be read: no answer within 1 s"));
    }

    void lateAnswerShiftsNothing_data()
    {
        QTest::addColumn<bool>("isSerial");
        QTest::addColumn<QString>("fault");
        for (const char* fault : {"fault late 1 1.5", "fault late 9 1.5", "fault late 1 2.0005",
                                  "fault late 9 2.5", "fault garbage 2", "fault disconnect 2"}) {
            QTest::addRow("tcp %s", fault) << false << fault;
            QTest::addRow("serial %s", fault) << true << fault;
        }
    }

    void lateAnswerShiftsNothing()
    {
        QFETCH(const bool, isSerial);
        QFETCH(const QString, fault);
        const auto map = std::make_shared<DeviceMap>(
            DeviceMap{.entries = {{.name = "x", .address = 0}, {.name = "y", .address = 9}}});
        Bench bench(map, isSerial);
        bench.tell("set x 1");
        bench.tell("set y 2");
        const Meter& meter = bench.poller.addMeter(1, map, 100ms);
        int wrong = 0;
        bench.poller.onRead = [&](const Meter& read, const ReadBlock& block) {
            wrong += read.values[block.entries[0]].raw != block.entries[0] + 1 ? 1 : 0;
        };
        bench.network.runFor(1s);
        bench.tell(fault);
        bench.network.runFor(1min);
        QCOMPARE(wrong, 0);
        QVERIFY(!meter.isStale(0, bench.network.steady()) && !meter.isStale(1, bench.network.steady()));
    }

    void valuesGoStaleAndReturn()
    {
        Bench bench;
        const Meter& meter = bench.poller.addMeter(1, mapWith(), 1s);
        bench.network.runFor(2500ms);
        bench.network.setCut("192.0.2.7", true);
        bench.network.runFor(1s);
        QVERIFY(!meter.isStale(0, bench.network.steady()));
        bench.network.runFor(1min);
        QVERIFY(meter.isStale(0, bench.network.steady()) && bench.journal.has("station.unreachable"));
        bench.network.setCut("192.0.2.7", false);
        bench.network.runFor(15s);
        QVERIFY(!meter.isStale(0, bench.network.steady()) && meter.problem.isEmpty());
    }

    void deviceWithoutTheClockStillGivesTheRest()
    {
        DeviceMap plain = simulatorMap();
        plain.entries.resize(38);
        Bench bench(std::make_shared<DeviceMap>(plain));
        Meter& meter = bench.poller.addMeter(1, mapWith(), 1s);
        bench.network.runFor(500ms);
        QCOMPARE(std::ranges::count_if(meter.values,
                                       [](const MeterValue& value) { return value.raw.has_value(); }),
                 38);
        QVERIFY(bench.journal.has("ty at address 41 could not be read: exception 2"));
        QVERIFY(bench.setClock(meter).contains("its clock cannot be read: exception 2"));
    }

    void clockDriftsIsSetAndReadBack()
    {
        for (const char* layout : {"clock.type=aet_clock", "clock.type=aet_clock_merged"}) {
            Bench bench(mapWith({layout}));
            Meter& meter = bench.poller.addMeter(1, mapWith({layout}), 1s);
            bench.tell("drift -90");
            bench.network.runFor(1s);
            QCOMPARE(meter.drift, Duration(-90s));
            QCOMPARE(bench.setClock(meter).section("; ", 1), "before, it was 90 s behind");
            QVERIFY(std::chrono::abs(*meter.drift) <= 2ms);
        }
        Bench bench(mapWith({"clock.type=aet_clock_merged"}));
        QVERIFY(bench.setClock(bench.poller.addMeter(1, mapWith(), 1s))
                    .contains("give it the type aet_clock_merged"));
        QVERIFY(!bench.journal.has("set the clock"));
    }

    void wiringHintsNeedAFaultAndAScale()
    {
        for (const auto& [wiring, code] : {std::pair{"sound", ""},
                                           {"missing-phase", "meter.missing_phase"},
                                           {"unbalanced", "meter.unbalance"},
                                           {"reversed", "meter.reversed_power"}}) {
            Bench bench;
            const Meter& scaled = bench.poller.addMeter(1, mapWith(), 1s);
            const Meter& unscaled = bench.poller.addMeter(2, std::make_shared<DeviceMap>(aetMap()), 1s);
            bench.tell(QString("wiring ") + wiring);
            for (int second = 0; second < 130; ++second) {
                bench.network.runFor(1s);
                const auto hints = wiringHints(scaled, bench.network.steady());
                QCOMPARE(hints.size() == 1 ? qString(hints[0].kind->code) : QString(hints.size(), u'?'),
                         code);
                QVERIFY(wiringHints(unscaled, bench.network.steady()).empty());
            }
        }
    }

    void gatewayFollowsTheQualityRules()
    {
        Bench bench;
        bench.startOutstation();
        bench.startMaster();
        station::Gateway gateway(bench.outstation->plant());
        Meter& meter = bench.poller.addMeter(
            1, mapWith({"Ia.signal=Pump 1: Current", "Ib.signal=2053", "current_ratio=100/5"}), 1s);
        valueOf(gateway.begin({{&bench.poller, &meter}}));
        QVERIFY(errorOf(gateway.bind(meter, "Ia", "9")).contains("no point 88/9"));
        bench.set("diagnostic 1540; set 2051 7; substitute 2053 2051");
        const auto after = [&](const char* order, Duration wait) {
            bench.tell(order);
            bench.network.runFor(wait);
            return bench.seen(2052);
        };
        QCOMPARE(bench.seen(2052), "0?80");
        bench.tell("set Ib 1000");
        QCOMPARE(after("set Ia 2500", 2s), "50");
        QCOMPARE(after("set Ia 2520", 2s), "50");
        QCOMPARE(after("set Ia 2550", 2s), "51");
        QCOMPARE(after("fault exception", 2s), "51?80");
        QCOMPARE(after("fault none", 2s), "51");
        QCOMPARE(after("fault silent", 4s), "51?40");
        QCOMPARE(bench.seen(2053) + bench.seen(1540), "7?201");
        QCOMPARE(after("fault none", 5s), "51");
        QCOMPARE(bench.seen(2053) + bench.seen(1540), "200");
    }
};

const bool registered = registerTest<PollerTest>("meter/poller");

} // namespace busproof::test::meter_poller

#include "poller_test.moc"
