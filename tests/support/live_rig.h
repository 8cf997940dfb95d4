// Busproof's own stations on a simulated network, and a peer that sends just what a test says.
#pragma once

#include "simulation/simulated_network.h"
#include "support/analysed.h"
#include "telecontrol/master.h"
#include "telecontrol/outstation.h"

namespace busproof::test {

using Changes = std::vector<std::pair<const char*, const char*>>;

/// The example pumping station, or another preset with its signal list, and with these settings changed.
form::AgreementForm liveForm(const Changes& changes = {}, const char* preset = "example");
void markCauses(form::AgreementForm& form, std::initializer_list<int> types,
                std::initializer_list<int> causes, form::Mark mark = form::Mark::Standard);
/// Single points of type 30, or floats of type 36, at station 88.
void addSignals(form::AgreementForm& form, int type, std::uint32_t first, std::uint32_t count);

struct KeptJournal : Journal {
    void step(Step one) override { steps << one.what + ": " + one.result; }
    void finding(Observation observation) override;

    QStringList steps;
    QStringList findings; ///< "code: seen"
    bool has(const QString& text) const { return (steps + findings).join(u'\n').contains(text); }
};

struct LiveRig {
    explicit LiveRig(const form::AgreementForm& agreed = liveForm());
    Q_DISABLE_COPY_MOVE(LiveRig)
    ~LiveRig() = default;

    static NetworkAddress address(int host = 2) { return {QStringLiteral("192.0.2.%1").arg(host), 2404}; }
    telecontrol::Context context() { return {network, journal, terms}; }

    void startOutstation(
        telecontrol::OutstationOptions options = {},
        std::unique_ptr<telecontrol::EventQueue> queue = std::make_unique<telecontrol::MemoryQueue>());
    void startMaster(const telecontrol::MasterOptions& options = {{address()}});
    /// Waits for its result. That of a failure begins with "failed: ".
    QString order(telecontrol::Role& role, const QString& text);
    /// On the outstation, and at once. Throws if it fails.
    void set(const QString& orders);
    /// "value quality" as the master has it.
    QString seen(std::uint32_t object, const telecontrol::Role* by = nullptr) const;
    /// Our own traffic, held to the form by the passive monitor.
    Analysed analysed() const;

    telecontrol::Terms terms;
    KeptJournal journal;
    Recording recording;
    ConnectionRecorder recorder;
    SimulatedNetwork network;
    std::unique_ptr<telecontrol::Outstation> outstation;
    std::unique_ptr<telecontrol::Master> master;
};

/// Either end of a connection. It keeps the link rules unless told otherwise, and knows no procedure.
class BarePeer final : public Node, private iec104::LinkListener {
public:
    /// Connects and starts, or with `Side::B` listens.
    BarePeer(LiveRig& rig, Side role, const QString& host = "192.0.2.1", bool starts = true);
    Q_DISABLE_COPY_MOVE(BarePeer)
    ~BarePeer() override { m_network.remove(*this); }

    /// ASDUs in hex, separated by commas and sent together. Gives take() of the next 100 ms.
    QString send(const char* digits);
    void sendRaw(const char* octets) { m_network.send(m_connection, hex(octets)); }
    /// What has come since the last call: "100/7; 1/20 1537=1 1538=0?80; 45/47-", with the quality after "?".
    QString take(Duration after = std::chrono::milliseconds(100));
    iec104::LinkMachine& link() { return *m_link; }

    bool isOpen = false;
    bool isSilent = false; ///< It hears, but acknowledges nothing.
    std::vector<ByteBuffer> asdus;

    void opened(ConnectionId connection, const NetworkAddress& peer) override;
    void received(ConnectionId connection, Bytes octets) override;
    void closed(ConnectionId /*connection*/, const QString& /*why*/) override { isOpen = false; }
    Duration advance() override;

private:
    void asduReceived(Bytes asdu) override { asdus.push_back(copyOf(asdu)); }
    void transferChanged(bool /*isStarted*/) override {}
    void deviation(Phrase /*what*/) override {}

    SimulatedNetwork& m_network;
    Side m_role;
    bool m_starts;
    ConnectionId m_connection = 0;
    std::optional<iec104::LinkMachine> m_link;
    std::size_t m_taken = 0;
};

} // namespace busproof::test
