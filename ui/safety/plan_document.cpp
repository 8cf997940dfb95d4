#include "ui/safety/plan_document.h"

#include "store/plan_store.h"

#include <utility>

namespace busproof::ui {

class PlanDocument::Step : public QUndoCommand {
public:
    Step(PlanDocument& document, const QString& title, plan::Plan after, Phrase action)
        : QUndoCommand(title),
          m_document(document),
          m_before(document.m_plan),
          m_after(std::move(after)),
          m_action(action)
    {}

    void redo() override { m_document.become(m_after, std::exchange(m_action, plan::action::redo)); }
    void undo() override { m_document.become(m_before, plan::action::undo); }

private:
    PlanDocument& m_document;
    plan::Plan m_before;
    plan::Plan m_after;
    Phrase m_action;
};

void PlanDocument::load(const QString& project, plan::Plan stored)
{
    m_project = project;
    m_undo.clear();
    show(std::move(stored));
    readAuditTrail();
}

Result<> PlanDocument::edit(const QString& title, const std::function<Result<>(plan::Plan&)>& change,
                            Phrase action)
{
    plan::Plan edited = m_plan;
    return change(edited).map([&] {
        if (!changesBetween(m_plan, edited).empty()) {
            m_undo.push(new Step(*this, title, std::move(edited), action));
        }
    });
}

void PlanDocument::editOrReport(const QString& title, const std::function<Result<>(plan::Plan&)>& change,
                                Phrase action)
{
    if (const auto done = edit(title, change, action); !done) {
        Q_EMIT failed(done.error().message);
    }
}

void PlanDocument::become(const plan::Plan& next, Phrase action)
{
    m_writer.enqueue([project = m_project, before = m_plan, next,
                      action] { return savePlan(project, before, next, action); },
                     [this](const Result<>& saved) { saved ? readAuditTrail() : recover(saved.error()); });
    show(next);
}

void PlanDocument::show(plan::Plan shown)
{
    m_plan = std::move(shown);
    m_checks = plan::PlanChecks(m_plan);
    Q_EMIT changed();
}

void PlanDocument::readAuditTrail()
{
    m_writer.enqueue([project = m_project] { return loadAuditTrail(project); },
                     [this](const Result<std::vector<plan::AuditEntry>>& entries) {
                         Q_EMIT auditTrailChanged(entries.value_or(std::vector<plan::AuditEntry>()));
                     });
}

// The page must never show a value that the project does not hold.
void PlanDocument::recover(const Error& error)
{
    Q_EMIT failed(error.message);
    m_writer.enqueue(
        [project = m_project] { return std::pair(project, loadPlan(project).value_or(plan::Plan())); },
        [this](std::pair<QString, plan::Plan> stored) {
            if (stored.first == m_project) {
                load(stored.first, std::move(stored.second));
            }
        });
}

} // namespace busproof::ui
