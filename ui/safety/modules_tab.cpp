#include "ui/safety/modules_tab.h"

#include "report/safety_tables.h"
#include "ui/common/tone_painting.h"
#include "ui/common/widgets.h"
#include "ui/safety/module_editor.h"
#include "ui/safety/plan_dialogs.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QTreeWidget>

namespace busproof::ui {

ModulesTab::ModulesTab(PlanDocument& document)
    : m_document(document), m_tree(new QTreeWidget), m_editor(new ModuleEditor(document))
{
    m_move = buttonFor(Tr::tr("Move…"), this, [this] {
        if (const auto place = askToMoveModule(this, m_document, plan::PlannedModule(*chosen()))) {
            choose(*place);
        }
    });
    m_remove = buttonFor(Tr::tr("Remove"), this, [this] {
        m_document.editOrReport(Tr::tr("remove module"),
                                [place = chosen()->place](plan::Plan& plan) { return plan.remove(place); });
    });
    m_tree->setAccessibleName(Tr::tr("Safety modules"));
    m_tree->setHeaderHidden(true);
    m_tree->setRootIsDecorated(false);
    m_tree->setIndentation(10);
    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (const auto found = std::ranges::find(m_items, item); found != m_items.end()) {
            m_chosen = m_document.plan().modules.at(found - m_items.begin()).place;
            showChosen();
        }
    });
    connect(m_tree, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem* item) {
        if (item->childCount() > 0) {
            m_tree->setCurrentItem(item->child(0));
        }
    });
    connect(&document, &PlanDocument::changed, this, &ModulesTab::refill);

    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidget(m_editor);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(splitterOf(Qt::Horizontal, {{withButtons(m_tree, {m_move, m_remove}), 2}, {scroller, 8}}));
    showChosen();
}

void ModulesTab::choose(const plan::Place& place)
{
    m_chosen = place;
    refill();
}

void ModulesTab::refill()
{
    const auto& modules = m_document.plan().modules;
    const QSignalBlocker whileFilling(m_tree);
    std::vector<QString> listed;
    std::ranges::transform(modules, std::back_inserter(listed), [](const plan::PlannedModule& one) {
        return one.place.text() + u' ' + one.module().name;
    });
    // A click on a row ends an edit first, so the rows must outlive a mere change of values.
    if (listed != std::exchange(m_listed, listed)) {
        m_tree->clear();
        m_items.clear();
        QTreeWidgetItem* station = nullptr;
        for (const plan::PlannedModule& one : modules) {
            if (station == nullptr || station->text(0).compare(one.place.station, Qt::CaseInsensitive) != 0) {
                station = new QTreeWidgetItem(m_tree, {one.place.station});
            }
            m_items.push_back(new QTreeWidgetItem(
                station, {one.place.text().mid(one.place.station.size() + 1) + "  " + one.module().name}));
            m_items.back()->setToolTip(0, "<p>" + one.module().name.toHtmlEscaped() + "</p>");
        }
        m_tree->expandAll();
    }
    for (std::size_t index = 0; index < modules.size(); ++index) {
        const Tone tone = worstTone(m_document.checks().ofModules.at(index));
        m_items[index]->setIcon(0, iconOf(tone == Tone::Plain ? Tone::Good : tone));
    }
    if (chosen() == nullptr && !modules.empty()) {
        m_chosen = modules.front().place;
    }
    if (chosen() != nullptr) {
        m_tree->setCurrentItem(m_items.at(chosen() - modules.data()));
    }
    showChosen();
}

void ModulesTab::showChosen()
{
    m_move->setEnabled(chosen() != nullptr);
    m_remove->setEnabled(chosen() != nullptr);
    m_editor->setModule(chosen());
}

} // namespace busproof::ui
