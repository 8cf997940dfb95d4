// The windows and timers that the two sides have agreed, as far as the user has told us.
#pragma once

#include "base/result.h"

#include <array>
#include <optional>

namespace busproof::iec104 {

/// An unknown k or t1 is judged by the standard's default; an unknown w, t2 or t3 is only measured.
struct LinkParameters {
    static constexpr int defaultK = 12;
    static constexpr int defaultT1 = 15;

    std::optional<int> k;
    std::optional<int> w;
    std::optional<int> t1; ///< Whole seconds, as the standard counts all three.
    std::optional<int> t2;
    std::optional<int> t3;

    /// From "k=12,w=8,t1=15"; any may be left out.
    static Result<LinkParameters> parse(const QString& text);
    QString text() const;

    bool operator==(const LinkParameters&) const = default;
};

struct LinkParameterRange {
    const char* name;
    std::optional<int> LinkParameters::* member;
    int highest; ///< The lowest is 1.
};

inline constexpr std::array<LinkParameterRange, 5> linkParameterRanges{{
    {"k", &LinkParameters::k, 32767},
    {"w", &LinkParameters::w, 32767},
    {"t1", &LinkParameters::t1, 255},
    {"t2", &LinkParameters::t2, 255},
    {"t3", &LinkParameters::t3, 48 * 3600},
}};

} // namespace busproof::iec104
