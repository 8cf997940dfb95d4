#include "fsoe/machines.h"
#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/test_main.h"

#include <QTest>

namespace busproof::test::fsoe_state_tables {

using namespace fsoe;
using namespace std::chrono_literals;
using State = Machine::State;

Machine::SessionIds always(std::uint16_t id)
{
    return [id] { return id; };
}

struct Pair {
    explicit Pair(const ConnectionSetup& setup, const std::optional<ConnectionSetup>& ofSlave = {})
        : first(setup, always(0xA55A)), second(ofSlave.value_or(setup), always(0x1357))
    {}

    void cycle(int count = 1)
    {
        for (; count > 0; --count) {
            first.receive(second.pdu(), {});
            second.receive(first.pdu(), {});
        }
    }

    /// The slave's first error code.
    int refusal()
    {
        for (int count = 0; count < 40; ++count) {
            cycle();
            if (const Pdu answer{second.pdu()}; answer.command() == Command::Reset) {
                return answer.dataAt(0);
            }
        }
        return -1;
    }

    Master first;
    Slave second;
};

ConnectionSetup setupOf(std::size_t size)
{
    return {0x1234, 0x0205, 100, {0xAA, 0xBB}, {size, size}};
}

/// The PDU with changes, and the CRCs that they need.
ByteBuffer altered(const Pdu& pdu, std::uint16_t inherited, Command command, std::uint16_t id,
                   std::uint8_t flip = 0)
{
    ByteBuffer data = pdu.data();
    data[0] ^= flip;
    return encodePdu(command, data, id, inherited, pdu.solve(inherited));
}

class StateTablesTest : public QObject {
    Q_OBJECT

    std::bitset<19> m_masterRows;
    std::bitset<19> m_slaveRows;

    void note(const Pair& pair)
    {
        m_masterRows |= pair.first.rows();
        m_slaveRows |= pair.second.rows();
    }

    using Edit = std::function<ByteBuffer(const Pdu&, std::uint16_t inherited)>;

    /// After `cycles`, the receiver gets its next PDU edited. Gives the code of its Reset, or -1.
    int answerTo(Side receiver, std::size_t size, int cycles, const Edit& edit)
    {
        Pair pair(setupOf(size));
        pair.cycle(cycles);
        Machine& target = receiver == master ? static_cast<Machine&>(pair.first) : pair.second;
        if (receiver == slave) {
            pair.first.receive(pair.second.pdu(), {});
        }
        target.receive(
            edit({receiver == master ? pair.second.pdu() : pair.first.pdu()}, Pdu{target.pdu()}.crc0()), {});
        note(pair);
        const Pdu answer{target.pdu()};
        return answer.command() == Command::Reset && target.received() == ByteBuffer(size) ? answer.dataAt(0)
                                                                                           : -1;
    }

private Q_SLOTS:
    void crcsOfTheFactSheet()
    {
        QCOMPARE(crcOf(bytesOf(std::string_view("123456789"))), 0xFADB);
        QCOMPARE(Pdu{encodePdu(Command::Session, hex("1234"), 0, 0, 1)}.crc0(), 0x4D07);
        QCOMPARE(Pdu{encodePdu(Command::Session, hex("12"), 0, 0, 1)}.crc0(), 0xA176);
        QCOMPARE(Pdu{encodePdu(Command::ProcessData, hex("0000DEAD"), 7, 0xABCD, 2)}.wordAt(7), 0xBC47);
        QCOMPARE(Pdu{encodePdu(Command::ProcessData, hex("01"), 0x1234, 0x6317, 38065)}.crc0(), 0x9AFE);
        QCOMPARE(encodePdu(Command::ProcessData, hex("01"), 0x1234, 0x6317, 38066), hex("3601DB8C3412"));
        QCOMPARE(encodePdu(Command::ProcessData, hex("01"), 0x1234, 0xF721, nextNumber(65535)),
                 hex("360119313412"));
    }

    void decodingUndoesEncodingAtEveryLength()
    {
        Random random(5);
        for (std::size_t size = 1; size <= 254; size += size == 1 ? 1 : 2) {
            ByteBuffer data(size);
            std::ranges::generate(data, [&] { return static_cast<std::uint8_t>(random()); });
            const auto number = static_cast<SequenceNumber>(random());
            ByteBuffer octets = encodePdu(Command::ProcessData, data, 9, 77, number);
            QCOMPARE(octets.size(), pduSize(size));
            QCOMPARE(Pdu{octets}.data(), data);
            QCOMPARE(Pdu{octets}.solve(77), number);
            QVERIFY(Pdu{octets}.fits(77, number));
            octets[pick(random, octets.size())] ^= 4;
            QVERIFY(!Pdu{octets}.fits(77, number));
        }
    }

    void machinesReproduceTheVectors()
    {
        REQUIRE_CORPUS();
        std::map<char, std::vector<QList<QByteArray>>> sets;
        for (const QByteArray& line :
             contentOf(corpusFile("fsoe-vectors.tsv")).trimmed().split('\n').mid(1)) {
            sets[line[0]].push_back(line.split('\t'));
        }
        std::size_t compared = 0;
        for (const auto& [name, rows] : sets) {
            const ConnectionSetup setup = name == 'D' ? ConnectionSetup{7, 3, 100, {}, {8, 12}}
                                                      : setupOf(std::size_t{1} << (name - 'A'));
            Master first(setup, always(name == 'D' ? 0x2211 : 0xA55A));
            Slave second(setup, always(name == 'D' ? 0x9ABD : 0x1357));
            for (std::size_t index = 0; index < rows.size(); ++index, ++compared) {
                const ByteBuffer wanted = hex(rows[index][4]);
                Machine& sender = rows[index][1] == "M" ? static_cast<Machine&>(first) : second;
                sender.safeData = Pdu{wanted}.data();
                sender.askForProcessData(Pdu{wanted}.command() == Command::ProcessData);
                if (index > 0) {
                    sender.receive(hex(rows[index - 1][4]), {});
                }
                QCOMPARE(hexOf(sender.pdu()), hexOf(wanted));
                QCOMPARE(Pdu{wanted}.solve(rows[index][3].toUShort(nullptr, 16)), rows[index][2].toUShort());
            }
        }
        QCOMPARE(compared, 89U);
    }

    void runsThroughSkipsAndWraps()
    {
        Pair pair(setupOf(1));
        pair.cycle(20);
        int skips = 0;
        for (SequenceNumber last = 0; skips < 2;) {
            const std::uint16_t inherited = Pdu{pair.second.pdu()}.crc0();
            pair.cycle();
            const SequenceNumber number = Pdu{pair.first.pdu()}.solve(inherited);
            skips += last != 0 && number != nextNumber(last) ? 1 : 0;
            last = number;
            QVERIFY(pair.first.state() == State::Data && pair.second.state() == State::Data && number != 0);
        }
        note(pair);
    }

    void eachWrongPduHasItsCode()
    {
        const auto as = [](Command command, std::uint16_t id = 0x1234, std::uint8_t flip = 0) -> Edit {
            return [=](const Pdu& pdu, std::uint16_t inherited) {
                return altered(pdu, inherited, command, id, flip);
            };
        };
        const Edit damaged = [](const Pdu& pdu, std::uint16_t inherited) {
            return encodePdu(pdu.command(), pdu.data(), pdu.connectionId(), inherited ^ 1,
                             pdu.solve(inherited));
        };
        const auto fresh = [](Command command) -> Edit {
            return [=](const Pdu& pdu, std::uint16_t) {
                return encodePdu(command, ByteBuffer(pdu.dataSize(), 1), 0, 0, 1);
            };
        };
        for (const Side receiver : bothSides) {
            QCOMPARE(answerTo(receiver, 2, 20, as(static_cast<Command>(1))), UnknownCommand);
            QCOMPARE(answerTo(receiver, 2, 20, as(Command::Parameter)), InvalidCommand);
            QCOMPARE(answerTo(receiver, 2, 20, as(Command::FailSafeData, 5)), InvalidConnectionId);
            QCOMPARE(answerTo(receiver, 2, 20, damaged), InvalidCrc);
            QCOMPARE(answerTo(receiver, 2, 20, as(Command::FailSafeData)), -1);
        }
        QCOMPARE(answerTo(master, 2, 0, as(Command::Session)), NoError);
        QCOMPARE(answerTo(master, 2, 2, as(Command::Connection, 0x1234, 1)), InvalidEcho);
        QCOMPARE(answerTo(master, 2, 1, damaged), -1);
        QCOMPARE(answerTo(master, 1, 2, damaged), InvalidCrc);
        QCOMPARE(answerTo(slave, 2, 0, fresh(Command::Reset)), NoError);
        QCOMPARE(answerTo(slave, 2, 20, fresh(Command::Reset)), NoError);
        QCOMPARE(answerTo(slave, 2, 20, as(Command::Reset)), InvalidCrc);
        QCOMPARE(answerTo(slave, 2, 20, fresh(Command::Session)), -1);
        QCOMPARE(answerTo(slave, 2, 1, as(Command::Session, 0)), InvalidCommand);
        QCOMPARE(answerTo(slave, 2, 20, as(Command::Session, 0)), InvalidCrc);
        QCOMPARE(answerTo(slave, 2, 1, as(Command::Connection, 0)), InvalidConnectionId);
    }

    void slaveRefusesAWrongSetUp()
    {
        const auto refusalOf = [&](Pair pair) {
            const int code = pair.refusal();
            note(pair);
            return code;
        };
        ConnectionSetup other = setupOf(4);
        other.address = 6;
        QCOMPARE(refusalOf(Pair(setupOf(4), other)), InvalidAddress);
        other = setupOf(4);
        other.application.resize(1);
        QCOMPARE(refusalOf(Pair(setupOf(4), other)), InvalidApplicationLength);
        other.application.resize(8);
        QCOMPARE(refusalOf(Pair(setupOf(4), other)), InvalidCommand);
        Pair picky(setupOf(4));
        picky.second.judge = [](std::uint16_t watchdogMs, Bytes application) -> std::uint8_t {
            return watchdogMs == 100 && application[0] == 0xAA ? 0x81 : 0;
        };
        QCOMPARE(refusalOf(picky), 0x81);

        Pair pair(setupOf(4));
        pair.cycle();
        pair.second.receive(
            encodePdu(Command::Connection, hex("99990502"), 0x1234, Pdu{pair.second.pdu()}.crc0(), 2), {});
        pair.second.receive(
            encodePdu(Command::Parameter, hex("02006400"), 0x1234, Pdu{pair.second.pdu()}.crc0(), 3), {});
        QCOMPARE(Pdu{pair.second.pdu()}.dataAt(0), InvalidConnectionId);
        note(pair);
    }

    void watchdogs()
    {
        Pair pair(setupOf(2));
        pair.cycle(3);
        pair.second.advance(1s);
        QCOMPARE(pair.second.state(), State::Connection);
        pair.cycle(20);
        for (Machine* machine : std::initializer_list<Machine*>{&pair.first, &pair.second}) {
            machine->advance(100ms);
            QCOMPARE(machine->state(), State::Data);
            machine->advance(101ms);
            QCOMPARE(machine->pdu(), hex("2A050025AE0000"));
        }
        pair.first.advance(202ms);
        QCOMPARE(pair.first.state(), State::Session);
        pair.first.resetLocally(1s);
        QCOMPARE(pair.first.pdu(), hex("2A0000C42D0000"));
        note(pair);
    }

    void everyRowWasReached()
    {
        QCOMPARE(m_masterRows.to_string(), "0000011111111111111");
        QCOMPARE(m_slaveRows.to_string(), "1111111111111111111");
    }
};

const bool registered = registerTest<StateTablesTest>("fsoe/state_tables");

} // namespace busproof::test::fsoe_state_tables

#include "state_tables_test.moc"
