// The storm filter of one bus: too many frames in a window set a flag, which ten quiet windows clear.
#pragma once

#include "base/timestamp.h"

#include <optional>

namespace busproof::dualbus {

class StormFilter {
public:
    static constexpr Duration window = std::chrono::seconds(2);
    /// Above 800 nodes that each send one notice at once.
    static constexpr std::int64_t mostFrames = 1000;
    static constexpr Duration quietUntilCleared = 10 * window;

    /// True if this frame sets the flag.
    bool count(Duration now);
    /// True if the flag clears now.
    bool advance(Duration now);

    bool isOverloaded() const { return m_clearsAt.has_value(); }
    std::int64_t framesInWindow() const { return m_frames; }

private:
    Duration m_windowEnd = Duration::min();
    std::int64_t m_frames = 0;
    std::optional<Duration> m_clearsAt;
};

} // namespace busproof::dualbus
