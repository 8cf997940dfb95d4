#include "ui/safety/safety_page.h"

#include "report/safety_tables.h"
#include "ui/common/table_panel.h"
#include "ui/safety/fsoe_tab.h"
#include "ui/safety/library_tab.h"
#include "ui/safety/modules_tab.h"
#include "ui/safety/plan_tab.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace busproof::ui {

SafetyPage::SafetyPage(PlanDocument& document)
    : m_tabs(new QTabWidget), m_library(new LibraryTab(document)), m_fsoe(new FsoeTab(document))
{
    auto* modules = new ModulesTab(document);
    auto* addresses = new PlanTab(document);
    auto* audit =
        new TablePanel("audit-trail", Tr::tr("Each change to the library and the plan will be listed here"));
    m_tabs->setObjectName("safetyTabs");
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_library, Tr::tr("Library"));
    m_tabs->addTab(modules, Tr::tr("Modules"));
    m_tabs->addTab(addresses, Tr::tr("Address plan"));
    m_tabs->addTab(audit, Tr::tr("Audit trail"));
    m_tabs->addTab(m_fsoe, "FSoE");
    connect(m_fsoe, &FsoeTab::fileWanted, this, &SafetyPage::fileWanted);
    (new QVBoxLayout(this))->addWidget(m_tabs);

    const auto edit = [this, modules](const plan::Place& place) {
        modules->choose(place);
        m_tabs->setCurrentWidget(modules);
    };
    connect(m_library, &LibraryTab::moduleAdded, this, edit);
    connect(m_library, &LibraryTab::fileWanted, this, &SafetyPage::fileWanted);
    connect(addresses, &PlanTab::moduleChosen, this, edit);
    connect(addresses, &PlanTab::noted, this, &SafetyPage::noted);
    connect(&document, &PlanDocument::auditTrailChanged, audit,
            [audit](const std::vector<plan::AuditEntry>& entries) { audit->setTable(auditTable(entries)); });
    audit->setTable(auditTable({}));
}

void SafetyPage::showFile(const plan::SharedFile& file)
{
    m_tabs->setCurrentWidget(m_library);
    m_library->showFile(file);
}

void SafetyPage::showEsiFile(const gsd::EsiFile& file)
{
    m_tabs->setCurrentWidget(m_fsoe);
    m_fsoe->showFile(file);
}

} // namespace busproof::ui
