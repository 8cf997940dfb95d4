#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/scripts.h"
#include "support/test_main.h"

namespace busproof::test::analysis_awkward_traffic {

Recording healthy(const QString& kind)
{
    const std::uint16_t port = kind.section(u' ', 1).toUShort();
    if (kind.startsWith("iec104")) {
        return healthyIec104(port);
    }
    return healthyModbus(kind.startsWith("rtu") ? modbus::Framing::Rtu : modbus::Framing::Tcp, port);
}

/// All that must not depend on how the traffic was packed.
QStringList outcome(const Recording& recording)
{
    const Analysed result(recording);
    QStringList lines = result.findings() + result.values() + result.procedures;
    for (const Channel& channel : result.summary.channels) {
        if (channel.protocol->key == "bus") {
            continue;
        }
        lines << qString(channel.endpoints.b) << qString(channel.protocol->framing)
              << QString::number(channel.counters.value("frames"));
    }
    return lines;
}

QString explain(const Analysed& result, const QString& where)
{
    return where + ": " + result.findings().join(", ");
}

class AwkwardTrafficTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("kind");
        for (const char* kind :
             {"iec104 2404", "iec104 7777", "modbus 502", "modbus 1502", "rtu 502", "rtu 4001"}) {
            QTest::newRow(kind) << kind;
        }
    }

    void cleanTrafficIsQuiet()
    {
        QFETCH_GLOBAL(const QString, kind);
        const Analysed result(healthy(kind));
        QCOMPARE(result.findings(), QStringList());
        QCOMPARE(result.summary.channels.size(), 1U);
        QVERIFY(result.summary.channels[0].endpoints.b.ends_with(kind.section(u' ', 1).toStdString()));
        QVERIFY(result.samples.size() >= 30);
    }

    void packingChangesNothing()
    {
        QFETCH_GLOBAL(const QString, kind);
        const Recording clean = healthy(kind);
        const QStringList reference = outcome(clean);
        QCOMPARE(outcome(coalesced(clean)), reference);
        QCOMPARE(outcome(withPrpTwins(clean)), reference);
        for (unsigned seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const Recording cut = split(coalesced(clean), random, 1 + seed);
            QCOMPARE(outcome(cut), reference);
            QCOMPARE(outcome(retransmitted(cut, random)), reference);
            QCOMPARE(outcome(reordered(clean, random)), reference);
            QCOMPARE(outcome(withPrpTwins(reordered(retransmitted(cut, random), random))), reference);
        }
    }

    void captureMayBeginOrEndAnywhere()
    {
        QFETCH_GLOBAL(const QString, kind);
        Random random(1);
        for (const Recording& whole : {healthy(kind), split(coalesced(healthy(kind)), random, 20)}) {
            const QStringList all = Analysed(whole).values();
            for (std::size_t place = 1; place < whole.size(); ++place) {
                const Analysed late(without(whole, 0, place));
                QVERIFY2(late.findings().isEmpty(),
                         qPrintable(explain(late, QStringLiteral("from %1").arg(place))));
                QVERIFY(place > whole.size() / 2 || late.summary.channels.size() == 1);
                QVERIFY(std::ranges::all_of(late.values(),
                                            [&](const QString& value) { return all.contains(value); }));
                const Analysed early(without(whole, place, whole.size()));
                QVERIFY2(early.findings().isEmpty(),
                         qPrintable(explain(early, QStringLiteral("to %1").arg(place))));
            }
        }
    }

    void holeBlamesNoDevice()
    {
        QFETCH_GLOBAL(const QString, kind);
        Random random(2);
        for (const Recording& whole : {healthy(kind), split(coalesced(healthy(kind)), random, 20)}) {
            const Analysed complete(whole);
            const QStringList all = complete.values();
            for (const std::size_t length : {1, 2, 5, 17}) {
                for (std::size_t place = 3; place + length + 2 < whole.size(); ++place) {
                    const Analysed result(without(whole, place, length));
                    const QString where =
                        explain(result, QStringLiteral("%1 from %2").arg(length).arg(place));
                    QVERIFY2(result.blame().isEmpty(), qPrintable(where));
                    QVERIFY2(std::ranges::all_of(result.values(),
                                                 [&](const QString& value) { return all.contains(value); }),
                             qPrintable(where));
                    const std::int64_t lost = complete.counter("frames") - result.counter("frames");
                    QVERIFY2(lost == 0 || result.findings().value(0).startsWith("capture.gap"),
                             qPrintable(where));
                    QVERIFY2(lost >= 0 && lost <= static_cast<std::int64_t>(3 * length) + 1,
                             qPrintable(where + QString::number(lost)));
                }
            }
        }
    }

    void everythingAtOnceBlamesNoDevice()
    {
        QFETCH_GLOBAL(const QString, kind);
        for (unsigned seed = 0; seed < 1000; ++seed) {
            Random random(seed);
            Recording recording = split(coalesced(healthy(kind)), random, 5 + pick(random, 60));
            for (int hole = 0; hole < 3; ++hole) {
                recording =
                    without(recording, hole == 0 ? 0 : pick(random, recording.size()), pick(random, 12));
            }
            recording = reordered(retransmitted(recording, random), random);
            const Analysed result(recording);
            QVERIFY2(result.blame().isEmpty(),
                     qPrintable(explain(result, QStringLiteral("seed %1").arg(seed))));
        }
    }

    void oneDirectionIsNotJudged()
    {
        QFETCH_GLOBAL(const QString, kind);
        for (const std::uint16_t port : {kind.section(u' ', 1).toUShort(), std::uint16_t{40000}}) {
            const Analysed result(onlyFrom(healthy(kind), port));
            QCOMPARE(result.blame(), QStringList());
            QCOMPARE(result.summary.findings.size(), 1U);
            QCOMPARE(result.summary.findings[0].reason, "one_sided");
            QVERIFY(result.counter("frames") > 20);
        }
    }

    void snapLengthIsAHole()
    {
        QFETCH_GLOBAL(const QString, kind);
        Recording recording = healthy(kind);
        for (RecordedPacket& packet : recording) {
            packet.bytes.resize(std::min<std::size_t>(packet.bytes.size(), 66));
        }
        const Analysed result(recording);
        QCOMPARE(result.blame(), QStringList());
        QCOMPARE(result.summary.findings.size(), 1U);
        QCOMPARE(result.summary.findings[0].code, "capture.truncated");
    }

    void damagedPacketsDoNoHarm()
    {
        QFETCH_GLOBAL(const QString, kind);
        std::int64_t frames = 0;
        for (unsigned seed = 0; seed < 300; ++seed) {
            Random random(seed);
            Recording recording = healthy(kind);
            for (int damage = 0; damage < 20; ++damage) {
                ByteBuffer& bytes = recording[pick(random, recording.size())].bytes;
                bytes[pick(random, bytes.size())] = static_cast<std::uint8_t>(random());
            }
            const Analysed result(recording);
            QCOMPARE(result.summary.packets, std::ssize(recording));
            frames += result.counter("frames");
        }
        QVERIFY(frames > 150 * Analysed(healthy(kind)).counter("frames"));
    }
};

const bool registered = registerTest<AwkwardTrafficTest>("analysis/awkward_traffic");

} // namespace busproof::test::analysis_awkward_traffic

#include "awkward_traffic_test.moc"
