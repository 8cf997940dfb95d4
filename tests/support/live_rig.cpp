#include "support/live_rig.h"

#include "base/finding_text.h"
#include "capture/packet_encoder.h"
#include "form/presets.h"
#include "support/devices.h"
#include "telecontrol/plant_orders.h"
#include "telecontrol/request_orders.h"

namespace busproof::test {

using namespace telecontrol;
using namespace std::chrono_literals;

namespace {

Order orderOf(const QString& text)
{
    std::vector<const Verb*> verbs;
    for (const auto table : {requestVerbs(), plantVerbs(), Master::linkVerbs()}) {
        std::ranges::transform(table, std::back_inserter(verbs), [](const Verb& verb) { return &verb; });
    }
    return valueOf(Order::parse(text, verbs));
}

QString briefOf(const Reading& reading)
{
    return numberText(reading.value) +
           ((reading.quality & 0xFF) != 0 ? u'?' + QString::number(reading.quality & 0xFF, 16) : QString());
}

} // namespace

form::AgreementForm liveForm(const Changes& changes, const char* preset)
{
    const form::AgreementForm example = valueOf(form::presetForm("example"));
    form::AgreementForm made = valueOf(form::presetForm(preset));
    made.stations = example.stations;
    made.signalList = example.signalList;
    for (const auto& [key, value] : changes) {
        const bool isOfStation =
            std::ranges::count(form::stationSection().settings, key, &form::Setting::key) > 0;
        if (!(isOfStation ? made.stations.front().set(key, value) : made.set(key, value))) {
            throw std::runtime_error(key);
        }
    }
    return made;
}

void markCauses(form::AgreementForm& form, std::initializer_list<int> types,
                std::initializer_list<int> causes, form::Mark mark)
{
    for (const int type : types) {
        form.setMark(type, mark);
        for (const int cause : causes) {
            form.setMark(type, cause, form::isForbiddenCell(type, cause) ? form::Mark::None : mark);
        }
    }
}

void addSignals(form::AgreementForm& form, int type, std::uint32_t first, std::uint32_t count)
{
    for (std::uint32_t address = first; address < first + count; ++address) {
        form.signalList.append(
            {88, {}, QStringLiteral("S%1").arg(address), {address, {form::familyOf(type), type}}});
    }
}

void KeptJournal::finding(Observation observation)
{
    findings << qString(observation.kind->code) + ": " +
                    describe(paperFinding(observation.kind, observation.values)).seen;
}

LiveRig::LiveRig(const form::AgreementForm& agreed)
    : terms(std::make_shared<form::Agreement>(agreed)),
      recorder(iec104FrameSize,
               [this](Timestamp time, Side, const TcpSegment& segment) {
                   recording.push_back({time, encodeEthernetPacket(segment)});
               }),
      network(std::chrono::sys_days(std::chrono::year(2026) / 3 / 2))
{
    network.recorder = &recorder;
}

void LiveRig::startOutstation(OutstationOptions options, std::unique_ptr<EventQueue> queue)
{
    outstation.reset();
    outstation = std::make_unique<Outstation>(context(), std::move(options), std::move(queue));
    valueOf(network.listen(*outstation, address()));
}

void LiveRig::startMaster(const MasterOptions& options)
{
    master = std::make_unique<Master>(context(), options);
    network.runUntil([this] { return master->isReady(); }, 1s);
}

QString LiveRig::order(Role& role, const QString& text)
{
    const auto answer = std::make_shared<QString>();
    role.carryOut(orderOf(text), [answer](const Result<QString>& result) {
        *answer = result ? *result : "failed: " + result.error().message;
    });
    network.runUntil([&] { return !answer->isEmpty(); }, 5min);
    return *answer;
}

void LiveRig::set(const QString& orders)
{
    for (const QString& text : orders.split(u';')) {
        outstation->carryOut(orderOf(text), [](const Result<QString>& result) { valueOf(result); });
    }
}

QString LiveRig::seen(std::uint32_t object, const Role* by) const
{
    for (const ReceivedPoint& point : (by != nullptr ? by : master.get())->values().points()) {
        if (point.at.address == object && point.type != nullptr) {
            return briefOf(point.reading());
        }
    }
    return {};
}

Analysed LiveRig::analysed() const
{
    return Analysed(recording, {.forms = {std::make_shared<form::Agreement>(terms.form())}});
}

BarePeer::BarePeer(LiveRig& rig, Side role, const QString& host, bool starts)
    : m_network(rig.network), m_role(role), m_starts(starts)
{
    m_network.add(*this);
    m_network.place(*this, host);
    if (role == Side::B) {
        valueOf(m_network.listen(*this, LiveRig::address()));
    } else {
        m_network.connect(*this, LiveRig::address());
        m_network.runFor(10ms);
    }
}

void BarePeer::opened(ConnectionId connection, const NetworkAddress& /*peer*/)
{
    isOpen = true;
    m_connection = connection;
    m_link.emplace(m_role, iec104::LinkSettings{.k = 30'000, .w = 1, .t1 = 1000h, .t3 = 1000h},
                   static_cast<iec104::LinkListener&>(*this), m_network.steady());
    if (m_role == Side::A && m_starts) {
        m_link->start(m_network.steady());
    }
}

void BarePeer::received(ConnectionId /*connection*/, Bytes octets)
{
    m_link->receive(octets, m_network.steady());
}

Duration BarePeer::advance()
{
    if (isOpen && !isSilent) {
        m_link->advance(m_network.steady());
    }
    if (isOpen && !m_link->output().empty()) {
        m_network.send(m_connection, std::exchange(m_link->output(), {}));
    }
    return never;
}

QString BarePeer::send(const char* digits)
{
    for (const QByteArray& one : QByteArray(digits).split(',')) {
        m_link->send(hex(one.constData()), m_network.steady());
    }
    return take();
}

QString BarePeer::take(Duration after)
{
    m_network.runFor(after);
    QStringList briefs;
    for (; m_taken < asdus.size(); ++m_taken) {
        const iec104::AsduView asdu = iec104::decodeAsduHeader(asdus[m_taken]);
        QString brief = QStringLiteral("%1/%2%3")
                            .arg(asdu.header.type)
                            .arg(asdu.header.cause)
                            .arg(asdu.header.negative ? "-" : "");
        for (std::size_t index = 0; index < asdu.objectCount() && asdu.type->isProcessValue(); ++index) {
            brief += QStringLiteral(" %1=%2")
                         .arg(asdu.object(index).address)
                         .arg(briefOf(iec104::readingOf(*asdu.type, asdu.object(index))));
        }
        briefs << (asdu.header.type == 70 ? brief + " coi=" + QString::number(asdu.object(0).elements[0], 16)
                                          : brief);
    }
    return briefs.join("; ");
}

} // namespace busproof::test
