#include "ui/alarms/alarm_panel.h"

#include "report/operations_tables.h"
#include "store/alarm_store.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace busproof::ui {

AlarmPanel::AlarmPanel(const QString& name) : m_table(new TablePanel(name, Tr::tr("No alarms")))
{
    QPushButton* one = buttonFor(Tr::tr("Acknowledge"), this, [this] {
        if (const std::size_t row = m_table->selected().value_or(m_alarms.size()); row < m_alarms.size()) {
            acknowledge(m_alarms[row].id);
        }
    });
    one->setEnabled(false);
    connect(m_table, &TablePanel::selectionChanged, one,
            [this, one] { one->setEnabled(m_table->selected().has_value()); });
    connect(m_table, &TablePanel::activated, this, [this](std::size_t row) {
        if (row < m_alarms.size() && m_alarms[row].finding.channel != 0) {
            Q_EMIT channelChosen(m_alarms[row].finding.channel);
        }
    });
    (new QVBoxLayout(this))
        ->addWidget(withButtons(
            m_table, {one, buttonFor(Tr::tr("Acknowledge all"), this, [this] { acknowledge(0); })}));
    layout()->setContentsMargins({});
}

void AlarmPanel::setAlarms(const SharedAnalysis& analysis, std::vector<Alarm> alarms)
{
    // New alarms come in at the top, and must not slip under the selection.
    const std::size_t row = m_table->selected().value_or(m_alarms.size());
    const std::int64_t chosen = row < m_alarms.size() ? m_alarms[row].id : 0;
    m_analysis = analysis;
    m_alarms = std::move(alarms);
    m_table->refresh(alarmsTable(analysis->summary(), m_alarms));
    if (const auto now =
            static_cast<std::size_t>(std::ranges::find(m_alarms, chosen, &Alarm::id) - m_alarms.begin());
        chosen != 0 && now != row) {
        m_table->select(now);
    }
}

void AlarmPanel::acknowledge(std::int64_t alarm)
{
    if (m_analysis) {
        m_writing.enqueue([open = m_analysis, alarm] { return acknowledgeAlarms(open->stored.ref, alarm); },
                          [this](const Result<std::int64_t>& count) {
                              count ? Q_EMIT acknowledged() : Q_EMIT failed(count.error().message);
                          });
    }
}

} // namespace busproof::ui
