// The changes of signals that some master has yet to acknowledge. All masters share one queue,
// and each has its own place in it.
#pragma once

#include "base/monitor.h"
#include "base/result.h"

#include <deque>

namespace busproof::telecontrol {

struct Event {
    std::int64_t id = 0; ///< From 1, without holes.
    Timestamp accepted;
    std::uint16_t station = 0;
    std::uint32_t address = 0;
    Reading reading;
};

/// What outlives a restart, besides the events.
struct QueueState {
    std::int64_t dropped = 0; ///< The last event that has left.
    std::int64_t last = 0;
    std::map<std::string, std::int64_t> acknowledged; ///< By master.
    std::string formHash;                             ///< Empty before the first run.

    bool operator==(const QueueState&) const = default;
};

class EventQueue {
public:
    virtual ~EventQueue() = default;

    virtual QueueState restored() = 0;
    virtual std::int64_t capacity() const = 0;
    virtual void append(const Event& event) = 0;
    /// The next ones after `id`.
    virtual std::vector<Event> after(std::int64_t id, std::size_t most) = 0;
    /// Removes what has left, and makes the rest last. An event is accepted once this has succeeded.
    virtual Result<> commit(const QueueState& state) = 0;
};

class MemoryQueue final : public EventQueue {
public:
    QueueState restored() override { return m_state; }
    std::int64_t capacity() const override { return 1'000'000; }
    void append(const Event& event) override { m_events.push_back(event); }
    std::vector<Event> after(std::int64_t id, std::size_t most) override;
    Result<> commit(const QueueState& state) override;

private:
    std::deque<Event> m_events;
    QueueState m_state;
};

} // namespace busproof::telecontrol
