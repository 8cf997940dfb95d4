// What reassembly needs of a TCP packet.
#pragma once

#include "capture/endpoint.h"

namespace busproof {

struct TcpSegment {
    static constexpr std::uint8_t fin = 0x01;
    static constexpr std::uint8_t syn = 0x02;
    static constexpr std::uint8_t rst = 0x04;
    static constexpr std::uint8_t psh = 0x08;
    static constexpr std::uint8_t ack = 0x10;

    Endpoint source;
    Endpoint destination;
    std::uint32_t sequence = 0;
    std::uint32_t acknowledgement = 0;
    std::uint8_t flags = 0;
    Bytes payload;
    std::uint32_t clipped = 0; ///< Payload octets that were sent but not saved.

    constexpr bool has(std::uint8_t flag) const { return (flags & flag) != 0; }
};

} // namespace busproof
