#include "iec104/asdu_packer.h"
#include "iec104/link_machine.h"
#include "support/analysed.h"
#include "support/devices.h"
#include "support/test_main.h"

#include <random>

namespace busproof::test::iec104_link_machine {

using namespace iec104;
using namespace std::chrono_literals;

struct End : LinkListener {
    explicit End(Side role, const LinkSettings& settings = {}) : link(role, settings, *this, 0s) {}

    void asduReceived(Bytes asdu) override { asdus.push_back(copyOf(asdu)); }
    void transferChanged(bool isStarted) override { starts += isStarted ? 1 : 0; }
    void deviation(Phrase what) override { deviations << what.source; }

    /// What it sends on hearing this at that time.
    QString hears(const char* octets, Duration now = 0s)
    {
        link.receive(hex(octets), now);
        link.advance(now);
        return QString(qString(toHex(std::exchange(link.output(), {}), ""))).toUpper();
    }
    QString fault() const { return link.fault().value_or(Phrase()).source; }

    LinkMachine link;
    std::vector<ByteBuffer> asdus;
    QStringList deviations;
    int starts = 0;
};

constexpr const char* startAct = "680407000000";

class LinkMachineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void acknowledgesAtWOrT2()
    {
        End end(Side::B, {.w = 3});
        QCOMPARE(end.hears(startAct), "68040B000000");
        QCOMPARE(end.hears("6805 0000 0000 01  6805 0200 0000 01", 1s), "");
        QCOMPARE(end.hears("6805 0400 0000 01", 2s), "680401000600");
        QCOMPARE(end.hears("6805 0600 0000 01", 3s), "");
        QCOMPARE(end.link.advance(3s), Duration(13s));
        QCOMPARE(end.hears("", 12999ms), "");
        QCOMPARE(end.hears("", 13s), "680401000800");
    }

    void t1BelongsToTheOldestFrame()
    {
        End end(Side::B, {.k = 2, .t3 = 1h});
        end.hears(startAct);
        end.link.send(hex("01"), 0s);
        end.link.send(hex("02"), 10s);
        QVERIFY(!end.link.canSend());
        end.hears("680401000200", 14s);
        QVERIFY(end.link.canSend());
        end.hears("", 24s);
        QCOMPARE(end.fault(), "");
        end.hears("", 25s);
        QCOMPARE(end.fault(), "an I-frame was not acknowledged within t1");
    }

    void idleLinkIsTested()
    {
        End end(Side::A);
        QCOMPARE(end.hears("680443000000", 5s), "680483000000");
        QCOMPARE(end.hears("", 24s), "");
        QCOMPARE(end.hears("", 25s), "680443000000");
        QCOMPARE(end.hears("680483000000", 39s), "");
        QCOMPARE(end.hears("68", 59s), "680443000000");
        end.hears("04", 74s);
        QCOMPARE(end.fault(), "a test frame was not confirmed within t1");
    }

    void unconfirmedStartCloses()
    {
        End end(Side::A);
        end.link.start(1s);
        QCOMPARE(end.hears("", 15s), startAct);
        QVERIFY(!end.link.canSend() && end.fault().isEmpty());
        end.hears("", 16s);
        QCOMPARE(end.fault(), "STARTDT or STOPDT was not confirmed within t1");
    }

    void stopWaitsForAcknowledgementsAndKeepsTheNumbers()
    {
        End end(Side::B);
        end.hears(startAct);
        end.link.send(hex("01"), 0s);
        end.hears("6805 0000 0000 01");
        QCOMPARE(end.hears("680413000000"), "680401000200");
        QVERIFY(!end.link.canSend());
        QCOMPARE(end.hears("680401000200"), "680423000000");
        end.hears(startAct);
        end.link.send(hex("01"), 0s);
        QCOMPARE(end.hears(""), "68050200020001");
    }

    void faults_data()
    {
        QTest::addColumn<QByteArray>("octets");
        QTest::addColumn<QString>("fault");
        QTest::addColumn<bool>("isTolerable");
        const QByteArray start = startAct;
        QTest::newRow("stopped I") << QByteArray("6805 0000 0000 01") << "while the link was stopped" << true;
        QTest::newRow("stopped S") << QByteArray("680401000000") << "while the link was stopped" << true;
        QTest::newRow("first") << start + "6805 0200 0000 01" << "first N(S)" << true;
        QTest::newRow("jump") << start + "6805 0000 0000 01 6805 0400 0000 01" << "out of order" << true;
        QTest::newRow("ack") << start + "680401000200" << "not outstanding" << true;
        QTest::newRow("role") << QByteArray("68040B000000") << "other role" << true;
        QTest::newRow("garbage") << QByteArray("474554202F") << "no IEC 104 frame" << false;
        QTest::newRow("short") << QByteArray("680300000000") << "no IEC 104 frame" << false;
        QTest::newRow("two functions") << QByteArray("680447000000") << "exactly one function" << false;
    }

    void faults()
    {
        QFETCH(const QByteArray, octets);
        QFETCH(const QString, fault);
        QFETCH(const bool, isTolerable);
        End strict(Side::B);
        End tolerant(Side::B, {.isTolerant = true});
        strict.hears(octets.constData());
        tolerant.hears(octets.constData());
        QVERIFY2(strict.fault().contains(fault), qPrintable(strict.fault()));
        QCOMPARE(tolerant.fault().isEmpty(), isTolerable);
        QCOMPARE(tolerant.deviations.join("").contains(fault), isTolerable);
    }

    void numbersWrapInBothDirectionsAtAnySplit()
    {
        std::mt19937 random(104);
        PerSide<std::unique_ptr<End>> ends{std::make_unique<End>(Side::A), std::make_unique<End>(Side::B)};
        ends.a->link.start(0s);
        while (ends.a->asdus.size() < 70'000 || ends.b->asdus.size() < 70'000) {
            for (const Side side : bothSides) {
                LinkMachine& link = ends[side]->link;
                for (auto count = random() % 14; count > 0 && link.canSend(); --count) {
                    link.send(ByteWriter().u32le(link.sent()).bytes(), 0s);
                }
                link.advance(0s);
                QVERIFY(link.sent() - link.acknowledged() <= 12 && !link.fault());
                const auto size = static_cast<std::ptrdiff_t>(random() % (link.output().size() + 1));
                ends[opposite(side)]->link.receive(Bytes(link.output()).first(size), 0s);
                link.output().erase(link.output().begin(), link.output().begin() + size);
            }
        }
        QCOMPARE(ByteReader(ends.a->asdus[69'999]).u32le(), 69'999U);
        QCOMPARE(ByteReader(ends.b->asdus[32'768]).u32le(), 32'768U);
    }

    void packerMatchesTheEncoderAndStopsWhenFull()
    {
        for (const AsduType& type : asduTypes()) {
            for (const bool sequence : {false, true}) {
                AsduPacker packer;
                packer.begin({type.id, 3, 7, 9, sequence}, longestAsdu);
                std::vector<InformationObject> objects;
                const Reading reading{1, Timestamp(400'000h), quality::blocked};
                for (std::uint32_t address = 70'000; type.isProcessValue() && packer.hasRoomFor(address);
                     ++address) {
                    packer.add(address, reading);
                    objects.push_back(objectOf(type, address, reading));
                }
                if (!objects.empty()) {
                    QCOMPARE(copyOf(packer.bytes()), valueOf(encodeAsdu(packer.header(), objects)));
                    objects.push_back(objectOf(type, objects.back().address + 1, reading));
                    QVERIFY(!encodeAsdu(packer.header(), objects));
                }
            }
        }
    }
};

const bool registered = registerTest<LinkMachineTest>("iec104/link_machine");

} // namespace busproof::test::iec104_link_machine

#include "link_machine_test.moc"
