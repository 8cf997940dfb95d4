// Where a safety PDU lies in a cyclic frame, as the user says when the capture holds no start-up.
#pragma once

#include "base/frame_monitor.h"
#include "base/result.h"
#include "profisafe/safety_pdu.h"

namespace busproof::profisafe {

struct Placement {
    std::size_t offset = 0; ///< From the first octet of the Ethernet frame.
    std::size_t length = 0; ///< With the flags and CRC2.
    PduCodec codec;
    Side sender = fDevice;
    std::uint32_t watchdogMs = 0;
    bool isV26 = false;
    std::optional<MacAddress> source;

    /// "offset=19,length=12,crc1=0x22FF[,from=host|device][,watchdog=MS][,crc=24|32|v26][,mac=SENDER]"
    static Result<Placement> parse(const QString& text);
    /// Several, with semicolons between.
    static Result<std::vector<Placement>> parseAll(const QString& text);
    static QString textOf(std::span<const Placement> all);
};

} // namespace busproof::profisafe
