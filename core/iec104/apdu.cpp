#include "iec104/apdu.h"

#include "iec104/asdu.h"

#include <utility>

namespace busproof::iec104 {
namespace {

constexpr std::size_t shortestLength = 4;
constexpr std::size_t longestLength = 253;

bool beginsLikeFrame(Bytes octets)
{
    return (octets.empty() || octets[0] == startOctet) &&
           (octets.size() < 2 || (octets[1] >= shortestLength && octets[1] <= longestLength));
}

ByteBuffer frameOf(unsigned first, unsigned second)
{
    return ByteWriter().u8(startOctet).u8(shortestLength).u16le(first).u16le(second).bytes();
}

/// Judges by the headers alone, so that a false start does not hold up the frames behind it.
FrameExtent measureOutOfStep(Bytes octets, std::size_t size)
{
    const std::size_t headers = std::min(size, apciSize + asduHeaderSize);
    if (octets.size() < headers) {
        return FrameExtent::incomplete();
    }
    const auto apdu = decodeApdu(octets.first(headers));
    if (!apdu) {
        return FrameExtent::none();
    }
    if (apdu->format == Format::I) {
        const AsduView asdu = decodeAsduHeader(apdu->asdu);
        const std::size_t body = size - headers;
        if (apdu->asdu.size() < asduHeaderSize || asdu.type == nullptr || asdu.count == 0 ||
            asdu.header.cause == 0 || expectedBodySize(asdu).value_or(body) != body) {
            return FrameExtent::none();
        }
    }
    if (octets.size() < size) {
        return FrameExtent::incomplete();
    }
    const bool fits = apdu->format != Format::I || decodeAsdu(octets.first(size).subspan(apciSize));
    return fits && beginsLikeFrame(octets.subspan(size)) ? FrameExtent::of(size, octets)
                                                         : FrameExtent::none();
}

} // namespace

std::string_view functionName(UFunction function)
{
    switch (function) {
    case UFunction::StartAct:
        return "STARTDT act";
    case UFunction::StartCon:
        return "STARTDT con";
    case UFunction::StopAct:
        return "STOPDT act";
    case UFunction::StopCon:
        return "STOPDT con";
    case UFunction::TestAct:
        return "TESTFR act";
    case UFunction::TestCon:
        return "TESTFR con";
    }
    return {};
}

tl::expected<Apdu, Phrase> decodeApdu(Bytes frame)
{
    ByteReader reader(frame);
    reader.skip(2);
    const std::uint16_t first = reader.u16le();
    const std::uint16_t second = reader.u16le();
    Apdu apdu{.received = static_cast<SequenceNumber>(second >> 1), .asdu = reader.rest()};
    if (!reader.ok() || (second & 1) != 0) {
        return tl::unexpected(Tr::phrase("the control octets fit none of the three formats"));
    }
    if ((first & 1) == 0) {
        apdu.sent = first >> 1;
        return apdu;
    }
    if (!apdu.asdu.empty()) {
        return tl::unexpected(Tr::phrase("an S- or U-frame is longer than its four control octets"));
    }
    if (first == 1) {
        apdu.format = Format::S;
        return apdu;
    }
    apdu.format = Format::U;
    apdu.function = static_cast<UFunction>(first & 0xFF);
    if (first > 0xFF || second != 0 || functionName(apdu.function).empty()) {
        return tl::unexpected((first & 3) == 3
                                  ? Tr::phrase("the U-frame does not carry exactly one function")
                                  : Tr::phrase("the control octets fit none of the three formats"));
    }
    return apdu;
}

ByteBuffer encodeI(SequenceNumber sent, SequenceNumber received, Bytes asdu)
{
    ByteBuffer frame;
    appendI(frame, sent, received, asdu);
    return frame;
}

void appendI(ByteBuffer& stream, SequenceNumber sent, SequenceNumber received, Bytes asdu)
{
    const auto low = [](std::size_t value) { return static_cast<std::uint8_t>(value); };
    stream.insert(stream.end(), {startOctet, low(shortestLength + asdu.size()), low(sent << 1),
                                 low(sent >> 7), low(received << 1), low(received >> 7)});
    stream.insert(stream.end(), asdu.begin(), asdu.end());
}

ByteBuffer encodeS(SequenceNumber received)
{
    return frameOf(1, received << 1);
}

ByteBuffer encodeU(UFunction function)
{
    return frameOf(static_cast<unsigned>(function), 0);
}

FrameExtent ApduMeasure::operator()(Bytes octets, Footing footing)
{
    if (!beginsLikeFrame(octets)) {
        return FrameExtent::none();
    }
    if (octets.size() < 2) {
        return FrameExtent::incomplete();
    }
    const std::size_t size = 2 + octets[1];
    if (footing == Footing::InStep) {
        return FrameExtent::of(size, octets);
    }
    const FrameExtent extent = measureOutOfStep(octets, size);
    if (extent.kind != FrameExtent::Kind::NoFrame || size > octets.size() ||
        !beginsLikeFrame(octets.subspan(size))) {
        return extent;
    }
    const auto apdu = decodeApdu(octets.first(size));
    if (!apdu || apdu->format != Format::I) {
        return extent;
    }
    // A segment that is exactly one frame long is taken on trust, as it may hold a private type.
    const bool fillsSegment = footing == Footing::Resuming && size == octets.size() && decodeAsdu(apdu->asdu);
    const auto before = std::exchange(m_lastRejected, apdu->sent);
    return fillsSegment || (before && apdu->sent == successor(*before)) ? FrameExtent::of(size, octets)
                                                                        : extent;
}

} // namespace busproof::iec104
