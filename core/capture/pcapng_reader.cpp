#include "capture/pcapng_reader.h"

#include <QFile>

#include <algorithm>
#include <cmath>
#include <utility>

namespace busproof {
namespace {

constexpr std::uint32_t sectionHeaderBlock = 0x0A0D0D0A;
constexpr std::uint32_t interfaceBlock = 1;
constexpr std::uint32_t obsoletePacketBlock = 2;
constexpr std::uint32_t simplePacketBlock = 3;
constexpr std::uint32_t statisticsBlock = 5;
constexpr std::uint32_t enhancedPacketBlock = 6;
constexpr std::uint32_t byteOrderMagic = 0x1A2B3C4D;

constexpr std::size_t smallestBlock = 12;
constexpr std::size_t largestBlock = 16 << 20;
constexpr std::size_t mostInterfaces = 65536;

struct Interface {
    LinkType linkType = LinkType::Ethernet;
    std::uint64_t ticksPerSecond = 1'000'000;
    std::int64_t offsetSeconds = 0;
    std::int64_t dropped = 0;

    Timestamp time(std::uint64_t ticks) const
    {
        // The years 1970 to 2106, as in pcap, keep every later sum of times from overflowing.
        constexpr std::int64_t latest = 0xFFFF'FFFF;
        const auto whole = static_cast<std::int64_t>(std::min<std::uint64_t>(ticks / ticksPerSecond, latest));
        const std::int64_t seconds = whole + std::clamp(offsetSeconds, -latest, latest);
        const double fraction =
            static_cast<double>(ticks % ticksPerSecond) / static_cast<double>(ticksPerSecond);
        return Timestamp(std::chrono::seconds(std::clamp<std::int64_t>(seconds, 0, latest)) +
                         fromSeconds(fraction));
    }
};

std::uint64_t ticksPerSecond(std::uint8_t resolution)
{
    const int exponent = resolution & 0x7F;
    return (resolution & 0x80) != 0 ? std::uint64_t{1} << std::min(exponent, 63)
                                    : static_cast<std::uint64_t>(std::pow(10.0, std::min(exponent, 19)));
}

class PcapngReader final : public CaptureFile {
public:
    explicit PcapngReader(const QString& path) : m_file(path) {}

    /// Reads up to the first packet, by when the interfaces are normally described.
    Result<> open()
    {
        if (!m_file.open(QIODevice::ReadOnly) || !readBlock() || !takeSectionHeader(ByteReader(m_body))) {
            return failure(m_file.fileName(),
                           Tr::tr("the pcapng header is cut off, damaged or of a later version"));
        }
        m_hasPacket = findPacket();
        const auto supported = [](const Interface& described) { return isSupported(described.linkType); };
        if (!m_interfaces.empty() && std::ranges::none_of(m_interfaces, supported)) {
            return failure(m_file.fileName(), unsupportedLinkTypeText(m_interfaces.front().linkType));
        }
        return {};
    }

    bool read(Packet& packet) override
    {
        if (!std::exchange(m_hasPacket, false) && (m_condition.damage || !findPacket())) {
            return false;
        }
        return takePacket(ByteReader(m_body), packet) || stopAtDamage();
    }

private:
    [[gnu::always_inline]] std::uint64_t number(ByteReader& reader, std::size_t octets) const
    {
        return m_bigEndian ? reader.bigEndian(octets) : reader.littleEndian(octets);
    }

    bool fill(std::size_t from, std::size_t to)
    {
        m_block.resize(to);
        const auto wanted = static_cast<qint64>(to - from);
        const qint64 got = m_file.read(reinterpret_cast<char*>(m_block.data() + from), wanted);
        m_condition.octetsRead += std::max<qint64>(got, 0);
        return got == wanted;
    }

    bool readBlock()
    {
        const std::int64_t before = m_condition.octetsRead;
        if (!fill(0, smallestBlock)) {
            return m_condition.octetsRead != before && stopAtCut();
        }
        ByteReader head(m_block);
        m_type = static_cast<std::uint32_t>(number(head, 4));
        if (m_type == sectionHeaderBlock) {
            m_bigEndian = ByteReader(Bytes(m_block).subspan(8)).u32be() == byteOrderMagic;
        }
        const std::size_t length = number(head, 4);
        if (length < smallestBlock || length > largestBlock || length % 4 != 0) {
            return stopAtDamage();
        }
        if (!fill(smallestBlock, length)) {
            return stopAtCut();
        }
        ByteReader block(m_block);
        block.skip(8);
        m_body = block.take(length - smallestBlock);
        return number(block, 4) == length || stopAtDamage();
    }

    bool findPacket()
    {
        while (readBlock()) {
            const ByteReader body(m_body);
            if (m_type == enhancedPacketBlock || m_type == simplePacketBlock ||
                m_type == obsoletePacketBlock) {
                return true;
            }
            if ((m_type == sectionHeaderBlock && !takeSectionHeader(body)) ||
                (m_type == interfaceBlock && !takeInterface(body))) {
                return stopAtDamage();
            }
            if (m_type == statisticsBlock) {
                takeStatistics(body);
            }
        }
        return false;
    }

    template <typename Visit>
    void forEachOption(ByteReader& body, const Visit& visit) const
    {
        while (body.remaining() >= 4) {
            const auto code = number(body, 2);
            const auto length = number(body, 2);
            ByteReader value(body.take(length));
            if (code == 0 || !body.ok()) {
                return;
            }
            visit(code, value);
            body.skip((4 - (length % 4)) % 4);
        }
    }

    bool takeSectionHeader(ByteReader body)
    {
        m_interfaces.clear();
        const bool hasMagic = number(body, 4) == byteOrderMagic;
        return hasMagic && number(body, 2) == 1;
    }

    bool takeInterface(ByteReader body)
    {
        Interface described{linkTypeFromNumber(static_cast<int>(number(body, 2)))};
        body.skip(6);
        if (!body.ok() || m_interfaces.size() == mostInterfaces) {
            return false;
        }
        forEachOption(body, [&](std::uint64_t code, ByteReader& value) {
            if (code == 9) { // if_tsresol
                described.ticksPerSecond = ticksPerSecond(value.u8());
            } else if (code == 14) { // if_tsoffset
                described.offsetSeconds = static_cast<std::int64_t>(number(value, 8));
            }
        });
        m_interfaces.push_back(described);
        return true;
    }

    std::int64_t dropCount(ByteReader& value) const
    {
        const std::uint64_t count = number(value, 8);
        return count > 0xFFFF'FFFF ? 0 : static_cast<std::int64_t>(count); // All ones means unknown.
    }

    /// Statistics are totals since the capture began, so only their growth is new.
    void raiseDropped(Interface& described, std::int64_t total)
    {
        m_condition.dropped += std::max<std::int64_t>(total - described.dropped, 0);
        described.dropped = std::max(described.dropped, total);
    }

    void takeStatistics(ByteReader body)
    {
        const auto index = number(body, 4);
        body.skip(8);
        std::int64_t total = 0;
        forEachOption(body, [&](std::uint64_t code, ByteReader& value) {
            if (code == 5 || code == 7) { // isb_ifdrop, isb_osdrop
                total += dropCount(value);
            }
        });
        if (index < m_interfaces.size()) {
            raiseDropped(m_interfaces[index], total);
        }
    }

    bool takePacket(ByteReader body, Packet& packet)
    {
        const bool simple = m_type == simplePacketBlock;
        const auto index = simple ? 0 : number(body, m_type == obsoletePacketBlock ? 2 : 4);
        if (index >= m_interfaces.size()) {
            return false;
        }
        Interface& described = m_interfaces[index];
        packet.linkType = described.linkType;
        packet.interfaceIndex = static_cast<int>(index);
        if (simple) {
            packet.at.time = m_lastTime;
            packet.wireLength = static_cast<std::uint32_t>(number(body, 4));
            packet.bytes = body.take(std::min<std::size_t>(packet.wireLength, body.remaining()));
            return body.ok();
        }
        body.skip(m_type == obsoletePacketBlock ? 2 : 0);
        const std::uint64_t high = number(body, 4);
        packet.at.time = m_lastTime = described.time(high << 32 | number(body, 4));
        const auto captured = number(body, 4);
        packet.wireLength = static_cast<std::uint32_t>(number(body, 4));
        packet.bytes = body.take(captured);
        if (!body.ok()) {
            return false;
        }
        body.skip((4 - (captured % 4)) % 4);
        forEachOption(body, [&](std::uint64_t code, ByteReader& value) {
            if (code == 4) { // epb_dropcount
                raiseDropped(described, described.dropped + dropCount(value));
            }
        });
        return true;
    }

    QFile m_file;
    ByteBuffer m_block;
    Bytes m_body;
    std::uint32_t m_type = 0;
    bool m_bigEndian = false;
    bool m_hasPacket = false;
    Timestamp m_lastTime;
    std::vector<Interface> m_interfaces;
};

} // namespace

Result<std::unique_ptr<CaptureFile>> openPcapng(const QString& path)
{
    auto reader = std::make_unique<PcapngReader>(path);
    if (const auto opened = reader->open(); !opened) {
        return failure(opened.error());
    }
    return reader;
}

} // namespace busproof
