// The packed keys of the two large tables. As single integers they make every insert an append.
#pragma once

#include <cstdint>

namespace busproof {

/// Each of `point` and `position` has 20 bits.
constexpr std::int64_t sampleId(std::int64_t batch, std::int64_t point, std::int64_t position)
{
    return batch << 40 | point << 20 | position;
}

inline constexpr std::int64_t lastSamplePosition = (1 << 20) - 1;

constexpr std::int64_t packetId(std::int64_t analysis, std::int64_t packet)
{
    return analysis << 40 | packet;
}

// In raw_counters, in place of a tally's code.
inline constexpr int plainCounter = -1;
inline constexpr int tallyName = -2;

} // namespace busproof
