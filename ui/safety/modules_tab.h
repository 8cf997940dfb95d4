// The planned modules by station, beside the editor of the chosen one.
#pragma once

#include "ui/safety/plan_document.h"

#include <QWidget>

class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace busproof::ui {

class ModuleEditor;

class ModulesTab : public QWidget {
public:
    explicit ModulesTab(PlanDocument& document);

    void choose(const plan::Place& place);

private:
    void refill();
    void showChosen();
    const plan::PlannedModule* chosen() const
    {
        return m_chosen ? m_document.plan().find(*m_chosen) : nullptr;
    }

    PlanDocument& m_document;
    std::optional<plan::Place> m_chosen;
    std::vector<QString> m_listed; ///< Place and name of each row.
    std::vector<QTreeWidgetItem*> m_items;

    QTreeWidget* m_tree;
    QPushButton* m_move;
    QPushButton* m_remove;
    ModuleEditor* m_editor;
};

} // namespace busproof::ui
