// The F-host's driver and the F-device of IEC 61784-3-3, 7.2, with the standard's numbers for their
// transitions. They talk to each other in simulations, and never to real equipment.
#pragma once

#include "base/timestamp.h"
#include "profisafe/f_record.h"
#include "profisafe/safety_pdu.h"

#include <bitset>

namespace busproof::profisafe {

/// Bit n is set once transition Tn has been taken.
using Transitions = std::bitset<37>;

class FHost {
public:
    /// `hasStoredFault` from before the power went. `delay` is the standard's wait before a time-out is
    /// stored.
    FHost(const FRecord& record, PerSide<std::size_t> dataSizes, Duration now, bool hasStoredFault = false,
          Duration delay = {});

    // What its program gives it.
    ByteBuffer outputs;
    bool operatorAcknowledges = false; ///< OA_C
    bool wantsFailSafe = false;        ///< activate_FV_C
    std::uint8_t furtherControl = 0;   ///< iPar_EN and Use_TO2

    /// Each bus cycle; a repeat is ignored.
    void receive(Bytes pdu, Duration now);
    void advance(Duration now);

    const ByteBuffer& pdu() const { return m_pdu; }
    /// Zeros while it uses fail-safe values.
    const ByteBuffer& inputs() const { return m_inputs; }
    bool isFailSafe() const { return m_isFailSafe; }
    bool asksOperator() const { return (m_control & control::acknowledgeRequest) != 0; }
    bool hasStoredFault() const { return m_hasStoredFault; }
    const Transitions& transitions() const { return m_transitions; }

private:
    /// The states in which it waits.
    enum class State : std::uint8_t { AwaitFirst = 3, Await = 6, AwaitAfterFault = 9, Delay = 11 };

    void checkAcknowledgement(Bytes pdu, ConsecutiveNumber number, bool isNew);
    void checkAfterFault(Bytes pdu);
    bool hasFaults(Bytes pdu, ConsecutiveNumber number) const;
    void countOn();
    void takeValues(Bytes pdu);
    void useFailSafe();
    void resetNumber(int transition);
    void send(int transition, State next);

    PduCodec m_codec;
    Duration m_watchdog;
    Duration m_secondWatchdog;
    Duration m_delay;
    State m_state = State::AwaitFirst;
    Duration m_timerStarted;
    ConsecutiveNumber m_number = powerOnNumber;
    ConsecutiveNumber m_oldNumber = powerOnNumber;
    std::uint8_t m_control = toggleBit;
    bool m_isFailSafe = true;
    bool m_hasStoredFault;
    bool m_sawAcknowledgeLow = false; ///< OA_C_e
    ByteBuffer m_inputs;
    ByteBuffer m_pdu;
    ByteBuffer m_lastReceived;
    Transitions m_transitions;
};

class FDevice {
public:
    /// `record` has been accepted.
    FDevice(const FRecord& record, PerSide<std::size_t> dataSizes);

    /// The diagnosis with which a device at this address refuses F-parameters, or 0.
    static std::uint16_t diagnosisFor(const ReceivedRecord& received, std::uint16_t ownAddress,
                                      std::uint32_t highestSil = 2);

    // What its application gives it.
    ByteBuffer inputs;
    std::uint8_t furtherStatus = 0; ///< Device_Fault and iPar_OK

    void receive(Bytes pdu, Duration now);
    void advance(Duration now);

    /// Zeros until it has had a PDU.
    const ByteBuffer& pdu() const { return m_pdu; }
    const ByteBuffer& outputs() const { return m_outputs; }
    bool isFailSafe() const { return m_isFailSafe; }
    const Transitions& transitions() const { return m_transitions; }

private:
    enum class State : std::uint8_t { AwaitFirst = 21, Await = 24, AwaitAfterFault = 27 };

    void followNumber(std::uint8_t flags, bool counts);
    void checkRunning(Bytes pdu, Duration now);
    void checkAfterFault(Bytes pdu);
    void noteCrcError();
    void send(int transition, State next);

    PduCodec m_codec;
    Duration m_watchdog;
    Duration m_secondWatchdog;
    State m_state = State::AwaitFirst;
    Duration m_deadline{};
    ConsecutiveNumber m_number = powerOnNumber;
    std::uint8_t m_status = status::failSafeActive;
    std::uint8_t m_lastControl = 0;
    int m_goodCycles = 0;
    int m_crcCount = 0;
    int m_timeoutCount = 0;
    bool m_hasExtended = false; ///< use_TO2_Flag
    bool m_isFailSafe = true;
    ByteBuffer m_outputs;
    ByteBuffer m_pdu;
    ByteBuffer m_lastReceived;
    Transitions m_transitions;
};

} // namespace busproof::profisafe
