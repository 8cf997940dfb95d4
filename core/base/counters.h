// A channel's figures by name. Monitors count in plain members and copy them here when asked.
#pragma once

#include "base/timestamp.h"

#include <array>
#include <map>
#include <string>

namespace busproof {

/// How often each type id or function code was seen.
using Tally = std::array<std::int64_t, 256>;

struct Counters {
    std::map<std::string, std::int64_t, std::less<>> values;
    std::map<std::string, std::map<int, std::int64_t>, std::less<>> tallies;

    void add(const std::string& name, std::int64_t amount) { values[name] += amount; }
    void add(const std::string& name, const Tally& tally);

    /// Keeps the greater of `peak` and what is there.
    void raise(const std::string& name, std::int64_t peak);

    /// Durations are kept in microseconds, under names that end in "_us".
    void raise(const std::string& name, Duration peak);

    std::int64_t value(std::string_view name) const;
};

} // namespace busproof
