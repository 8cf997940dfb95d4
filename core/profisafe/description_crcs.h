// The CRCs with which a device file protects itself, and the octets that go into them.
#pragma once

#include "profisafe/safety_module.h"

namespace busproof::profisafe {

struct Crc0Chunk {
    QString name;
    ByteBuffer afterName;
    std::uint16_t crcSoFar = 0;
};

/// One for each visible parameter. The declared default of F_Par_CRC is part of the last.
std::vector<Crc0Chunk> crc0Chunks(const SafetyModule& module);

/// F_ParamDescCRC
std::uint16_t crc0(const SafetyModule& module);

/// What the file must declare as the default of F_Par_CRC.
std::uint16_t defaultCrc1(const SafetyModule& module);

ByteBuffer ioCrcInput(const SafetyModule& module);

/// F_IO_StructureDescCRC, also called CRC7.
std::uint32_t ioCrc(const SafetyModule& module);

/// The kinds of data item that the I/O structure CRC counts, in its order.
enum class ItemKind : std::uint8_t {
    FloatWithStatus,
    OctetWithStatus,
    Bits,
    Integer16,
    Integer32,
    Float32,
    Trailer,
    Other
};

ItemKind kindOf(const DataItem& item);

} // namespace busproof::profisafe
