#include "telecontrol/event_queue.h"

#include <algorithm>

namespace busproof::telecontrol {

std::vector<Event> MemoryQueue::after(std::int64_t id, std::size_t most)
{
    const auto first = std::ranges::upper_bound(m_events, id, {}, &Event::id);
    return {first, first + std::min(static_cast<std::ptrdiff_t>(most), m_events.end() - first)};
}

Result<> MemoryQueue::commit(const QueueState& state)
{
    m_events.erase(m_events.begin(), std::ranges::upper_bound(m_events, state.dropped, {}, &Event::id));
    m_state = state;
    return {};
}

} // namespace busproof::telecontrol
