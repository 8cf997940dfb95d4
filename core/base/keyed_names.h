// Gives each value of an enumeration a stable key, for JSON and SQL, and a name for people.
#pragma once

#include "base/text.h"

#include <array>

namespace busproof {

struct KeyedName {
    std::string_view key;
    Phrase name;
};

/// `rows` follows the order of the enumeration.
template <typename Enum, std::size_t Count>
struct KeyedNames {
    std::array<KeyedName, Count> rows;

    constexpr std::string_view key(Enum value) const { return rows[static_cast<std::size_t>(value)].key; }
    constexpr Phrase name(Enum value) const { return rows[static_cast<std::size_t>(value)].name; }

    /// An unknown key gives the first value.
    constexpr Enum fromKey(std::string_view wanted) const
    {
        for (std::size_t index = 0; index < Count; ++index) {
            if (rows[index].key == wanted) {
                return static_cast<Enum>(index);
            }
        }
        return Enum{};
    }
};

} // namespace busproof
