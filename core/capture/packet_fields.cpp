#include "capture/packet_fields.h"

#include <QStringList>

namespace busproof {
namespace {

using Depth = DecodedPacket::Depth;

QString macText(Bytes bytes, std::size_t offset)
{
    return qString(toHex(bytes.subspan(offset, 6), ":")).toLower();
}

QString etherTypeName(std::uint16_t etherType)
{
    constexpr std::uint16_t longestPayload = 1500;
    constexpr auto names = std::to_array<std::pair<std::uint16_t, std::string_view>>({{0x0800, "IPv4"},
                                                                                      {0x0806, "ARP"},
                                                                                      {0x86DD, "IPv6"},
                                                                                      {0x8892, "PROFINET"},
                                                                                      {0x88A4, "EtherCAT"},
                                                                                      {0x88B8, "GOOSE"},
                                                                                      {0x88CC, "LLDP"},
                                                                                      {0x88F7, "PTP"}});
    for (const auto& [number, name] : names) {
        if (number == etherType) {
            return qString(name);
        }
    }
    return etherType <= longestPayload ? QStringLiteral("LLC") : QString::asprintf("0x%04X", etherType);
}

QString ipProtocolName(std::uint8_t protocol)
{
    switch (protocol) {
    case 1:
        return "ICMP";
    case 6:
        return "TCP";
    case 17:
        return "UDP";
    case 58:
        return "ICMPv6";
    default:
        return QStringLiteral("IP %1").arg(protocol);
    }
}

QString flagsText(const TcpSegment& segment)
{
    QStringList names;
    for (const auto& [flag, name] : {std::pair{TcpSegment::syn, "SYN"},
                                     {TcpSegment::fin, "FIN"},
                                     {TcpSegment::rst, "RST"},
                                     {TcpSegment::psh, "PSH"},
                                     {TcpSegment::ack, "ACK"}}) {
        if (segment.has(flag)) {
            names << name;
        }
    }
    return names.join(", ");
}

Field linkField(LinkType linkType, Bytes bytes, const DecodedPacket& decoded)
{
    const bool ethernet = linkType == LinkType::Ethernet;
    const bool cooked = linkType == LinkType::LinuxCooked || linkType == LinkType::LinuxCooked2;
    Field layer{"link", cooked ? Tr::tr("Linux cooked") : Tr::tr("Loopback"),
                etherTypeName(decoded.etherType)};
    layer.size = decoded.networkOffset;
    if (ethernet) {
        layer.label = Tr::tr("Ethernet");
        layer.addText("destination", Tr::tr("Destination"), macText(bytes, 0), 0, 6);
        layer.addText("source", Tr::tr("Source"), macText(bytes, 6), 6, 6);
    }
    ByteReader tags(bytes);
    tags.skip(ethernet ? decoded.tagsOffset - 2 : bytes.size());
    while (tags.position() + 2 < decoded.networkOffset) {
        const std::size_t at = tags.position();
        if (tags.u16be() == 0x892F) {
            tags.skip(2);
            layer.addNumber("hsr_sequence", Tr::tr("HSR sequence number"), tags.u16be(), at, 6);
        } else {
            layer.addNumber("vlan", Tr::tr("VLAN"), tags.u16be() & 0x0FFF, at, 4);
        }
    }
    return layer;
}

Field ipField(const DecodedPacket& decoded)
{
    const IpAddress& source = decoded.segment.source.address;
    const std::size_t start = decoded.networkOffset;
    Field layer{"ip",  source.isV6 ? "IPv6" : "IPv4",  ipProtocolName(decoded.ipProtocol), std::nullopt,
                start, decoded.transportOffset - start};
    const std::size_t size = source.isV6 ? 16 : 4;
    const std::size_t at = start + (source.isV6 ? 8 : 12);
    layer.addText("source", Tr::tr("Source"), qString(source.text()), at, size);
    layer.addText("destination", Tr::tr("Destination"), qString(decoded.segment.destination.address.text()),
                  at + size, size);
    return layer;
}

Field tcpField(const DecodedPacket& decoded)
{
    const TcpSegment& segment = decoded.segment;
    const std::size_t at = decoded.transportOffset;
    Field layer{"tcp", "TCP", flagsText(segment), std::nullopt, at, decoded.payloadOffset - at};
    layer.addNumber("source_port", Tr::tr("Source port"), segment.source.port, at, 2);
    layer.addNumber("destination_port", Tr::tr("Destination port"), segment.destination.port, at + 2, 2);
    layer.addNumber("sequence", Tr::tr("Sequence number"), segment.sequence, at + 4, 4);
    layer.addNumber("acknowledgement", Tr::tr("Acknowledgement number"), segment.acknowledgement, at + 8, 4);
    layer.addText("flags", Tr::tr("Flags"), flagsText(segment), at + 13, 1);
    layer.addNumber("payload", Tr::tr("Payload octets"), static_cast<double>(segment.payload.size()),
                    decoded.payloadOffset, segment.payload.size());
    return layer;
}

} // namespace

PacketHeadline packetHeadline(LinkType linkType, Bytes bytes, const DecodedPacket& decoded)
{
    const TcpSegment& segment = decoded.segment;
    if (decoded.depth == Depth::Tcp) {
        const QString info =
            segment.payload.empty()
                ? flagsText(segment)
                : Tr::tr("%1, octets: %2").arg(flagsText(segment)).arg(segment.payload.size());
        return {qString(segment.source.text()), qString(segment.destination.text()), "TCP", info};
    }
    if (decoded.depth == Depth::Ip) {
        return {qString(segment.source.address.text()), qString(segment.destination.address.text()),
                ipProtocolName(decoded.ipProtocol), Tr::tr("not decoded")};
    }
    PacketHeadline headline{.info = Tr::tr("not decoded")};
    if (decoded.depth == Depth::Link) {
        headline.protocol = etherTypeName(decoded.etherType);
        if (linkType == LinkType::Ethernet) {
            headline.source = macText(bytes, 6);
            headline.destination = macText(bytes, 0);
        }
    }
    return headline;
}

std::vector<Field> packetFields(LinkType linkType, Bytes bytes, const DecodedPacket& decoded)
{
    std::vector<Field> layers;
    if (decoded.depth >= Depth::Link && decoded.networkOffset > 0) {
        layers.push_back(linkField(linkType, bytes, decoded));
    }
    if (decoded.depth >= Depth::Ip) {
        layers.push_back(ipField(decoded));
    }
    if (decoded.depth == Depth::Tcp) {
        layers.push_back(tcpField(decoded));
    }
    return layers;
}

} // namespace busproof
