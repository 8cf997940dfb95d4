#include "report/analysis_report.h"

#include "analysis/summary_text.h"
#include "base/finding_text.h"
#include "report/channel_charts.h"
#include "report/operations_tables.h"
#include "report/result_tables.h"
#include "report/tones.h"
#include "store/alarm_store.h"
#include "traffic/packet_view.h"

#include <algorithm>

namespace busproof {
namespace {

// A report is for reading. The project holds the rest, and the report says where it stops.
constexpr std::size_t mostDetailedChannels = 40;
constexpr std::size_t mostExplainedFindings = 200;
constexpr std::size_t mostRows = 100;
constexpr std::size_t mostEvents = 2000;
constexpr std::size_t mostTrendsOfChannel = 8;
constexpr std::size_t mostProofs = 2;
constexpr std::size_t mostProofOctets = 256;

class ReportBuilder {
public:
    ReportBuilder(const StoredAnalysis& analysis, const Diagnosis& diagnosis, Database& database,
                  const ReportChoice& choice, TimeRange period)
        : m_summary(analysis.summary),
          m_diagnosis(diagnosis),
          m_choice(choice),
          m_history(database, analysis.ref.id),
          m_traffic(database, analysis.ref.id),
          m_range(period),
          m_detailed(m_diagnosis.worstFirst()),
          m_alarms(loadAlarms(database, analysis.ref.id, false))
    {
        std::erase_if(m_detailed,
                      [&](const ChannelDiagnosis* one) { return !choice.hasChannel(one->channel->id); });
        m_isCut = m_detailed.size() > mostDetailedChannels;
        m_detailed.resize(std::min(m_detailed.size(), mostDetailedChannels));
    }

    std::vector<Block> build()
    {
        add(Paragraph{capturesText(m_summary)});
        for (const auto& [key, addIt] : {std::pair{"channels", &ReportBuilder::addChannels},
                                         {"availability", &ReportBuilder::addAvailability},
                                         {"charts", &ReportBuilder::addCharts},
                                         {"trends", &ReportBuilder::addTrends}}) {
            if (m_choice.has(key) && !m_detailed.empty()) {
                (this->*addIt)();
            }
        }
        if (m_choice.has("alarms")) {
            addAlarms();
        }
        if (m_choice.has("findings")) {
            addFindings();
        }
        if (m_choice.has("details")) {
            std::ranges::for_each(m_detailed, [this](const ChannelDiagnosis* one) { addDetails(*one); });
        }
        addBasis();
        return std::move(m_blocks);
    }

private:
    void add(Block block) { m_blocks.push_back(std::move(block)); }

    static QString numberedTitle(const Channel& channel)
    {
        return Tr::tr("Channel %1: %2").arg(channel.id).arg(channelTitle(channel));
    }

    void addSection(const QString& heading, Table table, std::size_t most = mostRows, int level = 2)
    {
        if (table.rowCount == 0) {
            return;
        }
        const bool isCut = table.rowCount > most;
        table.rowCount = std::min(table.rowCount, most);
        add(Heading{heading, level});
        add(std::move(table));
        if (isCut) {
            add(Paragraph{Tr::tr("Only the first %1 rows are shown here.").arg(most)});
        }
    }

    void addChannels()
    {
        add(Heading{Tr::tr("Channels")});
        std::vector<Row> rows;
        const Table all = channelsTable(m_diagnosis);
        for (std::size_t index = 0; index < all.rowCount; ++index) {
            if (m_choice.hasChannel(m_diagnosis.channels[index].channel->id)) {
                rows.push_back(all.row(index));
            }
        }
        add(tableOf(all.columns, std::move(rows), std::identity()));
        if (m_isCut) {
            add(Paragraph{
                Tr::tr("Charts and details follow for the first %1 of these.").arg(m_detailed.size())});
        }
        add(timelineOf(m_history, m_detailed, m_range));
    }

    void addAvailability()
    {
        std::vector<Availability> rows = availabilityOf(m_history, m_summary, m_range);
        std::erase_if(rows, [&](const Availability& row) { return !m_choice.hasChannel(row.channel); });
        add(Heading{Tr::tr("Availability")});
        add(availabilityTable(rows));
        addSection(Tr::tr("Outages"), outagesOfAllTable(rows), mostEvents);
    }

    void addAlarms()
    {
        std::vector<Alarm> alarms = alarmsWithin(m_alarms, m_range);
        std::erase_if(alarms,
                      [&](const Alarm& alarm) { return !m_choice.hasChannel(alarm.finding.channel); });
        if (alarms.empty()) {
            add(Heading{Tr::tr("Alarms")});
            add(Paragraph{m_summary.liveness == Liveness::File
                              ? Tr::tr("Only a live watch raises alarms. For a capture, see the findings.")
                              : Tr::tr("No alarms")});
        }
        addSection(Tr::tr("Alarms"), alarmsTable(m_summary, std::move(alarms)), mostEvents, 1);
    }

    /// Of the named values that changed; a register without a name tells a reader nothing.
    void addTrends()
    {
        add(Heading{Tr::tr("Trends")});
        std::size_t count = 0;
        for (const ChannelDiagnosis* one : m_detailed) {
            std::vector<Chart> charts;
            for (const Point* point : pointsOf(m_summary, one->channel->id)) {
                const auto label = m_summary.labelOf(*point);
                if (label && !one->channel->protocol->isSafety() && charts.size() < mostTrendsOfChannel) {
                    Chart chart = trendChart(m_history, *one->channel, *point, m_range, label);
                    if (!chart.isEmpty() &&
                        std::ranges::adjacent_find(chart.series.front().values, std::not_equal_to(),
                                                   &TimedValue::value) != chart.series.front().values.end()) {
                        charts.push_back(std::move(chart));
                    }
                }
            }
            if (!charts.empty()) {
                add(Heading{numberedTitle(*one->channel), 2});
            }
            count += charts.size();
            std::ranges::move(charts, std::back_inserter(m_blocks));
        }
        add(Paragraph{count == 0
                          ? Tr::tr("No named value changed. A form or a device map gives values their names.")
                          : Tr::tr("These are the first named values that changed, at most %1 of each "
                                   "channel. The history export has them all.")
                                .arg(mostTrendsOfChannel)});
    }

    void addCharts()
    {
        add(Heading{Tr::tr("Charts")});
        for (const ChannelDiagnosis* one : m_detailed) {
            add(Heading{numberedTitle(*one->channel), 2, toneOf(one->health)});
            add(rateChart(m_history, *one->channel, m_range));
            add(responseChart(m_history, *one->channel, m_range));
            if (Timeline lanes = stateLanes(m_history, m_summary, *one->channel, m_range);
                !lanes.lanes.empty()) {
                add(std::move(lanes));
            }
        }
    }

    void addFindings()
    {
        add(Heading{Tr::tr("Findings")});
        std::vector<const Finding*> rest = allFindings(m_summary);
        std::erase_if(rest, [&](const Finding* one) {
            const bool isOutside = one->hasTime() && m_range != wholeRange(m_summary) &&
                                   (one->last.time < m_range.from || one->first.time > m_range.to);
            return isOutside || !m_choice.hasChannel(one->channel);
        });
        if (rest.empty()) {
            add(Paragraph{Tr::tr("There are no findings.")});
        }
        const auto explained =
            rest.begin() + static_cast<std::ptrdiff_t>(std::min(rest.size(), mostExplainedFindings));
        std::for_each(rest.begin(), explained, [this](const Finding* finding) { addFinding(*finding); });
        rest.erase(rest.begin(), explained);
        if (!rest.empty()) {
            add(Heading{Tr::tr("Further findings"), 2});
            add(findingsTable(std::move(rest)));
        }
    }

    void addFinding(const Finding& finding)
    {
        const FindingText text = describe(finding);
        add(Heading{findingHeading(finding), 2, toneOf(finding.severity)});
        Definitions definitions{text.sections()};
        definitions.entries.insert(definitions.entries.begin(),
                                   {Tr::tr("Where"), findingPlaceText(m_summary, finding)});
        add(std::move(definitions));

        std::vector<PacketNumber> proofs = finding.evidence;
        std::ranges::stable_sort(
            proofs, {}, [&](PacketNumber packet) { return std::abs(packet - finding.first.packet); });
        proofs.resize(std::min(proofs.size(), mostProofs));
        std::ranges::sort(proofs);
        for (const PacketNumber number : proofs) {
            if (const auto packet = m_traffic.packet(number)) {
                addProof(*packet);
            }
        }
    }

    void addProof(const StoredPacket& packet)
    {
        const Row row = trafficRow(packet);
        const auto text = [&](TrafficColumn column) { return cellOf(row, column).text; };
        constexpr qsizetype longestCaption = 300;
        const QString content = text(TrafficColumn::Info);
        add(HexListing{Tr::tr("Packet %1 at %2, %3 → %4: %5")
                           .arg(text(TrafficColumn::Packet), text(TrafficColumn::Time),
                                text(TrafficColumn::Source), text(TrafficColumn::Destination),
                                content.size() > longestCaption
                                    ? content.left(longestCaption) + QStringLiteral(" …")
                                    : content),
                       packet.bytes, mostProofOctets});
    }

    void addDetails(const ChannelDiagnosis& diagnosis)
    {
        const Channel& channel = *diagnosis.channel;
        add(Heading{numberedTitle(channel), 1, toneOf(diagnosis.health)});
        addSection(Tr::tr("Checks"), checksTable(diagnosis));
        addSection(Tr::tr("Figures"), figuresTable(channel));
        addSection(Tr::tr("Watchdog margin"), marginTable(channel));
        addSection(Tr::tr("Nodes"), nodesTable(channel));
        addSection(Tr::tr("Statistics"),
                   minuteCountsTable(channel, m_history.minuteCounts(channel.id, mostRows + 1)));
        addSection(Tr::tr("Outages"), outagesTable(m_history.outages(channel.id, mostRows + 1)));
        addSection(Tr::tr("Commands"),
                   proceduresTable(channel, m_history.procedures(channel.id, mostRows + 1)));
        addSection(Tr::tr("Points"), pointsTable(m_summary, channel, pointsOf(m_summary, channel.id)));
    }

    void addBasis()
    {
        add(Heading{Tr::tr("Basis of the analysis")});
        add(capturesTable(m_summary));
        const QString agreed = m_summary.options.iec104.text();
        const auto lacksForm = [this](const Channel& one) {
            return one.protocol->key == "iec104" && m_summary.formOf(one) == nullptr;
        };
        if (!agreed.isEmpty()) {
            add(Paragraph{Tr::tr("Agreed IEC 104 link parameters: %1.").arg(agreed)});
        } else if (std::ranges::any_of(m_summary.channels, lacksForm)) {
            add(Paragraph{Tr::tr("No agreed IEC 104 link parameters were given: k and t1 were judged by the "
                                 "standard's defaults.")});
        }
        add(Paragraph{Tr::tr("Made by Busproof %1 from the captured traffic alone. Times are in UTC, by the "
                             "clock of the capturing computer.")
                          .arg(BUSPROOF_VERSION)});
    }

    const Summary& m_summary;
    const Diagnosis& m_diagnosis;
    const ReportChoice& m_choice;
    HistoryReader m_history;
    TrafficReader m_traffic;
    TimeRange m_range;
    std::vector<const ChannelDiagnosis*> m_detailed;
    std::vector<Alarm> m_alarms;
    bool m_isCut = false;
    std::vector<Block> m_blocks;
};

} // namespace

std::vector<Block> analysisBlocks(const StoredAnalysis& analysis, const Diagnosis& diagnosis,
                                  Database& database, const ReportChoice& choice, TimeRange period)
{
    return ReportBuilder(analysis, diagnosis, database, choice, period).build();
}

} // namespace busproof
