#include "ui/overview/overview_page.h"

#include "analysis/summary_text.h"
#include "report/channel_charts.h"
#include "report/result_tables.h"
#include "report/tones.h"
#include "ui/alarms/alarm_panel.h"
#include "ui/charts/timeline_view.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/overview/channel_tiles.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTableView>

namespace busproof::ui {
namespace {

constexpr std::size_t mostLanes = 5;

} // namespace

OverviewPage::OverviewPage(double scale)
    : m_verdict(new StatusBanner(1.35 * scale * scale)),
      m_noChannels(
          plainLabel(Tr::tr("Busproof looks for IEC 104 and Modbus on any TCP port, and for PROFINET and "
                            "EtherCAT with their safety protocols. Traffic shows what the capture holds "
                            "instead. If the links should be there, check which switch port was mirrored."))),
      m_tiles(new ChannelTiles),
      m_timelineHeading(headingLabel({}, 1)),
      m_timeline(new TimelineView),
      m_findingsHeading(headingLabel(Tr::tr("Findings"), 1)),
      m_findings(new TablePanel("findings", Tr::tr("No findings"))),
      m_alarms(new AlarmPanel("alarms"))
{
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * scale);
    m_tiles->setFont(large);
    // The tiles come first: the table's own wish for height would leave them one row.
    auto* alarmRows = m_alarms->findChild<QTableView*>();
    alarmRows->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    alarmRows->setMinimumHeight(6 * fontMetrics().height());
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_verdict);
    column->addWidget(m_noChannels);
    column->addWidget(m_tiles, 300);
    column->addWidget(m_timelineHeading);
    column->addWidget(m_timeline);
    column->addWidget(m_findingsHeading);
    column->addWidget(m_findings, 200);
    column->addWidget(m_alarms, 200);
    column->addStretch(1);
    connect(m_tiles, &ChannelTiles::channelChosen, this, &OverviewPage::channelChosen);
    connect(m_findings, &TablePanel::activated, this, &OverviewPage::findingChosen);
}

void OverviewPage::setAnalysis(const SharedAnalysis& analysis)
{
    const Diagnosis& diagnosis = analysis->diagnosis;
    const std::size_t channels = diagnosis.channels.size();
    m_verdict->setStatus(toneOf(diagnosis.health), diagnosis.headline,
                         diagnosis.detail + u'\n' + capturesText(analysis->summary()));
    const Summary& summary = analysis->summary();
    const bool isLive = summary.liveness == Liveness::Running;
    // Green must never outlive the program that vouches for it.
    if (isLive && std::chrono::system_clock::now() - summary.period.to > std::chrono::seconds(10)) {
        m_verdict->setStatus(Tone::Bad, Tr::tr("The monitor has stopped"),
                             Tr::tr("Nothing has been watched since %1 UTC. What follows is as it was then.")
                                 .arg(qString(dateTimeText(summary.period.to, 0))));
    }
    m_alarms->setVisible(isLive);
    m_alarms->setAlarms(analysis, summary.alarms);
    m_tiles->setAnalysis(analysis);
    m_findings->setTable(findingsTable(allFindings(analysis->summary())), analysis);
    m_noChannels->setVisible(channels == 0);
    m_findingsHeading->setVisible(!isLive && !summary.findings.empty());
    m_findings->setVisible(!isLive && !summary.findings.empty());
    for (QWidget* part : std::initializer_list<QWidget*>{m_tiles, m_timelineHeading, m_timeline}) {
        part->setVisible(channels > 0);
    }
    m_timelineHeading->setText(channels > mostLanes
                                   ? Tr::tr("States over time (UTC), for the first %1 tiles").arg(mostLanes)
                                   : Tr::tr("States over time (UTC)"));

    if (!isLive) {
        m_timeline->setTimeline({});
    }
    m_loading.start(
        [analysis](const Progress&) {
            auto shown = analysis->diagnosis.worstFirst();
            shown.resize(std::min(shown.size(), mostLanes));
            return analysis->readHistory([&](HistoryReader& history) {
                return timelineOf(history, shown, wholeRange(analysis->summary()));
            });
        },
        [this](Result<Timeline> timeline) {
            if (timeline) {
                m_timeline->setTimeline(std::move(*timeline));
            } else {
                Q_EMIT failed(timeline.error().message);
            }
        });
}

} // namespace busproof::ui
