// The iPar-server's notification, and the PROFIBUS services that move a block.
#pragma once

#include "base/bytes.h"
#include "base/timestamp.h"

#include <QString>

#include <optional>

namespace busproof::profisafe {

inline constexpr std::size_t largestIParBlock = (1 << 22) - 1;
/// How long a device waits for a transfer.
inline constexpr Duration iParPatience = std::chrono::milliseconds(1 << 18);
inline constexpr std::uint16_t iParStructure = 0x8201;

/// The codes of the two segmented ones are not verified.
enum class IParService : std::uint8_t { Save = 1, SegmentedSave, Restore, SegmentedRestore };

struct IParRequest {
    IParService service = IParService::Save;
    std::uint8_t count = 0; ///< 1 to 15 on PROFIBUS, 0 on PROFINET.
    std::uint32_t largestSegment = 0;
    std::uint32_t index = 0;
    std::uint32_t size = 0; ///< 0 in a restore means all that there is.

    bool isSave() const { return service == IParService::Save || service == IParService::SegmentedSave; }
    bool operator==(const IParRequest&) const = default;
};

/// The item of a PROFINET alarm, after its structure identifier.
ByteBuffer encodeAlarmItem(const IParRequest& request);
std::optional<IParRequest> decodeAlarmItem(Bytes item);
/// The status block of a PROFIBUS diagnosis.
ByteBuffer encodeStatusBlock(const IParRequest& request, std::uint8_t slot);
std::optional<IParRequest> decodeStatusBlock(Bytes block);

/// One read or write of a record.
struct IParTransfer {
    bool isWrite = false;
    std::uint32_t index = 0;
    std::size_t length = 0;               ///< Of a read.
    std::optional<std::uint32_t> segment; ///< A pull or push. Counting from 1 is not verified.
    ByteBuffer data;

    bool operator==(const IParTransfer&) const = default;
};

/// A PROFIBUS write request or push, or a read response or pull. The options octet is left 0, which is not
/// verified.
ByteBuffer encodeProfibus(const IParTransfer& transfer, std::uint8_t slot);
std::optional<IParTransfer> decodeProfibus(Bytes pdu, bool isSegmented);

/// One version of one F-address's iParameters.
struct IParVersion {
    enum class Origin : std::uint8_t { Server, CapturedSave, CapturedRestore, Device, Import, RollBack };

    std::int64_t id = 0;
    std::uint16_t address = 0; ///< F_Dest_Add, or 0 if it is not known.
    Timestamp time;
    Origin origin = Origin::Import;
    QString source; ///< The device or file.
    std::optional<std::uint32_t> iParCrc;
    QString orderNumber;
    ByteBuffer data;
};

} // namespace busproof::profisafe
