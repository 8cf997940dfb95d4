// Finds a catalogue entry while compiling, so that a misspelt code does not build.
#pragma once

#include "base/finding.h"

#include <array>
#include <span>
#include <stdexcept>

namespace busproof {

consteval const FindingKind* lookUp(std::span<const FindingKind> table, std::string_view name,
                                    std::string_view reason)
{
    for (const FindingKind& kind : table) {
        if (kind.code.substr(kind.code.find('.') + 1) == name && kind.reason == reason) {
            return &kind;
        }
    }
    throw std::invalid_argument("not in the catalogue");
}

} // namespace busproof
