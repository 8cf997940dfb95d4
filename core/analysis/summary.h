// The result of an analysis, without what grows with the capture (see history.h).
#pragma once

#include "base/protocol.h"
#include "form/agreement.h"
#include "fsoe/placement.h"
#include "meter/map_monitor.h"
#include "profisafe/ipar_codec.h"
#include "profisafe/wire_options.h"

namespace busproof {

struct AnalysisOptions {
    iec104::LinkParameters iec104;
    std::vector<form::SharedAgreement> forms;
    std::vector<meter::MapUse> maps;
    profisafe::WireOptions profisafe;
    fsoe::WireOptions fsoe;
};

struct CaptureInfo {
    QString path; ///< Absolute.
    std::int64_t size = 0;
    PacketNumber packets = 0;
    std::int64_t dropped = 0;
};

struct ResponseTimes {
    std::int64_t count = 0;
    Duration total{};
    Duration shortest{};
    Duration longest{};

    void add(Duration duration)
    {
        shortest = count == 0 ? duration : std::min(shortest, duration);
        longest = std::max(longest, duration);
        total += duration;
        ++count;
    }
    Duration mean() const { return count == 0 ? Duration() : total / count; }
};

/// A link between a client's address and a server's port. It outlives its connections:
/// a reconnection continues the channel, while a second connection at the same time makes another.
struct Channel {
    int id = 0; ///< From 1, so channels[id - 1] is this one.
    const Protocol* protocol = nullptr;
    PerSide<std::string> endpoints; ///< Of its first connection.
    TimeRange seen;
    Timestamp coveredUntil;                 ///< How long the capture would have shown more of it.
    LinkState state = LinkState::Connected; ///< At the end.
    Counters counters;
    ResponseTimes responseTimes;
    std::int64_t outages = 0;
    Duration downtime{};
    std::map<std::string, std::string, std::less<>> facts; ///< By the keys of Protocol::factLabels.
    std::optional<Timestamp> downSince;                    ///< While it is watched live: its present outage.
    Timestamp lastValue;
};

struct Point {
    int id = 0; ///< From 1, so points[id - 1] is this one.
    int channel = 0;
    PointKey key;
    Reading last;
    Moment lastSeen;
    std::int64_t updates = 0;
    std::string name; ///< If its monitor knows one.
};

/// What a signal list or a device map says of a point.
struct PointLabel {
    QString name;
    QString unit;
    double factor = 1; ///< From the wire's value to one in `unit`.
    QString text;      ///< Of its last value; empty if the paper adds nothing.
};

/// Projects store these numbers.
enum class Liveness : std::uint8_t { File, Running, Ended };

struct Alarm {
    std::int64_t id = 0;
    Finding finding; ///< Its first moment is when it was raised.
    std::optional<Timestamp> cleared;
    std::optional<Timestamp> acknowledged;
    QString user; ///< Who acknowledged it.
};

struct Summary {
    AnalysisOptions options;
    std::vector<CaptureInfo> captures;
    PacketNumber packets = 0;
    TimeRange period;
    std::vector<Channel> channels;
    std::vector<Point> points;
    std::vector<Finding> findings;                   ///< Worst first, then by packet.
    std::vector<profisafe::IParVersion> iParameters; ///< Those seen in transfer. A project archives them.
    Liveness liveness = Liveness::File;
    Timestamp keptFrom;        ///< Older history has been deleted.
    std::vector<Alarm> alarms; ///< Those that are active or not acknowledged, the active and newest first.

    void addFindings(const std::vector<Finding>& further);
    const Channel& channel(int id) const { return channels.at(id - 1); }
    /// Null if the channel was held to none.
    const form::Agreement* formOf(const Channel& one) const
    {
        return one.protocol->key == "iec104" ? form::agreementFor(options.forms, one.endpoints.b) : nullptr;
    }
    std::optional<PointLabel> labelOf(const Point& point) const;
    meter::MappedEntry entryOf(const Point& point) const
    {
        return meter::entryOf(options.maps, channel(point.channel).endpoints.b, point.key);
    }
    /// Its row in the signal list, or null.
    const form::Signal* signalOf(const Point& point) const
    {
        const form::Agreement* agreed = formOf(channel(point.channel));
        return agreed != nullptr ? agreed->find(point.key.station, point.key.address, point.last.type, false)
                                 : nullptr;
    }
};

} // namespace busproof
