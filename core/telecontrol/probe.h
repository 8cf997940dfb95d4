// The acceptance test's own master. Unlike a real one it can hold back acknowledgements and break
// the numbering, and it waits for each thing in turn, so a case reads like its description.
#pragma once

#include "base/progress.h"
#include "telecontrol/requester.h"

namespace busproof::telecontrol {

struct ProbeFrame {
    Side sender = Side::A;
    Timestamp time;
    ByteBuffer bytes;
};

struct ProbeAsdu {
    Duration at{};
    ByteBuffer bytes;

    iec104::AsduView view() const { return iec104::decodeAsduHeader(bytes); }
};

class Probe final : public Node {
public:
    Probe(const Context& context, NetworkAddress address, std::function<bool()> isCancelled);
    Q_DISABLE_COPY_MOVE(Probe)
    ~Probe() override;

    const Terms& terms;
    bool acknowledges = true;

    /// A new connection, with the numbers at 0 and nothing received.
    Result<> connect();
    /// Connects, and starts.
    Result<> begin();
    /// Sends a U-frame's act, and waits t1 for its con.
    Result<> ask(iec104::UFunction function);
    void drop();
    /// Stops as a master should, if it still can, and closes.
    void end();

    /// Waits for room in its own window first. `skip` numbers are left out.
    Result<> send(Bytes asdu, unsigned skip = 0);
    Result<> send(const Request& request)
    {
        return send(encodeRequest(request, terms, terms.timeTag(network)));
    }
    /// In one segment, so that the second arrives before the first can have been served.
    void sendTwice(Bytes asdu);
    void acknowledge(unsigned tooMany = 0);

    /// False if it has not come true in time, or the connection has ended first.
    bool waitFor(const std::function<bool()>& isTrue, Duration patience);
    void pause(Duration duration)
    {
        waitFor([] { return false; }, duration);
    }
    /// The next ASDU that `fits`, from `place` on, which then lies after it. Values that come
    /// meanwhile prolong the wait, as they may have priority.
    Result<iec104::AsduView>
    await(std::size_t& place, const std::function<bool(const iec104::AsduView&)>& fits, const QString& what);
    /// "no WHAT within t1", or why the connection has ended.
    Error missing(const QString& what, Duration patience) const;

    bool isOpen() const { return m_isOpen; }
    /// The outstation has broken the link rules, or sent more than can be kept.
    const QString& breach() const { return m_breach; }
    const std::deque<ProbeAsdu>& asdus() const { return m_asdus; }
    std::size_t unacknowledged() const { return m_asdus.size() - m_acknowledgedAsdus; }
    unsigned outstanding() const { return iec104::distance(m_next, m_acknowledged); }
    std::optional<Duration> firstTestFrame() const { return m_firstTestFrame; }
    /// The last ones of all its connections.
    const std::deque<ProbeFrame>& frames() const { return m_frames; }

    Network& network;

    void opened(ConnectionId connection, const NetworkAddress& peer) override;
    void received(ConnectionId connection, Bytes octets) override;
    void closed(ConnectionId connection, const QString& why) override;
    Duration advance() override { return never; }

private:
    void put(const ByteBuffer& frame);
    void keep(Side sender, Bytes frame);
    void take(Bytes frame);

    NetworkAddress m_address;
    std::function<bool()> m_isCancelled;
    ConnectionId m_connection = 0;
    bool m_isOpen = false;
    bool m_isStarted = false;
    QString m_whyClosed;
    QString m_breach;
    StreamFramer m_framer{true};
    iec104::ApduMeasure m_measure;

    iec104::SequenceNumber m_next = 0;
    iec104::SequenceNumber m_acknowledged = 0;
    iec104::SequenceNumber m_expected = 0;
    iec104::SequenceNumber m_toldExpected = 0;
    std::size_t m_acknowledgedAsdus = 0;
    std::deque<ProbeAsdu> m_asdus;
    std::optional<iec104::UFunction> m_confirmed;
    std::optional<Duration> m_firstTestFrame;
    std::deque<ProbeFrame> m_frames;
};

} // namespace busproof::telecontrol
