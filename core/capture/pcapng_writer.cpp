#include "capture/pcapng_writer.h"

#include "base/files.h"
#include "base/text.h"
#include "capture/packet.h"

namespace busproof {

PcapngWriter::PcapngWriter(const QString& path, const std::vector<CaptureSource>& sources)
    : m_file(path), m_status(checkWritable(path))
{
    if (m_status && !m_file.open(QIODevice::WriteOnly)) {
        m_status = failure(path, Tr::tr("cannot be written: %1").arg(m_file.errorString()));
    }
    constexpr std::uint16_t timeResolution = 9;
    constexpr std::uint8_t nanoseconds = 9;
    writeBlock(0x0A0D'0D0A,
               ByteWriter().u32le(0x1A2B'3C4D).u16le(1).u16le(0).littleEndian(~std::uint64_t{0}, 8).bytes());
    for (const auto& [source, linkType] : sources) {
        constexpr std::uint16_t interfaceName = 2;
        const QByteArray name = source.left(200).toUtf8();
        ByteWriter fields;
        fields.u32le(static_cast<unsigned>(linkType))
            .u32le(0)
            .u16le(timeResolution)
            .u16le(1)
            .u32le(nanoseconds);
        if (!name.isEmpty()) {
            fields.u16le(interfaceName)
                .u16le(name.size())
                .append(bytesOf(name))
                .littleEndian(0, (4 - (name.size() % 4)) % 4);
        }
        writeBlock(1, fields.u32le(0).bytes());
    }
}

void PcapngWriter::writeBlock(std::uint32_t type, Bytes fields, Bytes data)
{
    const std::size_t padding = (4 - (data.size() % 4)) % 4;
    const std::size_t length = 12 + fields.size() + data.size() + padding;
    ByteWriter block;
    block.u32le(type).u32le(length).append(fields).append(data).littleEndian(0, padding).u32le(length);
    if (m_status &&
        m_file.write(reinterpret_cast<const char*>(block.bytes().data()), std::ssize(block.bytes())) < 0) {
        m_status = failure(path(), Tr::tr("cannot be written: %1").arg(m_file.errorString()));
    }
    m_size += std::ssize(block.bytes());
}

void PcapngWriter::add(const Packet& packet)
{
    constexpr std::uint32_t enhancedPacket = 6;
    const auto ticks = static_cast<std::uint64_t>(packet.at.time.time_since_epoch().count());
    writeBlock(enhancedPacket,
               ByteWriter()
                   .u32le(packet.file)
                   .u32le(ticks >> 32)
                   .u32le(ticks)
                   .u32le(packet.bytes.size())
                   .u32le(std::max<std::size_t>(packet.wireLength, packet.bytes.size()))
                   .bytes(),
               packet.bytes);
}

Result<> PcapngWriter::flush()
{
    if (m_status && !m_file.flush()) {
        m_status = failure(path(), Tr::tr("cannot be written: %1").arg(m_file.errorString()));
    }
    return m_status;
}

} // namespace busproof
