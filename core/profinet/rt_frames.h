// PROFINET's frames of EtherType 8892: cyclic data, alarms, and DCP. Each begins with its frame id.
#pragma once

#include "profinet/blocks.h"

namespace busproof::profinet {

inline constexpr std::uint16_t etherType = 0x8892;
inline constexpr Duration cycleTick = std::chrono::nanoseconds(31'250);

enum class FrameKind : std::uint8_t { Other, Cyclic, Alarm, Dcp };
FrameKind kindOf(Bytes frame);

namespace data_status {
inline constexpr std::uint8_t valid = 0x04;
inline constexpr std::uint8_t running = 0x10;
inline constexpr std::uint8_t noProblem = 0x20;
inline constexpr std::uint8_t sound = 0x35;
} // namespace data_status

struct CyclicFrame {
    std::uint16_t frameId = 0;
    Bytes data;
    std::uint16_t cycleCounter = 0;
    std::uint8_t status = data_status::sound;
};

/// With the `dataLength` of the connect request, any trailer of the link layer does no harm.
std::optional<CyclicFrame> decodeCyclic(Bytes frame, std::size_t dataLength = 0);
ByteBuffer encodeCyclic(const CyclicFrame& frame);

struct AlarmFrame {
    enum class Type : std::uint8_t { Data = 1, Nack, Ack, Abort };

    Type type = Type::Data;
    std::uint16_t sequence = 0;
    std::uint32_t status = 0; ///< Of an abort.
    bool isNotification = false;
    bool isAnswer = false; ///< The receiver's block in answer to a notification.
    std::uint16_t alarmType = 0;
    SubmodulePlace place;
    std::uint16_t structure = 0; ///< What kind of item follows.
    Bytes item;
};

namespace alarm_type {
inline constexpr std::uint16_t diagnosis = 1;
inline constexpr std::uint16_t uploadAndRetrieval = 0x1E;
} // namespace alarm_type

std::optional<AlarmFrame> decodeAlarm(Bytes frame);
ByteBuffer encodeAlarm(const AlarmFrame& alarm);
Phrase alarmTypeName(std::uint16_t type);
Phrase abortReason(std::uint32_t status);

struct ChannelDiagnosisItem {
    std::uint16_t errorType = 0;
    bool appears = true;
};

inline constexpr std::uint16_t channelDiagnosisStructure = 0x8000;
std::optional<ChannelDiagnosisItem> diagnosisOf(const AlarmFrame& alarm);
ByteBuffer encodeDiagnosis(std::uint16_t errorType);
/// PROFIsafe's codes are 0x40 to 0x4F.
Phrase diagnosisName(std::uint16_t errorType);

struct DcpFrame {
    enum class Service : std::uint8_t { Get = 3, Set, Identify, Hello };

    Service service = Service::Identify;
    bool isResponse = false;
    std::optional<std::string> name;
    std::optional<std::uint32_t> ipAddress;
};

std::optional<DcpFrame> decodeDcp(Bytes frame);
/// An identify response.
ByteBuffer encodeIdentified(const std::string& name);

} // namespace busproof::profinet
