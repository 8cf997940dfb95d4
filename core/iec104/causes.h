// Causes of transmission.
#pragma once

#include "base/text.h"

namespace busproof::iec104 {

namespace cause {
inline constexpr std::uint8_t cyclic = 1;
inline constexpr std::uint8_t spontaneous = 3;
inline constexpr std::uint8_t initialized = 4;
inline constexpr std::uint8_t request = 5;
inline constexpr std::uint8_t activation = 6;
inline constexpr std::uint8_t confirmation = 7;
inline constexpr std::uint8_t deactivation = 8;
inline constexpr std::uint8_t deactivationConfirmed = 9;
inline constexpr std::uint8_t termination = 10;
inline constexpr std::uint8_t remoteCommand = 11;
inline constexpr std::uint8_t stationInterrogation = 20;
inline constexpr std::uint8_t counterInterrogation = 37;
inline constexpr std::uint8_t lastCounterGroup = 41;
inline constexpr std::uint8_t unknownType = 44;
inline constexpr std::uint8_t unknownCause = 45;
inline constexpr std::uint8_t unknownCommonAddress = 46;
inline constexpr std::uint8_t unknownObjectAddress = 47;
inline constexpr std::uint8_t firstPrivate = 48;
} // namespace cause

/// Causes 44 to 47 refuse a request whether or not the P/N bit is set too.
constexpr bool isRefusalCause(std::uint8_t number)
{
    return number >= cause::unknownType && number <= cause::unknownObjectAddress;
}

Phrase causeName(std::uint8_t number);

} // namespace busproof::iec104
