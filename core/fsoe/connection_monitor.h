// One FSoE connection on the wire: its CRCs, states and parameters, its watchdog, and why it was reset.
#pragma once

#include "base/frame_monitor.h"
#include "base/watchdog_margin.h"
#include "fsoe/chain_tracker.h"
#include "fsoe/slave_settings.h"

#include <map>
#include <set>

namespace busproof::fsoe {

const Protocol& protocol();

/// Of PointKey::area.
enum PointArea : std::uint8_t { MasterCommand = 1, SlaveCommand, SafeOutputs, SafeInputs };

class ConnectionMonitor {
public:
    /// Is told when the connection's id or address has become known.
    using Identified = std::function<void(ConnectionMonitor&, bool isId, Moment)>;

    /// Its two streams are A and B, of which A is taken for the master until a start-up shows otherwise.
    ConnectionMonitor(FrameChannel& channel, PerSide<std::string> places, PerSide<std::size_t> sizes,
                      std::span<const SlaveSettings> project, Identified identified);
    Q_DISABLE_COPY_MOVE(ConnectionMonitor)
    ~ConnectionMonitor() = default;

    /// `isCopy` if the stream shows at another place first.
    void add(Side stream, Bytes pdu, Moment at, bool isCopy = false);
    /// The stream that has lately carried this very PDU.
    std::optional<Side> streamOf(Bytes pdu) const;
    bool isTurnOf(Side stream) const { return stream != m_lastStream; }
    void conclude() { m_tracker.conclude(); }
    void updateCounters();

    FrameChannel& channel() { return m_channel; }
    std::uint16_t connectionId() const { return m_connectionId; }
    std::uint16_t address() const { return m_address; }

private:
    struct Recent {
        std::array<std::pair<ByteBuffer, Timestamp>, 4> pdus;
        std::size_t count = 0;
    };
    struct Direction {
        std::optional<Command> command;
        Moment last;
        ByteBuffer data;
    };

    Side roleOf(Side stream) const { return m_masterStream == Side::A ? stream : opposite(stream); }
    void takeJudged(const JudgedPdu& judged);
    void takeReset(Side sender, const JudgedPdu& judged);
    void takeStartUp(const JudgedPdu& judged);
    void takeParameters(Moment at);
    void compareWithProject(Moment at);
    void timeCycle(const JudgedPdu& judged);
    void followCommand(Side sender, Command command, Moment at);
    void publish(Side sender, const JudgedPdu& judged);
    const SlaveSettings* configured() const;

    FrameChannel& m_channel;
    PerSide<std::string> m_places;
    PerSide<std::size_t> m_sizes;
    std::span<const SlaveSettings> m_project;
    Identified m_identified;
    ChainTracker m_tracker{[this](const JudgedPdu& judged) { takeJudged(judged); }};
    PerSide<Recent> m_recent;
    Side m_lastStream = Side::B;
    Side m_masterStream = Side::A;

    PerSide<Direction> m_directions; ///< By role.
    std::array<std::int64_t, 3> m_byVerdict{};
    std::uint16_t m_connectionId = 0;
    std::uint16_t m_address = 0;
    Duration m_watchdog{};
    Duration m_copyDelay{};
    WatchdogMargin m_margin;
    std::optional<PerSide<ByteBuffer>>
        m_startUp; ///< The connection data and the parameters, while none is missed.
    bool m_awaitsFirstReset = true;
    std::map<unsigned, int> m_resetsOfOutage; ///< How often each sender has given each code.
    std::optional<Moment> m_lastErrorReset;
    std::uint8_t m_shownError = NoError;
};

} // namespace busproof::fsoe
