#include "telecontrol/file_fetch.h"

#include "telecontrol/terms.h"

#include <numeric>

namespace busproof::telecontrol {

namespace {

enum FileType : std::uint8_t { FileReady = 120, SectionReady, Call, Last, Acknowledge, Segment };
enum FileCall : std::uint8_t { SelectFile = 1, CallFile = 2, DropFile = 3, CallSection = 6 };
enum FileEnd : std::uint8_t { FileDone = 1, FileBad, SectionDone, SectionBad };

constexpr std::uint8_t fileTransferCause = 13;
constexpr std::uint64_t notReady = 0x80;

} // namespace

ByteBuffer FileFetch::asdu(std::uint8_t type, std::uint64_t section, std::uint64_t qualifier) const
{
    return asduOf({type, fileTransferCause, m_station}, {m_address, {m_name, section, qualifier}});
}

ByteBuffer FileFetch::select() const
{
    return asdu(Call, 0, SelectFile);
}

FileFetch::Turn FileFetch::receive(const iec104::AsduView& received)
{
    const iec104::InformationObject object = received.object(0);
    const auto& fields = object.elements;
    const auto giveUp = [&](const QString& why) { return Turn{asdu(Call, 0, DropFile), failure(why)}; };
    if (object.address != m_address || fields[0] != m_name) {
        return {};
    }
    if (received.header.type == FileReady) {
        m_length = fields[1];
        m_content.clear();
        return (fields[2] & notReady) != 0 ? Turn{{}, failure(Tr::tr("the file is not offered"))}
                                           : Turn{asdu(Call, 0, CallFile)};
    }
    if (!m_length) {
        return giveUp(Tr::tr("data came before the file was ready"));
    }
    if (received.header.type == SectionReady) {
        m_sectionStart = m_content.size();
        m_sectionLength = fields[2];
        return (fields[3] & notReady) != 0 ? giveUp(Tr::tr("section %1 is not ready").arg(fields[1]))
                                           : Turn{asdu(Call, fields[1], CallSection)};
    }
    if (received.header.type == Segment) {
        m_content.insert(m_content.end(), object.segment.begin(), object.segment.end());
        return m_content.size() > m_length ? giveUp(Tr::tr("the file is longer than announced")) : Turn();
    }
    return received.header.type == Last ? finishPart(object) : Turn();
}

FileFetch::Turn FileFetch::finishPart(const iec104::InformationObject& last)
{
    const auto [name, section, end, checksum] = last.elements;
    if (end != FileDone && end != SectionDone) {
        return {{}, failure(Tr::tr("the outstation aborted the transfer"))};
    }
    const Bytes part = Bytes(m_content).subspan(end == FileDone ? 0 : m_sectionStart);
    const bool isWhole = part.size() == (end == FileDone ? m_length : m_sectionLength);
    if (!isWhole || (std::accumulate(part.begin(), part.end(), 0U) & 0xFF) != checksum) {
        return {asdu(Acknowledge, section, end == FileDone ? FileBad : SectionBad),
                failure(isWhole ? Tr::tr("the checksum is wrong")
                                : Tr::tr("the length is not the one announced"))};
    }
    return {asdu(Acknowledge, section, end),
            end == FileDone ? std::optional<Result<ByteBuffer>>(m_content) : std::nullopt};
}

} // namespace busproof::telecontrol
