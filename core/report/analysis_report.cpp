#include "report/analysis_report.h"

#include "analysis/summary_text.h"
#include "base/finding_text.h"
#include "report/channel_charts.h"
#include "report/result_tables.h"
#include "report/tones.h"
#include "traffic/packet_view.h"

#include <algorithm>

namespace busproof {
namespace {

// A report is for reading. The project holds the rest, and the report says where it stops.
constexpr std::size_t mostDetailedChannels = 40;
constexpr std::size_t mostExplainedFindings = 200;
constexpr std::size_t mostRows = 100;
constexpr std::size_t mostProofs = 2;
constexpr std::size_t mostProofOctets = 256;

class ReportBuilder {
public:
    ReportBuilder(const StoredAnalysis& analysis, const Diagnosis& diagnosis, Database& database)
        : m_summary(analysis.summary),
          m_diagnosis(diagnosis),
          m_history(database, analysis.ref.id),
          m_traffic(database, analysis.ref.id),
          m_range(wholeRange(m_summary)),
          m_detailed(m_diagnosis.worstFirst())
    {
        m_detailed.resize(std::min(m_detailed.size(), mostDetailedChannels));
    }

    std::vector<Block> build()
    {
        add(Paragraph{capturesText(m_summary)});
        if (!m_detailed.empty()) {
            addChannels();
            addCharts();
        }
        addFindings();
        for (const ChannelDiagnosis* channel : m_detailed) {
            addDetails(*channel);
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

    void addSection(const QString& heading, Table table)
    {
        if (table.rowCount == 0) {
            return;
        }
        const bool isCut = table.rowCount > mostRows;
        table.rowCount = std::min(table.rowCount, mostRows);
        add(Heading{heading, 2});
        add(std::move(table));
        if (isCut) {
            add(Paragraph{Tr::tr("Only the first %1 rows are shown here.").arg(mostRows)});
        }
    }

    void addChannels()
    {
        add(Heading{Tr::tr("Channels")});
        add(channelsTable(m_diagnosis));
        if (m_detailed.size() < m_summary.channels.size()) {
            add(Paragraph{
                Tr::tr("Charts and details follow for the first %1 of these.").arg(m_detailed.size())});
        }
        add(timelineOf(m_history, m_detailed, m_range));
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
        if (m_summary.findings.empty()) {
            add(Paragraph{Tr::tr("There are no findings.")});
        }
        std::vector<const Finding*> rest = allFindings(m_summary);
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
        add(Paragraph{agreed.isEmpty() ? Tr::tr("No agreed IEC 104 link parameters were given: k and t1 were "
                                                "judged by the standard's defaults.")
                                       : Tr::tr("Agreed IEC 104 link parameters: %1.").arg(agreed)});
        add(Paragraph{Tr::tr("Made by Busproof %1 from the captured traffic alone. Times are in UTC, by the "
                             "clock of the capturing computer.")
                          .arg(BUSPROOF_VERSION)});
    }

    const Summary& m_summary;
    const Diagnosis& m_diagnosis;
    HistoryReader m_history;
    TrafficReader m_traffic;
    TimeRange m_range;
    std::vector<const ChannelDiagnosis*> m_detailed;
    std::vector<Block> m_blocks;
};

} // namespace

std::vector<Block> analysisBlocks(const StoredAnalysis& analysis, const Diagnosis& diagnosis,
                                  Database& database)
{
    return ReportBuilder(analysis, diagnosis, database).build();
}

} // namespace busproof
