#include "support/analysed.h"

#include "analysis/analyzer.h"
#include "base/finding_text.h"

namespace busproof::test {

Analysed::Analysed(const Recording& recording, const AnalysisOptions& options, LinkType linkType)
{
    Analyzer analyzer(options, {.history = this});
    PacketNumber number = 0;
    for (const auto& [time, bytes] : recording) {
        analyzer.add({{time, ++number}, linkType, bytes});
    }
    summary = analyzer.finish();
    // Every planted fault also proves that its text has a value for each placeholder.
    for (const Finding& finding : summary.findings) {
        for (const auto& [heading, text] : describe(finding).sections()) {
            if (text.isEmpty() || text.contains(u'?') || text.contains(u'{')) {
                qFatal("%s has an unfinished text: %s", finding.code.c_str(), qPrintable(text));
            }
        }
    }
}

std::int64_t Analysed::counter(std::string_view name) const
{
    std::int64_t sum = 0;
    for (const Channel& channel : summary.channels) {
        sum += channel.counters.value(name);
    }
    return sum;
}

QStringList expected(const QString& codeAndSeverity, std::size_t packet, int count)
{
    return {QStringLiteral("%1 @%2").arg(codeAndSeverity).arg(packet) +
            (count == 1 ? QString() : QStringLiteral(" x%1").arg(count))};
}

QStringList Analysed::findings() const
{
    QStringList lines;
    for (const Finding& finding : summary.findings) {
        lines << expected(qString(finding.code) + u' ' + qString(severityKey(finding.severity)),
                          finding.first.packet, static_cast<int>(finding.count));
    }
    return lines;
}

QStringList Analysed::blame() const
{
    QStringList codes;
    for (const Finding& finding : summary.findings) {
        if (!finding.concernsCapture()) {
            codes << qString(finding.code);
        }
    }
    return codes;
}

QStringList Analysed::values() const
{
    QStringList lines;
    for (const Sample& one : samples) {
        lines << QStringLiteral("%1=%2")
                     .arg(summary.points.at(one.point - 1).key.address)
                     .arg(numberText(one.reading.value));
    }
    return lines;
}

QString Analysed::message() const
{
    const FindingText text = summary.findings.empty() ? FindingText{} : describe(summary.findings.front());
    return text.seen + u' ' + text.expected;
}

ByteBuffer hex(const char* digits)
{
    const QByteArray octets = QByteArray::fromHex(digits);
    return {octets.begin(), octets.end()};
}

QString hexOf(Bytes bytes)
{
    return qString(toHex(bytes));
}

} // namespace busproof::test
