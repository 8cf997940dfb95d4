// The one thread that writes to a database. The queue is short, so a slow disk slows
// the analysis down instead of filling memory.
#pragma once

#include "store/database.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace busproof {

class WriteQueue {
public:
    using Task = std::function<void(Database&)>;

    explicit WriteQueue(Database& database);
    Q_DISABLE_COPY_MOVE(WriteQueue)

    /// Drops what has not been started.
    ~WriteQueue();

    void post(Task task);

    /// Waits until all is written. Until the next post() the database may be used directly.
    void drain();

    /// True once a task has failed, so that the producer can stop early.
    bool hasFailed();

private:
    void work();

    Database& m_database;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<Task> m_tasks; ///< The first is the one being done.
    bool m_stopping = false;
    bool m_failed = false;
    std::thread m_thread;
};

} // namespace busproof
