#include "profisafe/ipar_codec.h"

#include "profinet/blocks.h"

namespace busproof::profisafe {

namespace {

constexpr std::uint16_t iParBlockType = 0x0F02;
constexpr std::uint16_t statusHeader = 0x1487;
constexpr std::uint8_t profibusRead = 0x5E;
constexpr std::uint8_t profibusWrite = 0x5F;

ByteWriter& writeRequest(ByteWriter& writer, const IParRequest& request)
{
    return writer.u16be(0x0100)
        .u8(request.count)
        .u8(static_cast<unsigned>(request.service))
        .u32be(request.largestSegment)
        .u32be(request.index)
        .u32be(request.size);
}

std::optional<IParRequest> readRequest(ByteReader reader)
{
    reader.skip(2);
    const std::uint8_t count = reader.u8();
    const IParRequest request{static_cast<IParService>(reader.u8()), count, reader.u32be(), reader.u32be(),
                              reader.u32be()};
    return reader.ok() ? std::optional(request) : std::nullopt;
}

} // namespace

ByteBuffer encodeAlarmItem(const IParRequest& request)
{
    ByteWriter content;
    return profinet::blockOf(iParBlockType, writeRequest(content.u16be(0), request));
}

std::optional<IParRequest> decodeAlarmItem(Bytes item)
{
    ByteReader reader(item);
    const bool isIPar = reader.u16be() == iParBlockType;
    reader.skip(6);
    return isIPar ? readRequest(reader) : std::nullopt;
}

ByteBuffer encodeStatusBlock(const IParRequest& request, std::uint8_t slot)
{
    ByteWriter block;
    return writeRequest(block.u16be(statusHeader).u8(slot).u8(0), request).bytes();
}

std::optional<IParRequest> decodeStatusBlock(Bytes block)
{
    ByteReader reader(block);
    const bool isIPar = reader.u16be() == statusHeader;
    reader.skip(2);
    return isIPar ? readRequest(reader) : std::nullopt;
}

ByteBuffer encodeProfibus(const IParTransfer& transfer, std::uint8_t slot)
{
    ByteWriter writer;
    writer.u8(transfer.isWrite ? profibusWrite : profibusRead)
        .u8(slot)
        .u8(transfer.index)
        .u8(transfer.data.size() + (transfer.segment ? 6 : 0));
    if (transfer.segment) {
        writer.u8(transfer.isWrite ? 1 : 2).u8(0).u32be(*transfer.segment);
    }
    return writer.append(transfer.data).bytes();
}

std::optional<IParTransfer> decodeProfibus(Bytes pdu, bool isSegmented)
{
    ByteReader reader(pdu);
    const std::uint8_t function = reader.u8();
    reader.skip(1);
    IParTransfer transfer{function == profibusWrite, reader.u8()};
    ByteReader rest(reader.take(reader.u8()));
    if (isSegmented) {
        rest.skip(2);
        transfer.segment = rest.u32be();
    }
    transfer.data = copyOf(rest.rest());
    return reader.ok() && rest.ok() && (transfer.isWrite || function == profibusRead)
               ? std::optional(transfer)
               : std::nullopt;
}

} // namespace busproof::profisafe
