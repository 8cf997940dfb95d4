// What keeps memory bounded whatever the capture holds. Each lies well above what a real plant brings.
#pragma once

#include <cstddef>

namespace busproof::limits {

inline constexpr std::size_t channels = 5'000;
inline constexpr std::size_t points = 500'000;
inline constexpr std::size_t findings = 20'000;

/// Further subjects (addresses, units) of one kind on one channel share a single finding.
inline constexpr std::size_t subjectsPerKind = 32;

/// Beyond this, the connections that have been quiet longest and carry no known protocol are forgotten.
inline constexpr std::size_t connections = 32'768;

/// Of all connections together, waiting for a hole to fill or a protocol to show.
inline constexpr std::size_t bufferedOctets = 24 << 20;

} // namespace busproof::limits
