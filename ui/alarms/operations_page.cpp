#include "ui/alarms/operations_page.h"

#include "report/operations_tables.h"
#include "store/alarm_store.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QSplitter>
#include <QTabWidget>
#include <QVBoxLayout>

namespace busproof::ui {

OperationsPage::OperationsPage()
    : m_from(lineFor("period-from", Tr::tr("From the start, or as in 2026-01-02 03:04"))),
      m_to(lineFor("period-to", Tr::tr("Until the end"))),
      m_paused(new QCheckBox(Tr::tr("Pause the statistics"))),
      m_problem(plainLabel()),
      m_availability(new TablePanel("availability", Tr::tr("No channels"))),
      m_outages(new TablePanel("all-outages", Tr::tr("No outages"))),
      m_alarms(new AlarmPanel("alarm-history"))
{
    auto* events = new QTabWidget;
    events->setDocumentMode(true);
    events->addTab(m_alarms, Tr::tr("Alarms"));
    events->addTab(m_outages, Tr::tr("Outages"));
    QLabel* period = headingLabel(Tr::tr("Period (UTC)"), 1);
    period->setWordWrap(false);
    auto* column = new QVBoxLayout(this);
    column->addWidget(rowOf({period, m_from, m_to, m_paused}));
    column->addWidget(m_problem);
    column->addWidget(splitterOf(Qt::Vertical, {{m_availability, 2}, {events, 3}}), 1);
    for (QLineEdit* line : {m_from, m_to}) {
        connect(line, &QLineEdit::textChanged, this, &OperationsPage::load);
    }
    connect(m_paused, &QCheckBox::clicked, this, [this](bool isPaused) {
        m_loading.enqueue(
            [open = m_analysis, isPaused] { return pauseStatistics(open->stored.ref.project, isPaused); },
            [this](const Result<>& done) {
                if (!done) {
                    Q_EMIT failed(done.error().message);
                }
            });
    });
}

void OperationsPage::setAnalysis(const SharedAnalysis& analysis)
{
    m_analysis = analysis;
    m_paused->setVisible(analysis->summary().liveness == Liveness::Running);
    findChild<QTabWidget*>()->setTabVisible(0, analysis->summary().liveness != Liveness::File);
    if (isVisible()) {
        load();
    }
}

void OperationsPage::load()
{
    const auto period =
        parsePeriod(m_from->text(), m_to->text(), m_analysis ? m_analysis->summary().period : TimeRange());
    m_problem->setText(period ? QString() : period.error().message);
    m_problem->setVisible(!period);
    if (!period || !m_analysis) {
        return;
    }
    struct Loaded {
        std::vector<Availability> rows;
        std::vector<Alarm> alarms;
        bool isPaused = false;
    };
    m_loading.start(
        [open = m_analysis, range = *period](const Progress&) {
            return openProject(open->stored.ref.project)
                .and_then([&](const std::unique_ptr<Database>& database) {
                    HistoryReader history(*database, open->stored.ref.id);
                    Loaded loaded{availabilityOf(history, open->summary(), range),
                                  alarmsWithin(loadAlarms(*database, open->stored.ref.id, false), range),
                                  areStatisticsPaused(*database)};
                    return database->status().map([&] { return std::move(loaded); });
                });
        },
        [this, open = m_analysis](const Result<Loaded>& loaded) {
            if (!loaded) {
                return Q_EMIT failed(loaded.error().message);
            }
            m_availability->refresh(availabilityTable(loaded->rows));
            m_outages->refresh(outagesOfAllTable(loaded->rows));
            m_alarms->setAlarms(open, loaded->alarms);
            m_paused->setChecked(loaded->isPaused);
        });
}

} // namespace busproof::ui
