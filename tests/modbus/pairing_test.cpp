#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/scripts.h"
#include "support/test_main.h"

namespace busproof::test::modbus_pairing {

using modbus::Framing;
using modbus::Range;

class PairingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void pipelinedAnswersFindTheirRequests()
    {
        ModbusLink link;
        link.open();
        const std::array tickets{link.read(10), link.read(20), link.read(30)};
        link.reply(tickets[2], {3});
        link.reply(tickets[0], {1});
        link.reply(tickets[1], {2});
        const Analysed result(link.recording);
        QCOMPARE(result.findings(), QStringList());
        QCOMPARE(result.values(), QStringList({"30=3", "10=1", "20=2"}));
        QCOMPARE(result.summary.channels[0].responseTimes.shortest, 5ms + TcpDialogue::packetTime);
    }

    void onlyConfirmedWritesAndChangesEnterTheHistory()
    {
        ModbusLink link;
        link.open();
        const ByteBuffer written = hex("00 07");
        const ByteBuffer read = hex("00 08");
        link.answerException(link.request(1, {.function = 16, .write = Range{1, 1}, .data = written}), 2);
        link.answer(
            link.request(1, {.function = 23, .read = Range{5, 1}, .write = Range{2, 1}, .data = written}),
            {.function = 23, .data = read});
        link.reply(link.read(5), {8});
        link.reply(link.read(5), {9});
        const Analysed result(link.recording);
        QCOMPARE(result.values(), QStringList({"2=7", "5=8", "5=9"}));
        QCOMPARE(result.summary.points[1].updates, 3);
    }

    void exceptionsFold()
    {
        ModbusLink link;
        link.open();
        link.answerException(link.read(1000, 2), 2);
        link.answerException(link.read(1000, 2), 2);
        link.answerException(link.request(1, {.function = 17}), 1);
        const Analysed result(link.recording);
        QCOMPARE(result.findings(),
                 expected("modbus.exception warning", 5, 2) + expected("modbus.exception warning", 9));
        QVERIFY(result.message().contains("address 1000, count 2, with exception 2: illegal data address"));
        QCOMPARE(result.counter("responses"), 0);
        QCOMPARE(result.counter("exceptions"), 3);
    }

    void lostAnswerShiftsNothing_data()
    {
        QTest::addColumn<bool>("isRtu");
        QTest::addColumn<int>("seconds");
        QTest::newRow("TCP, capture ends") << false << 0;
        QTest::newRow("TCP, capture goes on") << false << 20;
        QTest::newRow("RTU, capture ends") << true << 0;
        QTest::newRow("RTU, capture goes on") << true << 20;
    }

    void lostAnswerShiftsNothing()
    {
        QFETCH(const bool, isRtu);
        QFETCH(const int, seconds);
        ModbusLink link(isRtu ? Framing::Rtu : Framing::Tcp);
        link.open();
        link.read(10);
        link.wait(200ms);
        link.reply(link.read(20), {2});
        link.wait(std::chrono::seconds(seconds));
        link.reply(link.read(30), {3});
        const Analysed result(link.recording);
        QCOMPARE(result.findings(), expected("modbus.no_response warning", 4));
        QCOMPARE(result.values(), QStringList({"20=2", "30=3"}));
    }

    void lateAnswerShiftsNothing()
    {
        for (const Framing framing : {Framing::Tcp, Framing::Rtu}) {
            ModbusLink link(framing);
            link.open();
            const auto slow = link.read(10, 1, 2);
            link.wait(1s);
            const auto next = link.read(20);
            link.reply(slow, {1});
            link.reply(next, {2});
            const Analysed result(link.recording);
            QCOMPARE(result.findings(), expected("modbus.late_response warning", 6));
            QCOMPARE(result.values(), QStringList({"10=1", "20=2"}));
        }
    }

    void closing_data()
    {
        QTest::addColumn<bool>("byServer");
        QTest::addColumn<int>("milliseconds");
        QTest::addColumn<bool>("isLost");
        QTest::newRow("client is shut down") << false << 2 << false;
        QTest::newRow("client times out") << false << 1000 << true;
        QTest::newRow("server hangs up") << true << 2 << true;
    }

    void closing()
    {
        QFETCH(const bool, byServer);
        QFETCH(const int, milliseconds);
        QFETCH(const bool, isLost);
        ModbusLink link;
        link.open();
        link.read(10);
        link.wait(std::chrono::milliseconds(milliseconds));
        link.close(byServer ? Side::B : Side::A);
        QCOMPARE(Analysed(link.recording).findings(),
                 isLost ? expected("modbus.no_response warning", 4) : QStringList());
    }

    void silenceIsAnOutage()
    {
        ModbusLink link;
        link.open();
        link.reply(link.read(1), {1});
        for (int poll = 0; poll < 10; ++poll) {
            link.read(1);
            link.wait(3s);
        }
        link.reply(link.read(1), {1});
        const Analysed result(link.recording);
        QCOMPARE(result.findings(), expected("modbus.no_response warning", 6, 10));
        QCOMPARE(result.states, QStringList({"connected", "running", "not_responding", "running"}));
        QCOMPARE(std::chrono::round<std::chrono::seconds>(result.outages.at(0).length), 30s);
    }

    void broadcastNeedsNoAnswer()
    {
        ModbusLink link(Framing::Rtu);
        link.open();
        const ByteBuffer value = hex("00 01");
        link.request(0, {.function = 6, .write = Range{1, 1}, .data = value});
        link.wait(20s);
        link.reply(link.read(1), {1});
        QCOMPARE(Analysed(link.recording).findings(), QStringList());
    }

    void unmatched()
    {
        ModbusLink link;
        link.open();
        const auto ticket = link.read(1);
        link.reply(ticket, {1});
        link.reply(ticket, {2});
        auto misaddressed = link.read(2);
        misaddressed.unit = 9;
        link.reply(misaddressed, {3});
        const Analysed result(link.recording);
        QCOMPARE(result.findings(), expected("modbus.unmatched_response warning", 6) +
                                        expected("modbus.unmatched_response warning", 8));
        QCOMPARE(result.values(), QStringList{"1=1"});
    }

    void shortAnswerGivesNoValues()
    {
        ModbusLink link;
        link.open();
        link.reply(link.read(1, 3), {1, 2});
        const Analysed result(link.recording);
        QCOMPARE(result.findings(), expected("modbus.wrong_response warning", 5));
        QCOMPARE(result.values(), QStringList());
    }

    void malformed_data()
    {
        QTest::addColumn<bool>("isRtu");
        QTest::addColumn<bool>("isRequest");
        QTest::addColumn<QString>("problem");
        QTest::newRow("00 02 00 01 00 05 01 03 02 00 01") << false << false << "protocol id 0";
        QTest::newRow("00 02 00 00 01 05 01 03 02 00 01") << false << false << "length of 2 to 254";
        QTest::newRow("00 02 00 00 00 05 01 03 04 00 01")
            << false << false << "byte count does not fit the frame";
        QTest::newRow("00 02 00 00 00 04 01 83 02 00") << false << false << "exactly one octet";
        QTest::newRow("00 09 00 00 00 05 01 03 00 00 00") << false << true << "does not fit its function";
        QTest::newRow("00 09 00 00 00 09 01 10 00 00 00 02 02 00 01") << false << true << "number of values";
        QTest::newRow("01 03 02 00 01 00 00") << true << false << "CRC is wrong";
        QTest::newRow("01 03 F2 00 01 79 84") << true << false << "right CRC";
    }

    void malformed()
    {
        QFETCH(const bool, isRtu);
        QFETCH(const bool, isRequest);
        QFETCH(const QString, problem);
        ModbusLink link(isRtu ? Framing::Rtu : Framing::Tcp);
        link.open();
        link.reply(link.read(1), {1});
        if (!isRequest) {
            link.read(2);
        }
        link.send(isRequest ? Side::A : Side::B, hex(QTest::currentDataTag()));
        link.wait(1s);
        link.reply(link.read(3), {3});
        link.wait(20s);
        link.acknowledge(Side::A);
        const Analysed result(link.recording);
        QCOMPARE(result.blame(), QStringList{"modbus.malformed"});
        QVERIFY2(result.message().contains(problem), qPrintable(result.message()));
        QCOMPARE(result.values(), QStringList({"1=1", "3=3"}));
    }
};

const bool registered = registerTest<PairingTest>("modbus/pairing");

} // namespace busproof::test::modbus_pairing

#include "pairing_test.moc"
