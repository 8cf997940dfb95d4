// The table of ASDU types. It alone drives decoding, encoding and checking.
#pragma once

#include "iec104/elements.h"

#include <array>

namespace busproof::iec104 {

namespace type_id {
inline constexpr std::uint8_t endOfInitialization = 70;
inline constexpr std::uint8_t interrogation = 100;
inline constexpr std::uint8_t counterInterrogation = 101;
inline constexpr std::uint8_t read = 102;
inline constexpr std::uint8_t clock = 103;
inline constexpr std::uint8_t reset = 105;
inline constexpr std::uint8_t test = 107;
inline constexpr std::uint8_t parameterActivation = 113;
inline constexpr std::uint8_t fileSegment = 125;
inline constexpr std::uint8_t directory = 126;
inline constexpr std::uint8_t firstPrivate = 128;
} // namespace type_id

inline constexpr std::size_t mostElements = 4;

struct AsduType {
    std::uint8_t id = 0;
    std::string_view name;
    Phrase meaning;
    std::array<Element, mostElements> elementStore{};
    std::uint8_t elementCount = 0;
    std::uint64_t causes = 0; ///< Bit n is set if cause n is allowed.

    // Derived from the above.
    std::uint8_t size = 0;   ///< Of an object without its address, and without a file segment's data.
    std::uint8_t family = 0; ///< The first type that carries the same value, whatever its time tag.

    constexpr std::span<const Element> elements() const { return {elementStore.data(), elementCount}; }

    /// Of IEC 60870-5-101, and not allowed in 104.
    constexpr bool isSerialOnly() const { return causes == 0; }
    constexpr bool allows(std::uint8_t cause) const { return cause < 64 && (causes >> cause & 1) != 0; }
    constexpr bool allowsSequence() const
    {
        return (id <= 15 && id % 2 == 1) || id == 20 || id == 21 || id == 126;
    }
    constexpr bool isProcessValue() const { return id <= 40; }
    constexpr bool isProcessCommand() const { return id >= 45 && id <= 64; }
    constexpr bool isInterrogation() const
    {
        return id == type_id::interrogation || id == type_id::counterInterrogation;
    }
    constexpr bool hasFullTimeTag() const { return elementCount > 0 && elements().back() == Element::CP56; }
};

std::span<const AsduType> asduTypes();

/// Null if the id is not in the table.
const AsduType* findType(std::uint8_t id);

/// The standard's name, also for the types of the security extension, whose objects are not decoded.
/// Empty for a reserved or private id.
std::string_view typeName(std::uint8_t id);

} // namespace busproof::iec104
