// The open project's address plan, with undo. Each step is stored at once and enters the audit trail.
#pragma once

#include "plan/plan_changes.h"
#include "plan/plan_checks.h"
#include "ui/common/background_task.h"

#include <QUndoStack>

namespace busproof::ui {

class PlanDocument : public QObject {
    Q_OBJECT

public:
    /// Writes take their turn on `writer`, after whatever else writes to the project.
    explicit PlanDocument(BackgroundTask& writer) : m_writer(writer) {}

    const plan::Plan& plan() const { return m_plan; }
    const plan::PlanChecks& checks() const { return m_checks; }
    QUndoStack& undoStack() { return m_undo; }

    /// Another project: forgets what could be undone.
    void load(const QString& project, plan::Plan stored);

    /// The same plan, in a copy of the project.
    void moveTo(const QString& project) { m_project = project; }

    /// Lets `change` edit a copy, which becomes the plan unless that fails. `title` names the step for undo.
    Result<> edit(const QString& title, const std::function<Result<>(plan::Plan&)>& change,
                  Phrase action = plan::action::edit);

    /// The same, for an edit that has no place of its own to show an error in.
    void editOrReport(const QString& title, const std::function<Result<>(plan::Plan&)>& change,
                      Phrase action = plan::action::edit);

Q_SIGNALS:
    void changed();
    void auditTrailChanged(const std::vector<busproof::plan::AuditEntry>& entries);
    void failed(const QString& message);

private:
    class Step;

    void become(const plan::Plan& next, Phrase action);
    void show(plan::Plan shown);
    void readAuditTrail();
    void recover(const Error& error);

    BackgroundTask& m_writer;
    QString m_project;
    plan::Plan m_plan;
    plan::PlanChecks m_checks{m_plan};
    QUndoStack m_undo;
};

} // namespace busproof::ui
