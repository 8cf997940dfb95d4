#include "analysis/analysis.h"
#include "capture/capture_file.h"
#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/scripts.h"
#include "support/test_main.h"

#include <QDirIterator>

#include <pcap/pcap.h>

namespace busproof::test::capture_capture_files {

class Pcapng {
public:
    explicit Pcapng(bool bigEndian = false) { section(bigEndian); }

    void section(bool bigEndian)
    {
        m_bigEndian = bigEndian;
        block(0x0A0D0D0A, {number(0x1A2B3C4D, 4), number(1, 2), number(0, 2), number(~0ULL, 8)});
    }

    void interface(int linkType, std::uint8_t resolution = 6)
    {
        block(1, {number(linkType, 2), number(0, 2), number(1000 + linkType, 4), option(9, resolution, 1)});
    }

    void packet(int onInterface, std::uint64_t ticks, const ByteBuffer& bytes)
    {
        block(6, {number(onInterface, 4), number(ticks >> 32, 4), number(ticks, 4), number(bytes.size(), 4),
                  number(bytes.size(), 4), bytes});
    }

    void dropped(std::uint64_t count) { block(5, {number(0, 4), number(0, 8), option(5, count, 8)}); }

    QByteArray content() const
    {
        return {reinterpret_cast<const char*>(m_file.bytes().data()), std::ssize(m_file.bytes())};
    }

private:
    ByteBuffer number(std::uint64_t value, std::size_t size) const
    {
        return m_bigEndian ? ByteWriter().bigEndian(value, size).bytes()
                           : ByteWriter().littleEndian(value, size).bytes();
    }

    ByteBuffer option(int code, std::uint64_t value, std::size_t size) const
    {
        return ByteWriter()
            .append(number(code, 2))
            .append(number(size, 2))
            .append(number(value, size))
            .bytes();
    }

    void block(std::uint32_t type, std::initializer_list<ByteBuffer> parts)
    {
        ByteWriter body;
        for (const ByteBuffer& part : parts) {
            body.append(part).littleEndian(0, part.size() > 2 ? (4 - (part.size() % 4)) % 4 : 0);
        }
        const ByteBuffer length = number(12 + body.bytes().size(), 4);
        m_file.append(number(type, 4)).append(length).append(body.bytes()).append(length);
    }

    ByteWriter m_file;
    bool m_bigEndian = false;
};

std::uint64_t microseconds(Timestamp time)
{
    return time.time_since_epoch() / 1us;
}

Pcapng pcapngOf(const Recording& recording)
{
    Pcapng file;
    file.interface(1);
    for (const auto& [time, bytes] : recording) {
        file.packet(0, microseconds(time), bytes);
    }
    return file;
}

QStringList codes(const Summary& summary)
{
    QStringList found;
    for (const Finding& finding : summary.findings) {
        found << qString(finding.code);
    }
    return found;
}

class CaptureFilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const Recording m_healthy = healthyIec104(2404);
    const std::int64_t m_frames = Analysed(m_healthy).counter("frames");

    QString saved(const QString& name, const Recording& recording) const
    {
        return writeCapture(m_folder.filePath(name), recording) ? m_folder.filePath(name) : QString();
    }

    Result<Summary> analysisOf(const QByteArray& content) const
    {
        return analyzeCaptures({{written(m_folder.filePath("capture"), content)}});
    }

private Q_SLOTS:
    void cutFileIsAnalysedAsFarAsItGoes()
    {
        const Recording start = without(m_healthy, 12, m_healthy.size());
        for (const QByteArray& whole : {contentOf(saved("whole.pcap", start)), pcapngOf(start).content()}) {
            PacketNumber before = 0;
            int cleanCuts = 0;
            for (qsizetype size = 28; size < whole.size(); ++size) {
                const auto summary = analysisOf(whole.left(size));
                VERIFY_RESULT(summary);
                cleanCuts += summary->findings.empty() ? 1 : 0;
                QVERIFY(summary->findings.empty() || codes(*summary) == QStringList{"capture.truncated"});
                QVERIFY(summary->packets >= before);
                before = summary->packets;
            }
            QCOMPARE(before, 11);
            QVERIFY(cleanCuts <= 13); // Only between two records does a cut leave no trace.
        }
    }

    void damageEndsTheFile()
    {
        for (const QByteArray& whole :
             {contentOf(saved("whole.pcap", m_healthy)), pcapngOf(m_healthy).content()}) {
            for (const char filler : {'\0', '\x7F'}) {
                const auto summary = analysisOf(whole + QByteArray(4096, filler));
                QCOMPARE(summary.value().packets, std::ssize(m_healthy));
                QCOMPARE(codes(*summary), QStringList{"capture.truncated"});
            }
        }
    }

    void pcapngOfSeveralInterfacesAndSections()
    {
        Pcapng file;
        file.interface(105);
        file.interface(1, 9);
        file.interface(101, 0x80 | 20);
        file.packet(0, microseconds(testStart), hex("08 00 00 00"));
        for (std::size_t index = 0; index < m_healthy.size(); ++index) {
            const auto& [time, bytes] = m_healthy[index];
            if (index == 40) {
                file.section(true);
                file.interface(1);
            }
            if (index >= 40) {
                file.packet(0, microseconds(time), bytes);
            } else if (index % 2 == 0) {
                file.packet(1, time.time_since_epoch().count(), bytes);
            } else {
                file.packet(2, std::llround(toSeconds(time.time_since_epoch()) * (1 << 20)),
                            copyOf(Bytes(bytes).subspan(14)));
            }
        }
        const auto summary = analysisOf(file.content());
        VERIFY_RESULT(summary);
        QCOMPARE(codes(*summary), QStringList{"capture.unsupported"});
        QCOMPARE(summary->channels.at(0).counters.value("frames"), m_frames);
        QCOMPARE(summary->period, (TimeRange{testStart, m_healthy.back().time}));
    }

    void recordedDropsAreReported()
    {
        Pcapng file = pcapngOf(m_healthy);
        file.dropped(3);
        file.dropped(7);
        const Summary summary = analysisOf(file.content()).value();
        QCOMPARE(codes(summary), QStringList{"capture.dropped"});
        QCOMPARE(summary.captures[0].dropped, 7);
    }

    void filesMergeByTime()
    {
        const Recording middle = without(without(m_healthy, 60, m_healthy.size()), 0, 30);
        const QStringList files{
            saved("late.pcap", without(m_healthy, 0, 60)), saved("master.pcap", onlyFrom(middle, 40000)),
            written(m_folder.filePath("outstation.pcapng"), pcapngOf(onlyFrom(middle, 2404)).content()),
            saved("none.pcap", {}), saved("early.pcap", without(m_healthy, 30, m_healthy.size()))};
        const Summary summary = analyzeCaptures({files}).value();
        QCOMPARE(codes(summary), QStringList());
        QCOMPARE(summary.packets, std::ssize(m_healthy));
        QCOMPARE(summary.channels.size(), 1U);
        QCOMPARE(summary.channels[0].counters.value("frames"), m_frames);
    }

    void timeBetweenFilesIsNoSilence()
    {
        Iec104Link link;
        link.start();
        link.measure();
        Recording nextDay;
        TcpDialogue(nextDay, endpoints(80), testStart + 24h).open();
        QCOMPARE(
            codes(analyzeCaptures({{saved("monday.pcap", link.recording), saved("tuesday.pcap", nextDay)}})
                      .value()),
            QStringList());
    }

    void pcapngReaderAgreesWithLibpcap()
    {
        REQUIRE_CORPUS();
        int packets = 0;
        for (QDirIterator files(corpusFile("."), {"*.pcapng"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            const auto ours = openCaptureFile(path);
            std::array<char, PCAP_ERRBUF_SIZE> error{};
            const std::unique_ptr<pcap_t, decltype(&pcap_close)> theirs(
                pcap_open_offline_with_tstamp_precision(qPrintable(path), PCAP_TSTAMP_PRECISION_NANO,
                                                        error.data()),
                pcap_close);
            QVERIFY2(ours && theirs, qPrintable(path));
            pcap_pkthdr* header = nullptr;
            const u_char* data = nullptr;
            Packet packet;
            for (; pcap_next_ex(theirs.get(), &header, &data) == 1; ++packets) {
                QVERIFY((*ours)->read(packet));
                QCOMPARE(packet.at.time,
                         Timestamp(std::chrono::seconds(header->ts.tv_sec) + Duration(header->ts.tv_usec)));
                QCOMPARE(packet.wireLength, header->len);
                QVERIFY(std::ranges::equal(packet.bytes, Bytes(data, header->caplen)));
            }
            QVERIFY(!(*ours)->read(packet) && !(*ours)->condition().damage);
        }
        QVERIFY(packets > 10'000);
    }
};

const bool registered = registerTest<CaptureFilesTest>("capture/capture_files");

} // namespace busproof::test::capture_capture_files

#include "capture_files_test.moc"
