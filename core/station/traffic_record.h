// Hands a station's own traffic to the same analysis as a capture, to a recording, and to the frame log.
#pragma once

#include "analysis/analyzer.h"
#include "simulation/connection_recorder.h"
#include "station/frame_log.h"

namespace busproof::station {

struct RecordOptions {
    bool analyses = false; ///< While running, in memory.
    QString recording;     ///< A file for all of it, up to `largestRecording`.
    QString frameFile;     ///< A file for what the frame log takes.
    std::optional<std::uint16_t> framesOf;
    std::int64_t largestRecording = 512 << 20;
};

struct StationProtocol {
    FrameLog::ProtocolOf protocolOf;
    ConnectionRecorder::FrameSize frameSize;
    FrameLog::StationOf stationOf;
};

class TrafficRecord {
public:
    TrafficRecord(const StationProtocol& spoken, Journal& journal);
    Q_DISABLE_COPY_MOVE(TrafficRecord)
    ~TrafficRecord() = default;

    Result<> begin(const RecordOptions& options, const AnalysisOptions& analysis);
    /// Gives how much of the recording is on the disk.
    std::int64_t flush();
    PacketNumber packets() const { return m_packets; }
    /// Once, and only if it `analyses`.
    Summary finish() { return m_analyzer->finish(); }

    ConnectionRecorder recorder;
    FrameLog frames;

private:
    void add(Timestamp time, Side sender, const TcpSegment& segment);
    void reportEnd(const QString& why);

    Journal& m_journal;
    std::unique_ptr<Analyzer> m_analyzer;
    std::unique_ptr<PcapngWriter> m_recording;
    std::int64_t m_recorded = 0;
    std::int64_t m_largestRecording = 0;
    PacketNumber m_packets = 0;
    bool m_hasFrameFileFailed = false;
};

} // namespace busproof::station
