#include "modbus/adu.h"

#include "base/crc.h"
#include "modbus/roles.h"

namespace busproof::modbus {
namespace {

constexpr std::size_t longestPdu = 253;
constexpr std::uint16_t crcPolynomial = 0xA001;
constexpr std::uint16_t crcStart = 0xFFFF;
constexpr std::size_t crcSize = 2;
constexpr std::size_t shortestRtu = 4;
constexpr std::size_t longestRtu = 1 + longestPdu + crcSize;

const Function* functionOf(std::uint8_t code, Side sender)
{
    return findFunction(sender == server ? code & ~exceptionBit : code);
}

/// Over a frame and its own CRC, the CRC is 0.
bool endsWithItsCrc(Bytes frame)
{
    return frame.size() >= shortestRtu && frame.size() <= longestRtu && rtuCrc(frame) == 0;
}

/// The length that the first octets of a PDU call for; 0 if its function does not tell.
std::optional<std::size_t> statedLength(Bytes pdu, Side sender)
{
    if (pdu.empty()) {
        return std::nullopt;
    }
    if ((pdu[0] & exceptionBit) != 0 && sender == server) {
        return 2;
    }
    const Function* function = findFunction(pdu[0]);
    const PduLength length = function != nullptr ? function->length[sender] : PduLength{};
    if (!length.counted) {
        return length.fixed;
    }
    return pdu.size() < length.fixed ? std::nullopt
                                     : std::optional<std::size_t>(length.fixed + pdu[length.fixed - 1]);
}

FrameExtent measureTcp(Side sender, Bytes octets, Footing footing)
{
    ByteReader reader(octets);
    reader.skip(2);
    const std::uint16_t protocolId = reader.u16be();
    const std::size_t length = reader.u16be();
    if (!reader.ok()) {
        return FrameExtent::incomplete();
    }
    if (protocolId != 0 || length < 2 || length > 1 + longestPdu) {
        return FrameExtent::none();
    }
    const std::size_t size = reader.position() + length;
    // A segment that is exactly one frame long is taken on trust, as it may hold a maker's own function.
    const bool fillsSegment = footing == Footing::Resuming && size == octets.size() &&
                              decodePdu(octets.subspan(pduOffset(Framing::Tcp)), sender);
    if (footing == Footing::InStep || fillsSegment) {
        return FrameExtent::of(size, octets);
    }
    // Register values are full of zeros, so out of step the PDU must bear the header out.
    reader.skip(1);
    const Bytes pdu = reader.rest();
    const auto stated = statedLength(pdu, sender);
    if (!stated) {
        return FrameExtent::incomplete();
    }
    if (functionOf(pdu[0], sender) == nullptr || *stated != length - 1) {
        return FrameExtent::none();
    }
    const bool nextHeaderFits = octets.size() < size + 4 || ByteReader(octets.subspan(size + 2)).u16be() == 0;
    return nextHeaderFits ? FrameExtent::of(size, octets) : FrameExtent::none();
}

/// A damaged byte count must not hold up the whole frames that have arrived behind it.
FrameExtent waitUnlessOvertaken(Side sender, Bytes octets)
{
    if (octets.size() >= longestRtu) {
        return FrameExtent::none();
    }
    for (std::size_t start = 1; start + shortestRtu <= octets.size(); ++start) {
        const Bytes tail = octets.subspan(start);
        if (functionOf(tail[1], sender) != nullptr &&
            statedLength(tail.subspan(1), sender) == tail.size() - 1 - crcSize && endsWithItsCrc(tail)) {
            return FrameExtent::none();
        }
    }
    return FrameExtent::incomplete();
}

FrameExtent measureByCrc(Side sender, Bytes octets)
{
    if (endsWithItsCrc(octets)) {
        return FrameExtent::of(octets.size(), octets);
    }
    std::uint16_t crc = crcStart;
    for (std::size_t size = 1; size <= std::min(octets.size(), longestRtu); ++size) {
        crc = reflectedCrc<std::uint16_t, crcPolynomial>(octets.subspan(size - 1, 1), crc);
        if (crc == 0 && size >= shortestRtu) {
            return FrameExtent::of(size, octets);
        }
    }
    return waitUnlessOvertaken(sender, octets);
}

FrameExtent measureRtu(Side sender, Bytes octets, Footing footing)
{
    const auto stated = statedLength(octets.subspan(1), sender);
    if (!stated) {
        return FrameExtent::incomplete();
    }
    const bool isKnown = functionOf(octets[1], sender) != nullptr;
    if (footing == Footing::Searching && (!isKnown || *stated == 0)) {
        return FrameExtent::none();
    }
    if (*stated == 0) {
        return measureByCrc(sender, octets);
    }
    const std::size_t size = 1 + *stated + crcSize;
    if (size > octets.size()) {
        return waitUnlessOvertaken(sender, octets);
    }
    // With a wrong CRC it is still one frame, a damaged one, if the data ends with it.
    const bool isFrame =
        endsWithItsCrc(octets.first(size)) || (footing == Footing::InStep && size == octets.size());
    return isFrame ? FrameExtent::of(size, octets) : FrameExtent::none();
}

} // namespace

std::uint16_t rtuCrc(Bytes octets)
{
    return reflectedCrc<std::uint16_t, crcPolynomial>(octets, crcStart);
}

tl::expected<Adu, Phrase> decodeAdu(Framing framing, Bytes frame)
{
    ByteReader reader(frame);
    Adu adu;
    if (framing == Framing::Tcp) {
        adu.transaction = reader.u16be();
        reader.skip(4);
    } else if (!endsWithItsCrc(frame)) {
        return tl::unexpected(Tr::phrase("the CRC is wrong"));
    }
    adu.unit = reader.u8();
    adu.pdu = reader.take(reader.remaining() - (framing == Framing::Rtu ? crcSize : 0));
    return adu;
}

ByteBuffer encodeAdu(Framing framing, const Adu& adu)
{
    ByteWriter writer;
    if (framing == Framing::Tcp) {
        writer.u16be(adu.transaction).u16be(0).u16be(1 + adu.pdu.size());
    }
    writer.u8(adu.unit).append(adu.pdu);
    if (framing == Framing::Rtu) {
        writer.u16le(rtuCrc(writer.bytes()));
    }
    return writer.bytes();
}

FrameExtent measureAdu(Framing framing, Side sender, Bytes octets, Footing footing)
{
    return framing == Framing::Tcp ? measureTcp(sender, octets, footing)
                                   : measureRtu(sender, octets, footing);
}

} // namespace busproof::modbus
