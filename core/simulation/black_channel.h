// One direction of the channel between two safety layers, with the faults that they must catch.
#pragma once

#include "base/bytes.h"
#include "base/timestamp.h"

#include <QStringList>

#include <deque>

namespace busproof {

enum class ChannelFault : std::uint8_t { None, Corrupt, Repeat, Lose, Insert, Reorder, Delay, Misaddress };

/// In the order of ChannelFault.
const QStringList& channelFaultKeys();

class BlackChannel {
public:
    /// A loss or a delay lasts until `end`. The others strike once, at the next chance.
    void plant(ChannelFault fault, Duration end);

    /// What arrives in this bus cycle; nothing if the frame is lost. `foreign` is what is inserted or
    /// misaddressed.
    std::optional<ByteBuffer> carry(const ByteBuffer& pdu, const ByteBuffer& foreign, Duration now);

private:
    ChannelFault m_fault = ChannelFault::None;
    Duration m_end{};
    std::deque<ByteBuffer> m_passed; ///< The last different ones.
};

} // namespace busproof
