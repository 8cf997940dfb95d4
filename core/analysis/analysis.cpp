#include "analysis/analysis.h"

#include "analysis/analyzer.h"
#include "base/catalogue/capture_findings.h"
#include "capture/capture_merger.h"

#include <QFileInfo>

namespace busproof {
namespace {

constexpr PacketNumber packetsPerProgress = 8192;

std::string fileNameOf(const MergedFile& file)
{
    return QFileInfo(file.path).fileName().toStdString();
}

void reportCondition(Analyzer& analyzer, const MergedFile& file, std::size_t index)
{
    if (file.condition.damage) {
        analyzer.addCaptureFinding(
            {captureFinding("truncated"),
             file.last,
             {{"file", fileNameOf(file)}, {"packets", file.packets}, {"detail", *file.condition.damage}},
             index});
    }
    if (file.condition.dropped > 0) {
        analyzer.addCaptureFinding({captureFinding("dropped"),
                                    file.last,
                                    {{"file", fileNameOf(file)}, {"packets", file.condition.dropped}},
                                    index});
    }
}

} // namespace

Result<Summary> analyzeCaptures(const AnalysisJob& job, AnalysisSinks sinks, const Progress& progress)
{
    auto merger = CaptureMerger::open(job.captures);
    if (!merger) {
        return failure(merger.error());
    }
    Analyzer analyzer(job.options, sinks);
    std::vector<std::string> names;
    std::ranges::transform(merger->files(), std::back_inserter(names), fileNameOf);
    analyzer.nameSources(names, false);
    for (const Packet* packet = merger->next(); packet != nullptr && packet->at.packet <= job.lastPacket;
         packet = merger->next()) {
        analyzer.add(*packet);
        if (!isSupported(packet->linkType)) {
            analyzer.addCaptureFinding({captureFinding("unsupported"),
                                        packet->at,
                                        {{"file", fileNameOf(merger->files()[packet->file])},
                                         {"link_type", linkTypeText(packet->linkType)}},
                                        static_cast<std::uint64_t>(packet->linkType)});
        }
        if (packet->at.packet % packetsPerProgress == 1 && !carryOn(progress, merger->shareRead())) {
            return cancellation();
        }
    }
    std::vector<CaptureInfo> captures;
    for (const MergedFile& file : merger->files()) {
        reportCondition(analyzer, file, captures.size());
        captures.push_back(
            {QFileInfo(file.path).absoluteFilePath(), file.size, file.packets, file.condition.dropped});
    }
    Summary summary = analyzer.finish();
    summary.captures = std::move(captures);
    summary.addFindings(job.stationFindings);
    return summary;
}

} // namespace busproof
