// Gives a session its orders one after another, each when the one before has ended.
#pragma once

#include "station/session.h"

namespace busproof::station {

class OrderScript {
public:
    explicit OrderScript(Session& session) : m_session(session) {}

    /// Fails if it is no order, or lacks its confirmation. Empty lines and those that begin with # are
    /// skipped.
    Result<> add(const QString& text);

    /// Call it whenever the session has worked. `isCareful` gives up the rest after a failure.
    void advance(bool isCareful);
    /// The run is over: each order that is still waiting has failed.
    void abandon();
    bool isFinished() const { return m_waiting.empty() && *m_state != State::Busy; }
    std::size_t waiting() const { return m_waiting.size(); }

private:
    enum class State : std::uint8_t { Idle, Busy, Failed };

    Session& m_session;
    std::deque<Order> m_waiting;
    bool m_hasBegun = false;
    std::shared_ptr<State> m_state = std::make_shared<State>(); ///< An order may end after the script has.
};

} // namespace busproof::station
