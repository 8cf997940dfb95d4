#include "dualbus/storm_filter.h"

#include <utility>

namespace busproof::dualbus {

bool StormFilter::count(Duration now)
{
    constexpr Duration tick = std::chrono::milliseconds(10);
    if (now >= m_windowEnd) {
        m_windowEnd = (now / tick * tick) + window;
        m_frames = 0;
    }
    return ++m_frames > mostFrames && !std::exchange(m_clearsAt, m_windowEnd + quietUntilCleared);
}

bool StormFilter::advance(Duration now)
{
    const bool clears = m_clearsAt && now >= *m_clearsAt;
    m_clearsAt = clears ? std::nullopt : m_clearsAt;
    return clears;
}

} // namespace busproof::dualbus
