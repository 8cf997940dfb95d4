// One safety connection on the wire: CRC2, its bits and data, the watchdog, and why it was passivated.
#pragma once

#include "base/frame_monitor.h"
#include "base/watchdog_margin.h"
#include "profisafe/number_tracker.h"
#include "profisafe/safety_module.h"

namespace busproof::profisafe {

struct ConnectionSettings {
    enum class Mode : std::uint8_t { V24, V26, V1 };

    PduCodec codec;
    Mode mode = Mode::V24;
    Duration watchdog{}; ///< 0 if it is not known.
    Duration secondWatchdog{};
    PerSide<std::vector<DataItem>> items;

    static ConnectionSettings of(const FRecord& record);
};

/// Of PointKey::area.
enum PointArea : std::uint8_t { ControlBits = 1, StatusBits, Outputs, Inputs };

class ConnectionMonitor {
public:
    /// Names the other connection that a PDU belongs to, or gives an empty text.
    using OwnerOf = std::function<std::string(const ConnectionMonitor& besides, Side sender, Bytes pdu)>;

    ConnectionMonitor(FrameChannel& channel, OwnerOf ownerOf)
        : m_channel(channel), m_ownerOf(std::move(ownerOf))
    {}
    Q_DISABLE_COPY_MOVE(ConnectionMonitor)
    ~ConnectionMonitor() = default;

    /// At each start-up.
    void configure(ConnectionSettings settings, Moment at);
    void add(Side sender, Bytes pdu, Moment at, std::int64_t missingFrames);
    /// The carrier has gone. With `why`, that is a fault.
    void interrupt(std::optional<Phrase> why, Moment at);
    void conclude(Timestamp end);
    void updateCounters();

    bool owns(Side sender, Bytes pdu) const;
    FrameChannel& channel() { return m_channel; }

private:
    struct Direction {
        std::optional<NumberTracker> tracker;
        ByteBuffer last;
        ByteBuffer trusted;
        std::optional<std::uint8_t> flags;
        Moment toggled;
        Moment heard;
        bool hasHole = false; ///< Since it toggled.
        bool isOverdue = false;
    };
    struct Cause {
        Moment at;
        Phrase why;
        std::optional<Observation> proven; ///< A finding that only a passivation bears out.
    };

    void takeJudged(Side sender, const JudgedPdu& judged);
    void reportBad(Side sender, const JudgedPdu& judged);
    void takeTrusted(Side sender, const JudgedPdu& judged);
    void timeCycle(Side sender, Moment at, bool isNextNumber);
    void checkOverdue(Side sender, Moment at, bool isCertain);
    Duration watchdog() const;
    void takeFlags(Side sender, std::uint8_t raised, Moment at);
    void followState(Moment at);
    void noteCause(Cause cause);
    void reportPassivation();
    void publish(Side sender, Bytes pdu, Moment at, bool isAll);

    FrameChannel& m_channel;
    OwnerOf m_ownerOf;
    ConnectionSettings m_settings;
    PerSide<Direction> m_directions;
    std::array<std::int64_t, 3> m_byVerdict{};
    WatchdogMargin m_margin;

    bool m_isRunning = false;
    bool m_isPassivated = false;
    std::optional<Moment> m_unreported; ///< A passivation, whose first cause may not be judged yet.
    std::optional<Cause> m_firstCause;
    std::optional<Moment> m_acknowledgementAsked;
};

} // namespace busproof::profisafe
