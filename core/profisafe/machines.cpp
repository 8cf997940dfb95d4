#include "profisafe/machines.h"

#include "profisafe/connection_monitor.h"

#include <algorithm>

namespace busproof::profisafe {

namespace {

void setBits(std::uint8_t& octet, std::uint8_t bits, bool isSet)
{
    octet = isSet ? octet | bits : octet & ~bits;
}

bool isNewPdu(Bytes pdu, std::size_t size, ByteBuffer& last)
{
    return pdu.size() == size && !isAllZero(pdu) &&
           !std::ranges::equal(pdu, std::exchange(last, copyOf(pdu)));
}

} // namespace

FHost::FHost(const FRecord& record, PerSide<std::size_t> dataSizes, Duration now, bool hasStoredFault,
             Duration delay)
    : outputs(dataSizes[host]),
      m_codec(ConnectionSettings::of(record).codec),
      m_watchdog(ConnectionSettings::of(record).watchdog),
      m_secondWatchdog(ConnectionSettings::of(record).secondWatchdog),
      m_delay(delay),
      m_timerStarted(now),
      m_hasStoredFault(hasStoredFault),
      m_inputs(dataSizes[fDevice])
{
    useFailSafe();
    if (hasStoredFault) {
        m_control ^= toggleBit;
        resetNumber(9);
    } else {
        m_transitions.set(1);
        send(2, State::AwaitFirst);
    }
}

void FHost::useFailSafe()
{
    m_isFailSafe = true;
    m_control |= control::activateFailSafe;
    std::ranges::fill(m_inputs, 0);
}

void FHost::send(int transition, State next)
{
    m_transitions.set(transition);
    m_state = next;
    m_pdu =
        m_codec.encode((m_control & control::activateFailSafe) != 0 ? ByteBuffer(outputs.size()) : outputs,
                       m_control | furtherControl, m_number);
}

void FHost::resetNumber(int transition)
{
    m_transitions.set(transition);
    m_hasStoredFault = true;
    m_sawAcknowledgeLow = false;
    useFailSafe();
    m_control = ((m_control ^ toggleBit) | control::resetNumber) & ~control::acknowledgeRequest;
    m_number = 0;
    send(15, State::AwaitAfterFault);
}

void FHost::countOn()
{
    m_oldNumber = std::exchange(m_number, nextNumber(m_number));
    m_control = (m_control ^ toggleBit) & ~control::resetNumber;
}

void FHost::takeValues(Bytes pdu)
{
    const bool refusesOutputs = wantsFailSafe || (m_codec.flags(pdu) & status::deviceFault) != 0;
    m_isFailSafe = refusesOutputs || (m_codec.flags(pdu) & status::failSafeActive) != 0;
    m_inputs = m_isFailSafe ? ByteBuffer(m_inputs.size()) : copyOf(m_codec.data(pdu));
    setBits(m_control, control::activateFailSafe, refusesOutputs);
    send(5, State::Await);
}

bool FHost::hasFaults(Bytes pdu, ConsecutiveNumber number) const
{
    return !m_codec.fits(pdu, number) ||
           (m_codec.flags(pdu) & (status::crcError | status::watchdogTimeout)) != 0;
}

void FHost::checkAcknowledgement(Bytes pdu, ConsecutiveNumber number, bool isNew)
{
    if (hasFaults(pdu, number)) {
        return resetNumber(isNew ? 11 : 14);
    }
    m_transitions.set(isNew ? 4 : 8);
    if (isNew) {
        countOn();
    }
    takeValues(pdu);
}

void FHost::checkAfterFault(Bytes pdu)
{
    if (hasFaults(pdu, m_number)) {
        return resetNumber(18);
    }
    countOn();
    if (operatorAcknowledges && m_sawAcknowledgeLow) {
        m_transitions.set(17);
        m_hasStoredFault = m_sawAcknowledgeLow = false;
        m_control &= ~control::acknowledgeRequest;
        return takeValues(pdu);
    }
    m_transitions.set(19);
    m_sawAcknowledgeLow = m_sawAcknowledgeLow || !operatorAcknowledges;
    m_control |= control::acknowledgeRequest;
    send(15, State::AwaitAfterFault);
}

void FHost::receive(Bytes pdu, Duration now)
{
    if (m_state == State::Delay || !isNewPdu(pdu, m_inputs.size() + 1 + m_codec.crcSize, m_lastReceived)) {
        return;
    }
    const bool isAnswer = ((m_codec.flags(pdu) ^ m_control) & toggleBit) == 0;
    if (isAnswer) {
        m_timerStarted = now;
        m_transitions.set(m_state == State::AwaitAfterFault ? 16 : static_cast<int>(m_state));
        m_state == State::AwaitAfterFault ? checkAfterFault(pdu) : checkAcknowledgement(pdu, m_number, true);
    } else if (m_state == State::Await) {
        m_transitions.set(7);
        checkAcknowledgement(pdu, m_oldNumber, false);
        m_timerStarted = m_state == State::Await ? m_timerStarted : now;
    }
}

void FHost::advance(Duration now)
{
    const Duration limit =
        (furtherControl & control::useSecondWatchdog) != 0 ? m_watchdog + m_secondWatchdog : m_watchdog;
    if (m_state == State::Await && now - m_timerStarted > limit) {
        m_transitions.set(12);
        useFailSafe();
        m_state = State::Delay;
        m_timerStarted = now;
    }
    if (m_state == State::Delay ? now - m_timerStarted >= m_delay : now - m_timerStarted > limit) {
        m_timerStarted = now;
        const int ofWaiting = m_state == State::AwaitFirst ? 10 : 20;
        resetNumber(m_state == State::Delay ? 13 : ofWaiting);
    }
}

FDevice::FDevice(const FRecord& record, PerSide<std::size_t> dataSizes)
    : inputs(dataSizes[fDevice]),
      m_codec(ConnectionSettings::of(record).codec),
      m_watchdog(ConnectionSettings::of(record).watchdog),
      m_secondWatchdog(ConnectionSettings::of(record).secondWatchdog),
      m_outputs(dataSizes[host]),
      m_pdu(inputs.size() + 1 + m_codec.crcSize)
{
    m_transitions.set(21);
}

std::uint16_t FDevice::diagnosisFor(const ReceivedRecord& received, std::uint16_t ownAddress,
                                    std::uint32_t highestSil)
{
    using enum FParameter;
    const FRecord& record = received.record;
    const auto isInvalid = [&](FParameter parameter) {
        return !layoutOf(parameter).limits.contains(record.value(parameter));
    };
    constexpr std::uint32_t noSil = 3;
    for (const auto& [applies, code] : {std::pair{received.crc1 != record.crc1(), 0x47},
                                        {isInvalid(DestAdd), 0x41},
                                        {record.value(DestAdd) != ownAddress, 0x40},
                                        {isInvalid(SourceAdd), 0x42},
                                        {record.value(WdTime) == 0, 0x43},
                                        {record.value(Sil) != noSil && record.value(Sil) > highestSil, 0x44},
                                        {record.value(ParVersion) != 1 || record.value(CrcSeed) != 0, 0x46},
                                        {record.value(CrcLength) % 2 != 0, 0x45}}) {
        if (applies) {
            return static_cast<std::uint16_t>(code);
        }
    }
    return 0;
}

void FDevice::send(int transition, State next)
{
    m_transitions.set(transition).set(next == State::Await ? 24 : 28);
    m_state = next;
    setBits(m_status, toggleBit, (m_lastControl & toggleBit) != 0);
    setBits(m_status, status::failSafeActive, next != State::Await || m_goodCycles < 4);
    m_isFailSafe =
        (m_status & status::failSafeActive) != 0 || (m_lastControl & control::activateFailSafe) != 0;
    m_outputs = m_isFailSafe ? ByteBuffer(m_outputs.size()) : copyOf(m_codec.data(m_lastReceived));
    m_pdu = m_codec.encode(inputs, m_status | furtherStatus, m_number);
}

void FDevice::followNumber(std::uint8_t flags, bool counts)
{
    if ((flags & control::resetNumber) != 0) {
        m_number = 0;
        m_status |= status::numberReset;
    } else if (counts) {
        m_number = nextNumber(m_number);
        m_status &= ~status::numberReset;
    }
}

void FDevice::noteCrcError()
{
    m_status |= status::crcError;
    m_crcCount = 1;
    m_goodCycles = 0;
}

void FDevice::checkRunning(Bytes pdu, Duration now)
{
    const bool isFirst = m_state == State::AwaitFirst;
    const bool toggles = ((m_lastControl ^ m_status) & toggleBit) != 0;
    m_transitions.set(isFirst ? 22 : 25);
    followNumber(m_lastControl, toggles && !isFirst);
    m_hasExtended = m_hasExtended && (m_lastControl & control::useSecondWatchdog) != 0;
    const bool isGood = m_codec.fits(pdu, m_number);
    m_deadline = toggles || isFirst || !isGood ? now + m_watchdog : m_deadline;
    if (!isGood) {
        noteCrcError();
        return send(isFirst ? 33 : 34, State::AwaitAfterFault);
    }
    m_goodCycles = std::min(m_goodCycles + (toggles || isFirst ? 1 : 0), 4);
    const int ofRunning = toggles ? 26 : 27;
    send(isFirst ? 23 : ofRunning, State::Await);
}

void FDevice::checkAfterFault(Bytes pdu)
{
    m_transitions.set(29);
    followNumber(m_lastControl, true);
    const bool isGood = m_codec.fits(pdu, m_number);
    // Two good cycles have let each fault bit be seen and cleared.
    if (isGood && m_goodCycles++ >= 2) {
        return send(30, State::Await);
    }
    if (isGood) {
        setBits(m_status, status::crcError, std::exchange(m_crcCount, 0) > 0);
    } else {
        noteCrcError();
    }
    setBits(m_status, status::watchdogTimeout, std::exchange(m_timeoutCount, 0) > 0);
    send(31, State::AwaitAfterFault);
}

void FDevice::receive(Bytes pdu, Duration now)
{
    if (!isNewPdu(pdu, m_outputs.size() + 1 + m_codec.crcSize, m_lastReceived)) {
        return;
    }
    m_lastControl = m_codec.flags(pdu);
    if (m_state != State::AwaitAfterFault) {
        checkRunning(pdu, now);
    } else if (((m_lastControl ^ m_status) & toggleBit) != 0) {
        m_deadline = now + m_watchdog;
        checkAfterFault(pdu);
    }
}

void FDevice::advance(Duration now)
{
    if (m_state == State::AwaitFirst || now <= m_deadline) {
        return;
    }
    if (m_state == State::Await && (m_lastControl & control::useSecondWatchdog) != 0 &&
        !std::exchange(m_hasExtended, true)) {
        m_transitions.set(36);
        m_deadline = now + m_secondWatchdog;
        return;
    }
    m_status |= status::watchdogTimeout;
    m_timeoutCount = 1;
    m_goodCycles = 0;
    m_deadline = now + m_watchdog;
    send(m_state == State::Await ? 35 : 32, State::AwaitAfterFault);
}

} // namespace busproof::profisafe
