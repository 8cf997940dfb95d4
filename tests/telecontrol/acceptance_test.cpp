#include "support/devices.h"
#include "support/live_rig.h"
#include "support/test_main.h"
#include "telecontrol/acceptance.h"

namespace busproof::test::telecontrol_acceptance {

using namespace telecontrol;
using namespace std::chrono_literals;

/// Changes a frame, or empties it. ASDUs begin at octet 6.
using Tamper = std::function<void(ByteBuffer& frame)>;

struct Fault {
    const char* failingCase;
    Changes settings;
    Tamper sent;
    Tamper heard;
    std::function<void(form::AgreementForm&)> setup;
};

/// Sits in front of a sound outstation and makes a faulty one of it.
class Saboteur final : public Node {
public:
    Saboteur(LiveRig& rig, Fault fault) : m_network(rig.network), m_fault(std::move(fault))
    {
        m_network.add(*this);
        valueOf(m_network.listen(*this, LiveRig::address(3)));
    }
    Q_DISABLE_COPY_MOVE(Saboteur)
    ~Saboteur() override { m_network.remove(*this); }

    void opened(ConnectionId connection, const NetworkAddress& peer) override
    {
        if (peer.port != 2404) {
            const ConnectionId inner = m_network.connect(*this, LiveRig::address());
            m_others[connection] = inner;
            m_others[inner] = connection;
        }
    }

    void received(ConnectionId connection, Bytes octets) override
    {
        const Tamper& tamper = connection % 2 == 1 ? m_fault.sent : m_fault.heard;
        for (; !octets.empty(); octets = octets.subspan(2 + octets[1])) {
            ByteBuffer frame = copyOf(octets.first(2 + octets[1]));
            if (tamper) {
                tamper(frame);
            }
            m_network.send(m_others.at(connection), frame);
        }
    }

    void closed(ConnectionId connection, const QString& /*why*/) override
    {
        m_network.close(m_others.at(connection));
    }
    Duration advance() override { return never; }

private:
    SimulatedNetwork& m_network;
    Fault m_fault;
    std::map<ConnectionId, ConnectionId> m_others;
};

Tamper dropping(std::uint8_t function)
{
    return [=](ByteBuffer& frame) { frame.resize(frame[2] == function ? 0 : frame.size()); };
}

/// The cause's octet, with its negative bit.
Tamper answering(std::uint8_t type, std::uint8_t cause, std::uint8_t instead)
{
    return [=](ByteBuffer& frame) {
        if (frame.size() > 8 && frame[6] == type && frame[8] == cause) {
            frame[8] = instead;
        }
    };
}

std::vector<Fault> faults()
{
    const Tamper ignoresWrongNumbers = [next = 0](ByteBuffer& frame) mutable {
        next = frame[2] == 0x07 ? 0 : next;
        if (frame.size() > 6) {
            frame[2] = static_cast<std::uint8_t>(2 * next++);
        }
    };
    const Tamper ignoresWrongAcknowledgement = [](ByteBuffer& frame) {
        frame.resize(frame[2] == 1 && frame[5] > 5 ? 0 : frame.size());
    };
    return {{"start_stop", {}, dropping(0x23)},
            {"test_frames", {}, dropping(0x83)},
            {"t3", {{"t3", "60"}}},
            {"t3", {{"t3", "5"}}},
            {"t1", {{"t1", "30"}}},
            {"t2", {{"t2", "14"}}},
            {"k", {{"k", "20"}}},
            {"k", {{"k", "6"}}},
            {"w", {{"w", "11"}}},
            {"send_number", {}, {}, ignoresWrongNumbers},
            {"receive_number", {}, {}, ignoresWrongAcknowledgement},
            {"initialisation", {}, {}, {}, [](form::AgreementForm& own) { own.types.erase(70); }},
            {"interrogation", {}, {}, {}, [](form::AgreementForm& own) { addSignals(own, 30, 9000, 1); }},
            {"interrogation",
             {},
             {},
             {},
             [](form::AgreementForm& own) { own.signalList.removeAt(own.signalList.size() - 2); }},
            {"groups", {{"groups", "1=1537..1539, 2=2049..4095"}}},
            {"broadcast", {{"broadcast", "no"}}},
            {"exclusive", {}, answering(100, 0x47, 7)},
            {"clock", {}, answering(103, 7, 0x47)},
            {"read", {}, answering(36, 5, 3)},
            {"unknown_type", {}, answering(104, 0x6C, 7)},
            {"unknown_cause", {}, answering(100, 0x6D, 0x47)},
            {"unknown_common_address", {}, answering(100, 0x6E, 46)},
            {"unknown_object", {}, answering(102, 0x6F, 0x6C)},
            {"command_88/1", {}, answering(45, 10, 7)},
            {"command_88/1", {{"command.select", ""}}}};
}

form::AgreementForm testedForm(const Changes& changes = {})
{
    form::AgreementForm agreed = liveForm(changes);
    addSignals(agreed, 36, 3000, 1000);
    return agreed;
}

QStringList keysWith(const AcceptanceResult& result, Verdict verdict)
{
    QStringList keys;
    for (const CaseResult& one : result.cases) {
        if (one.judgement.verdict == verdict) {
            keys << one.key;
        }
    }
    return keys;
}

class AcceptanceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void ourOutstationPassesAndIsNotOperated()
    {
        for (const char* preset : {"example", "standard"}) {
            form::AgreementForm agreed = liveForm({}, preset);
            addSignals(agreed, 36, 3000, 1000);
            agreed.signalList.append({7, {}, "Energy", {9000, {15}}});
            LiveRig rig(agreed);
            rig.startOutstation();
            rig.set("sine 2049 0 10 5; toggle 1539 3");
            const AcceptanceResult result = valueOf(runAcceptanceTest(rig.context(), {LiveRig::address()}));
            QCOMPARE(keysWith(result, Verdict::Failed), QStringList());
            QCOMPARE(keysWith(result, Verdict::NotChecked).join(u' '),
                     preset[0] == 'e' ? "counters test_command commands"
                                      : "initialisation exclusive commands");
            const Analysed traffic = rig.analysed();
            for (const auto& [type, count] : traffic.summary.channels.front().counters.tallies.at("types")) {
                QVERIFY(type < 45 || (type > 64 && type != 105 && type < 110));
            }
        }
    }

    void eachFaultFailsJustItsCase_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; const Fault& fault : faults()) {
            QTest::addRow("%s %d", fault.failingCase, index) << index;
            ++index;
        }
    }

    void eachFaultFailsJustItsCase()
    {
        QFETCH(const int, index);
        const Fault fault = faults().at(index);
        form::AgreementForm own = testedForm(fault.settings);
        LiveRig rig(testedForm());
        const Context agreed = rig.context();
        if (fault.setup) {
            fault.setup(own);
        }
        rig.terms = Terms(std::make_shared<form::Agreement>(own));
        rig.startOutstation();
        const Saboteur saboteur(rig, fault);
        const AcceptanceResult result = valueOf(runAcceptanceTest(
            agreed, {LiveRig::address(3), {valueOf(operationOf("88/1=on", agreed.terms))}}));
        QCOMPARE(keysWith(result, Verdict::Failed).join(u' '), fault.failingCase);
        const CaseResult& failed = *std::ranges::find(result.cases, fault.failingCase, &CaseResult::key);
        QVERIFY(!failed.frames.empty() || failed.judgement.remark.startsWith("No TESTFR act"));
    }

    void tolerantOutstationFailsBothNumberings()
    {
        LiveRig rig;
        const Context agreed = rig.context();
        rig.terms.link.isTolerant = true;
        rig.startOutstation();
        QCOMPARE(
            keysWith(valueOf(runAcceptanceTest(agreed, {LiveRig::address()})), Verdict::Failed).join(u' '),
            "send_number receive_number");
    }

    void outstationThatTalksAtOnceOrStaysAwayFails()
    {
        struct Rude : Node {
            void opened(ConnectionId connection, const NetworkAddress& /*peer*/) override
            {
                network->send(connection, iec104::encodeI(0, 0, hex("46 01 04 00 5800 000000 00")));
            }
            void received(ConnectionId /*connection*/, Bytes /*octets*/) override {}
            void closed(ConnectionId /*connection*/, const QString& /*why*/) override {}
            Duration advance() override { return never; }
            Network* network = nullptr;
        } rude;
        LiveRig rig;
        rude.network = &rig.network;
        valueOf(rig.network.listen(rude, LiveRig::address(3)));
        QCOMPARE(valueOf(runAcceptanceTest(rig.context(), {LiveRig::address(3), {}, {"stopped"}})).verdict(),
                 Verdict::Failed);

        rig.startOutstation();
        const Progress failsOnceAsked = [&](double) {
            if (rig.journal.has("interrogation") && rig.journal.has("ended")) {
                rig.network.setCut("192.0.2.2", true);
            }
            return true;
        };
        QCOMPARE(keysWith(valueOf(runAcceptanceTest(rig.context(), {LiveRig::address(), {}, {"reconnection"}},
                                                    failsOnceAsked)),
                          Verdict::Failed),
                 QStringList{"reconnection"});
    }

    void cannotRun()
    {
        LiveRig rig;
        QCOMPARE(errorOf(runAcceptanceTest(rig.context(), {LiveRig::address()})),
                 "192.0.2.2:2404: Connection refused");
        rig.startOutstation();
        QVERIFY(
            errorOf(runAcceptanceTest(rig.context(), {LiveRig::address(), {}, {"t9"}})).contains("no case"));
        QVERIFY(
            runAcceptanceTest(rig.context(), {LiveRig::address()}, [](double share) { return share < 0.5; })
                .error()
                .cancelled);
    }
};

const bool registered = registerTest<AcceptanceTest>("telecontrol/acceptance");

} // namespace busproof::test::telecontrol_acceptance

#include "acceptance_test.moc"
