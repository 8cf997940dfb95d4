// Merges capture files by time and numbers their packets. A file is open only while its packets are
// due, so a ring of a thousand files costs no more than one.
#pragma once

#include "capture/capture_file.h"

#include <QStringList>

namespace busproof {

struct MergedFile {
    QString path;
    std::int64_t size = 0;
    PacketNumber packets = 0;
    Moment last; ///< Its latest time so far, and the merged number of its last packet.
    CaptureCondition condition;
};

class CaptureMerger {
public:
    /// Fails on the first file that is no readable capture, before any work is done.
    static Result<CaptureMerger> open(const QStringList& paths);

    /// Null at the end. The packet is valid until the next call.
    const Packet* next();

    const std::vector<MergedFile>& files() const { return m_files; }
    double shareRead() const;

private:
    struct Waiting {
        Timestamp firstTime;
        int file = 0;
    };
    struct Reader {
        std::unique_ptr<CaptureFile> file;
        Packet packet;
    };

    void admit(int file);
    void refill(std::size_t reader);
    std::size_t earliestReader() const;

    std::vector<MergedFile> m_files;
    std::vector<Waiting> m_waiting; ///< Earliest last.
    std::vector<Reader> m_readers;
    std::optional<std::size_t> m_handedOut;
    PacketNumber m_count = 0;
};

} // namespace busproof
