// A telegram of the duplicated bus in an LLC frame. No layout is published, so this one is Busproof's own.
#pragma once

#include "base/frame_monitor.h"

namespace busproof::dualbus {

/// Side::A is bus A.
using Bus = Side;

constexpr const char* busName(Bus bus)
{
    return bus == Bus::A ? "A" : "B";
}

inline constexpr MacAddress broadcast = 0xFFFF'FFFF'FFFF;
inline constexpr std::size_t longestPayload = 1400;

enum class Status : std::uint8_t { None = 0b00, FailedForNow = 0b01, FailedForGood = 0b10, Delivered = 0b11 };

struct Telegram {
    enum class Kind : std::uint8_t { Data = 1, Ack, Syn, Anz };

    MacAddress source = 0;
    MacAddress destination = 0;
    Kind kind = Kind::Data;
    Bus bus = Bus::A;        ///< The one that it was sent on.
    std::uint8_t number = 0; ///< IN
    std::uint8_t repeat = 0; ///< FN
    Status status = Status::None;
    Duration
        stamp{}; ///< When it was first sent, by its sender's clock, to the microsecond. An ACK repeats it.
    Bytes payload;
};

ByteBuffer encodeTelegram(const Telegram& telegram);
std::optional<Telegram> decodeTelegram(const EthernetFrame& frame);
/// Of a frame without VLAN tags.
std::optional<Telegram> decodeTelegram(Bytes frame);

/// Offsets count from the LLC header.
Field telegramFields(const Telegram& telegram);

} // namespace busproof::dualbus
