// Keeps the demo plant in step with the clock, on a thread of its own.
#pragma once

#include "base/scratch_folder.h"
#include "demo/demo_plant.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace busproof::ui {

class DemoRun {
public:
    /// `folder` holds the project. The plant has run for a while already, so that there is something to see.
    static Result<std::shared_ptr<DemoRun>> start(const QString& project,
                                                  const std::shared_ptr<ScratchFolder>& folder);

    DemoRun(std::unique_ptr<demo::DemoPlant> plant, std::shared_ptr<ScratchFolder> folder);
    Q_DISABLE_COPY_MOVE(DemoRun)
    ~DemoRun();

    void plant(demo::Fault fault);

private:
    void work();

    std::shared_ptr<ScratchFolder> m_folder;
    std::unique_ptr<demo::DemoPlant> m_plant;
    std::mutex m_mutex;
    std::condition_variable m_stopped;
    std::vector<demo::Fault> m_faults;
    bool m_isStopping = false;
    std::thread m_thread{[this] { work(); }};
};

} // namespace busproof::ui
