#include "profinet/blocks.h"

#include <algorithm>

namespace busproof::profinet {

namespace {

constexpr std::uint16_t responseBit = 0x8000;
constexpr std::uint16_t multipleWriteIndex = 0xE040;
constexpr std::uint16_t rtEtherType = 0x8892;
constexpr std::uint32_t deviceAccessBit = 0x100;
constexpr std::size_t recordHeaderSize = 64;
enum ConnectBlock : std::uint16_t {
    ArBlock = 0x0101,
    IoBlock = 0x0102,
    AlarmBlock = 0x0103,
    ExpectedBlock = 0x0104,
    ServerBlock = 0x8106
};

Uuid readUuid(ByteReader& reader)
{
    Uuid uuid{};
    std::ranges::copy(reader.take(uuid.size()), uuid.begin());
    return uuid;
}

/// 1 is the input relation, which the device sends.
std::optional<Side> senderOfRelation(std::uint16_t type)
{
    return type == 1 || type == 2 ? std::optional(type == 1 ? device : controller) : std::nullopt;
}

void readIoRelation(ByteReader reader, Connection& connection)
{
    const auto sender = senderOfRelation(reader.u16be());
    if (!sender || connection.cyclic[*sender].cycleTicks != 0) {
        return;
    }
    CyclicRelation& relation = connection.cyclic[*sender];
    reader.skip(8);
    relation.dataLength = reader.u16be();
    relation.frameId = reader.u16be();
    relation.cycleTicks = reader.u16be();
    relation.cycleTicks *= reader.u16be();
    reader.skip(8);
    relation.watchdogFactor = reader.u16be();
    reader.skip(10);
    for (int apis = reader.u16be(); apis > 0 && reader.ok(); --apis) {
        reader.skip(4);
        for (int objects = reader.u16be(); objects > 0 && reader.ok(); --objects) {
            const SubmodulePlace place{reader.u16be(), reader.u16be()};
            connection.submodules[place].data[*sender].offset = reader.u16be();
        }
        reader.skip(std::size_t{6} * reader.u16be());
    }
}

void readExpected(ByteReader reader, Connection& connection)
{
    for (int apis = reader.u16be(); apis > 0 && reader.ok(); --apis) {
        const std::uint32_t api = reader.u32be();
        const std::uint16_t slot = reader.u16be();
        const std::uint32_t moduleIdent = reader.u32be();
        reader.skip(2);
        for (int count = reader.u16be(); count > 0 && reader.ok(); --count) {
            Submodule& submodule = connection.submodules[{slot, reader.u16be()}];
            submodule = {api, moduleIdent, reader.u32be(), submodule.data};
            for (int descriptions = (reader.u16be() & 3) == 3 ? 2 : 1; descriptions > 0; --descriptions) {
                const Side sender = senderOfRelation(reader.u16be() & 3).value_or(device);
                submodule.data[sender].length = reader.u16be();
                reader.skip(2);
            }
        }
    }
}

ByteBuffer ioRelationOf(const Connection& connection, Side sender)
{
    const CyclicRelation& relation = connection.cyclic[sender];
    const int type = sender == device ? 1 : 2;
    ByteWriter content;
    content.u16be(type)
        .u16be(type)
        .u16be(rtEtherType)
        .u32be(2)
        .u16be(relation.dataLength)
        .u16be(relation.frameId);
    content.u16be(32).u16be(relation.cycleTicks / 32).u16be(1).u16be(0).u32be(0xFFFF'FFFF);
    content.u16be(relation.watchdogFactor).u16be(relation.watchdogFactor).u16be(0xC000).bigEndian(0, 6);
    content.u16be(1).u32be(0).u16be(connection.submodules.size());
    std::size_t end = 0;
    for (const auto& [place, submodule] : connection.submodules) {
        const DataPlace& data = submodule.data[sender];
        content.u16be(place.slot).u16be(place.subslot).u16be(data.offset.value_or(0));
        end = std::max<std::size_t>(end, data.offset.value_or(0) + data.length + 1);
    }
    content.u16be(connection.submodules.size());
    for (const auto& [place, submodule] : connection.submodules) {
        content.u16be(place.slot).u16be(place.subslot).u16be(end++);
    }
    return blockOf(IoBlock, content);
}

ByteBuffer recordHeader(RecordBlock kind, const RecordAccess& record, std::size_t length)
{
    ByteWriter content;
    content.u16be(record.sequence)
        .append(record.connection)
        .u32be(record.api)
        .u16be(record.place.slot)
        .u16be(record.place.subslot);
    content.u16be(0).u16be(record.index).u32be(length).u32be(0).u32be(record.status).append(ByteBuffer(16));
    return blockOf(static_cast<std::uint16_t>(kind), content);
}

} // namespace

void forEachBlock(Bytes blocks, const std::function<void(std::uint16_t, ByteReader)>& take)
{
    for (ByteReader reader(blocks); reader.remaining() > 0;) {
        const std::uint16_t type = reader.u16be();
        ByteReader content(reader.take(reader.u16be()));
        content.skip(2);
        if (reader.ok() && content.ok()) {
            take(type, content);
        }
    }
}

ByteBuffer blockOf(std::uint16_t type, const ByteWriter& content)
{
    return ByteWriter()
        .u16be(type)
        .u16be(content.bytes().size() + 2)
        .u16be(0x0100)
        .append(content.bytes())
        .bytes();
}

std::string nameOf(Bytes octets)
{
    std::string name(octets.begin(), octets.begin() + std::min<std::ptrdiff_t>(std::ssize(octets), 240));
    name.erase(name.find_last_not_of(std::string_view(" \0", 2)) + 1);
    std::ranges::replace_if(name, [](char letter) { return letter < ' ' || letter > '~'; }, '?');
    return name;
}

std::optional<Connection> decodeConnect(Bytes blocks)
{
    Connection connection;
    bool isNamed = false;
    forEachBlock(blocks, [&](std::uint16_t type, ByteReader reader) {
        if ((type & ~responseBit) == ArBlock) {
            reader.skip(2);
            connection.id = readUuid(reader);
            reader.skip(2);
            connection.mac = reader.bigEndian(6);
            isNamed = reader.ok();
        }
        if (type == ArBlock) {
            reader.skip(16);
            connection.isDeviceAccess = (reader.u32be() & deviceAccessBit) != 0;
            reader.skip(4);
        }
        if (type == ArBlock || type == ServerBlock) {
            connection.name = nameOf(reader.take(reader.u16be()));
        } else if (type == IoBlock) {
            readIoRelation(reader, connection);
        } else if (type == ExpectedBlock) {
            readExpected(reader, connection);
        } else if (const auto sender =
                       type == (IoBlock | responseBit) ? senderOfRelation(reader.u16be()) : std::nullopt) {
            reader.skip(2);
            connection.cyclic[*sender].frameId = reader.u16be();
        }
    });
    return isNamed ? std::optional(connection) : std::nullopt;
}

ByteBuffer encodeConnect(const Connection& connection, Side sender)
{
    constexpr std::uint16_t supervisorType = 6;
    ByteWriter head;
    head.u16be(connection.isDeviceAccess ? supervisorType : 1)
        .append(connection.id)
        .u16be(1)
        .bigEndian(connection.mac, 6);
    ByteWriter blocks;
    if (sender == device) {
        blocks.append(blockOf(ArBlock | responseBit, head.u16be(rtEtherType)));
        for (int type = 1; type <= 2 && !connection.isDeviceAccess; ++type) {
            blocks.append(blockOf(IoBlock | responseBit,
                                  ByteWriter().u16be(type).u16be(type).u16be(
                                      connection.cyclic[type == 1 ? device : controller].frameId)));
        }
        return (connection.isDeviceAccess ? blocks
                                          : blocks.append(blockOf(AlarmBlock | responseBit,
                                                                  ByteWriter().u16be(1).u16be(1).u16be(200))))
            .bytes();
    }
    head.append(objectUuid(0, 0, 1))
        .u32be(connection.isDeviceAccess ? deviceAccessBit | 0x11 : 0x11)
        .u16be(200)
        .u16be(rtEtherType);
    blocks.append(blockOf(ArBlock, head.u16be(connection.name.size()).append(bytesOf(connection.name))));
    if (connection.isDeviceAccess) {
        return blocks.bytes();
    }
    blocks.append(ioRelationOf(connection, device)).append(ioRelationOf(connection, controller));
    for (const auto& [place, submodule] : connection.submodules) {
        ByteWriter content;
        content.u16be(1)
            .u32be(submodule.api)
            .u16be(place.slot)
            .u32be(submodule.moduleIdent)
            .u16be(0)
            .u16be(1)
            .u16be(place.subslot)
            .u32be(submodule.ident)
            .u16be(3);
        content.u16be(1)
            .u16be(submodule.data[device].length)
            .u16be(0x0101)
            .u16be(2)
            .u16be(submodule.data[controller].length)
            .u16be(0x0101);
        blocks.append(blockOf(ExpectedBlock, content));
    }
    return blocks
        .append(blockOf(AlarmBlock, ByteWriter()
                                        .u16be(1)
                                        .u16be(rtEtherType)
                                        .u32be(0)
                                        .u16be(1)
                                        .u16be(3)
                                        .u16be(1)
                                        .u16be(200)
                                        .u32be(0xC000'A000)))
        .bytes();
}

std::vector<RecordAccess> decodeRecords(Bytes blocks)
{
    std::vector<RecordAccess> records;
    for (ByteReader reader(blocks); reader.remaining() >= recordHeaderSize;) {
        ByteReader header(reader.take(recordHeaderSize));
        const auto kind = static_cast<RecordBlock>(header.u16be());
        if (((static_cast<unsigned>(kind) & ~responseBit) | 1) !=
            static_cast<unsigned>(RecordBlock::ReadRequest)) {
            break;
        }
        header.skip(4);
        RecordAccess record{.sequence = header.u16be()};
        record.connection = readUuid(header);
        record.api = header.u32be();
        record.place = {header.u16be(), header.u16be()};
        record.index = static_cast<std::uint16_t>(header.u32be());
        record.length = header.u32be();
        header.skip(4);
        record.status = kind == RecordBlock::WriteResponse ? header.u32be() : 0;
        if (record.index == multipleWriteIndex) {
            continue;
        }
        if (kind == RecordBlock::WriteRequest || kind == RecordBlock::ReadResponse) {
            record.data = reader.take(record.length);
        }
        if (reader.ok()) {
            records.push_back(record);
        }
        reader.skip(std::min((4 - (record.data.size() % 4)) % 4, reader.remaining()));
    }
    return records;
}

ByteBuffer encodeRecords(RecordBlock kind, std::span<const RecordAccess> records)
{
    ByteWriter inner;
    for (const RecordAccess& record : records) {
        inner.append(ByteBuffer((4 - (inner.bytes().size() % 4)) % 4));
        inner.append(recordHeader(kind, record, record.data.empty() ? record.length : record.data.size()))
            .append(record.data);
    }
    if (records.size() == 1) {
        return inner.bytes();
    }
    const RecordAccess wrapper{.connection = records.front().connection,
                               .api = 0xFFFF'FFFF,
                               .place = {0xFFFF, 0xFFFF},
                               .index = multipleWriteIndex};
    return ByteWriter()
        .append(recordHeader(kind, wrapper, inner.bytes().size()))
        .append(inner.bytes())
        .bytes();
}

ByteBuffer encodeControl(Control kind, const Uuid& connection, bool isResponse)
{
    constexpr unsigned done = 8;
    const unsigned command =
        1U << ((static_cast<unsigned>(kind) - static_cast<unsigned>(Control::ParametersEnd)) / 2);
    return blockOf(static_cast<std::uint16_t>(kind) | (isResponse ? responseBit : 0),
                   ByteWriter()
                       .u16be(0)
                       .append(connection)
                       .u16be(1)
                       .u16be(0)
                       .u16be(isResponse ? done : command)
                       .u16be(0));
}

Uuid connectionOf(Bytes blocks)
{
    ByteReader reader(blocks);
    reader.skip(8);
    return readUuid(reader);
}

std::optional<Identity> Identity::decode(Bytes record)
{
    ByteReader reader(record);
    const bool isIdentity = reader.u16be() == 0x0020;
    reader.skip(4);
    const Identity identity{reader.u16be(), nameOf(reader.take(20)), nameOf(reader.take(16))};
    return isIdentity && reader.ok() ? std::optional(identity) : std::nullopt;
}

ByteBuffer Identity::encode() const
{
    const auto padded = [](std::string text, std::size_t size) {
        text.resize(size, ' ');
        return text;
    };
    return blockOf(0x0020, ByteWriter()
                               .u16be(vendor)
                               .append(bytesOf(padded(orderNumber, 20)))
                               .append(bytesOf(padded(serialNumber, 16)))
                               .u16be(1)
                               .u8('V')
                               .bigEndian(0x01'0000, 3)
                               .u16be(0)
                               .u32be(0)
                               .u16be(0x0101)
                               .u16be(0));
}

} // namespace busproof::profinet
