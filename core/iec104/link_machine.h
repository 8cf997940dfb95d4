// One end of an IEC 104 connection: numbering, the windows k and w, the timers t1 to t3, start and stop.
// Octets and a steady time go in; octets and ASDUs come out. Both roles use it.
#pragma once

#include "base/side.h"
#include "iec104/apdu.h"

#include <deque>

namespace busproof::iec104 {

struct LinkSettings {
    int k = 12;
    int w = 8;
    Duration t0 = std::chrono::seconds(30);
    Duration t1 = std::chrono::seconds(15);
    Duration t2 = std::chrono::seconds(10);
    Duration t3 = std::chrono::seconds(20);
    bool isTolerant = false; ///< Reports what it can live with, instead of closing.
};

class LinkListener {
public:
    virtual ~LinkListener() = default;

    virtual void asduReceived(Bytes asdu) = 0;
    virtual void transferChanged(bool isStarted) = 0;
    virtual void deviation(Phrase what) = 0;
};

class LinkMachine {
public:
    enum class Transfer : std::uint8_t { Stopped, Starting, Started, Stopping };

    LinkMachine(Side role, const LinkSettings& settings, LinkListener& listener, Duration now);

    void receive(Bytes octets, Duration now);
    /// Acknowledges and tests as is due, and gives the time of what is next. Call it after sending,
    /// so that an I-frame can carry the acknowledgement.
    Duration advance(Duration now);

    /// For the master.
    void start(Duration now);
    void stop(Duration now);

    bool canSend() const;
    void send(Bytes asdu, Duration now);

    /// Closes, for a reason outside the link rules. The first reason stays.
    void fail(Phrase why) { m_fault = m_fault.value_or(why); }
    /// Once there is one, the connection must be closed.
    const std::optional<Phrase>& fault() const { return m_fault; }

    /// What is to be sent. The caller empties it.
    ByteBuffer& output() { return m_output; }

    Transfer transfer() const { return m_transfer; }
    bool hasHeardPeer() const { return m_hasHeardPeer; }
    /// Counts of I-frames, which do not wrap.
    std::int64_t sent() const { return m_sent; }
    std::int64_t acknowledged() const { return m_sent - std::ssize(m_sendTimes); }
    std::int64_t received() const { return m_received; }

private:
    void receiveFrame(Bytes frame, Duration now);
    void receiveNumbered(const Apdu& apdu, Duration now);
    void receiveControl(UFunction function);
    void changeTransfer(Transfer transfer);
    void finishStopping();
    /// False if it is a fault.
    bool tolerates(Phrase what);
    void acknowledge();
    void put(Bytes frame);

    Side m_role;
    LinkSettings m_settings;
    LinkListener& m_listener;
    StreamFramer m_framer{true};
    ApduMeasure m_measure;
    ByteBuffer m_output;
    std::optional<Phrase> m_fault;

    Transfer m_transfer = Transfer::Stopped;
    std::int64_t m_sent = 0;
    std::int64_t m_received = 0;
    SequenceNumber m_expected = 0;
    int m_unacknowledged = 0;
    bool m_hasHeardPeer = false;

    std::deque<Duration> m_sendTimes; ///< Of each frame outstanding.
    Duration m_oldestReceived{};
    Duration m_lastHeard;
    std::optional<Duration> m_transferAsked;
    std::optional<Duration> m_testAsked;
};

} // namespace busproof::iec104
