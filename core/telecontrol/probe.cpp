#include "telecontrol/probe.h"

#include "iec104/roles.h"

namespace busproof::telecontrol {

using namespace iec104;
using namespace std::chrono_literals;

Probe::Probe(const Context& context, NetworkAddress address, std::function<bool()> isCancelled)
    : terms(context.terms),
      network(context.network),
      m_address(std::move(address)),
      m_isCancelled(std::move(isCancelled))
{
    network.add(*this);
}

Probe::~Probe()
{
    network.remove(*this);
}

Result<> Probe::connect()
{
    drop();
    m_whyClosed.clear();
    m_framer = StreamFramer(true);
    m_next = m_acknowledged = m_expected = m_toldExpected = 0;
    m_acknowledgedAsdus = 0;
    m_asdus.clear();
    m_firstTestFrame.reset();
    m_connection = network.connect(*this, m_address);
    if (!waitFor([&] { return m_isOpen; }, terms.link.t0)) {
        return failure(m_whyClosed.isEmpty() ? Tr::tr("no answer within t0") : m_whyClosed);
    }
    return {};
}

Result<> Probe::begin()
{
    return connect().and_then([&] { return ask(UFunction::StartAct); });
}

Result<> Probe::ask(UFunction function)
{
    const auto confirmation = static_cast<UFunction>(((static_cast<unsigned>(function) & 0xFC) << 1) | 3);
    m_confirmed.reset();
    if (function == UFunction::StopAct) {
        acknowledge();
    }
    put(encodeU(function));
    if (!waitFor([&] { return m_confirmed == confirmation; }, terms.link.t1)) {
        return failure(missing(qString(functionName(confirmation)), terms.link.t1));
    }
    m_isStarted = function == UFunction::TestAct ? m_isStarted : function == UFunction::StartAct;
    return {};
}

void Probe::drop()
{
    if (m_connection != 0) {
        network.close(std::exchange(m_connection, 0));
    }
    m_isOpen = m_isStarted = false;
}

void Probe::end()
{
    if (m_isOpen && m_isStarted) {
        acknowledges = true;
        acknowledge();
        put(encodeU(UFunction::StopAct));
        waitFor([&] { return m_confirmed == UFunction::StopCon; }, 2s);
    }
    drop();
    // A small device needs a moment before it takes the next connection.
    network.runUntil(m_isCancelled, 200ms);
}

Result<> Probe::send(Bytes asdu, unsigned skip)
{
    if (!waitFor([&] { return std::cmp_less(outstanding(), terms.link.k); }, terms.link.t1)) {
        return failure(missing(Tr::tr("acknowledgement"), terms.link.t1));
    }
    m_next = (m_next + skip) & 0x7FFF;
    put(encodeI(m_next, m_toldExpected, asdu));
    m_next = successor(m_next);
    return {};
}

void Probe::sendTwice(Bytes asdu)
{
    ByteBuffer both;
    for (int copy = 0; copy < 2; ++copy) {
        appendI(both, std::exchange(m_next, successor(m_next)), m_toldExpected, asdu);
        keep(master, Bytes(both).last(apciSize + asdu.size()));
    }
    network.send(m_connection, both);
}

void Probe::acknowledge(unsigned tooMany)
{
    if (unacknowledged() > 0 || tooMany > 0) {
        m_toldExpected = m_expected;
        m_acknowledgedAsdus = m_asdus.size();
        put(encodeS((m_expected + tooMany) & 0x7FFF));
    }
}

bool Probe::waitFor(const std::function<bool()>& isTrue, Duration patience)
{
    network.runUntil([&] { return isTrue() || m_connection == 0 || m_isCancelled(); }, patience);
    return isTrue();
}

Result<AsduView> Probe::await(std::size_t& place, const std::function<bool(const AsduView&)>& fits,
                              const QString& what)
{
    const Duration latest = network.steady() + 10min;
    Duration quietFrom = network.steady();
    while (waitFor([&] { return place < m_asdus.size(); },
                   std::min(quietFrom + terms.link.t1, latest) - network.steady())) {
        const AsduView asdu = m_asdus[place++].view();
        if (fits(asdu)) {
            return asdu;
        }
        quietFrom = asdu.header.cause >= 20 || isBacklog(asdu) ? network.steady() : quietFrom;
    }
    return failure(missing(what, terms.link.t1));
}

Error Probe::missing(const QString& what, Duration patience) const
{
    return {m_connection == 0 ? Tr::tr("No %1: the connection ended (%2)").arg(what, m_whyClosed)
                              : Tr::tr("No %1 within %2").arg(what, durationText(patience))};
}

void Probe::keep(Side sender, Bytes frame)
{
    constexpr std::size_t mostFrames = 24;
    m_frames.push_back({sender, network.wall(), copyOf(frame)});
    if (m_frames.size() > mostFrames) {
        m_frames.pop_front();
    }
}

void Probe::put(const ByteBuffer& frame)
{
    if (m_isOpen) {
        keep(master, frame);
        network.send(m_connection, frame);
    }
}

void Probe::opened(ConnectionId /*connection*/, const NetworkAddress& /*peer*/)
{
    m_isOpen = true;
}

void Probe::closed(ConnectionId /*connection*/, const QString& why)
{
    m_connection = 0;
    m_whyClosed = why;
    drop();
}

void Probe::received(ConnectionId /*connection*/, Bytes octets)
{
    constexpr std::size_t mostAsdus = 300'000;
    m_framer.feed(
        octets, m_measure, [&](Bytes frame) { take(frame); },
        [&](Bytes rest, bool) {
            m_breach = Tr::tr("It sent %1, which is no frame").arg(qString(hexExcerpt(rest)));
        });
    if (m_asdus.size() > mostAsdus) {
        m_breach = Tr::tr("It sent more than %1 ASDUs in one case").arg(mostAsdus);
    }
    if (!m_breach.isEmpty()) {
        drop();
        m_whyClosed = m_breach;
    } else if (acknowledges) {
        acknowledge();
    }
}

void Probe::take(Bytes frame)
{
    keep(outstation, frame);
    const auto apdu = decodeApdu(frame);
    if (!apdu) {
        m_breach = apdu.error().text();
    } else if (apdu->format != Format::U) {
        if (distance(apdu->received, m_acknowledged) > outstanding()) {
            m_breach = Tr::tr("It acknowledged frames that were never sent");
        }
        m_acknowledged = apdu->received;
    } else if (apdu->function == UFunction::TestAct) {
        m_firstTestFrame = m_firstTestFrame.value_or(network.steady());
        put(encodeU(UFunction::TestCon));
    } else {
        m_confirmed = apdu->function;
    }
    if (!apdu || apdu->format != Format::I) {
        return;
    }
    if (apdu->sent != std::exchange(m_expected, successor(apdu->sent))) {
        m_breach = Tr::tr("Its N(S) %1 was out of order").arg(apdu->sent);
    } else if (const auto asdu = decodeAsdu(apdu->asdu); !asdu) {
        m_breach = asdu.error().text();
    } else {
        m_asdus.push_back({network.steady(), copyOf(apdu->asdu)});
    }
}

} // namespace busproof::telecontrol
