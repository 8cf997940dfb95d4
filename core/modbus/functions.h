// The table of function codes, and the names of tables and exceptions.
#pragma once

#include "base/side.h"
#include "base/text.h"

namespace busproof::modbus {

/// Numbered like the functions that read them.
enum class Table : std::uint8_t { None, Coils, DiscreteInputs, HoldingRegisters, InputRegisters };

constexpr bool holdsBits(Table table)
{
    return table == Table::Coils || table == Table::DiscreteInputs;
}

/// How a function's fields are laid out. Opaque ones are named, and not decoded.
enum class Access : std::uint8_t { Opaque, Read, WriteOne, WriteMany, ReadWrite };

struct PduLength {
    std::uint8_t fixed = 0; ///< Octets with the function code; 0 if only the framing can tell.
    bool counted = false;   ///< The last of those says how many more follow.
};

struct Function {
    std::uint8_t code = 0;
    Phrase name;
    PerSide<PduLength> length;
    Access access = Access::Opaque;
    Table table = Table::None;
};

inline constexpr std::uint8_t exceptionBit = 0x80;

/// Null for a maker's own function.
const Function* findFunction(std::uint8_t code);

Phrase functionName(std::uint8_t code);
Phrase exceptionName(std::uint8_t code);
Phrase tableName(Table table);

} // namespace busproof::modbus
