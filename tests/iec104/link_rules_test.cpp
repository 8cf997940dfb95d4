#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/scripts.h"
#include "support/test_main.h"

namespace busproof::test::iec104_link_rules {

using iec104::UFunction;

AnalysisOptions agreed(const char* parameters)
{
    return {iec104::LinkParameters::parse(parameters).value()};
}

class LinkRulesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Iec104Link> m_link;

private Q_SLOTS:
    void init()
    {
        m_link = std::make_unique<Iec104Link>();
        m_link->start();
    }

    void malformed_data()
    {
        QTest::addColumn<QString>("problem");
        QTest::newRow("69 04 43 00 00 00") << "had to begin here";
        QTest::newRow("68 03 43 00 00") << "between 4 and 253";
        QTest::newRow("68 FE 43 00 00 00") << "between 4 and 253";
        QTest::newRow("68 04 47 00 00 00") << "exactly one function";
        QTest::newRow("68 04 05 00 00 00") << "none of the three formats";
        QTest::newRow("68 05 01 00 00 00 00") << "longer than its four";
        QTest::newRow("68 04 02 00 00 00") << "too short";
        QTest::newRow("68 0E 02 00 00 00 01 02 03 00 01 00 01 00 00 01") << "does not fit its type";
        QTest::newRow("68 12 02 00 00 00 7D 01 0D 00 01 00 01 00 00 01 00 01 05 AA") << "file segment";
    }

    void malformed()
    {
        QFETCH(const QString, problem);
        m_link->measure(1);
        const ByteBuffer octets = hex(QTest::currentDataTag());
        m_link->send(outstation, octets);
        const std::size_t planted = m_link->last();
        ++m_link->nextNumber[outstation];
        m_link->measure(2, 2);
        m_link->sendS(master);
        const Analysed result(m_link->recording);
        QCOMPARE(result.findings(), expected("iec104.malformed error", planted));
        QVERIFY2(result.message().contains(problem), qPrintable(result.message()));
        QCOMPARE(result.values(), QStringList({"400=1", "400=2", "400=3"}));
    }

    void wrongFieldSizesShowInMidStream()
    {
        Iec104Link link;
        link.nextNumber = {0, 700};
        for (int frame = 0; frame < 4; ++frame) {
            link.sendAsdu(outstation, hex("0D 01 03 01 90 01 00 00 46 42 00"));
        }
        link.sendS(master);
        QCOMPARE(Analysed(link.recording).findings(), expected("iec104.malformed error", 2, 3));
    }

    void sequence_data()
    {
        QTest::addColumn<int>("jump");
        QTest::addColumn<int>("then");
        QTest::newRow("frame skipped") << 1 << 0;
        QTest::newRow("frame repeated") << -1 << 0;
        QTest::newRow("counter reset") << -3 << 0;
        QTest::newRow("one number corrupted") << 90 << -90;
    }

    void sequence()
    {
        QFETCH(const int, jump);
        QFETCH(const int, then);
        auto& number = m_link->nextNumber[outstation];
        m_link->measure(1, 3);
        number = static_cast<iec104::SequenceNumber>(number + jump);
        m_link->measure();
        const std::size_t planted = m_link->last();
        number = static_cast<iec104::SequenceNumber>(number + then);
        for (int round = 0; round < 3; ++round) {
            m_link->measure(1, 8);
            m_link->sendS(master);
            m_link->wait(10s);
        }
        QCOMPARE(Analysed(m_link->recording).findings(), expected("iec104.sequence error", planted));
    }

    void faultAfterAHoleIsStillFound()
    {
        m_link->measure(1, 6);
        const std::size_t lost = m_link->last() - 3;
        m_link->nextNumber[outstation] += 2;
        m_link->measure();
        const std::size_t planted = m_link->last();
        m_link->sendS(master);
        QCOMPARE(Analysed(without(m_link->recording, lost - 1)).findings(),
                 expected("iec104.sequence error", planted - 1) + expected("capture.gap warning", lost));
    }

    void numbersWrap()
    {
        for (int window = 0; window < 2800; ++window) {
            m_link->measure(1, 12);
            m_link->sendS(master);
        }
        const Analysed result(m_link->recording);
        QCOMPARE(result.findings(), QStringList());
        QCOMPARE(result.counter("sequence_checks"), 33600);
        QCOMPARE(result.counter("most_unacknowledged"), 12);
    }

    void firstNumberIsAdopted()
    {
        m_link->nextNumber[outstation] = 1;
        m_link->measure();
        const std::size_t first = m_link->last();
        m_link->send(master, iec104::encodeS(0));
        m_link->measure(1, 5);
        m_link->sendS(master);
        QCOMPARE(Analysed(m_link->recording).findings(), expected("iec104.first_number info", first));
    }

    void badAck_data()
    {
        QTest::addColumn<int>("number");
        QTest::addColumn<bool>("isBad");
        QTest::newRow("repeated") << 3 << false;
        QTest::newRow("part") << 4 << false;
        QTest::newRow("all") << 5 << false;
        QTest::newRow("not yet sent") << 6 << true;
        QTest::newRow("going back") << 2 << true;
    }

    void badAck()
    {
        QFETCH(const int, number);
        QFETCH(const bool, isBad);
        m_link->measure(1, 3);
        m_link->sendS(master);
        m_link->measure(1, 2);
        m_link->send(master, iec104::encodeS(static_cast<iec104::SequenceNumber>(number)));
        QCOMPARE(Analysed(m_link->recording).findings(),
                 isBad ? expected("iec104.bad_ack error", m_link->last()) : QStringList());
    }

    void badAckInMidStream()
    {
        Iec104Link link;
        link.nextNumber = {0, 32767};
        link.measure(1, 2);
        link.send(master, iec104::encodeS(32760));
        link.send(master, iec104::encodeS(2));
        QCOMPARE(Analysed(link.recording).findings(), expected("iec104.bad_ack error", 4));
    }

    void dataBeforeStart()
    {
        Iec104Link link;
        link.open();
        link.measure(1, 2);
        QCOMPARE(Analysed(link.recording).findings(), expected("iec104.not_started error", 4, 2));
    }

    void dataAfterStop()
    {
        m_link->sendU(master, UFunction::StopAct);
        m_link->measure(); // On its way before the outstation knew.
        m_link->sendS(master);
        m_link->sendU(outstation, UFunction::StopCon);
        QCOMPARE(Analysed(m_link->recording).findings(), QStringList());
        m_link->wait(2s);
        m_link->sendS(master);
        const Analysed result(m_link->recording);
        QCOMPARE(result.findings(), expected("iec104.not_started error", m_link->last()));
        QCOMPARE(result.states, QStringList({"stopped", "running", "stopped"}));
    }

    void t1ByDefaultIsAWarningThatSaysSo()
    {
        m_link->measure();
        const std::size_t unanswered = m_link->last();
        m_link->wait(16s);
        m_link->sendS(master);
        const Analysed result(m_link->recording);
        QCOMPARE(result.findings(), expected("iec104.t1_expired warning", unanswered));
        QVERIFY(result.message().contains("15 s (the standard's default"));
        QCOMPARE(result.states, QStringList({"stopped", "running", "not_responding", "running"}));
        QCOMPARE(Analysed(m_link->recording, agreed("t1=15")).findings(),
                 expected("iec104.t1_expired error", unanswered));
        QCOMPARE(Analysed(m_link->recording, agreed("t1=17")).findings(), QStringList());
    }

    void t1BelongsToTheOldestFrame()
    {
        m_link->measure();
        m_link->wait(10s);
        m_link->measure();
        const std::size_t second = m_link->last();
        m_link->send(master, iec104::encodeS(1));
        m_link->wait(14s);
        m_link->measure();
        QCOMPARE(Analysed(m_link->recording).findings(), QStringList());
        m_link->wait(2s);
        m_link->measure();
        QCOMPARE(Analysed(m_link->recording).findings(), expected("iec104.t1_expired warning", second));
    }

    void t1OfATestFrameEndsInAClose()
    {
        m_link->sendU(master, UFunction::TestAct);
        const std::size_t unanswered = m_link->last();
        m_link->wait(14950ms);
        m_link->close(master);
        QCOMPARE(Analysed(m_link->recording).findings(), expected("iec104.t1_expired warning", unanswered));
    }

    void t1RunsWhileOtherTrafficGoesOn()
    {
        m_link->measure();
        const std::size_t unanswered = m_link->last();
        TcpDialogue(m_link->recording, endpoints(80), m_link->now() + 24h).open();
        QCOMPARE(Analysed(m_link->recording).findings(), expected("iec104.t1_expired warning", unanswered));
    }

    void window()
    {
        m_link->measure(1, 13);
        const std::size_t thirteenth = m_link->last();
        m_link->measure(1, 3);
        const Analysed result(m_link->recording);
        QCOMPARE(result.findings(), expected("iec104.k_exceeded warning", thirteenth));
        QVERIFY(result.message().contains("k is 12 (the standard's default"));
        QCOMPARE(Analysed(m_link->recording, agreed("k=16")).findings(), QStringList());
    }

    void agreedWT2AndT3()
    {
        m_link->measure(1, 8);
        const std::size_t eighth = m_link->last();
        m_link->wait(12s);
        m_link->sendS(master);
        m_link->wait(25s);
        m_link->measure();
        const Analysed unknown(m_link->recording);
        QCOMPARE(unknown.findings(), QStringList());
        QCOMPARE(unknown.counter("most_acknowledged_at_once"), 8);
        QCOMPARE(unknown.counter("longest_ack_wait_us") / 1'000'000, 12);
        QCOMPARE(unknown.counter("longest_silence_us") / 1'000'000, 25);
        QCOMPARE(Analysed(m_link->recording, agreed("w=9,t2=12,t3=25")).findings(), QStringList());
        QCOMPARE(Analysed(m_link->recording, agreed("w=8,t2=10,t3=20")).findings(),
                 expected("iec104.w_exceeded warning", eighth) +
                     expected("iec104.t2_exceeded warning", eighth + 1) +
                     expected("iec104.t3_exceeded warning", eighth + 2));
    }

    void deviations_data()
    {
        QTest::addColumn<QString>("finding");
        QTest::addColumn<QStringList>("values");
        QTest::newRow("02 01 03 00 01 00 07 00 00 01 10 27 05")
            << "iec104.nonstandard warning" << QStringList{"7=1"};
        QTest::newRow("25 82 03 00 01 00 07 00 00 05000000 00 D5DD228C2F0718 06000000 00 D5DD228C2F0718")
            << "iec104.nonstandard warning" << QStringList{"7=5", "8=6"};
        QTest::newRow("1E 01 14 00 01 00 07 00 00 01 D5DD228C2F0718")
            << "iec104.nonstandard info" << QStringList{"7=1"};
        QTest::newRow("1E 01 03 00 01 00 07 00 00 01 D5DD228C2F0D18")
            << "iec104.bad_time warning" << QStringList{"7=1"};
        QTest::newRow("1E 01 03 00 01 00 07 00 00 01 0000800000 0000") << "" << QStringList{"7=1"};
        QTest::newRow("16 01 03 00 01 00 07 00 00 01") << "iec104.unknown_type warning" << QStringList();
        QTest::newRow("C8 01 03 00 01 00 07 00 00 01") << "iec104.unknown_type info" << QStringList();
        QTest::newRow("51 01 0E 00 01 00 C0 01 02") << "" << QStringList();
        QTest::newRow("01 01 83 00 01 00 07 00 00 01") << "" << QStringList();
    }

    void deviations()
    {
        QFETCH(const QString, finding);
        QFETCH(const QStringList, values);
        m_link->sendAsdu(outstation, hex(QTest::currentDataTag()));
        const Analysed result(m_link->recording);
        QCOMPARE(result.findings(), finding.isEmpty() ? QStringList() : expected(finding, m_link->last()));
        QCOMPARE(result.values(), values);
    }

    void pointKeepsValueQualityAndTime()
    {
        m_link->sendValue(outstation, {13, 20, 1}, 70000, {1});
        m_link->sendValue(outstation, {13, 20, 2}, 70000, {2});
        m_link->sendAsdu(outstation, hex("24 01 03 00 01 00 70 11 01 00 00 46 42 40 D5 DD 22 8C 2F 07 18"));
        const Analysed result(m_link->recording);
        QCOMPARE(result.summary.points.size(), 2U);
        const Point& point = result.summary.points[0];
        QCOMPARE(point.updates, 2);
        QCOMPARE(point.last.value, 49.5);
        QCOMPARE(point.last.quality, iec104::quality::notTopical | iec104::quality::summerTime);
        QCOMPARE(isoWithoutZone(point.last.deviceTime.value_or(Timestamp())), "2024-07-15T12:34:56.789");
    }
};

const bool registered = registerTest<LinkRulesTest>("iec104/link_rules");

} // namespace busproof::test::iec104_link_rules

#include "link_rules_test.moc"
