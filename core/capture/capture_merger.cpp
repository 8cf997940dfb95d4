#include "capture/capture_merger.h"

#include <QFileInfo>

#include <algorithm>

namespace busproof {

Result<CaptureMerger> CaptureMerger::open(const QStringList& paths)
{
    CaptureMerger merger;
    for (const QString& path : paths) {
        const auto file = openCaptureFile(path);
        if (!file) {
            return failure(file.error());
        }
        Packet first;
        (*file)->read(first);
        merger.m_waiting.push_back({first.at.time, static_cast<int>(merger.m_files.size())});
        merger.m_files.push_back({path, QFileInfo(path).size()});
    }
    std::ranges::stable_sort(merger.m_waiting, {}, &Waiting::firstTime);
    std::ranges::reverse(merger.m_waiting);
    return merger;
}

const Packet* CaptureMerger::next()
{
    if (m_handedOut) {
        refill(*m_handedOut);
        m_handedOut.reset();
    }
    while (!m_waiting.empty() &&
           (m_readers.empty() || m_waiting.back().firstTime < m_readers[earliestReader()].packet.at.time)) {
        admit(m_waiting.back().file);
        m_waiting.pop_back();
    }
    if (m_readers.empty()) {
        return nullptr;
    }
    const std::size_t earliest = earliestReader();
    m_handedOut = earliest;
    Packet& packet = m_readers[earliest].packet;
    MergedFile& file = m_files[packet.file];
    packet.at.packet = ++m_count;
    packet.numberInFile = ++file.packets;
    file.last = {std::max(file.last.time, packet.at.time), packet.at.packet};
    return &packet;
}

double CaptureMerger::shareRead() const
{
    std::int64_t read = 0;
    std::int64_t size = 1;
    for (const MergedFile& file : m_files) {
        read += file.condition.octetsRead;
        size += file.size;
    }
    return std::min(static_cast<double>(read) / static_cast<double>(size), 1.0);
}

void CaptureMerger::admit(int file)
{
    auto opened = openCaptureFile(m_files[file].path);
    if (!opened) {
        m_files[file].condition.damage = Tr::phrase("the file was removed or changed during the analysis");
        return;
    }
    m_readers.push_back({std::move(*opened), Packet{.file = file}});
    refill(m_readers.size() - 1);
}

void CaptureMerger::refill(std::size_t reader)
{
    auto& [file, packet] = m_readers[reader];
    const bool hasPacket = file->read(packet);
    m_files[packet.file].condition = file->condition();
    if (!hasPacket) {
        m_readers.erase(m_readers.begin() + static_cast<std::ptrdiff_t>(reader));
    }
}

std::size_t CaptureMerger::earliestReader() const
{
    const auto timeOf = [](const Reader& reader) { return reader.packet.at.time; };
    return std::ranges::min_element(m_readers, {}, timeOf) - m_readers.begin();
}

} // namespace busproof
