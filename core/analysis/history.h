// What grows with the capture leaves the analysis through these two sinks and is not kept in memory.
#pragma once

#include "analysis/summary.h"
#include "base/protocol.h"
#include "capture/packet.h"

namespace busproof {

struct Sample {
    int point = 0;
    Moment at;
    Reading reading;
};

/// One second of one channel, or the sum of several.
struct Interval {
    int channel = 0;
    Timestamp start;
    PerSide<std::int64_t> frames;
    std::int64_t octets = 0;
    std::int64_t values = 0;
    ResponseTimes responseTimes;
    std::int64_t seconds = 1;
};

struct StateChange {
    int channel = 0;
    Moment at;
    LinkState state = LinkState::Connected;
};

/// From when a running link stopped carrying data until it ran again.
struct Outage {
    int channel = 0;
    Moment began;
    Duration length{};
    LinkState cause = LinkState::Closed;
    bool ended = false; ///< If not, the link was still down when the capture ended.
};

/// Drops everything unless overridden.
class HistorySink {
public:
    virtual ~HistorySink() = default;

    virtual void frame(const Channel& /*channel*/, Side /*sender*/, Bytes /*frame*/) {}
    virtual void sample(const Sample& /*sample*/) {}
    virtual void interval(const Interval& /*interval*/) {}
    virtual void stateChange(const StateChange& /*change*/) {}
    virtual void minuteCount(int /*channel*/, const MinuteCount& /*count*/) {}
    virtual void outage(const Outage& /*outage*/) {}
    virtual void responseTime(int /*channel*/, Duration /*duration*/, Moment /*at*/) {}
    virtual void procedure(int /*channel*/, const Procedure& /*procedure*/) {}
};

/// Drops everything unless overridden. A TCP connection is numbered from 1, another by minus its channel; 0
/// means none.
class TrafficSink {
public:
    virtual ~TrafficSink() = default;

    virtual void packet(const Packet& /*packet*/, std::int64_t /*connection*/) {}

    /// May come before or long after the packet that completed the frame.
    virtual void frame(PacketNumber /*packet*/, const Channel& /*channel*/, Side /*sender*/, Bytes /*frame*/)
    {}

    virtual void connection(std::int64_t /*connection*/, int /*channel*/) {}
};

struct AnalysisSinks {
    HistorySink* history = nullptr;
    TrafficSink* traffic = nullptr;
};

} // namespace busproof
