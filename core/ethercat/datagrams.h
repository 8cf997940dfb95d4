// An EtherCAT frame's datagrams.
#pragma once

#include "base/bytes.h"
#include "base/field.h"

namespace busproof::ethercat {

inline constexpr std::uint16_t etherType = 0x88A4;
inline constexpr std::uint16_t udpPort = 0x88A4;
/// The first slave sets it in the source address.
inline constexpr std::uint64_t returnedBit = std::uint64_t{0x02} << 40;

enum class Command : std::uint8_t { LogicalRead = 10, LogicalWrite, LogicalReadWrite };

struct Datagram {
    Command command{};
    std::uint8_t index = 0;
    std::uint32_t address = 0;
    Bytes data;
    std::uint16_t workingCounter = 0;

    bool isLogical() const { return command >= Command::LogicalRead && command <= Command::LogicalReadWrite; }
};

/// Replaces the content of `datagrams`, so that one list serves all frames. False if the frame is cut short.
bool decodeFrame(Bytes frame, std::vector<Datagram>& datagrams);
ByteBuffer encodeFrame(std::span<const Datagram> datagrams);

/// A tree whose own text is the frame in one line.
Field frameFields(Bytes frame);

} // namespace busproof::ethercat
