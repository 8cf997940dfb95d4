#include "analysis/analysis.h"
#include "support/analysed.h"
#include "support/test_main.h"

#include <QDirIterator>

#include <set>

namespace busproof::test::analysis_corpus {

QString tallyText(const Summary& summary, std::string_view name)
{
    std::map<int, std::int64_t> total;
    for (const Channel& channel : summary.channels) {
        if (const auto tally = channel.counters.tallies.find(name); tally != channel.counters.tallies.end()) {
            for (const auto& [code, count] : tally->second) {
                total[code] += count;
            }
        }
    }
    QStringList parts;
    for (const auto& [code, count] : total) {
        parts << QStringLiteral("%1:%2").arg(code).arg(count);
    }
    return parts.isEmpty() ? "-" : parts.join(u' ');
}

QString counterText(const Summary& summary, std::string_view name)
{
    std::optional<std::int64_t> total;
    for (const Channel& channel : summary.channels) {
        if (channel.counters.values.contains(name)) {
            total = total.value_or(0) + channel.counters.value(name);
        }
    }
    return total ? QString::number(*total) : "-";
}

QString serverPorts(const Summary& summary)
{
    QStringList ports;
    for (const Channel& channel : summary.channels) {
        ports << qString(channel.endpoints.b).section(u':', -1);
    }
    ports.removeDuplicates();
    ports.removeAll(QString());
    return ports.isEmpty() ? "-" : ports.join(u' ');
}

QString codesOf(const Summary& summary)
{
    QStringList codes;
    for (const Finding& finding : summary.findings) {
        codes << qString(finding.code);
    }
    codes.removeDuplicates();
    codes.sort();
    return codes.join(u' ');
}

class CorpusTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        if (corpusFile(".").isEmpty()) {
            markSkipped();
        }
        REQUIRE_CORPUS();
    }

    void countsMatch_data()
    {
        QTest::addColumn<QStringList>("row");
        for (const QString& line : QString::fromUtf8(contentOf(corpusFile("expected-captures.tsv")))
                                       .split(u'\n', Qt::SkipEmptyParts)
                                       .mid(1)) {
            QTest::newRow(qPrintable(line.section(u'\t', 0, 0))) << line.split(u'\t');
        }
    }

    void countsMatch()
    {
        QFETCH(const QStringList, row);
        const auto summary = analyzeCaptures({{corpusFile(row[0])}});
        VERIFY_RESULT(summary);
        const QStringList ours{
            QString::number(summary->packets),         serverPorts(*summary),
            counterText(*summary, "i_frames"),         counterText(*summary, "s_frames"),
            counterText(*summary, "u_frames"),         tallyText(*summary, "types"),
            counterText(*summary, "objects"),          tallyText(*summary, "request_functions"),
            tallyText(*summary, "response_functions"), tallyText(*summary, "exception_functions")};
        QCOMPARE(ours, row.mid(1, 1) + row.mid(3, 9));
        QCOMPARE(std::ranges::count(summary->findings, Severity::Error, &Finding::severity), 0);
    }

    void findingsAreTrue_data()
    {
        QTest::addColumn<QString>("codes");
        // Its interrogation is answered with time tags.
        QTest::newRow("iec104/iec104_wireshark_session.pcap") << "iec104.nonstandard";
        QTest::newRow("iec104/iec104_ndpi_type36.pcap") << "";
        QTest::newRow("iec104/iec104_wireshark_sq1.pcapng") << "";
        QTest::newRow("made/iec104_rec_midstream_seq_wrap.pcapng") << "";
        QTest::newRow("made/iec104_rec_retransmissions.pcapng") << "iec104.command_rejected";
        QTest::newRow("made/iec104_edit_prp_both_lans.pcap") << "iec104.command_rejected";
        QTest::newRow("made/iec104_edit_capture_gap.pcap") << "capture.gap iec104.command_rejected";
        // Its last four requests have transaction id 0, and their answers 1 to 4.
        QTest::newRow("modbus/modbus_ndpi.pcap") << "modbus.unmatched_response";
        QTest::newRow("modbus/modbus_pcapplusplus.pcap") << "";
        QTest::newRow("modbus/modbus_plc4x_manual_test.pcapng") << "";
        // This server answers a read out of range with no registers.
        QTest::newRow("made/modbus_rec_jsmodbus_server_port5020.pcapng") << "modbus.wrong_response";
        QTest::newRow("made/modbus_rec_pymodbus_server.pcapng") << "modbus.exception modbus.no_response";
    }

    void findingsAreTrue()
    {
        QFETCH(const QString, codes);
        const auto summary = analyzeCaptures({{corpusFile(QTest::currentDataTag())}});
        VERIFY_RESULT(summary);
        QCOMPARE(codesOf(*summary), codes);
    }

    void gapCostsOneFrame()
    {
        QCOMPARE(counterText(analyzeCaptures({{corpusFile("made/iec104_edit_capture_gap.pcap")}}).value(),
                             "i_frames"),
                 "55");
    }

    void fieldbusCapturesAreQuiet()
    {
        int files = 0;
        for (const char* folder : {"ethercat", "ethernet", "profinet"}) {
            for (QDirIterator file(corpusFile(folder), QDir::Files); file.hasNext(); ++files) {
                const auto summary = analyzeCaptures({{file.next()}});
                VERIFY_RESULT(summary);
                // This one is a conformance test, in which tshark too shows aborts and diagnosis alarms.
                const bool hasFaults = file.fileName() == u"pn-connect-write-read-alarms.pcap";
                QCOMPARE(
                    codesOf(*summary).remove("capture.dropped"),
                    hasFaults
                        ? "link.outage link.unstable profinet.aborted profinet.diagnosis profinet.provider"
                        : "");
                QVERIFY(std::ranges::all_of(summary->channels,
                                            [&](const Channel& one) { return one.protocol->key == folder; }));
            }
        }
        QVERIFY(files >= 19);
    }
};

const bool registered = registerTest<CorpusTest>("analysis/corpus");

} // namespace busproof::test::analysis_corpus

#include "corpus_test.moc"
