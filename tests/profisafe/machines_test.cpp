#include "profisafe/machines.h"
#include "simulation/profisafe_plant.h"
#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/test_main.h"

#include <QTest>

namespace busproof::test::profisafe_machines {

using namespace profisafe;
using namespace std::chrono_literals;

FRecord recordWithSecondWatchdog()
{
    FRecord record = ProfisafePlant::usualRecord();
    record.set(FParameter::BlockId, 2);
    record.set(FParameter::WdTime2, 300);
    return record;
}

struct Pair {
    explicit Pair(bool hasStoredFault = false)
        : fHost(recordWithSecondWatchdog(), {2, 2}, now, hasStoredFault, 20ms),
          device(recordWithSecondWatchdog(), {2, 2})
    {
        fHost.outputs = {1, 2};
        device.inputs = {3, 4};
    }

    /// `damage` names the sender whose PDU loses a bit.
    void cycle(int count = 1, std::optional<Side> damage = {})
    {
        const auto carried = [&](Side sender, ByteBuffer pdu) {
            if (damage == sender) {
                pdu[0] ^= 0x40;
            }
            return pdu;
        };
        for (; count > 0; --count) {
            wait(5ms);
            device.receive(carried(host, fHost.pdu()), now);
            fHost.receive(carried(fDevice, device.pdu()), now);
        }
    }

    void wait(Duration time)
    {
        for (const Duration end = now + time; now < end;) {
            now += 5ms;
            fHost.advance(now);
            device.advance(now);
        }
    }

    void acknowledge()
    {
        cycle(8);
        fHost.operatorAcknowledges = true;
        cycle(8);
        fHost.operatorAcknowledges = false;
    }

    bool runs() const { return fHost.inputs() == ByteBuffer{3, 4} && device.outputs() == ByteBuffer{1, 2}; }
    bool isFailSafe() const { return fHost.inputs() == ByteBuffer(2) && device.outputs() == ByteBuffer(2); }

    Duration now{};
    FHost fHost;
    FDevice device;
};

class MachinesTest : public QObject {
    Q_OBJECT

    Transitions m_reached;

    void note(const Pair& pair) { m_reached |= pair.fHost.transitions() | pair.device.transitions(); }

    /// Fail-safe values last until the operator has acknowledged.
    void recovers(Pair& pair)
    {
        pair.cycle(20);
        QVERIFY(pair.isFailSafe() && pair.fHost.asksOperator());
        pair.acknowledge();
        QVERIFY(pair.runs());
        note(pair);
    }

private Q_SLOTS:
    void crc2OfTheFactSheet()
    {
        const ByteBuffer data = hex("414D000400000000");
        QCOMPARE(hexOf(Bytes(PduCodec{0x22FF, 3}.encode(data, 0, 2)).last(3)), "E1 8A A8");
        QCOMPARE(hexOf(Bytes(PduCodec{0x22FF, 4}.encode(data, 0, 2)).last(4)), "34 84 5C 02");
    }

    void solvingUndoesEncoding()
    {
        Random random(7);
        for (int round = 0; round < 2000; ++round) {
            const PduCodec codec{static_cast<std::uint16_t>(random()), 3 + pick(random, 2)};
            const auto number = static_cast<ConsecutiveNumber>(pick(random, 1 << 24));
            QCOMPARE(codec.solve(codec.encode(
                         ByteBuffer(pick(random, 12), static_cast<std::uint8_t>(random())), 0x20, number)),
                     number);
        }
    }

    void startsWithoutTheOperatorAndPassesTheWrap()
    {
        Pair pair;
        pair.cycle(1);
        QVERIFY(pair.isFailSafe());
        pair.cycle(40);
        QVERIFY(pair.runs() && !pair.fHost.asksOperator());
        note(pair);
    }

    void damageAtAnyTime()
    {
        for (const Side sender : bothSides) {
            for (const int before : {0, 1, 10}) {
                Pair pair;
                pair.cycle(before);
                pair.cycle(3, sender);
                recovers(pair);
            }
        }
    }

    void silenceAtAnyTime()
    {
        for (const int before : {0, 10}) {
            Pair pair;
            pair.cycle(before);
            pair.wait(110ms);
            QVERIFY(pair.isFailSafe());
            pair.wait(400ms);
            recovers(pair);
        }
    }

    void storedFaultOutlivesThePower()
    {
        Pair pair(true);
        recovers(pair);
    }

    void buttonThatIsHeldDoesNotAcknowledge()
    {
        Pair pair(true);
        pair.fHost.operatorAcknowledges = true;
        pair.cycle(30);
        QVERIFY(pair.isFailSafe());
    }

    void newDataUnderTheOldNumber()
    {
        const PduCodec codec{recordWithSecondWatchdog().crc1(), 3};
        const auto changed = [&](const ByteBuffer& pdu) {
            return codec.encode(hex("0909"), codec.flags(pdu), codec.solve(pdu).value());
        };
        Pair pair;
        pair.cycle(10);
        pair.fHost.receive(changed(pair.device.pdu()), pair.now);
        QCOMPARE(hexOf(pair.fHost.inputs()), "09 09");
        pair.device.receive(pair.fHost.pdu(), pair.now);
        pair.device.receive(changed(pair.fHost.pdu()), pair.now);
        QCOMPARE(hexOf(pair.device.outputs()), "09 09");
        pair.cycle(3);
        ByteBuffer damaged = pair.device.pdu();
        damaged[0] ^= 1;
        pair.fHost.receive(damaged, pair.now);
        recovers(pair);
    }

    void secondWatchdogBridgesOnePause()
    {
        Pair pair;
        pair.fHost.furtherControl = control::useSecondWatchdog;
        pair.cycle(10);
        pair.wait(350ms);
        pair.cycle(2);
        QVERIFY(pair.runs());
        pair.wait(450ms);
        recovers(pair);
    }

    void wrongParametersAreRefused()
    {
        FRecord record = ProfisafePlant::usualRecord();
        QCOMPARE(FDevice::diagnosisFor({record, record.crc1()}, 10), 0);
        QCOMPARE(FDevice::diagnosisFor({record, record.crc1()}, 11), 0x40);
        QCOMPARE(FDevice::diagnosisFor({record, 1}, 10), 0x47);
        record.set(FParameter::WdTime, 0);
        QCOMPARE(FDevice::diagnosisFor({record, record.crc1()}, 10), 0x43);
    }

    void everyTransitionWasReached()
    {
        for (std::size_t transition = 1; transition < m_reached.size(); ++transition) {
            QVERIFY2(m_reached[transition], qPrintable(QString::number(transition)));
        }
    }
};

const bool registered = registerTest<MachinesTest>("profisafe/machines");

} // namespace busproof::test::profisafe_machines

#include "machines_test.moc"
