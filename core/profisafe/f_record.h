// The F-parameter record that a host sends to a safety module, and its CRC1.
#pragma once

#include "base/bytes.h"
#include "base/result.h"
#include "profisafe/f_parameters.h"

#include <array>

namespace busproof::profisafe {

struct RecordField {
    QString name; ///< Of the parameter, or "Flag1" and "Flag2".
    std::vector<FParameter> parameters;
    ByteBuffer octets;
};

class FRecord {
public:
    /// F_Par_CRC is always calculated, and cannot be set.
    std::uint32_t value(FParameter parameter) const;
    void set(FParameter parameter, std::uint32_t value);

    /// Reserved bits too, which a GSD may preset.
    void setFlags(std::uint8_t first, std::uint8_t second) { m_flags = {first, second}; }
    std::array<std::uint8_t, 2> flags() const { return m_flags; }

    /// F_Block_ID decides on the optional ones.
    bool holds(FParameter parameter) const;

    std::vector<RecordField> fields() const;
    ByteBuffer encode() const;
    ByteBuffer profibusBlock(std::uint8_t slot) const;

    /// F_iPar_CRC comes first here, although it comes late in the record.
    ByteBuffer crc1Input(bool withAddresses = true) const;
    std::uint16_t crc1() const;

    /// What TIA Portal shows: the addresses are left out, not zeroed.
    std::uint16_t signatureWithoutAddresses() const;

    /// A device file calculates its default F_Par_CRC from this record, which lacks the two bits of V2.6.
    /// No device accepts that CRC1 for a V2.6 record.
    FRecord asFilesDeclareIt() const;

    /// "V1", "V2.4" or "V2.6"
    QString mode() const;

    bool operator==(const FRecord& other) const { return encode() == other.encode(); }

private:
    std::array<std::uint8_t, 2> m_flags{};
    std::array<std::uint32_t, fParameterCount> m_numbers{};
};

struct ReceivedRecord {
    FRecord record;
    std::uint16_t crc1 = 0;           ///< As it came, right or not.
    std::optional<std::uint8_t> slot; ///< If it came as a PROFIBUS block.
};

/// A PROFINET record or a PROFIBUS block.
Result<ReceivedRecord> decodeRecord(Bytes octets);

/// The same from hex as people paste it: "08 40", "0x08, 0x40", "16#08", "08:40".
Result<ReceivedRecord> parseRecord(const QString& text);

} // namespace busproof::profisafe
