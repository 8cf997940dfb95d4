// The contract between the analysis and the monitors of protocols that are not carried by TCP.
// Such a monitor sees single packets, and decides for itself what a channel is.
#pragma once

#include "base/protocol.h"

namespace busproof {

/// Its first octet is the most significant of 48 bits.
using MacAddress = std::uint64_t;

std::string macText(MacAddress address);
std::optional<MacAddress> parseMac(const QString& text);

struct EthernetFrame {
    Moment at;
    MacAddress source = 0;
    MacAddress destination = 0;
    std::uint16_t etherType = 0;
    Bytes whole;
    Bytes payload; ///< After the EtherType, or of a UDP datagram.
};

class FrameChannel : public MonitorSink {
public:
    virtual int id() const = 0;
    /// For a frame that Traffic can decode from its packet alone; frame() also keeps the octets.
    virtual void count(Side sender, std::size_t octets, Moment at) = 0;
    virtual Counters& counters() = 0;
    /// `key` is among the protocol's `facts`.
    virtual void setFact(std::string_view key, std::string text) = 0;
    /// After its first value.
    virtual void namePoint(PointKey key, std::string name) = 0;
    virtual void setEndpoints(PerSide<std::string> endpoints) = 0;
    virtual void connectionBegan() = 0;
    virtual void connectionClosed(bool reset, Moment at) = 0;
};

class FrameLedger {
public:
    virtual ~FrameLedger() = default;

    /// Null if the limit of channels is reached.
    virtual FrameChannel* open(const Protocol& protocol, PerSide<std::string> endpoints, Moment at) = 0;
    /// Of no channel.
    virtual void finding(Observation observation) = 0;
};

} // namespace busproof
