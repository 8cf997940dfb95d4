// The table of F-parameters: their names, their places in the record, and the standard's limits.
#pragma once

#include "base/text.h"

#include <span>

namespace busproof::profisafe {

/// In the order of the record.
enum class FParameter : std::uint8_t {
    CheckSeqNr,
    CheckIPar,
    Sil,
    CrcLength,
    CrcSeed,
    Passivation,
    BlockId,
    ParVersion,
    SourceAdd,
    DestAdd,
    WdTime,
    WdTime2,
    IParCrc,
    ParCrc,
};

inline constexpr std::size_t fParameterCount = static_cast<std::size_t>(FParameter::ParCrc) + 1;

/// Values of F_CRC_Length.
namespace crc_length {
inline constexpr std::uint32_t threeOctets = 0;
inline constexpr std::uint32_t twoOctets = 1;
inline constexpr std::uint32_t fourOctets = 2;
} // namespace crc_length

struct ValueRange {
    std::uint32_t lowest = 0;
    std::uint32_t highest = 0;

    constexpr bool contains(std::uint32_t value) const { return value >= lowest && value <= highest; }
    bool operator==(const ValueRange&) const = default;
};

struct FParameterLayout {
    FParameter id{};
    std::string_view name;
    std::uint8_t width = 0; ///< In bits. Those below 8 share the two flag octets.
    std::uint8_t flagOctet = 0;
    std::uint8_t bit = 0;
    ValueRange limits;
    std::span<const std::string_view> words; ///< As GSDML spells its values, from 0.
    Phrase help;

    constexpr bool isFlag() const { return width < 8; }
};

std::span<const FParameterLayout> fParameterLayouts();
const FParameterLayout& layoutOf(FParameter parameter);

/// Ignores case, spaces, "_" and "-", as people and files spell these names and words in many ways.
QString looseSpelling(QString text);

/// Null if there is none of this name.
const FParameterLayout* findFParameter(const QString& name);

/// "SIL2", "150", "0x94D6507A"
QString valueText(FParameter parameter, std::uint32_t value);

} // namespace busproof::profisafe
