#include "analysis/analysis_limits.h"
#include "analysis/diagnosis.h"
#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/scripts.h"
#include "support/test_main.h"

namespace busproof::test::analysis_channels {

Iec104Dialogue reconnect(Iec104Link& link, Duration after, std::uint16_t clientPort,
                         PerSide<std::uint32_t> firstNumbers = {7000, 9000})
{
    Iec104Dialogue next(link.recording, endpoints(2404, clientPort), link.recording.back().time + after,
                        firstNumbers);
    next.start();
    next.sendValue(outstation, {13, 3, 1}, 400, {2});
    next.sendS(master);
    return next;
}

Verdict verdictOn(const Diagnosis& diagnosis, std::string_view code)
{
    const auto& checks = diagnosis.of(1).checks;
    return std::ranges::find(checks, code, [](const CheckResult& check) { return check.rule->code; })
        ->verdict;
}

class ChannelsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void reconnectionContinuesTheChannel_data()
    {
        QTest::addColumn<int>("port");
        QTest::addColumn<bool>("closes");
        QTest::addColumn<bool>("sameNumbers");
        QTest::newRow("new port") << 40001 << true << false;
        QTest::newRow("same ports") << 40000 << true << false;
        QTest::newRow("same ports and numbers") << 40000 << true << true;
        QTest::newRow("same ports, close not captured") << 40000 << false << false;
        QTest::newRow("new port, old one long silent") << 40001 << false << false;
    }

    void reconnectionContinuesTheChannel()
    {
        QFETCH(const int, port);
        QFETCH(const bool, closes);
        QFETCH(const bool, sameNumbers);
        Iec104Link link;
        link.start();
        link.measure(1, 3);
        link.sendS(master);
        if (closes) {
            link.close(master);
        }
        reconnect(link, 90s, static_cast<std::uint16_t>(port),
                  sameNumbers ? PerSide<std::uint32_t>{1000, 500'000} : PerSide<std::uint32_t>{7000, 9000});
        const Analysed result(link.recording);
        QCOMPARE(result.findings(), QStringList());
        QCOMPARE(result.summary.channels.size(), 1U);
        QCOMPARE(result.counter("connections"), 2);
        QCOMPARE(result.counter("i_frames"), 4);
        QCOMPARE(result.states, QStringList({"stopped", "running", "closed", "stopped", "running"}));
        QCOMPARE(result.outages.size(), 1U);
        QVERIFY(result.outages[0].ended && result.outages[0].length > 90s && result.outages[0].length < 91s);
    }

    void standbyConnectionIsItsOwnChannel()
    {
        Iec104Link link;
        link.start();
        reconnect(link, 1s, 40001);
        QCOMPARE(Analysed(link.recording).summary.channels.size(), 2U);
    }

    void resetAndRefusalsAreNamed()
    {
        Iec104Link link;
        link.start();
        link.reset(outstation);
        const std::size_t reset = link.last();
        TcpDialogue(link.recording, endpoints(2404, 40001), link.now() + 10s).refuse();
        reconnect(link, 20s, 40002);
        const Analysed result(link.recording);
        QCOMPARE(result.findings(),
                 expected("link.outage warning", reset) + expected("link.refused warning", reset + 1));
        QCOMPARE(result.summary.findings[1].channel, 1);
        QVERIFY(result.message().contains("30.0 s"));
    }

    void unansweredConnectionAttemptIsNamed()
    {
        Iec104Link link;
        link.open();
        Recording attempts{link.recording[0], {testStart + 1s, link.recording[0].bytes}};
        QCOMPARE(Analysed(attempts).findings(), expected("link.unreachable warning", 1));
        attempts[1].time = testStart + 1ms;
        QCOMPARE(Analysed(attempts).findings(), QStringList());

        Iec104Link web(443);
        web.refuse();
        QCOMPARE(Analysed(web.recording).findings(), QStringList());
    }

    void flappingIsNamed()
    {
        Iec104Link link;
        link.start();
        link.close(outstation);
        for (std::uint16_t port = 40001; port < 40005; ++port) {
            reconnect(link, 30s, port).close(outstation);
        }
        QCOMPARE(Analysed(link.recording).blame(), QStringList{"link.unstable"});
    }

    void connectionPerPollIsNoOutage()
    {
        Recording recording;
        for (std::uint16_t poll = 0; poll < 20; ++poll) {
            ModbusDialogue link({recording, endpoints(502, 40000 + poll), testStart + (poll * 10s)},
                                modbus::Framing::Tcp);
            link.open();
            link.answerRegisters(link.request(1, {.function = 3, .read = modbus::Range{0, 1}}),
                                 std::array{poll});
            link.reset(Side::A);
        }
        const Analysed result(recording);
        QCOMPARE(result.findings(), QStringList());
        QCOMPARE(result.summary.channels.size(), 1U);
        QCOMPARE(result.outages.size(), 0U);
        QCOMPARE(result.counter("responses"), 20);
    }

    void contentDecidesNotThePort()
    {
        QCOMPARE(Analysed(healthyIec104(502)).summary.channels.at(0).protocol->key, "iec104");
        QCOMPARE(Analysed(healthyModbus(modbus::Framing::Tcp, 2404)).summary.channels.at(0).protocol->key,
                 "modbus");
    }

    void outstationMayOpenTheConnection()
    {
        Iec104Link link(7000);
        link.open();
        link.sendU(Side::B, iec104::UFunction::StartAct);
        link.sendU(Side::A, iec104::UFunction::StartCon);
        QCOMPARE(Analysed(link.recording).summary.channels.at(0).endpoints.b, "192.0.2.1:40000");
    }

    void otherTrafficMakesNoChannel()
    {
        Random random(3);
        Recording recording;
        const std::string_view request = "GET /index.html HTTP/1.1\r\nHost: plant\r\n\r\n";
        for (std::uint16_t client = 0; client < 600; ++client) {
            TcpDialogue link(
                recording,
                endpoints(std::array<std::uint16_t, 3>{2404, 502, 8080}[client % 3], 30000 + client),
                testStart);
            if (client % 2 == 0) {
                link.open();
                link.send(Side::A, ByteBuffer(request.begin(), request.end()));
            }
            for (int segment = 0; segment < 6; ++segment) {
                ByteBuffer noise(1 + pick(random, 1400));
                // Binary protocols are mostly zeros and small numbers.
                std::ranges::generate(noise, [&] {
                    return client % 5 < 2 ? random() : pick(random, 16) * (pick(random, 3) / 2);
                });
                link.send(segment % 2 == 0 ? Side::B : Side::A, noise);
            }
        }
        const Analysed result(recording);
        QCOMPARE(result.summary.channels.size(), 0U);
        QCOMPARE(result.findings(), QStringList());
        QCOMPARE(Diagnosis(result.summary).verdict, Verdict::NotChecked);
    }

    void scanDoesNotCrowdOutALink()
    {
        Iec104Link link;
        link.start();
        for (std::uint32_t host = 0; host < 2 * limits::connections; ++host) {
            TcpDialogue(link.recording, {{{0, 0xC612'0000 + host}, 1024}, endpoints(80).b}, link.now())
                .refuse();
        }
        link.nextNumber[outstation] = 0;
        link.measure();
        link.nextNumber[outstation] = 5;
        link.measure();
        QCOMPARE(Analysed(link.recording).findings(), expected("iec104.sequence error", link.last()));
    }

    void limitOfChannelsIsReported()
    {
        Recording recording;
        for (std::uint16_t client = 0; client <= limits::channels; ++client) {
            Iec104Dialogue(recording, endpoints(2404, 10000 + client), testStart).start();
        }
        const Analysed result(recording);
        QCOMPARE(result.summary.channels.size(), limits::channels);
        QCOMPARE(result.findings(), expected("capture.limit warning", recording.size() - 1));
    }

    void manySubjectsFoldIntoOne()
    {
        ModbusLink link;
        link.open();
        for (std::uint16_t address = 0; address < 100; ++address) {
            link.answerException(link.read(address), 2);
        }
        const Analysed result(link.recording);
        QCOMPARE(result.summary.findings.size(), limits::subjectsPerKind + 1);
        QCOMPARE(result.summary.findings.back().count, 100 - static_cast<int>(limits::subjectsPerKind));
    }

    void whatWasNotSeenIsNotPassed()
    {
        Iec104Link link;
        link.measure(1, 3);
        const Analysed unanswered(link.recording);
        QCOMPARE(Diagnosis(unanswered.summary).verdict, Verdict::NotChecked);

        link.sendS(master);
        const Analysed answered(link.recording);
        const Diagnosis diagnosis(answered.summary);
        QCOMPARE(diagnosis.verdict, Verdict::Passed);
        QCOMPARE(verdictOn(diagnosis, "iec104.sequence"), Verdict::Passed);
        QCOMPARE(verdictOn(diagnosis, "iec104.not_started"), Verdict::NotChecked);
        QCOMPARE(verdictOn(diagnosis, "iec104.t2_exceeded"), Verdict::NotChecked);

        link.nextNumber[outstation] = 9;
        link.measure();
        const Analysed broken(link.recording);
        QCOMPARE(Diagnosis(broken.summary).verdict, Verdict::Failed);
        QCOMPARE(verdictOn(Diagnosis(broken.summary), "iec104.sequence"), Verdict::Failed);
    }

    void holeDoesNotMakeAChannelUnhealthy()
    {
        const Analysed result(without(healthyIec104(2404), 14));
        QCOMPARE(result.findings(), expected("capture.gap warning", 15));
        QCOMPARE(Diagnosis(result.summary).of(1).health, Health::Healthy);
    }
};

const bool registered = registerTest<ChannelsTest>("analysis/channels");

} // namespace busproof::test::analysis_channels

#include "channels_test.moc"
