#include "ui/traffic/traffic_page.h"

#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/traffic/field_tree.h"

#include <QBoxLayout>

namespace busproof::ui {

TrafficPage::TrafficPage()
    : m_packets(std::make_shared<PacketList>()),
      m_notice(new StatusBanner(1)),
      m_list(new TablePanel("traffic", Tr::tr("No packets"))),
      m_fields(new FieldTree)
{
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_notice);
    column->addWidget(splitterOf(Qt::Vertical, {{m_list, 5}, {m_fields, 4}}), 1);

    m_list->delegateQueries(
        Tr::tr("Filter: words, or channel=1 type=36 cause=3 address=100..199 function=3 -testfr"), [this] {
            return [supply = m_supply, packets = m_packets] {
                return TrafficSource::open(supply.source).map([&](const auto& source) {
                    source->holdForReading();
                    return trafficTable(source, packets);
                });
            };
        });
    connect(m_list, &TablePanel::queryChanged, this, &TrafficPage::runQuery);
    connect(m_list, &TablePanel::selectionChanged, this, &TrafficPage::showSelection);
    connect(&m_querying, &BackgroundTask::progressed, this,
            [this](int percent) { m_list->setRemark(Tr::tr("Searching: %1%").arg(percent)); });
}

void TrafficPage::clear(SharedAnalysis next)
{
    m_analysis = std::move(next);
    m_querying.cancel();
    m_wanted = 0;
    m_source.reset();
    m_packets = std::make_shared<PacketList>();
    m_list->setTable({trafficColumns()});
    m_list->setFilterText({});
    m_supply = {};
}

void TrafficPage::setSupply(TrafficSupply supply)
{
    const auto source = TrafficSource::open(supply.source);
    if (!source) {
        Q_EMIT failed(source.error().message);
        return;
    }
    m_source = *source;
    m_supply = std::move(supply);
    m_notice->setStatus(Tone::Note, Tr::tr("Only the packets that prove a finding are shown"),
                        m_supply.whyIncomplete);
    m_notice->setVisible(!m_supply.whyIncomplete.isEmpty());
    runQuery();
}

void TrafficPage::updateAnalysis(SharedAnalysis next)
{
    const bool hasMoreProofs = !std::ranges::equal(next->summary().findings, m_analysis->summary().findings,
                                                   {}, &Finding::evidence, &Finding::evidence);
    m_analysis = std::move(next);
    m_supply.packetsInCapture = m_analysis->summary().packets;
    if (hasMoreProofs && m_source) {
        runQuery();
    }
}

void TrafficPage::showPacket(PacketNumber packet)
{
    m_wanted = packet;
    if (const auto row = m_packets->rowOf(packet); row && !m_querying.isRunning()) {
        m_list->select(*row);
    } else {
        m_list->setFilterText({});
    }
}

void TrafficPage::showChannel(int channel)
{
    m_wanted = 0;
    m_list->setFilterText(QStringLiteral("channel=%1").arg(channel));
}

void TrafficPage::runQuery()
{
    m_querying.cancel();
    const TableQuery typed = m_list->query();
    const auto filter = TrafficFilter::parse(typed.filter);
    if (!m_source || !filter) {
        m_list->setRemark(filter ? QString() : filter.error().message);
        return;
    }
    const TrafficQuery query{*filter, static_cast<TrafficColumn>(typed.sortColumn.value_or(0)),
                             typed.descending};
    if (m_supply.whyIncomplete.isEmpty() && filter->isEmpty() && query.sortBy == TrafficColumn::Packet &&
        !query.descending) {
        showList(PacketList::firstOf(m_supply.packetsInCapture));
        return;
    }
    m_querying.start(
        [supply = m_supply, query](const Progress& progress) {
            return listPackets(supply.source, query, supply.packetsInCapture, progress);
        },
        [this](Result<PacketList> packets) {
            if (packets) {
                showList(std::move(*packets));
            } else {
                Q_EMIT failed(packets.error().message);
            }
        });
}

void TrafficPage::showList(PacketList packets)
{
    m_packets = std::make_shared<PacketList>(std::move(packets));
    m_list->setTable(trafficTable(m_source, m_packets));
    m_list->setRemark(Tr::tr("Packets: %1 of %2")
                          .arg(countText(static_cast<std::int64_t>(m_packets->size())),
                               countText(m_supply.packetsInCapture)));
    if (const auto row = m_packets->rowOf(m_wanted)) {
        m_list->select(*row);
    } else if (m_wanted != 0 && m_list->query().filter.isEmpty()) {
        m_list->setRemark(Tr::tr("Packet %1 is not among them").arg(m_wanted));
    } else if (m_wanted == 0) {
        m_list->select(0);
        m_wanted = 0;
    }
}

void TrafficPage::showSelection()
{
    const auto row = m_list->selected();
    if (row) {
        m_wanted = m_packets->at(*row);
    }
    m_fields->setPacket(row ? m_source->reader().packet(m_wanted) : std::nullopt,
                        m_analysis ? &m_analysis->summary() : nullptr);
}

} // namespace busproof::ui
