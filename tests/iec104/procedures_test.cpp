#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/scripts.h"
#include "support/test_main.h"

namespace busproof::test::iec104_procedures {

namespace cause = iec104::cause;

class ProceduresTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Iec104Link> m_link;

    /// Idles as a healthy link does.
    void idle(int tens)
    {
        for (int step = 0; step < tens; ++step) {
            m_link->sendS(master);
            m_link->sendS(outstation);
            m_link->wait(10s);
        }
        m_link->sendS(master);
    }

    std::size_t beginInterrogation()
    {
        m_link->interrogation(master, cause::activation);
        const std::size_t request = m_link->last();
        m_link->interrogation(outstation, cause::confirmation);
        m_link->sendValue(outstation, {1, cause::stationInterrogation, 1}, 1, {1});
        return request;
    }

private Q_SLOTS:
    void init()
    {
        m_link = std::make_unique<Iec104Link>();
        m_link->start();
    }

    void selectExecuteAndCancel()
    {
        m_link->command(master, cause::activation, true);
        m_link->wait(30ms);
        m_link->command(outstation, cause::confirmation, true);
        m_link->command(master, cause::deactivation, true);
        m_link->command(outstation, cause::deactivationConfirmed, true);
        m_link->command(master, cause::activation);
        m_link->command(outstation, cause::confirmation);
        m_link->command(outstation, cause::termination);
        m_link->command(master, cause::activation);
        m_link->command(outstation, cause::confirmation); // The termination is optional.
        idle(7);
        const Analysed result(m_link->recording);
        QCOMPARE(result.findings(), QStringList());
        QCOMPARE(result.procedures, QStringList({"select confirmed", "cancel confirmed", "execute completed",
                                                 "execute confirmed"}));
        QCOMPARE(result.summary.channels[0].responseTimes.longest, 30ms + TcpDialogue::packetTime);
    }

    void refusal_data()
    {
        QTest::addColumn<int>("cause");
        QTest::addColumn<bool>("negative");
        QTest::newRow("negative confirmation") << 7 << true;
        QTest::newRow("unknown type") << 44 << true;
        QTest::newRow("unknown cause") << 45 << true;
        QTest::newRow("unknown common address") << 46 << true;
        QTest::newRow("unknown object address") << 47 << false;
        QTest::newRow("cause 49") << 49 << true;
    }

    void refusal()
    {
        QFETCH(const int, cause);
        QFETCH(const bool, negative);
        const auto request = static_cast<PacketNumber>(m_link->last()) + 1;
        for (int attempt = 0; attempt < 2; ++attempt) {
            m_link->command(master, cause::activation);
            m_link->command(outstation, static_cast<std::uint8_t>(cause), false, negative);
        }
        idle(7);
        const Analysed result(m_link->recording);
        QCOMPARE(result.findings(), expected("iec104.command_rejected warning", request + 1, 2));
        QVERIFY(result.message().contains(QTest::currentDataTag()));
        QCOMPARE(result.summary.findings[0].evidence.front(), request);
        QCOMPARE(result.procedures, QStringList({"execute refused", "execute refused"}));
    }

    void commandUnanswered()
    {
        m_link->command(master, cause::activation);
        const std::size_t request = m_link->last();
        QCOMPARE(Analysed(m_link->recording).procedures, QStringList{"execute not checked"});
        idle(2);
        QCOMPARE(Analysed(m_link->recording).findings(),
                 expected("iec104.command_unanswered warning", request));
    }

    void readIsAnsweredByItsPoint()
    {
        m_link->sendValue(master, {102, cause::request, 1}, 400, {});
        m_link->sendValue(outstation, {13, cause::request, 1}, 400, {5});
        QCOMPARE(Analysed(m_link->recording).procedures, QStringList{"request completed"});
    }

    void interrogationUnfinished_data()
    {
        QTest::addColumn<int>("tens");
        QTest::newRow("for a minute") << 7;
        QTest::newRow("until the capture ended") << 2;
        QTest::newRow("connection ended") << 0;
        QTest::newRow("asked again") << 1;
    }

    void interrogationUnfinished()
    {
        QFETCH(const int, tens);
        const std::size_t request = beginInterrogation();
        idle(tens);
        if (tens == 0) {
            m_link->close(outstation);
        } else if (tens == 1) {
            beginInterrogation();
            m_link->interrogation(outstation, cause::termination);
        }
        const Analysed result(m_link->recording);
        QCOMPARE(result.findings(), expected("iec104.interrogation_unfinished warning", request));
        QVERIFY2(result.message().contains(QTest::currentDataTag()), qPrintable(result.message()));
    }

    void slowInterrogationIsPatientlyAwaited()
    {
        beginInterrogation();
        for (int part = 0; part < 4; ++part) {
            idle(4);
            m_link->sendValue(outstation, {1, cause::stationInterrogation, 1}, 2, {1});
        }
        QCOMPARE(Analysed(m_link->recording).findings(), QStringList());
    }

    void refusedInterrogationIsNotUnfinished()
    {
        beginInterrogation();
        m_link->interrogation(master, cause::activation);
        m_link->interrogation(outstation, cause::confirmation, 1, true);
        m_link->interrogation(outstation, cause::termination);
        idle(7);
        QCOMPARE(Analysed(m_link->recording).blame(), QStringList{"iec104.command_rejected"});
    }

    void broadcastIsAnsweredByEachStation()
    {
        m_link->interrogation(master, cause::activation, iec104::broadcastAddress);
        for (const std::uint16_t station : {std::uint16_t{1}, std::uint16_t{2}}) {
            m_link->interrogation(outstation, cause::confirmation, station);
            m_link->interrogation(outstation, cause::termination, station);
        }
        m_link->interrogation(outstation, cause::confirmation, 3);
        idle(7);
        const Analysed result(m_link->recording);
        QCOMPARE(result.blame(), QStringList{"iec104.interrogation_unfinished"});
        QVERIFY(result.message().contains("common address 3"));
        QCOMPARE(result.counter("interrogations_finished"), 2);
    }
};

const bool registered = registerTest<ProceduresTest>("iec104/procedures");

} // namespace busproof::test::iec104_procedures

#include "procedures_test.moc"
