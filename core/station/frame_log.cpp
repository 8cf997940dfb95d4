#include "station/frame_log.h"

#include <ranges>

namespace busproof::station {

Result<> FrameLog::writeTo(const QString& path)
{
    m_file = std::make_unique<PcapngWriter>(path);
    return m_file->flush();
}

void FrameLog::setOn(bool isOn, std::optional<std::uint16_t> onlyStation)
{
    m_isOn = isOn;
    m_onlyStation = onlyStation;
}

// What is left out keeps its TCP numbers, so a reader sees a hole in the capture and blames no device.
void FrameLog::add(Timestamp time, Side sender, const TcpSegment& segment, const ByteBuffer& packet)
{
    const auto station = m_onlyStation ? m_stationOf(segment.payload) : std::nullopt;
    if (!m_isOn || (station && station != m_onlyStation)) {
        return;
    }
    if (m_file) {
        m_file->add(time, packet);
    }
    m_entries.push_back(std::make_shared<Entry>(
        Entry{time, sender, segment.source, segment.destination, segment.payload.size(), packet}));
    if (m_entries.size() > mostKept) {
        m_entries.pop_front();
    }
}

Result<> FrameLog::save(const QString& path) const
{
    PcapngWriter file(path);
    for (const auto& entry : m_entries) {
        file.add(entry->time, entry->packet);
    }
    return file.flush();
}

Table FrameLog::table() const
{
    std::vector<std::shared_ptr<const Entry>> frames;
    std::copy_if(m_entries.rbegin(), m_entries.rend(), std::back_inserter(frames),
                 [](const auto& entry) { return entry->frameSize > 0; });
    return tableOf(
        {{Tr::tr("Time (UTC)")}, {Tr::tr("From")}, {Tr::tr("To")}, {Tr::tr("Content")}, {Tr::tr("Octets")}},
        std::move(frames), [protocolOf = m_protocolOf](const std::shared_ptr<const Entry>& entry) {
            const Bytes frame = Bytes(entry->packet).last(entry->frameSize);
            return Row{timeCell(entry->time),
                       {qString(entry->source.text())},
                       {qString(entry->destination.text())},
                       {protocolOf(frame).summarise(frame, entry->sender)},
                       {qString(toHex(frame))}};
        });
}

} // namespace busproof::station
