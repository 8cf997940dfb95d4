// The safety PDU of V2 mode: data, a control or status octet, and CRC2 over a number that is never sent.
#pragma once

#include "base/bytes.h"
#include "base/side.h"
#include "base/text.h"

#include <array>

namespace busproof::profisafe {

inline constexpr Side host = Side::A;
inline constexpr Side fDevice = Side::B;
inline constexpr PerSide<Phrase> roles{Tr::phrase("F-host"), Tr::phrase("F-device")};

inline constexpr std::uint8_t toggleBit = 0x20;

namespace control {
inline constexpr std::uint8_t iParEnable = 0x01;
inline constexpr std::uint8_t acknowledgeRequest = 0x02;
inline constexpr std::uint8_t resetNumber = 0x04;
inline constexpr std::uint8_t useSecondWatchdog = 0x08;
inline constexpr std::uint8_t activateFailSafe = 0x10;
} // namespace control

namespace status {
inline constexpr std::uint8_t iParOk = 0x01;
inline constexpr std::uint8_t deviceFault = 0x02;
inline constexpr std::uint8_t crcError = 0x04;
inline constexpr std::uint8_t watchdogTimeout = 0x08;
inline constexpr std::uint8_t failSafeActive = 0x10;
inline constexpr std::uint8_t numberReset = 0x40;
} // namespace status

/// As the standard names them, from bit 0. Control bits 6 and 7 are those of V2.6.
inline constexpr PerSide<std::array<std::string_view, 8>> bitNames{
    {"iPar_EN", "OA_Req", "R_cons_nr", "Use_TO2", "activate_FV", "Toggle_h", "ChF_Ack", "Loopcheck"},
    {"iPar_OK", "Device_Fault", "CE_CRC", "WD_timeout", "FV_activated", "Toggle_d", "cons_nr_R", ""}};

using ConsecutiveNumber = std::uint32_t;
inline constexpr ConsecutiveNumber powerOnNumber = 0xFF'FFF0;

constexpr ConsecutiveNumber nextNumber(ConsecutiveNumber number)
{
    return number == 0xFF'FFFF ? 1 : number + 1;
}

/// A PDU is at least one octet longer than its CRC.
struct PduCodec {
    std::uint16_t crc1 = 0;
    std::size_t crcSize = 3;

    Bytes data(Bytes pdu) const { return pdu.first(pdu.size() - crcSize - 1); }
    std::uint8_t flags(Bytes pdu) const { return pdu[pdu.size() - crcSize - 1]; }

    ByteBuffer encode(Bytes values, std::uint8_t flagOctet, ConsecutiveNumber number) const;
    bool fits(Bytes pdu, ConsecutiveNumber number) const;
    /// The one number that it fits. With 24 bits there always is one, so that alone proves nothing.
    std::optional<ConsecutiveNumber> solve(Bytes pdu) const;
};

/// A device that has not started sends nothing but zeros.
bool isAllZero(Bytes pdu);

} // namespace busproof::profisafe
