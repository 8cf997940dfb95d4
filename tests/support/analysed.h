// Runs a recording through the real analysis and keeps all that comes out.
#pragma once

#include "analysis/history.h"
#include "simulation/tcp_dialogue.h"

#include <QStringList>

namespace busproof::test {

struct Analysed : HistorySink {
    explicit Analysed(const Recording& recording, const AnalysisOptions& options = {},
                      LinkType linkType = LinkType::Ethernet);

    void sample(const Sample& one) override { samples.push_back(one); }
    void stateChange(const StateChange& change) override { states << qString(linkStateKey(change.state)); }
    void outage(const Outage& one) override { outages.push_back(one); }
    void procedure(int /*channel*/, const Procedure& one) override
    {
        procedures << qString(one.step + ' ' + one.outcome);
    }

    /// Summed over the channels.
    std::int64_t counter(std::string_view name) const;

    /// "iec104.sequence error @12 x2"; the count is left out if it is 1.
    QStringList findings() const;

    /// The codes of the findings that are not about the capture.
    QStringList blame() const;

    /// "address=value" for each value, in order.
    QStringList values() const;

    /// The "Seen" and "Expected" texts of the first finding.
    QString message() const;

    Summary summary;
    std::vector<Sample> samples;
    QStringList states;
    std::vector<Outage> outages;
    QStringList procedures;
};

/// In the form of Analysed::findings().
QStringList expected(const QString& codeAndSeverity, std::size_t packet, int count = 1);

ByteBuffer hex(const char* digits);
QString hexOf(Bytes bytes);

} // namespace busproof::test
