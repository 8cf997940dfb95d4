// The APCI: the I, S and U formats, and where a frame begins and ends in a stream.
#pragma once

#include "base/stream_framer.h"
#include "base/text.h"

#include <tl/expected.hpp>

#include <optional>

namespace busproof::iec104 {

inline constexpr std::uint8_t startOctet = 0x68;
inline constexpr std::size_t apciSize = 6;

using SequenceNumber = std::uint16_t;

/// How many frames `number` lies after `reference`, counting modulo 32768.
constexpr unsigned distance(unsigned number, unsigned reference)
{
    return (number - reference) & 0x7FFF;
}

constexpr SequenceNumber successor(SequenceNumber number)
{
    return (number + 1) & 0x7FFF;
}

enum class Format : std::uint8_t { I, S, U };

enum class UFunction : std::uint8_t {
    StartAct = 0x07,
    StartCon = 0x0B,
    StopAct = 0x13,
    StopCon = 0x23,
    TestAct = 0x43,
    TestCon = 0x83,
};

/// "STARTDT act"; empty if the code is none of the six.
std::string_view functionName(UFunction function);

struct Apdu {
    Format format = Format::I;
    SequenceNumber sent = 0;     ///< N(S), in I format.
    SequenceNumber received = 0; ///< N(R), in I and S format.
    UFunction function{};
    Bytes asdu;
};

/// `frame` is as long as its length octet says.
tl::expected<Apdu, Phrase> decodeApdu(Bytes frame);

ByteBuffer encodeI(SequenceNumber sent, SequenceNumber received, Bytes asdu);
void appendI(ByteBuffer& stream, SequenceNumber sent, SequenceNumber received, Bytes asdu);
ByteBuffer encodeS(SequenceNumber received);
ByteBuffer encodeU(UFunction function);

/// For StreamFramer, one per direction. There is no checksum and 68 also occurs inside data, so out of
/// step a frame needs legal control octets, an exact ASDU length and, if more octets follow, a frame
/// start after it. A sender whose every ASDU is wrong is found by two send numbers in a row instead.
class ApduMeasure {
public:
    FrameExtent operator()(Bytes octets, Footing footing);

private:
    std::optional<SequenceNumber> m_lastRejected;
};

} // namespace busproof::iec104
