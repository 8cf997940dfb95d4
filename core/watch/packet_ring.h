// The latest packets as a ring of pcapng files of bounded size.
#pragma once

#include "capture/pcapng_writer.h"

#include <deque>

namespace busproof {

class PacketRing {
public:
    /// Files of earlier runs in `folder` count towards `limit`.
    PacketRing(QString folder, std::vector<CaptureSource> sources, std::int64_t limit);

    void add(const Packet& packet);
    /// After an error, the next packet begins a new file.
    Result<> flush();

private:
    void close();

    QString m_folder;
    std::vector<CaptureSource> m_sources;
    std::int64_t m_limit;
    std::int64_t m_fileLimit;
    std::int64_t m_fileCount = 0;
    std::deque<std::pair<QString, std::int64_t>> m_closed; ///< With their sizes, the oldest first.
    std::int64_t m_closedSize = 0;
    std::optional<PcapngWriter> m_file;
};

} // namespace busproof
