// Runs a session on a thread of its own, so that a busy window never delays a timer, nor the reverse.
#pragma once

#include "station/session.h"

#include <mutex>

class QThread;

namespace busproof::station {

class SessionThread {
public:
    using Task = std::function<void(Session&)>;

    /// All three are called on the new thread. `ended` gets no session if none could be made.
    SessionThread(SessionMaker make, Task started, std::function<void(Session*, const Result<>&)> ended);
    Q_DISABLE_COPY_MOVE(SessionThread)
    /// Stops it, and waits.
    ~SessionThread();

    /// Dropped if the session is over.
    void post(Task task);
    void stop();

private:
    void serve(Session& session);

    std::mutex m_mutex;
    std::vector<Task> m_tasks;
    SocketNetwork* m_network = nullptr;
    bool m_isStopping = false;
    std::unique_ptr<QThread> m_thread;
};

} // namespace busproof::station
