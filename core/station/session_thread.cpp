#include "station/session_thread.h"

#include <QThread>

namespace busproof::station {

SessionThread::SessionThread(SessionMaker make, Task started,
                             std::function<void(Session*, const Result<>&)> ended)
{
    m_thread.reset(QThread::create(
        [this, maker = std::move(make), onStart = std::move(started), onEnd = std::move(ended)] {
            const auto session = maker();
            if (!session) {
                return onEnd(nullptr, failure(session.error()));
            }
            onStart(**session);
            serve(**session);
            (*session)->finish();
            onEnd(session->get(), (*session)->health());
        }));
    m_thread->start();
}

SessionThread::~SessionThread()
{
    stop();
    m_thread->wait();
}

void SessionThread::serve(Session& session)
{
    session.network().runUntil(
        [&] {
            std::unique_lock lock(m_mutex);
            const bool isOver = m_isStopping || !session.health() || session.isDone();
            m_network = isOver ? nullptr : &session.network();
            const std::vector<Task> tasks = std::exchange(m_tasks, {});
            lock.unlock();
            for (const Task& task : tasks) {
                task(session);
            }
            return isOver;
        },
        never);
}

void SessionThread::post(Task task)
{
    const std::scoped_lock lock(m_mutex);
    m_tasks.push_back(std::move(task));
    if (m_network != nullptr) {
        m_network->wake();
    }
}

void SessionThread::stop()
{
    const std::scoped_lock lock(m_mutex);
    m_isStopping = true;
    if (m_network != nullptr) {
        m_network->wake();
    }
}

} // namespace busproof::station
