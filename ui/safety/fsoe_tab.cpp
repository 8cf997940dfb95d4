#include "ui/safety/fsoe_tab.h"

#include "report/timing_report.h"
#include "ui/common/table_panel.h"
#include "ui/common/tone_painting.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QInputDialog>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QTableWidget>
#include <QVBoxLayout>

namespace busproof::ui {

FsoeTab::FsoeTab(PlanDocument& document)
    : m_document(document),
      m_modules(new TablePanel("esi-modules", Tr::tr("Open an ESI file that has FSoE modules"))),
      m_slaves(new TablePanel("fsoe-slaves", Tr::tr("Add a module as a slave"))),
      m_signals(new TablePanel("fsoe-signals", Tr::tr("No signals"))),
      m_parameters(new QTableWidget(0, 2)),
      m_block(plainLabel())
{
    QPushButton* add = buttonFor(Tr::tr("Add as a slave…"), this, [this] { addSlave(); });
    QPushButton* remove = buttonFor(Tr::tr("Remove"), this, [this] {
        m_document.editOrReport(Tr::tr("remove slave"), [name = chosenSlave()->name](plan::Plan& edited) {
            return edited.removeSlave(name);
        });
    });
    m_parameters->setObjectName("fsoe-parameters");
    m_parameters->setHorizontalHeaderLabels({Tr::tr("Parameter"), Tr::tr("Value")});
    m_parameters->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_parameters->verticalHeader()->hide();
    m_parameters->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                                  QAbstractItemView::AnyKeyPressed);
    auto* values = new QWidget;
    auto* column = new QVBoxLayout(values);
    column->addWidget(m_parameters);
    column->addWidget(m_block);
    auto* details = new QTabWidget;
    details->addTab(values, Tr::tr("Parameters"));
    details->addTab(m_signals, Tr::tr("Signals"));
    QWidget* lists = splitterOf(
        Qt::Vertical,
        {{withButtons(m_modules,
                      {buttonFor(Tr::tr("Open an ESI file…"), this, [this] { Q_EMIT fileWanted(); }), add}),
          1},
         {withButtons(m_slaves, {remove}), 1}});
    (new QVBoxLayout(this))->addWidget(splitterOf(Qt::Horizontal, {{lists, 3}, {details, 2}}));
    layout()->setContentsMargins({});

    connect(m_modules, &TablePanel::selectionChanged, this, [this, add] {
        const auto row = m_modules->selected();
        add->setEnabled(row.has_value());
        m_signals->setTable(signalsTable(row ? m_file.modules.at(*row) : fsoe::ModuleDescription()));
    });
    connect(m_modules, &TablePanel::activated, this, &FsoeTab::addSlave);
    connect(m_slaves, &TablePanel::selectionChanged, this, [this, remove] {
        remove->setEnabled(chosenSlave() != nullptr);
        showParameters();
    });
    connect(m_parameters, &QTableWidget::cellChanged, this, &FsoeTab::takeEdit, Qt::QueuedConnection);
    connect(&document, &PlanDocument::changed, this, &FsoeTab::showSlaves);
    add->setEnabled(false);
    remove->setEnabled(false);
    showFile({});
    showSlaves();
}

void FsoeTab::showFile(gsd::EsiFile file)
{
    m_modules->setTable({});
    m_file = std::move(file);
    m_modules->setTable(esiModulesTable(m_file));
    m_modules->select(0);
}

const fsoe::SlaveSettings* FsoeTab::chosenSlave() const
{
    const std::size_t row = m_slaves->selected().value_or(m_document.plan().slaves.size());
    return row < m_document.plan().slaves.size() ? &m_document.plan().slaves[row] : nullptr;
}

void FsoeTab::addSlave()
{
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Add a slave to a project"));
    dialog->setLabelText(Tr::tr("The slave's name in the project"));
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this, id = m_file.modules.at(*m_modules->selected()).id](const QString& name) {
                m_document.editOrReport(Tr::tr("add slave"), [&](plan::Plan& edited) {
                    return m_file.slaveOf(id, name).and_then(
                        [&](const fsoe::SlaveSettings& slave) { return edited.addSlave(slave); });
                });
                m_slaves->select(m_document.plan().slaves.size() - 1);
            });
    dialog->open();
}

void FsoeTab::showSlaves()
{
    const std::size_t row = m_slaves->selected().value_or(0);
    m_slaves->refresh(slavesTable(m_document.plan()));
    m_slaves->select(row < m_document.plan().slaves.size() ? row : 0);
    showParameters();
}

void FsoeTab::showParameters()
{
    const QSignalBlocker whileFilling(m_parameters);
    const fsoe::SlaveSettings slave = chosenSlave() != nullptr ? *chosenSlave() : fsoe::SlaveSettings();
    const auto values = slave.values();
    m_parameters->setRowCount(slave.name.isEmpty() ? 0 : static_cast<int>(values.size()));
    for (int row = 0; row < m_parameters->rowCount(); ++row) {
        const auto& [key, text] = values.at(row);
        auto* name = new QTableWidgetItem(
            iconOf(text.isEmpty() ? Tone::Warning : Tone::Plain),
            QStringList{Tr::tr("Connection id"), Tr::tr("Slave address"), Tr::tr("Watchdog time, ms")}.value(
                row, key));
        name->setFlags(Qt::ItemIsEnabled);
        m_parameters->setItem(row, 0, name);
        m_parameters->setItem(row, 1, new QTableWidgetItem(text));
    }
    const auto block = slave.parameterBlock();
    m_block->setText(block ? Tr::tr("Parameter block: %1").arg(qString(toHex(*block)).left(400))
                           : Tr::tr("The file gives no default for the marked values. Enter them."));
    m_block->setVisible(!slave.name.isEmpty());
    m_signals->setTable(signalsTable(slave.module));
}

void FsoeTab::takeEdit(int row)
{
    if (const fsoe::SlaveSettings* slave = chosenSlave();
        slave != nullptr && row < m_parameters->rowCount()) {
        const QString setting = slave->values().at(row).first + u'=' + m_parameters->item(row, 1)->text();
        m_document.editOrReport(Tr::tr("change slave"), [&, name = slave->name](plan::Plan& edited) {
            return edited.setSlave(name, {setting});
        });
        showParameters();
    }
}

} // namespace busproof::ui
