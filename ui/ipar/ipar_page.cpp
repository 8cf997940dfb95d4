#include "ui/ipar/ipar_page.h"

#include "report/ipar_table.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/stations/order_dialog.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>

namespace busproof::ui {

IParPage::IParPage()
    : m_status(new StatusBanner(1.25)),
      m_list(new TablePanel("iparameters", Tr::tr("None"))),
      m_octets(new TablePanel("octets", Tr::tr("Choose a version to see its octets")))
{
    auto* buttons = new QHBoxLayout;
    const QStringList titles{Tr::tr("Import…"),
                             Tr::tr("Export…"),
                             Tr::tr("Compare…"),
                             Tr::tr("Roll back…"),
                             Tr::tr("Back up from a device…"),
                             Tr::tr("Restore to a device…")};
    for (int index = 0; const Verb& verb : station::iParVerbs()) {
        QPushButton* button = buttonFor(titles.at(index++), this, [this, &verb] { ask(verb); });
        buttons->addWidget(button);
        const auto enable = [this, button,
                             needsVersion = verb.parameters.front().key == std::string_view("version")] {
            button->setEnabled(!m_working.isRunning() && (!needsVersion || m_list->selected()));
        };
        connect(m_list, &TablePanel::selectionChanged, button, enable);
        connect(&m_working, &BackgroundTask::runningChanged, button, enable);
    }
    buttons->addStretch();
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_status);
    column->addLayout(buttons);
    column->addWidget(splitterOf(Qt::Vertical, {{m_list, 1}, {m_octets, 1}}), 1);
    connect(m_list, &TablePanel::selectionChanged, this, &IParPage::showOctets);
    showVersions({});
}

void IParPage::setProject(const QString& project)
{
    m_project = project;
    m_listing.start([project](const Progress&) { return IParArchive(project).list(); },
                    [this](const Result<std::vector<ArchivedVersion>>& versions) {
                        versions ? showVersions(*versions) : Q_EMIT failed(versions.error().message);
                    });
}

void IParPage::showVersions(std::vector<ArchivedVersion> versions)
{
    m_versions = std::move(versions);
    m_status->setStatus(m_versions.empty() ? Tone::Unknown : Tone::Good,
                        Tr::tr("F-addresses with iParameters: %1. Versions: %2")
                            .arg(std::ranges::count(m_versions, true, &ArchivedVersion::isCurrent))
                            .arg(m_versions.size()),
                        Tr::tr("Saves and restores in a capture arrive here by themselves. Backing up and "
                               "restoring have not been tried on real devices."));
    m_list->setTable(versionsTable(m_versions));
    m_list->select(0);
}

void IParPage::showOctets()
{
    const std::size_t row = m_list->selected().value_or(m_versions.size());
    m_loading.cancel();
    m_octets->setTable(station::octetsTable({}));
    if (row < m_versions.size()) {
        m_loading.start([project = m_project, id = m_versions[row].version.id](
                            const Progress&) { return IParArchive(project).load(id); },
                        [this](const Result<profisafe::IParVersion>& version) {
                            version ? m_octets->setTable(station::octetsTable(version->data))
                                    : Q_EMIT failed(version.error().message);
                        });
    }
}

void IParPage::ask(const Verb& verb)
{
    auto given = m_lastDevice;
    if (const auto row = m_list->selected()) {
        given["version"] = QString::number(m_versions.at(*row).version.id);
        given["address"] = QString::number(m_versions.at(*row).version.address);
        given["with"] =
            QString::number(m_versions.at(*row + 1 < m_versions.size() ? *row + 1 : 0).version.id);
    }
    auto* dialog = new OrderDialog(verb, given, {}, false, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        const Order order = dialog->order();
        m_lastDevice = order.values.contains("host") ? order.values : m_lastDevice;
        order.is("export") || order.is("compare")
            ? carryOut(order)
            : Q_EMIT savedProjectWanted([this, order] { carryOut(order); });
    });
    dialog->open();
}

void IParPage::carryOut(const Order& order)
{
    m_working.start([order, project = m_project](
                        const Progress& progress) { return station::carryOutIPar(order, project, progress); },
                    [this, order](const Result<station::IParOutcome>& outcome) {
                        if (outcome && outcome->confirmation) {
                            Order confirmed = order;
                            confirmed.values["confirm"] = *outcome->confirmation;
                            return askToConfirm(this,
                                                Tr::tr("This changes the plant:\n\n%1").arg(outcome->text),
                                                Tr::tr("Write"), [this, confirmed] { carryOut(confirmed); });
                        }
                        if (!outcome) {
                            return Q_EMIT failed(outcome.error().message);
                        }
                        outcome->isFault ? Q_EMIT failed(outcome->text) : Q_EMIT noted(outcome->text);
                        outcome->table ? m_octets->setTable(*outcome->table) : setProject(m_project);
                    });
}

} // namespace busproof::ui
