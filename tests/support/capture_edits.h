// What networks and capturing computers do to traffic that is no device's fault.
#pragma once

#include "simulation/tcp_dialogue.h"

#include <random>

namespace busproof::test {

using Random = std::mt19937;

/// 0 to `count` - 1, the same with every standard library.
std::size_t pick(Random& random, std::size_t count);

/// Cuts payloads into segments of 1 to `longest` octets.
Recording split(const Recording& recording, Random& random, std::size_t longest);

/// Joins neighbouring segments of one sender.
Recording coalesced(const Recording& recording);

/// Swaps packets with their neighbours, in either direction. Times keep their places.
Recording reordered(Recording recording, Random& random);

/// Repeats some segments a few packets later.
Recording retransmitted(const Recording& recording, Random& random);

/// Each packet twice, padded, with a PRP trailer.
Recording withPrpTwins(const Recording& recording);

/// All packets of a capture file.
Recording recordingOf(const QString& path);

Recording without(Recording recording, std::size_t firstIndex, std::size_t count = 1);
Recording onlyFrom(Recording recording, std::uint16_t sourcePort);
Recording sortedByTime(Recording recording);

} // namespace busproof::test
