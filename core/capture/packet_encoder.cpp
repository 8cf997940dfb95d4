#include "capture/packet_encoder.h"

namespace busproof {
namespace {

constexpr std::uint8_t tcpProtocolNumber = 6;
constexpr std::uint8_t hopLimit = 64;

/// RFC 1071, over `bytes` as if `prefix` stood before them.
void insertChecksum(ByteBuffer& bytes, std::size_t place, Bytes prefix = {})
{
    std::uint64_t sum = 0;
    for (const Bytes part : {prefix, Bytes(bytes)}) {
        for (std::size_t index = 0; index < part.size(); ++index) {
            sum += std::uint64_t{part[index]} << (index % 2 == 0 ? 8 : 0);
        }
    }
    while (sum > 0xFFFF) {
        sum = (sum & 0xFFFF) + (sum >> 16);
    }
    bytes[place] = static_cast<std::uint8_t>(~sum >> 8);
    bytes[place + 1] = static_cast<std::uint8_t>(~sum);
}

ByteBuffer addressesOf(const TcpSegment& segment)
{
    ByteWriter writer;
    for (const IpAddress& address : {segment.source.address, segment.destination.address}) {
        writer.bigEndian(address.high, address.isV6 ? 8 : 0).bigEndian(address.low, address.isV6 ? 8 : 4);
    }
    return writer.bytes();
}

/// Fills in the checksum at `checksumPlace` of `transport`.
ByteBuffer inIpPacket(const TcpSegment& ends, std::uint8_t protocol, ByteBuffer transport,
                      std::size_t checksumPlace)
{
    const ByteBuffer addresses = addressesOf(ends);
    insertChecksum(transport, checksumPlace,
                   ByteWriter().append(addresses).u16be(protocol).u16be(transport.size()).bytes());
    ByteWriter ip;
    if (ends.source.address.isV6) {
        ip.u32be(0x6000'0000).u16be(transport.size()).u8(protocol).u8(hopLimit);
        return ip.append(addresses).append(transport).bytes();
    }
    constexpr std::uint16_t doNotFragment = 0x4000;
    ip.u16be(0x4500).u16be(20 + transport.size()).u16be(0).u16be(doNotFragment);
    ByteBuffer header = ip.u8(hopLimit).u8(protocol).u16be(0).append(addresses).bytes();
    insertChecksum(header, 10);
    return ByteWriter().append(header).append(transport).bytes();
}

ByteBuffer onEthernet(const TcpSegment& ends, Bytes ipPacket)
{
    ByteWriter writer;
    writer.u16be(0x0200).u32be(ends.destination.address.low);
    writer.u16be(0x0200).u32be(ends.source.address.low);
    return writer.u16be(ends.source.address.isV6 ? 0x86DD : 0x0800).append(ipPacket).bytes();
}

} // namespace

ByteBuffer encodeIpPacket(const TcpSegment& segment)
{
    ByteWriter writer;
    writer.u16be(segment.source.port).u16be(segment.destination.port);
    writer.u32be(segment.sequence).u32be(segment.acknowledgement);
    writer.u8(0x50).u8(segment.flags).u16be(0xFFFF).u32be(0).append(segment.payload);
    return inIpPacket(segment, tcpProtocolNumber, writer.bytes(), 16);
}

ByteBuffer encodeEthernetPacket(const TcpSegment& segment)
{
    return onEthernet(segment, encodeIpPacket(segment));
}

ByteBuffer encodeUdpPacket(const Endpoint& source, const Endpoint& destination, Bytes payload)
{
    constexpr std::uint8_t udpProtocolNumber = 17;
    const TcpSegment ends{source, destination};
    ByteWriter writer;
    writer.u16be(source.port).u16be(destination.port).u16be(8 + payload.size()).u16be(0).append(payload);
    return onEthernet(ends, inIpPacket(ends, udpProtocolNumber, writer.bytes(), 6));
}

ByteBuffer encodeEthernetFrame(std::uint64_t source, std::uint64_t destination, std::uint16_t etherType,
                               Bytes payload)
{
    constexpr std::size_t leastFrame = 60;
    ByteBuffer frame =
        ByteWriter().bigEndian(destination, 6).bigEndian(source, 6).u16be(etherType).append(payload).bytes();
    frame.resize(std::max(frame.size(), leastFrame));
    return frame;
}

} // namespace busproof
