#include "ui/safety/plan_tab.h"

#include "plan/plan_table.h"
#include "report/plan_report.h"
#include "report/safety_tables.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/safety/plan_dialogs.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QPushButton>

namespace busproof::ui {

PlanTab::PlanTab(PlanDocument& document)
    : m_document(document),
      m_status(new StatusBanner(1.15)),
      m_table(new TablePanel("address-plan", Tr::tr("Add modules from the Library, or import a table")))
{
    QPushButton* assign =
        buttonFor(Tr::tr("Assign addresses…"), this, [this] { askToAssignAddresses(this, m_document); });
    QPushButton* sign = buttonFor(Tr::tr("Sign"), this,
                                  [this] { m_document.editOrReport(Tr::tr("sign the plan"), plan::sign); });
    QPushButton* importing = buttonFor(Tr::tr("Import…"), this, [this] {
        const QString path =
            QFileDialog::getOpenFileName(this, Tr::tr("Import an address plan"), {},
                                         Tr::tr("Tables (*.xlsx *.csv *.tsv *.txt);;All files (*)"));
        if (!path.isEmpty()) {
            importFrom(path);
        }
    });
    m_needModules = {assign, sign};
    for (QPushButton* button : {assign, importing, sign}) {
        m_status->addWidget(button);
    }
    m_table->setExporter([this](const QString& path) { exportTo(path); });
    connect(m_table, &TablePanel::activated, this,
            [this](std::size_t row) { Q_EMIT moduleChosen(m_document.plan().modules.at(row).place); });
    connect(&document, &PlanDocument::changed, this, &PlanTab::showPlan);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 4, 0, 0);
    column->addWidget(m_status);
    column->addWidget(m_table, 1);
    showPlan();
}

void PlanTab::showPlan()
{
    const Banner banner = planBanner(m_document.checks());
    m_status->setStatus(banner.tone, banner.headline, banner.detail);
    m_table->setTable(planTable(m_document.plan(), m_document.checks()));
    for (QWidget* button : std::as_const(m_needModules)) {
        button->setEnabled(!m_document.plan().modules.empty());
    }
}

void PlanTab::importFrom(const QString& path)
{
    m_filing.enqueue(
        [path] { return readSheets(path); },
        [this, path](const Result<std::vector<Sheet>>& sheets) {
            const auto take = [&](plan::Plan& plan) {
                return sheets.and_then([&](const auto& rows) { return plan::importTable(plan, path, rows); })
                    .map([&](const plan::ImportReport& report) {
                        Q_EMIT noted((QStringList{Tr::tr("Rows imported: %1").arg(report.rows)} +
                                      report.notes.mid(0, 5))
                                         .join(u'\n'));
                    });
            };
            m_document.editOrReport(Tr::tr("import a table"), take, plan::action::tableImport);
        });
}

// The full table, which can be imported again, and not just the columns on the page.
void PlanTab::exportTo(const QString& path)
{
    m_filing.enqueue([path, table = plan::exportTable(m_document.plan())] { return writeTable(path, table); },
                     [this, path](const Result<>& written) {
                         m_table->setRemark(written ? Tr::tr("Exported to %1").arg(path)
                                                    : written.error().message);
                     });
}

} // namespace busproof::ui
