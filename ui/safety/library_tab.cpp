#include "ui/safety/library_tab.h"

#include "base/finding_text.h"
#include "report/safety_tables.h"
#include "report/tones.h"
#include "ui/common/table_panel.h"
#include "ui/common/tone_painting.h"
#include "ui/common/widgets.h"
#include "ui/safety/description_dialog.h"
#include "ui/safety/plan_dialogs.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QTreeWidget>

namespace busproof::ui {
namespace {

Tone toneOfChecks(const profisafe::ModuleChecks& checks)
{
    return checks.verdict() == Verdict::Passed && !checks.findings.empty() ? worstTone(checks.findings)
                                                                           : toneOf(checks.verdict());
}

} // namespace

LibraryTab::LibraryTab(PlanDocument& document)
    : m_document(document),
      m_tree(new QTreeWidget),
      m_remove(buttonFor(Tr::tr("Remove"), this, [this] { removeCurrent(); })),
      m_add(buttonFor(Tr::tr("Add to the plan…"), this, [this] { addCurrent(); })),
      m_describe(buttonFor(Tr::tr("Defaults and ranges…"), this,
                           [this] { DescriptionDialog(this, current()->file, *current()->module).exec(); })),
      m_status(new StatusBanner(1.15)),
      m_facts(new FactsView),
      m_tabs(new QTabWidget),
      m_modules(new TablePanel("modules", {})),
      m_layout(new TablePanel("io-layout", Tr::tr("The layout could not be read"))),
      m_parameters(new TablePanel("f-parameters", {})),
      m_crcs(new TablePanel("crcs", {}))
{
    m_tree->setObjectName("library");
    m_tree->setAccessibleName(Tr::tr("Device files"));
    m_tree->setHeaderHidden(true);
    m_tree->setIndentation(14);
    m_tree->setTextElideMode(Qt::ElideMiddle);
    connect(m_tree, &QTreeWidget::currentItemChanged, this, &LibraryTab::showCurrent);
    connect(m_tree, &QTreeWidget::itemActivated, this, &LibraryTab::addCurrent);
    connect(&document, &PlanDocument::changed, this, &LibraryTab::refill);

    QWidget* files = withButtons(
        m_tree, {buttonFor(Tr::tr("Open a device file…"), this, [this] { Q_EMIT fileWanted(); }), m_remove});
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(splitterOf(Qt::Horizontal, {{files, 3}, {buildDetails(), 7}}));
    showCurrent();
}

QWidget* LibraryTab::buildDetails()
{
    m_status->addWidget(m_describe);
    m_status->addWidget(m_add);
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_layout, Tr::tr("I/O layout"));
    m_tabs->addTab(m_parameters, Tr::tr("F-parameters"));
    m_tabs->addTab(m_crcs, Tr::tr("CRCs"));
    auto* details = new QWidget;
    auto* column = new QVBoxLayout(details);
    column->setContentsMargins(6, 4, 0, 0);
    column->addWidget(m_status);
    column->addWidget(m_facts);
    column->addWidget(m_tabs, 1000);
    column->addWidget(m_modules, 1000);
    column->addStretch(1);
    return details;
}

void LibraryTab::refill()
{
    if (m_shown == m_document.plan().library) {
        return;
    }
    m_tree->clear();
    m_entries.clear();
    m_shown = m_document.plan().library;
    const auto addEntry = [this](QTreeWidgetItem* parent, const QString& text, Entry entry) {
        auto* item = new QTreeWidgetItem(parent, {text});
        item->setData(0, Qt::UserRole, static_cast<int>(m_entries.size()));
        item->setToolTip(0, "<p>" + text.toHtmlEscaped() + "</p>");
        m_entries.push_back(std::move(entry));
        return item;
    };
    for (const plan::SharedFile& file : m_shown) {
        for (const gsd::DeviceFile& device : file->devices) {
            QTreeWidgetItem* parent =
                addEntry(m_tree->invisibleRootItem(), device.shortName(), {file, &device});
            for (const gsd::ModuleRef& ref : gsd::safetyModulesOf(std::span(&device, 1))) {
                addEntry(parent, ref.module().name, {file, &device, ref})
                    ->setIcon(0, iconOf(toneOfChecks(ref.checks())));
            }
        }
    }
    m_tree->expandAll();
    m_tree->setCurrentItem(m_tree->topLevelItem(0));
    showCurrent();
}

void LibraryTab::showFile(const plan::SharedFile& file)
{
    for (int index = m_tree->topLevelItemCount() - 1; index >= 0; --index) {
        QTreeWidgetItem* item = m_tree->topLevelItem(index);
        if (m_entries.at(item->data(0, Qt::UserRole).toInt()).file->sha256 == file->sha256) {
            m_tree->setCurrentItem(item->childCount() > 0 ? item->child(0) : item);
        }
    }
}

std::optional<LibraryTab::Entry> LibraryTab::current() const
{
    const QTreeWidgetItem* item = m_tree->currentItem();
    return item == nullptr ? std::nullopt : std::optional(m_entries.at(item->data(0, Qt::UserRole).toInt()));
}

void LibraryTab::showCurrent()
{
    const auto entry = current();
    const bool isModule = entry && entry->module;
    m_remove->setEnabled(entry.has_value());
    m_facts->setVisible(entry.has_value());
    m_modules->setVisible(entry && !isModule);
    for (QWidget* part : std::initializer_list<QWidget*>{m_add, m_describe, m_tabs}) {
        part->setVisible(isModule);
    }
    if (isModule) {
        showModule(*entry->module);
    } else if (entry) {
        m_status->setStatus(Tone::Note, entry->device->shortName(), safetyCountText(*entry->device));
        m_facts->setFacts(deviceFacts(*entry->device));
        m_modules->setTable(allModulesTable(*entry->device));
    } else {
        m_status->setStatus(Tone::Note, Tr::tr("The library is empty"),
                            Tr::tr("Open a maker's GSD or GSDML file, or drop it on the window. A .gsdx or "
                                   ".zip need not be unpacked."));
    }
}

void LibraryTab::showModule(gsd::ModuleRef ref)
{
    const profisafe::SafetyModule& module = ref.module();
    QStringList remarks;
    for (const Finding& finding :
         std::span(ref.checks().findings).first(std::min<std::size_t>(ref.checks().findings.size(), 4))) {
        remarks << describe(finding).seen;
    }
    m_status->setStatus(toneOfChecks(ref.checks()),
                        QStringLiteral("%1 (%2)").arg(module.name, module.defaultRecord().mode()),
                        remarks.isEmpty() ? Tr::tr("Passed: its three CRCs are right and it keeps the rules.")
                                          : remarks.join(u'\n'));
    m_facts->setFacts(moduleFacts(ref));
    m_layout->setTable(ioTable(module));
    m_parameters->setTable(parametersTable(module, module.defaultRecord()));
    m_crcs->setTable(crcTable(ref.checks()));
}

void LibraryTab::addCurrent()
{
    const auto entry = current();
    if (const auto place = entry && entry->module
                               ? askToAddModule(this, m_document, entry->file, *entry->module)
                               : std::nullopt) {
        Q_EMIT moduleAdded(*place);
    }
}

void LibraryTab::removeCurrent()
{
    m_document.editOrReport(Tr::tr("remove device file"),
                            [file = current()->file](plan::Plan& plan) { return plan.removeFile(file); });
}

} // namespace busproof::ui
