// Writes packets to a pcapng file as they come. libpcap writes only the older format.
#pragma once

#include "base/bytes.h"
#include "base/result.h"
#include "base/timestamp.h"
#include "capture/packet.h"

#include <QFile>

namespace busproof {

struct CaptureSource {
    QString name;
    LinkType linkType = LinkType::Ethernet;
};

class PcapngWriter {
public:
    /// Replaces the file. The first error sticks, and flush() reports it.
    explicit PcapngWriter(const QString& path, const std::vector<CaptureSource>& sources = {{}});

    void add(Timestamp time, Bytes packet) { add(Packet{.at = {time}, .bytes = packet}); }
    /// Its `file` is its source.
    void add(const Packet& packet);
    Result<> flush();

    QString path() const { return m_file.fileName(); }
    std::int64_t size() const { return m_size; }

private:
    void writeBlock(std::uint32_t type, Bytes fields, Bytes data = {});

    QFile m_file;
    std::int64_t m_size = 0;
    Result<> m_status;
};

} // namespace busproof
