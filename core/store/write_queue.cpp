#include "store/write_queue.h"

namespace busproof {
namespace {

constexpr std::size_t mostTasks = 2;

} // namespace

WriteQueue::WriteQueue(Database& database) : m_database(database), m_thread([this] { work(); }) {}

WriteQueue::~WriteQueue()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_stopping = true;
    }
    m_changed.notify_all();
    m_thread.join();
}

void WriteQueue::post(Task task)
{
    std::unique_lock lock(m_mutex);
    m_changed.wait(lock, [this] { return m_tasks.size() < mostTasks; });
    m_tasks.push_back(std::move(task));
    m_changed.notify_all();
}

void WriteQueue::drain()
{
    std::unique_lock lock(m_mutex);
    m_changed.wait(lock, [this] { return m_tasks.empty(); });
}

bool WriteQueue::hasFailed()
{
    const std::scoped_lock lock(m_mutex);
    return m_failed;
}

void WriteQueue::work()
{
    std::unique_lock lock(m_mutex);
    while (true) {
        m_changed.wait(lock, [this] { return m_stopping || !m_tasks.empty(); });
        if (m_stopping) {
            return;
        }
        Task task = std::move(m_tasks.front());
        lock.unlock();
        task(m_database);
        task = nullptr;
        lock.lock();
        m_failed = !m_database.ok();
        m_tasks.pop_front();
        m_changed.notify_all();
    }
}

} // namespace busproof
