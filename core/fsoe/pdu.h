// The FSoE PDU of IEC 61784-3-12, and its CRCs over a sequence number that is never sent.
#pragma once

#include "base/bytes.h"
#include "base/side.h"
#include "base/text.h"

namespace busproof::fsoe {

inline constexpr Side master = Side::A;
inline constexpr Side slave = Side::B;
inline constexpr PerSide<Phrase> roles{Tr::phrase("FSoE master"), Tr::phrase("FSoE slave")};

enum class Command : std::uint8_t {
    FailSafeData = 0x08,
    Reset = 0x2A,
    ProcessData = 0x36,
    Session = 0x4E,
    Parameter = 0x52,
    Connection = 0x64
};

constexpr bool isData(Command command)
{
    return command == Command::ProcessData || command == Command::FailSafeData;
}

constexpr bool isCommand(std::uint8_t octet)
{
    const auto command = static_cast<Command>(octet);
    return isData(command) || command == Command::Reset || command == Command::Session ||
           command == Command::Parameter || command == Command::Connection;
}

/// As the standard names it.
std::string_view commandName(Command command);

enum ErrorCode : std::uint8_t {
    NoError,
    InvalidCommand,
    UnknownCommand,
    InvalidConnectionId,
    InvalidCrc,
    WatchdogExpired,
    InvalidAddress,
    InvalidEcho,
    InvalidCommunicationLength,
    InvalidCommunicationParameter,
    InvalidApplicationLength,
    InvalidApplicationParameter
};

constexpr std::size_t pduSize(std::size_t dataSize)
{
    return dataSize == 1 ? 6 : (2 * dataSize) + 3;
}

constexpr bool isPduSize(std::size_t size)
{
    return size == 6 || (size >= 7 && size % 4 == 3);
}

using SequenceNumber = std::uint16_t;

constexpr SequenceNumber nextNumber(SequenceNumber number)
{
    return number == 0xFFFF ? 1 : number + 1;
}

/// The CRC of `octets` followed by three zeros.
std::uint16_t crcOf(Bytes octets, std::uint16_t start = 0);

/// Octets of a size that isPduSize().
struct Pdu {
    Bytes octets;

    Command command() const { return static_cast<Command>(octets[0]); }
    std::size_t dataSize() const { return octets.size() == 6 ? 1 : (octets.size() - 3) / 2; }
    std::uint8_t dataAt(std::size_t index) const { return octets[1 + (2 * index) - (index % 2)]; }
    ByteBuffer data() const;
    std::uint16_t crc0() const { return wordAt(octets.size() == 6 ? 2 : 3); }
    std::uint16_t connectionId() const { return wordAt(octets.size() - 2); }
    std::uint16_t wordAt(std::size_t at) const
    {
        return static_cast<std::uint16_t>(octets[at] | octets[at + 1] << 8);
    }

    /// What CRC_0 would be with these.
    std::uint16_t crc0For(std::uint16_t inherited, SequenceNumber number) const;
    /// The one number that CRC_0 fits. There always is one, so that alone proves nothing.
    SequenceNumber solve(std::uint16_t inherited) const;
    /// The further CRCs agree with CRC_0, which takes no history to see.
    bool agreesWithItself() const;
    bool fits(std::uint16_t inherited, SequenceNumber number) const
    {
        return crc0For(inherited, number) == crc0() && agreesWithItself();
    }
    /// As a Reset is, and the master's first Session.
    bool isFresh() const { return fits(0, 1); }
};

/// `data` has 1 octet or an even number.
ByteBuffer encodePdu(Command command, Bytes data, std::uint16_t connectionId, std::uint16_t inherited,
                     SequenceNumber number);

/// How many blocks from the start of `octets` agree with the first, counting it.
std::size_t agreeingBlocks(Bytes octets);

} // namespace busproof::fsoe
