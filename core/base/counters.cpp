#include "base/counters.h"

#include <algorithm>

namespace busproof {

void Counters::add(const std::string& name, const Tally& tally)
{
    auto& total = tallies[name];
    for (std::size_t code = 0; code < tally.size(); ++code) {
        if (tally[code] != 0) {
            total[static_cast<int>(code)] += tally[code];
        }
    }
}

void Counters::raise(const std::string& name, std::int64_t peak)
{
    auto& value = values[name];
    value = std::max(value, peak);
}

void Counters::raise(const std::string& name, Duration peak)
{
    raise(name, std::chrono::round<std::chrono::microseconds>(peak).count());
}

std::int64_t Counters::value(std::string_view name) const
{
    const auto found = values.find(name);
    return found == values.end() ? 0 : found->second;
}

} // namespace busproof
