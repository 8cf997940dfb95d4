// What could not be verified is never shown as passed.
#pragma once

#include "base/keyed_names.h"

namespace busproof {

enum class Verdict : std::uint8_t { NotChecked, Passed, Failed };

inline constexpr KeyedNames<Verdict, 3> verdicts{{{
    {"not_checked", Tr::phrase("Not checked")},
    {"passed", Tr::phrase("Passed")},
    {"failed", Tr::phrase("Failed")},
}}};

constexpr std::string_view verdictKey(Verdict verdict)
{
    return verdicts.key(verdict);
}

inline QString verdictText(Verdict verdict)
{
    return verdicts.name(verdict).text();
}

} // namespace busproof
