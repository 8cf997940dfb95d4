#include "ui/common/background_task.h"

#include <utility>

namespace busproof::ui {

BackgroundTask::BackgroundTask()
{
    m_worker.setMaxThreadCount(1);
}

BackgroundTask::~BackgroundTask()
{
    ++m_generation;
    m_worker.waitForDone();
}

void BackgroundTask::cancel()
{
    ++m_generation;
    setRunning(false);
}

void BackgroundTask::launch(std::function<std::function<void()>(const Progress&)> work)
{
    const int generation = ++m_generation;
    const auto whileCurrent = [this, generation](std::function<void()> call) {
        const auto callIfCurrent = [this, generation, kept = std::move(call)] {
            if (generation == m_generation) {
                kept();
            }
        };
        QMetaObject::invokeMethod(this, callIfCurrent, Qt::QueuedConnection);
    };
    m_worker.start([this, generation, whileCurrent, job = std::move(work)] {
        if (generation != m_generation) {
            return;
        }
        int shown = -1;
        const std::function<void()> deliver = job([&](double share) {
            const auto percent = static_cast<int>(100 * share);
            if (std::exchange(shown, percent) != percent) {
                whileCurrent([this, percent] { Q_EMIT progressed(percent); });
            }
            return generation == m_generation;
        });
        whileCurrent([this, deliver] {
            setRunning(false);
            deliver();
        });
    });
    Q_EMIT progressed(0);
    setRunning(true);
}

void BackgroundTask::setRunning(bool running)
{
    if (std::exchange(m_running, running) != running) {
        Q_EMIT runningChanged();
    }
}

} // namespace busproof::ui
