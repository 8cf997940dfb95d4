#include "watch/packet_ring.h"

#include <QDir>

namespace busproof {

PacketRing::PacketRing(QString folder, std::vector<CaptureSource> sources, std::int64_t limit)
    : m_folder(std::move(folder)),
      m_sources(std::move(sources)),
      m_limit(limit),
      m_fileLimit(std::min<std::int64_t>(limit / 8, 32 << 20))
{
    for (const QFileInfo& file :
         QDir(m_folder).entryInfoList({"ring-??????????.pcapng"}, QDir::Files, QDir::Name)) {
        m_closed.emplace_back(file.filePath(), file.size());
        m_closedSize += file.size();
        m_fileCount = std::max<std::int64_t>(m_fileCount, file.baseName().mid(5).toLongLong());
    }
}

void PacketRing::close()
{
    m_closed.emplace_back(m_file->path(), m_file->size());
    m_closedSize += m_file->size();
    m_file.reset();
}

void PacketRing::add(const Packet& packet)
{
    constexpr std::int64_t blockOverhead = 36;
    if (m_limit == 0) {
        return;
    }
    if (m_file && m_file->size() + std::ssize(packet.bytes) + blockOverhead > m_fileLimit) {
        close();
    }
    if (!m_file) {
        for (; !m_closed.empty() && m_closedSize + m_fileLimit > m_limit; m_closed.pop_front()) {
            QFile::remove(m_closed.front().first);
            m_closedSize -= m_closed.front().second;
        }
        m_file.emplace(m_folder +
                           QString::asprintf("/ring-%010lld.pcapng", static_cast<long long>(++m_fileCount)),
                       m_sources);
    }
    m_file->add(packet);
}

Result<> PacketRing::flush()
{
    Result<> flushed = m_file ? m_file->flush() : Result<>();
    if (!flushed) {
        close();
    }
    return flushed;
}

} // namespace busproof
