#include "ui/window/demo_run.h"

namespace busproof::ui {

Result<std::shared_ptr<DemoRun>> DemoRun::start(const QString& project,
                                                const std::shared_ptr<ScratchFolder>& folder)
{
    constexpr std::chrono::seconds headStart(12);
    return demo::DemoPlant::start(project, std::chrono::system_clock::now() - headStart)
        .map([&](std::unique_ptr<demo::DemoPlant> plant) {
            plant->run(headStart);
            return std::make_shared<DemoRun>(std::move(plant), folder);
        });
}

DemoRun::DemoRun(std::unique_ptr<demo::DemoPlant> plant, std::shared_ptr<ScratchFolder> folder)
    : m_folder(std::move(folder)), m_plant(std::move(plant))
{}

DemoRun::~DemoRun()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_isStopping = true;
    }
    m_stopped.notify_all();
    m_thread.join();
}

void DemoRun::plant(demo::Fault fault)
{
    const std::scoped_lock lock(m_mutex);
    m_faults.push_back(fault);
}

void DemoRun::work()
{
    constexpr Duration step = std::chrono::milliseconds(400);
    for (std::unique_lock lock(m_mutex);
         !m_stopped.wait_until(lock, m_plant->now() + step, [this] { return m_isStopping; }); lock.lock()) {
        const std::vector<demo::Fault> faults = std::exchange(m_faults, {});
        lock.unlock();
        for (const demo::Fault fault : faults) {
            m_plant->plant(fault);
        }
        m_plant->run(step);
    }
}

} // namespace busproof::ui
