#include "profinet/rpc.h"

#include <algorithm>

namespace busproof::profinet {

namespace {

constexpr Uuid deviceInterface{0xDE, 0xA0, 0x00, 0x01, 0x6C, 0x97, 0x11, 0xD1,
                               0x82, 0x71, 0x00, 0xA0, 0x24, 0x42, 0xDF, 0x7D};
constexpr std::size_t argumentsHeaderSize = 20;
enum RpcFlag : std::uint8_t { LastFragment = 0x02, Fragment = 0x04, NoAck = 0x08, Idempotent = 0x20 };

/// To the wire's order, and back: its first three fields are numbers.
Uuid inOrder(Uuid uuid, bool isLittleEndian)
{
    if (isLittleEndian) {
        std::reverse(uuid.begin(), uuid.begin() + 4);
        std::swap(uuid[4], uuid[5]);
        std::swap(uuid[6], uuid[7]);
    }
    return uuid;
}

ByteBuffer bodyWith(std::uint32_t first, std::size_t room, Bytes blocks)
{
    return ByteWriter()
        .u32le(first)
        .u32le(blocks.size())
        .u32le(room)
        .u32le(0)
        .u32le(blocks.size())
        .append(blocks)
        .bytes();
}

} // namespace

Phrase operationName(Operation operation)
{
    constexpr std::array names{Tr::phrase("connect"), Tr::phrase("release"), Tr::phrase("read"),
                               Tr::phrase("write"),   Tr::phrase("control"), Tr::phrase("implicit read")};
    return static_cast<std::size_t>(operation) < names.size() ? names.at(static_cast<std::size_t>(operation))
                                                              : Tr::phrase("unknown");
}

Uuid objectUuid(std::uint16_t vendor, std::uint16_t deviceId, std::uint16_t instance)
{
    Uuid uuid = deviceInterface;
    uuid[3] = 0;
    std::ranges::copy(ByteWriter().u16be(instance).u16be(deviceId).u16be(vendor).bytes(), uuid.begin() + 10);
    return uuid;
}

std::optional<RpcPacket> decodeRpc(Bytes datagram)
{
    if (datagram.size() < rpcHeaderSize || datagram[0] != 4) {
        return std::nullopt;
    }
    RpcPacket packet{.type = static_cast<RpcPacket::Type>(datagram[1]),
                     .isLittleEndian = (datagram[4] & 0x10) != 0,
                     .isFragment = (datagram[2] & Fragment) != 0,
                     .isLastFragment = (datagram[2] & LastFragment) != 0,
                     .wantsAck = (datagram[2] & NoAck) == 0};
    ByteReader reader(datagram.subspan(8));
    const auto number = [&](std::size_t size) {
        return packet.isLittleEndian ? reader.littleEndian(size) : reader.bigEndian(size);
    };
    const auto uuid = [&] {
        Uuid read{};
        std::ranges::copy(reader.take(read.size()), read.begin());
        return inOrder(read, packet.isLittleEndian);
    };
    packet.object = uuid();
    Uuid interface = uuid();
    packet.activity = uuid();
    reader.skip(8);
    packet.sequence = static_cast<std::uint32_t>(number(4));
    packet.operation = static_cast<Operation>(std::min<std::uint64_t>(number(2), 0xFF));
    reader.skip(4);
    const std::size_t length = number(2);
    packet.fragment = static_cast<std::uint16_t>(number(2));
    reader.skip(2);
    packet.body = reader.take(length);
    packet.isToController = std::exchange(interface[3], 1) == 2;
    return interface == deviceInterface && reader.ok() ? std::optional(packet) : std::nullopt;
}

ByteBuffer encodeRpc(const RpcPacket& packet)
{
    Uuid interface = deviceInterface;
    interface[3] = packet.isToController ? 2 : 1;
    ByteWriter writer;
    writer.u8(4).u8(static_cast<unsigned>(packet.type));
    writer.u8((packet.type == RpcPacket::Type::Request ? Idempotent : 0) |
              (packet.isFragment ? Fragment : 0) | (packet.isLastFragment ? LastFragment : 0) |
              (packet.wantsAck ? 0 : NoAck));
    writer.u8(0).u32le(packet.isLittleEndian ? 0x10 : 0);
    const auto number = [&](std::uint64_t value, std::size_t size) {
        packet.isLittleEndian ? writer.littleEndian(value, size) : writer.bigEndian(value, size);
    };
    for (const Uuid& uuid : {packet.object, interface, packet.activity}) {
        writer.append(inOrder(uuid, packet.isLittleEndian));
    }
    number(0, 4);
    number(1, 4);
    number(packet.sequence, 4);
    number(static_cast<unsigned>(packet.operation), 2);
    writer.u32le(0xFFFF'FFFF);
    number(std::min<std::size_t>(packet.body.size(), 0xFFFF), 2);
    number(packet.fragment, 2);
    return writer.u16le(0)
        .append(packet.body.first(std::min<std::size_t>(packet.body.size(), 0xFFFF)))
        .bytes();
}

std::vector<ByteBuffer> datagramsOf(RpcPacket whole)
{
    constexpr std::size_t fragmentSize = 1384;
    std::vector<ByteBuffer> datagrams;
    whole.isLittleEndian = true;
    whole.isFragment = whole.body.size() > fragmentSize;
    for (Bytes rest = whole.body; datagrams.empty() || !rest.empty();
         rest = rest.subspan(whole.body.size())) {
        whole.body = rest.first(std::min(rest.size(), fragmentSize));
        whole.fragment = static_cast<std::uint16_t>(datagrams.size());
        whole.wantsAck = whole.body.size() < rest.size();
        whole.isLastFragment = whole.isFragment && !whole.wantsAck;
        datagrams.push_back(encodeRpc(whole));
    }
    return datagrams;
}

ByteBuffer acknowledgementOf(RpcPacket fragment)
{
    fragment.type = RpcPacket::Type::FragmentAck;
    fragment.isFragment = fragment.isLastFragment = fragment.wantsAck = false;
    fragment.body = {};
    return encodeRpc(fragment);
}

RpcArguments argumentsOf(const RpcPacket& whole)
{
    ByteReader reader(whole.body);
    const std::uint32_t first = whole.isLittleEndian ? reader.u32le() : reader.u32be();
    reader.skip(argumentsHeaderSize - 4);
    return {whole.type == RpcPacket::Type::Request ? 0 : first, reader.rest()};
}

ByteBuffer requestBody(Bytes blocks, std::size_t room)
{
    room = std::max(room, blocks.size());
    return bodyWith(static_cast<std::uint32_t>(room), room, blocks);
}

ByteBuffer responseBody(Bytes blocks, std::uint32_t status)
{
    return bodyWith(status, blocks.size(), blocks);
}

std::optional<RpcPacket> RpcAssembler::add(const RpcPacket& packet)
{
    // Twice the largest iParameter block.
    constexpr std::size_t mostHeld = 9 << 20;
    constexpr std::size_t overhead = 128;
    if (!packet.isFragment) {
        return packet;
    }
    if (m_held > mostHeld) {
        m_partials.clear();
        m_held = 0;
    }
    const auto entry = m_partials.try_emplace({packet.activity, packet.sequence, packet.type}).first;
    Partial& partial = entry->second;
    m_held += partial.fragments.try_emplace(packet.fragment, copyOf(packet.body)).second
                  ? packet.body.size() + overhead
                  : 0;
    partial.last = packet.isLastFragment ? packet.fragment : partial.last;
    if (partial.last != partial.fragments.size() - 1 || partial.last != partial.fragments.rbegin()->first) {
        return std::nullopt;
    }
    m_whole.clear();
    for (const auto& [number, octets] : partial.fragments) {
        m_whole.insert(m_whole.end(), octets.begin(), octets.end());
        m_held -= octets.size() + overhead;
    }
    m_partials.erase(entry);
    RpcPacket whole = packet;
    whole.isFragment = whole.isLastFragment = false;
    whole.fragment = 0;
    whole.body = m_whole;
    return whole;
}

} // namespace busproof::profinet
