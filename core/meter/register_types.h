// How values lie in 16-bit registers.
#pragma once

#include "base/bytes.h"
#include "base/text.h"

namespace busproof::meter {

enum class ValueType : std::uint8_t { Bit, U16, I16, U32, I32, U64, I64, F32, F64, AetClock, AetClockMerged };

/// A is the most significant octet. CDAB has its registers in reverse, BADC the octets within each, DCBA
/// both.
enum class WordOrder : std::uint8_t { ABCD, CDAB, BADC, DCBA };

/// As files hold them, in the order of the enumerations.
const QStringList& typeKeys();
const QStringList& orderKeys();

constexpr bool isClock(ValueType type)
{
    return type == ValueType::AetClock || type == ValueType::AetClockMerged;
}

constexpr bool isFloat(ValueType type)
{
    return type == ValueType::F32 || type == ValueType::F64;
}

/// In registers, or 1 for a bit.
constexpr std::size_t widthOf(ValueType type)
{
    constexpr auto widths = std::to_array<std::size_t>({1, 1, 1, 2, 2, 4, 4, 2, 4, 4, 4});
    return widths.at(static_cast<std::size_t>(type));
}

using Registers = std::span<const std::uint16_t>;

/// `registers` are as many as the type is wide. A clock gives seconds since 1970, or NaN if it holds no time.
double decodeValue(ValueType type, WordOrder order, Registers registers);
/// With every digit of a 64-bit integer, which a double lacks.
QString exactText(ValueType type, WordOrder order, Registers registers);
/// A value out of range is clamped.
std::vector<std::uint16_t> encodeValue(ValueType type, WordOrder order, double value);

ByteBuffer octetsOf(Registers registers);

} // namespace busproof::meter
