#include "station/traffic_record.h"

#include "base/catalogue/station_findings.h"
#include "capture/packet_encoder.h"

namespace busproof::station {

TrafficRecord::TrafficRecord(const StationProtocol& spoken, Journal& journal)
    : recorder(spoken.frameSize, [this](Timestamp time, Side sender,
                                        const TcpSegment& segment) { add(time, sender, segment); }),
      frames(spoken.protocolOf, spoken.stationOf),
      m_journal(journal)
{}

Result<> TrafficRecord::begin(const RecordOptions& options, const AnalysisOptions& analysis)
{
    if (options.analyses) {
        m_analyzer = std::make_unique<Analyzer>(analysis, AnalysisSinks());
    }
    if (!options.recording.isEmpty()) {
        m_recording = std::make_unique<PcapngWriter>(options.recording);
    }
    m_largestRecording = options.largestRecording;
    frames.setOn(true, options.framesOf);
    return (m_recording ? m_recording->flush() : Result<>()).and_then([&] {
        return options.frameFile.isEmpty() ? Result<>() : frames.writeTo(options.frameFile);
    });
}

void TrafficRecord::add(Timestamp time, Side sender, const TcpSegment& segment)
{
    const ByteBuffer packet = encodeEthernetPacket(segment);
    ++m_packets;
    if (m_analyzer) {
        m_analyzer->add({{time, m_packets},
                         LinkType::Ethernet,
                         packet,
                         static_cast<std::uint32_t>(packet.size()),
                         0,
                         m_packets});
    }
    if (m_recording) {
        m_recording->add(time, packet);
    }
    if (m_recording && m_recording->size() >= m_largestRecording) {
        flush();
    }
    frames.add(time, sender, segment, packet);
}

void TrafficRecord::reportEnd(const QString& why)
{
    m_journal.finding({stationFinding("recording_ended"), {}, {{"why", why}}, qHash(why)});
}

std::int64_t TrafficRecord::flush()
{
    if (const auto logged = frames.flush(); !logged && !std::exchange(m_hasFrameFileFailed, true)) {
        reportEnd(logged.error().message);
    }
    if (m_recording) {
        const auto written = m_recording->flush();
        m_recorded = written ? m_recording->size() : m_recorded;
        if (!written || m_recorded >= m_largestRecording) {
            reportEnd(written ? Tr::tr("the recording has reached %1 MiB").arg(m_largestRecording >> 20)
                              : written.error().message);
            m_recording.reset();
        }
    }
    return m_recorded;
}

} // namespace busproof::station
