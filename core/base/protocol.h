// All that the rest of the program knows about a protocol. Each protocol folder fills in one of these.
#pragma once

#include "base/field.h"
#include "base/monitor.h"

namespace busproof {

/// What a connection has carried so far, for recognising its protocol.
struct StreamSample {
    PerSide<Bytes> octets;
    PerSide<std::uint16_t> ports;
    bool fromStart = false;     ///< The handshake was seen, so the octets begin with a frame.
    std::optional<Side> opener; ///< Who sent the SYN.
    bool complete = false;      ///< No more will come: decide on what there is.
};

struct CounterLabel {
    std::string_view key;
    Phrase label;
};

/// A rule of the protocol. It failed if a finding has its code, passed if the counter `exercised`
/// shows that it was put to the test, and otherwise was not checked.
struct CheckRule {
    Phrase title;
    std::string_view code;
    std::string_view exercised;
    Phrase whyNotChecked;
};

struct PointDescription {
    QString kind;
    QString value;
    QString quality;
    bool meansRunning = false; ///< Of a state in a lane.
};

struct Protocol {
    std::string_view key;     ///< The JSON "protocol".
    std::string_view framing; ///< Unique among protocols. Projects store it: never rename.
    Phrase name;
    PerSide<Phrase> roles;
    Phrase stationLabel;
    std::uint16_t usualPort = 0;    ///< A hint only; 0 if there is none.
    bool staysConnected = false;    ///< A closed connection is then an outage.
    bool isPolled = false;          ///< Only changes then enter the value history.
    std::uint16_t qualityFlaws = 0; ///< The flags of Reading::quality that cast doubt on a value.
    std::span<const CounterLabel> counters;
    std::span<const CheckRule> checks;
    std::string_view dialogueCounter; ///< Above 0 once one side was seen to answer the other.

    /// The side that is the server, if the sample is this protocol. Null unless it is carried by TCP.
    std::optional<Side> (*recognise)(const StreamSample& sample) = nullptr;

    QString (*summarise)(Bytes frame, Side sender) = nullptr;
    Field (*dissect)(Bytes frame, Side sender) = nullptr;
    std::vector<FrameFact> (*facts)(Bytes frame, Side sender) = nullptr;
    QString (*typeName)(int type) = nullptr;
    PointDescription (*describePoint)(PointKey key, const Reading& reading) = nullptr;

    std::span<const CounterLabel> factLabels;
    std::uint8_t lastStateArea = 0; ///< Points of the areas up to this one are shown as lanes of a timeline.

    /// Its response times are then the cycles that a watchdog times.
    constexpr bool isSafety() const { return lastStateArea != 0; }
};

} // namespace busproof
