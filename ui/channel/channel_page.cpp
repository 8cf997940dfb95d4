#include "ui/channel/channel_page.h"

#include "analysis/summary_text.h"
#include "report/channel_charts.h"
#include "report/operations_tables.h"
#include "report/result_tables.h"
#include "report/tones.h"
#include "ui/charts/time_chart.h"
#include "ui/charts/timeline_view.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QTabWidget>

namespace busproof::ui {
namespace {

constexpr int mostEvents = 100'000;

/// The table, holding on to what it points into.
Table keeping(Table table, const SharedAnalysis& owner)
{
    table.row = [row = table.row, owner](std::size_t index) { return row(index); };
    return table;
}

} // namespace

ChannelPage::ChannelPage()
    : m_status(new StatusBanner(1.2)),
      m_timeline(new TimelineView),
      m_wholePeriod(new QPushButton(Tr::tr("Whole period"))),
      m_rates(new TimeChart("rates")),
      m_responses(new TimeChart("responses")),
      m_trend(new TimeChart("trend")),
      m_tabs(new QTabWidget),
      m_pointTable(new TablePanel("points", Tr::tr("No values were seen"))),
      m_findings(new TablePanel("channel-findings", Tr::tr("No findings"))),
      m_checks(new TablePanel("checks", {})),
      m_figures(new TablePanel("figures", {})),
      m_procedures(new TablePanel("commands", Tr::tr("No commands or interrogations were seen"))),
      m_states(new TablePanel("states", {})),
      m_outages(new TablePanel("outages", Tr::tr("No outages"))),
      m_counts(new TablePanel("statistics", Tr::tr("No data was sent"))),
      m_margin(new TablePanel("margin", Tr::tr("The watchdog time is not known, or no cycle was timed"))),
      m_lanes(new TimelineView),
      m_nodes(new TablePanel("nodes", {}))
{
    auto* showTraffic = new QPushButton(Tr::tr("Show its traffic"));
    connect(showTraffic, &QPushButton::clicked, this,
            [this] { Q_EMIT trafficWanted(m_diagnosis->channel->id); });
    m_status->addWidget(showTraffic);
    for (TimeChart* chart : {m_rates, m_responses, m_trend}) {
        connect(chart, &TimeChart::rangeRequested, this, &ChannelPage::setRange);
        connect(chart, &TimeChart::wholeRangeRequested, m_wholePeriod, &QPushButton::click);
    }
    buildTabs();

    auto* column = new QVBoxLayout(this);
    column->addWidget(m_status);
    column->addLayout(buildZoomBar());
    column->addWidget(
        splitterOf(Qt::Vertical,
                   {{splitterOf(Qt::Horizontal, {{m_rates, 1}, {m_responses, 1}}), 2}, {m_tabs, 3}}),
        1);
}

QLayout* ChannelPage::buildZoomBar()
{
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_timeline, 1);
    for (const auto& [text, factor] : {std::pair{Tr::tr("Zoom in"), 0.5}, {Tr::tr("Zoom out"), 2.0}}) {
        auto* button = new QPushButton(text);
        connect(button, &QPushButton::clicked, this,
                [this, by = factor] { setRange(scaledRange(m_range, by)); });
        bar->addWidget(button, 0, Qt::AlignTop);
    }
    connect(m_wholePeriod, &QPushButton::clicked, this,
            [this] { setRange(wholeRange(m_analysis->summary())); });
    bar->addWidget(m_wholePeriod, 0, Qt::AlignTop);
    return bar;
}

void ChannelPage::buildTabs()
{
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_nodes, Tr::tr("Nodes"));
    m_tabs->addTab(splitterOf(Qt::Horizontal, {{m_pointTable, 11}, {m_trend, 9}}), Tr::tr("Points"));
    auto* lanes = new QScrollArea;
    lanes->setWidget(m_lanes);
    lanes->setWidgetResizable(true);
    m_tabs->addTab(lanes, Tr::tr("Timeline"));
    m_tabs->addTab(m_margin, Tr::tr("Watchdog margin"));
    m_tabs->addTab(m_findings, Tr::tr("Findings"));
    m_tabs->addTab(m_checks, Tr::tr("Checks"));
    m_tabs->addTab(m_figures, Tr::tr("Figures"));
    m_tabs->addTab(m_procedures, Tr::tr("Commands"));
    m_tabs->addTab(m_states, Tr::tr("States"));
    m_tabs->addTab(m_outages, Tr::tr("Outages"));
    m_tabs->addTab(m_counts, Tr::tr("Statistics"));

    connect(m_pointTable, &TablePanel::selectionChanged, this, &ChannelPage::loadTrend);
    connect(m_pointTable, &TablePanel::activated, this,
            [this](std::size_t row) { Q_EMIT packetChosen(m_points.at(row)->lastSeen.packet); });
    connect(m_findings, &TablePanel::activated, this, [this](std::size_t row) {
        Q_EMIT findingChosen(m_diagnosis->findings.at(row) - m_analysis->summary().findings.data());
    });
    // Each of these tables ends with its packet.
    for (TablePanel* panel : {m_procedures, m_states, m_outages}) {
        connect(panel, &TablePanel::activated, this, [this, panel](std::size_t row) {
            if (const auto packet = panel->cellsOf(row).back().order) {
                Q_EMIT packetChosen(static_cast<PacketNumber>(*packet));
            }
        });
    }
}

void ChannelPage::setChannel(const SharedAnalysis& analysis, int channel)
{
    if (analysis == m_analysis && m_diagnosis->channel->id == channel) {
        return;
    }
    const bool keepsZoom = analysis == m_analysis;
    const bool keepsTab = m_diagnosis != nullptr &&
                          m_diagnosis->channel->protocol == analysis->summary().channel(channel).protocol;
    m_pointTable->setTable({});
    m_analysis = analysis;
    m_diagnosis = &analysis->diagnosis.of(channel);
    m_points = pointsOf(analysis->summary(), channel);
    const Channel& shown = *m_diagnosis->channel;

    showFigures();
    m_tabs->setTabVisible(m_tabs->indexOf(m_nodes), shown.counters.value("nodes") > 0);
    m_tabs->setTabVisible(m_tabs->indexOf(m_nodes) + 1, shown.protocol->describePoint != nullptr);
    if (!keepsTab) {
        m_tabs->setCurrentIndex(shown.protocol->describePoint != nullptr ? 1 : 0);
    }
    m_pointTable->setTable(pointsTable(analysis->summary(), shown, m_points), analysis);
    m_tabs->setTabText(m_tabs->indexOf(m_findings),
                       Tr::tr("Findings (%1)").arg(m_diagnosis->findings.size()));
    m_tabs->setTabVisible(m_tabs->indexOf(m_procedures), !shown.protocol->isPolled);
    m_tabs->setTabVisible(m_tabs->indexOf(m_counts), analysis->summary().formOf(shown) != nullptr);

    setRange(keepsZoom ? m_range : wholeRange(analysis->summary()));
    loadEvents();
    if (!m_points.empty()) {
        m_pointTable->select(std::ranges::max_element(m_points, {}, &Point::updates) - m_points.begin());
    }
}

void ChannelPage::showFigures()
{
    const Channel& shown = *m_diagnosis->channel;
    m_status->setStatus(
        toneOf(m_diagnosis->health), Tr::tr("Channel %1: %2").arg(shown.id).arg(channelTitle(shown)),
        QStringLiteral("%1. %2.\n%3")
            .arg(healthText(m_diagnosis->health), m_diagnosis->headline(), channelBrief(shown)));
    m_findings->setTable(findingsTable(m_diagnosis->findings), m_analysis);
    m_checks->setTable(checksTable(*m_diagnosis), m_analysis);
    m_nodes->refresh(nodesTable(shown));
    m_figures->refresh(figuresTable(shown));
    m_margin->setTable(marginTable(shown));
    m_tabs->setTabVisible(m_tabs->indexOf(m_margin), shown.protocol->isSafety());
    m_tabs->setTabVisible(m_tabs->indexOf(m_margin) - 1, shown.protocol->isSafety());
}

void ChannelPage::updateAnalysis(const SharedAnalysis& analysis)
{
    const SharedAnalysis before = std::exchange(m_analysis, analysis);
    const int channel = m_diagnosis->channel->id;
    m_diagnosis = &analysis->diagnosis.of(channel);
    m_points = pointsOf(analysis->summary(), channel);
    showFigures();
    m_pointTable->refresh(
        keeping(pointsTable(analysis->summary(), *m_diagnosis->channel, m_points), analysis));
    if (!m_loadingCharts.isRunning()) {
        setRange(m_wholePeriod->isEnabled() ? m_range : wholeRange(analysis->summary()));
    }
    if (!std::ranges::equal(before->summary().channels, analysis->summary().channels, {}, &Channel::state,
                            &Channel::state)) {
        loadEvents();
    }
}

void ChannelPage::setRange(TimeRange wanted)
{
    const TimeRange whole = wholeRange(m_analysis->summary());
    const Duration length = std::min<Duration>(
        std::max<Duration>(wanted.length(), std::chrono::microseconds(100)), whole.length());
    const Timestamp from = std::clamp(wanted.from, whole.from, whole.to - length);
    m_range = {from, from + length};
    m_wholePeriod->setEnabled(m_range != whole);
    loadCharts();
    loadTrend();
}

template <typename Read, typename Show>
void ChannelPage::load(BackgroundTask& task, const Read& read, const Show& show)
{
    task.start(
        [read, analysis = m_analysis, channel = m_diagnosis->channel](const Progress&) {
            return analysis->readHistory([&](HistoryReader& history) { return read(history, *channel); });
        },
        [this, show](auto result) {
            if (result) {
                show(std::move(*result));
            } else {
                Q_EMIT failed(result.error().message);
            }
        });
}

void ChannelPage::loadCharts()
{
    load(
        m_loadingCharts,
        [range = m_range, summary = &m_analysis->summary()](HistoryReader& history, const Channel& channel) {
            return std::tuple(rateChart(history, channel, range), responseChart(history, channel, range),
                              Timeline{range, {{Tr::tr("State"), history.timeline(channel, range)}}},
                              stateLanes(history, *summary, channel, range));
        },
        [this](std::tuple<Chart, Chart, Timeline, Timeline> charts) {
            m_rates->setChart(std::move(std::get<0>(charts)));
            m_responses->setChart(std::move(std::get<1>(charts)));
            m_timeline->setTimeline(std::move(std::get<2>(charts)));
            m_lanes->setTimeline(std::move(std::get<3>(charts)));
        });
}

void ChannelPage::loadTrend()
{
    const auto row = m_pointTable->selected();
    if (!row) {
        m_loadingTrend.cancel();
        m_trend->setChart({.range = m_range, .whenEmpty = Tr::tr("Choose a point to see its trend")});
        return;
    }
    load(
        m_loadingTrend,
        [point = m_points.at(*row), label = m_analysis->summary().labelOf(*m_points.at(*row)),
         range = m_range](HistoryReader& history, const Channel& channel) {
            return trendChart(history, channel, *point, range, label);
        },
        [this](Chart chart) { m_trend->setChart(std::move(chart)); });
}

void ChannelPage::loadEvents()
{
    load(
        m_loadingEvents,
        [](HistoryReader& history, const Channel& channel) {
            return std::array{proceduresTable(channel, history.procedures(channel.id, mostEvents)),
                              statesTable(history.stateChanges(channel.id, mostEvents)),
                              outagesTable(history.outages(channel.id, mostEvents)),
                              minuteCountsTable(channel, history.minuteCounts(channel.id, mostEvents))};
        },
        [this](const std::array<Table, 4>& tables) {
            const std::array panels{m_procedures, m_states, m_outages, m_counts};
            for (std::size_t index = 0; index < panels.size(); ++index) {
                panels.at(index)->setTable(tables.at(index));
                if (tables.at(index).rowCount == mostEvents) {
                    panels.at(index)->setRemark(
                        Tr::tr("The first %1 rows; the project's SQL views have them all")
                            .arg(countText(mostEvents)));
                }
            }
        });
}

} // namespace busproof::ui
