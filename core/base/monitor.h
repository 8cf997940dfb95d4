// The contract between the analysis and a protocol's passive monitor: octets and times go in,
// events come out. A monitor does no I/O and reads no clock.
#pragma once

#include "base/bytes.h"
#include "base/counters.h"
#include "base/finding.h"
#include "base/link_state.h"
#include "base/side.h"

namespace busproof {

struct PointKey {
    std::uint16_t station = 0; ///< IEC 104 common address, Modbus unit.
    std::uint8_t area = 0;     ///< IEC 104 kind of value (its type without time tag), Modbus table.
    std::uint32_t address = 0;

    constexpr std::uint64_t packed() const
    {
        return std::uint64_t{station} << 40 | std::uint64_t{address} << 8 | area;
    }
};

struct Reading {
    double value = 0;
    std::optional<Timestamp> deviceTime; ///< By the device's clock, in a zone that the wire does not name.
    std::uint16_t quality = 0;           ///< Flags of the protocol; 0 is good.
    std::uint8_t type = 0;               ///< IEC 104 type id, Modbus function.
    std::uint8_t cause = 0;
};

/// A command or interrogation, from its request to its last answer.
struct Procedure {
    Moment started;
    Duration took{};
    std::string step; ///< Source text of a Phrase, as is `outcome`.
    std::string outcome;
    std::uint8_t type = 0;
    std::uint16_t station = 0;
    std::uint32_t address = 0;
    double value = 0;
    std::int64_t objects = 0; ///< How many values an interrogation brought.
};

/// How often something was sent in one minute.
struct MinuteCount {
    Timestamp minute;
    std::string name; ///< Projects store it: never rename.
    Side sender = Side::A;
    std::uint16_t station = 0;
    std::int64_t count = 0;
};

class MonitorSink {
public:
    virtual ~MonitorSink() = default;

    virtual void frame(Side sender, Bytes frame, Moment at) = 0;
    virtual void value(PointKey key, const Reading& reading, Moment at) = 0;
    virtual void state(LinkState state, Moment at) = 0;
    virtual void responseTime(Duration duration, Moment at) = 0;
    virtual void procedure(const Procedure& procedure) = 0;
    virtual void minuteCount(const MinuteCount& count) = 0;
    virtual void finding(Observation observation) = 0;
};

/// Follows one TCP connection. Calls arrive in causal order, and their times never go back.
class StreamMonitor {
public:
    virtual ~StreamMonitor() = default;

    virtual void receive(Side sender, Bytes octets, Moment at) = 0;

    /// `sender` sent octets that the capture lacks. Whatever they could explain is not judged.
    virtual void gap(Side sender) = 0;

    /// Until this is called, silence may only mean that one direction was not captured.
    virtual void bothSidesSeen() = 0;

    /// All that was sent before `now` has been delivered.
    virtual void advance(Timestamp now) = 0;

    /// The first FIN or RST. Frames still on their way may follow.
    virtual void closing(Side sender, Moment at) = 0;

    /// No more is expected: judges what is still open. May be called again.
    virtual void conclude(Timestamp now) = 0;

    virtual void addCounters(Counters& counters) const = 0;
};

} // namespace busproof
