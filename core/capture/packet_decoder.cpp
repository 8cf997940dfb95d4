#include "capture/packet_decoder.h"

#include <algorithm>
#include <utility>

namespace busproof {
namespace {

constexpr std::uint16_t etherTypeIpv4 = 0x0800;
constexpr std::uint16_t etherTypeIpv6 = 0x86DD;
constexpr std::uint16_t etherTypeHsr = 0x892F;
constexpr std::uint8_t ipProtocolTcp = 6;
constexpr std::uint8_t ipProtocolUdp = 17;

constexpr bool isVlanTag(std::uint16_t etherType)
{
    return etherType == 0x8100 || etherType == 0x88A8 || etherType == 0x9100;
}

std::uint16_t etherTypeByIpVersion(ByteReader reader)
{
    const int version = reader.u8() >> 4;
    if (version == 4) {
        return etherTypeIpv4;
    }
    return version == 6 ? etherTypeIpv6 : 0;
}

std::uint16_t readLinkHeader(LinkType linkType, ByteReader& reader)
{
    switch (linkType) {
    case LinkType::Ethernet:
        reader.skip(12);
        return reader.u16be();
    case LinkType::LinuxCooked:
        reader.skip(14);
        return reader.u16be();
    case LinkType::LinuxCooked2:
        return ByteReader(reader.take(20)).u16be();
    case LinkType::Null:
    case LinkType::Loop:
        reader.skip(4); // The address family's number and byte order differ between systems.
        return etherTypeByIpVersion(reader);
    case LinkType::RawIp:
    case LinkType::RawIpv4:
    case LinkType::RawIpv6:
        return etherTypeByIpVersion(reader);
    }
    return 0;
}

struct IpPayload {
    std::size_t length = 0;
    bool hasTransportHeader = true; ///< Not so in a later fragment.
};

std::optional<IpPayload> readIpv4(ByteReader& reader, DecodedPacket& packet)
{
    const std::size_t captured = reader.remaining();
    const std::uint8_t versionAndLength = reader.u8();
    const std::size_t headerLength = std::size_t{4} * (versionAndLength & 0x0F);
    reader.skip(1);
    const std::size_t stated = reader.u16be();
    const std::size_t total = stated == 0 ? captured : stated; // Segmentation offload leaves it 0.
    reader.skip(2);
    const bool firstFragment = (reader.u16be() & 0x1FFF) == 0;
    reader.skip(1);
    packet.ipProtocol = reader.u8();
    reader.skip(2);
    packet.segment.source.address.low = reader.u32be();
    packet.segment.destination.address.low = reader.u32be();
    if (versionAndLength >> 4 != 4 || headerLength < 20 || total < headerLength) {
        return std::nullopt;
    }
    reader.skip(headerLength - 20);
    return IpPayload{total - headerLength, firstFragment};
}

std::optional<IpPayload> readIpv6(ByteReader& reader, DecodedPacket& packet)
{
    const bool isVersion6 = reader.u32be() >> 28 == 6;
    const std::size_t stated = reader.u16be();
    std::uint8_t next = reader.u8();
    reader.skip(1);
    packet.segment.source.address = {reader.bigEndian(8), reader.bigEndian(8), true};
    packet.segment.destination.address = {reader.bigEndian(8), reader.bigEndian(8), true};
    const std::size_t end = reader.position() + (stated == 0 ? reader.remaining() : stated);

    constexpr std::uint8_t hopByHop = 0;
    constexpr std::uint8_t routing = 43;
    constexpr std::uint8_t fragment = 44;
    constexpr std::uint8_t authentication = 51;
    constexpr std::uint8_t options = 60;
    bool firstFragment = true;
    while (reader.ok() && firstFragment &&
           (next == hopByHop || next == routing || next == fragment || next == authentication ||
            next == options)) {
        const std::uint8_t header = std::exchange(next, reader.u8());
        const std::size_t length = reader.u8();
        if (header == fragment) {
            firstFragment = reader.u16be() >> 3 == 0;
            reader.skip(4);
        } else {
            reader.skip((length * (header == authentication ? 4 : 8)) + 6);
        }
    }
    packet.ipProtocol = next;
    if (!isVersion6 || reader.position() > end) {
        return std::nullopt;
    }
    return IpPayload{end - reader.position(), firstFragment};
}

bool readTcp(ByteReader& reader, std::size_t length, TcpSegment& segment)
{
    segment.source.port = reader.u16be();
    segment.destination.port = reader.u16be();
    segment.sequence = reader.u32be();
    segment.acknowledgement = reader.u32be();
    const std::size_t headerLength = std::size_t{4} * (reader.u8() >> 4);
    segment.flags = reader.u8();
    if (!reader.ok() || headerLength < 20 || headerLength > length) {
        return false;
    }
    reader.skip(std::min(headerLength - 14, reader.remaining()));
    const std::size_t sent = length - headerLength;
    segment.payload = reader.rest().first(std::min(sent, reader.remaining()));
    segment.clipped = static_cast<std::uint32_t>(sent - segment.payload.size());
    return true;
}

} // namespace

DecodedPacket decodePacket(LinkType linkType, Bytes bytes)
{
    DecodedPacket packet;
    ByteReader reader(bytes);
    packet.etherType = readLinkHeader(linkType, reader);
    packet.tagsOffset = reader.position();
    while (isVlanTag(packet.etherType) || packet.etherType == etherTypeHsr) {
        reader.skip(packet.etherType == etherTypeHsr ? 4 : 2);
        packet.etherType = reader.u16be();
    }
    if (!reader.ok() || !isSupported(linkType)) {
        return packet;
    }
    packet.depth = DecodedPacket::Depth::Link;
    packet.networkOffset = reader.position();

    std::optional<IpPayload> payload;
    if (packet.etherType == etherTypeIpv4) {
        payload = readIpv4(reader, packet);
    } else if (packet.etherType == etherTypeIpv6) {
        payload = readIpv6(reader, packet);
    }
    if (!payload || !reader.ok()) {
        return packet;
    }
    packet.depth = DecodedPacket::Depth::Ip;
    packet.transportOffset = reader.position();

    if (packet.ipProtocol == ipProtocolTcp && payload->hasTransportHeader &&
        readTcp(reader, payload->length, packet.segment)) {
        packet.depth = DecodedPacket::Depth::Tcp;
        packet.payloadOffset = reader.position();
    } else if (packet.ipProtocol == ipProtocolUdp && payload->hasTransportHeader) {
        packet.segment.source.port = reader.u16be();
        packet.segment.destination.port = reader.u16be();
        const std::size_t length = reader.u16be();
        reader.skip(2);
        if (const Bytes datagram = reader.take(length - 8); reader.ok() && length <= payload->length) {
            packet.datagram = datagram;
        }
    }
    return packet;
}

} // namespace busproof
