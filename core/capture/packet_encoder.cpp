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

} // namespace

ByteBuffer encodeIpPacket(const TcpSegment& segment)
{
    const ByteBuffer addresses = addressesOf(segment);
    ByteWriter writer;
    writer.u16be(segment.source.port).u16be(segment.destination.port);
    writer.u32be(segment.sequence).u32be(segment.acknowledgement);
    writer.u8(0x50).u8(segment.flags).u16be(0xFFFF).u32be(0).append(segment.payload);
    ByteBuffer tcp = writer.bytes();
    insertChecksum(tcp, 16,
                   ByteWriter().append(addresses).u16be(tcpProtocolNumber).u16be(tcp.size()).bytes());

    ByteWriter ip;
    if (segment.source.address.isV6) {
        ip.u32be(0x6000'0000).u16be(tcp.size()).u8(tcpProtocolNumber).u8(hopLimit);
        return ip.append(addresses).append(tcp).bytes();
    }
    constexpr std::uint16_t doNotFragment = 0x4000;
    ip.u16be(0x4500).u16be(20 + tcp.size()).u16be(0).u16be(doNotFragment);
    ByteBuffer header = ip.u8(hopLimit).u8(tcpProtocolNumber).u16be(0).append(addresses).bytes();
    insertChecksum(header, 10);
    return ByteWriter().append(header).append(tcp).bytes();
}

ByteBuffer encodeEthernetPacket(const TcpSegment& segment)
{
    ByteWriter writer;
    writer.u16be(0x0200).u32be(segment.destination.address.low);
    writer.u16be(0x0200).u32be(segment.source.address.low);
    writer.u16be(segment.source.address.isV6 ? 0x86DD : 0x0800);
    return writer.append(encodeIpPacket(segment)).bytes();
}

} // namespace busproof
