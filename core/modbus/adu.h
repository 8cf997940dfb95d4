// The two wrappings of a PDU: the MBAP header of Modbus TCP, and the address and CRC of RTU.
#pragma once

#include "base/stream_framer.h"
#include "modbus/pdu.h"

namespace busproof::modbus {

enum class Framing : std::uint8_t { Tcp, Rtu };

struct Adu {
    std::uint16_t transaction = 0; ///< RTU has none.
    std::uint8_t unit = 0;
    Bytes pdu;
};

constexpr std::size_t pduOffset(Framing framing)
{
    return framing == Framing::Tcp ? 7 : 1;
}

std::uint16_t rtuCrc(Bytes octets);

/// `frame` is one that measureAdu() has cut.
tl::expected<Adu, Phrase> decodeAdu(Framing framing, Bytes frame);
ByteBuffer encodeAdu(Framing framing, const Adu& adu);

/// For StreamFramer. Inside TCP, RTU has lost the pauses between its frames, so their
/// length is told from the function and confirmed by the CRC.
FrameExtent measureAdu(Framing framing, Side sender, Bytes octets, Footing footing);

} // namespace busproof::modbus
