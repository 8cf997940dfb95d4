// Runs work off the window's thread. Starting new work cancels the old, whose result is then dropped.
#pragma once

#include "base/progress.h"

#include <QObject>
#include <QThreadPool>

#include <atomic>

namespace busproof::ui {

class BackgroundTask : public QObject {
    Q_OBJECT

public:
    BackgroundTask();
    ~BackgroundTask() override;

    /// `work(const Progress&)` runs on a worker and must own all it uses. `done(result)` runs on this thread.
    template <typename Work, typename Done>
    void start(const Work& work, const Done& done)
    {
        launch([work, done](const Progress& progress) -> std::function<void()> {
            const auto result = std::make_shared<decltype(work(progress))>(work(progress));
            return [result, done] { done(std::move(*result)); };
        });
    }

    /// Runs `work()` after what was started before, and then `done(result)`. Nothing cancels it, not even
    /// closing.
    template <typename Work, typename Done>
    void enqueue(const Work& work, const Done& done)
    {
        m_worker.start([this, work, done] {
            const auto result = std::make_shared<decltype(work())>(work());
            QMetaObject::invokeMethod(
                this, [result, done] { done(std::move(*result)); }, Qt::QueuedConnection);
        });
    }

    void cancel();
    bool isRunning() const { return m_running; }

Q_SIGNALS:
    void runningChanged();
    void progressed(int percent);

private:
    void launch(std::function<std::function<void()>(const Progress&)> work);
    void setRunning(bool running);

    QThreadPool m_worker;
    std::atomic<int> m_generation = 0;
    bool m_running = false;
};

} // namespace busproof::ui
