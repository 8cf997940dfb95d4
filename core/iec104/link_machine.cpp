#include "iec104/link_machine.h"

#include "iec104/roles.h"

#include <algorithm>
#include <utility>

namespace busproof::iec104 {

LinkMachine::LinkMachine(Side role, const LinkSettings& settings, LinkListener& listener, Duration now)
    : m_role(role), m_settings(settings), m_listener(listener), m_lastHeard(now)
{}

void LinkMachine::receive(Bytes octets, Duration now)
{
    m_framer.feed(
        octets, m_measure, [&](Bytes frame) { receiveFrame(frame, now); },
        [&](Bytes, bool) { fail(Tr::phrase("it sent octets that are no IEC 104 frame")); });
}

void LinkMachine::receiveFrame(Bytes frame, Duration now)
{
    if (m_fault) {
        return;
    }
    const auto apdu = decodeApdu(frame);
    if (!apdu) {
        fail(apdu.error());
        return;
    }
    m_lastHeard = now;
    m_hasHeardPeer = true;
    if (apdu->format == Format::U) {
        receiveControl(apdu->function);
    } else {
        receiveNumbered(*apdu, now);
    }
    finishStopping();
}

bool LinkMachine::tolerates(Phrase what)
{
    if (m_settings.isTolerant) {
        m_listener.deviation(what);
    } else {
        fail(what);
    }
    return m_settings.isTolerant;
}

void LinkMachine::receiveNumbered(const Apdu& apdu, Duration now)
{
    const bool isData = apdu.format == Format::I;
    const bool isStopped = m_transfer == Transfer::Stopped || m_transfer == Transfer::Starting;
    // An outstation's last acknowledgement may follow its STOPDT con.
    if (isStopped && (isData || m_role == outstation) &&
        !tolerates(Tr::phrase("it sent an I- or S-frame while the link was stopped"))) {
        return;
    }
    const unsigned released = distance(apdu.received, static_cast<unsigned>(acknowledged()));
    if (released <= m_sendTimes.size()) {
        m_sendTimes.erase(m_sendTimes.begin(), m_sendTimes.begin() + released);
    } else if (tolerates(Tr::phrase("it acknowledged frames that were not outstanding"))) {
        m_sendTimes.clear();
    } else {
        return;
    }
    if (!isData) {
        return;
    }
    if (apdu.sent != m_expected && !tolerates(m_received == 0 ? Tr::phrase("its first N(S) was not 0")
                                                              : Tr::phrase("its N(S) was out of order"))) {
        return;
    }
    m_expected = successor(apdu.sent);
    ++m_received;
    if (m_unacknowledged++ == 0) {
        m_oldestReceived = now;
    }
    m_listener.asduReceived(apdu.asdu);
}

void LinkMachine::receiveControl(UFunction function)
{
    using enum UFunction;
    if (function == TestAct) {
        put(encodeU(TestCon));
    } else if (function == TestCon) {
        m_testAsked.reset();
    } else if ((function == StartAct || function == StopAct) == (m_role == master)) {
        tolerates(Tr::phrase("it sent a STARTDT or STOPDT that belongs to the other role"));
    } else if (function == StartAct) {
        put(encodeU(StartCon));
        changeTransfer(Transfer::Started);
    } else if (function == StopAct) {
        m_transfer = m_transfer == Transfer::Stopped ? m_transfer : Transfer::Stopping;
        if (m_transfer == Transfer::Stopped) {
            put(encodeU(StopCon));
        }
    } else if (m_transfer == (function == StartCon ? Transfer::Starting : Transfer::Stopping)) {
        m_transferAsked.reset();
        changeTransfer(function == StartCon ? Transfer::Started : Transfer::Stopped);
    }
}

void LinkMachine::changeTransfer(Transfer transfer)
{
    if (std::exchange(m_transfer, transfer) != transfer) {
        m_listener.transferChanged(transfer == Transfer::Started);
    }
}

void LinkMachine::finishStopping()
{
    if (m_transfer != Transfer::Stopping || m_fault) {
        return;
    }
    acknowledge();
    if (m_role == outstation && m_sendTimes.empty()) {
        put(encodeU(UFunction::StopCon));
        changeTransfer(Transfer::Stopped);
    }
}

void LinkMachine::start(Duration now)
{
    if (m_transfer == Transfer::Stopped) {
        m_transfer = Transfer::Starting;
        m_transferAsked = now;
        put(encodeU(UFunction::StartAct));
    }
}

void LinkMachine::stop(Duration now)
{
    if (m_transfer == Transfer::Started) {
        acknowledge();
        m_transfer = Transfer::Stopping;
        m_transferAsked = now;
        put(encodeU(UFunction::StopAct));
    }
}

bool LinkMachine::canSend() const
{
    return m_transfer == Transfer::Started && !m_fault && std::ssize(m_sendTimes) < m_settings.k;
}

void LinkMachine::send(Bytes asdu, Duration now)
{
    appendI(m_output, m_sent & 0x7FFF, m_expected, asdu);
    ++m_sent;
    m_sendTimes.push_back(now);
    m_unacknowledged = 0;
}

void LinkMachine::acknowledge()
{
    if (std::exchange(m_unacknowledged, 0) > 0) {
        put(encodeS(m_expected));
    }
}

void LinkMachine::put(Bytes frame)
{
    m_output.insert(m_output.end(), frame.begin(), frame.end());
}

Duration LinkMachine::advance(Duration now)
{
    Duration next = Duration::max();
    const auto hasRunOut = [&](std::optional<Duration> since, Duration limit) {
        if (since && *since + limit > now) {
            next = std::min(next, *since + limit);
        }
        return since && *since + limit <= now;
    };
    if (!m_sendTimes.empty() && hasRunOut(m_sendTimes.front(), m_settings.t1)) {
        fail(Tr::phrase("an I-frame was not acknowledged within t1"));
    }
    if (hasRunOut(m_transferAsked, m_settings.t1)) {
        fail(Tr::phrase("STARTDT or STOPDT was not confirmed within t1"));
    }
    if (!m_fault && !m_testAsked && hasRunOut(m_lastHeard, m_settings.t3)) {
        m_testAsked = now;
        put(encodeU(UFunction::TestAct));
    }
    if (hasRunOut(m_testAsked, m_settings.t1)) {
        fail(Tr::phrase("a test frame was not confirmed within t1"));
    }
    if (!m_fault && m_unacknowledged > 0 &&
        (m_unacknowledged >= m_settings.w || hasRunOut(m_oldestReceived, m_settings.t2))) {
        acknowledge();
    }
    return next;
}

} // namespace busproof::iec104
