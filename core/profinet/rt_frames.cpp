#include "profinet/rt_frames.h"

namespace busproof::profinet {

namespace {

constexpr std::size_t cyclicTrailerSize = 4;
constexpr std::uint16_t maintenanceStructure = 0x8100;

Phrase lookUpName(std::span<const std::pair<int, Phrase>> names, unsigned number, Phrase otherwise)
{
    const auto found = std::ranges::find(names, static_cast<int>(number), &std::pair<int, Phrase>::first);
    return found == names.end() ? otherwise : found->second;
}

} // namespace

FrameKind kindOf(Bytes frame)
{
    const std::uint16_t id = ByteReader(frame).u16be();
    if ((id >= 0x0100 && id < 0x1000) || (id >= 0x8000 && id < 0xFC00)) {
        return FrameKind::Cyclic;
    }
    if (id == 0xFC01 || id == 0xFE01) {
        return FrameKind::Alarm;
    }
    return id >= 0xFEFC && id <= 0xFEFF ? FrameKind::Dcp : FrameKind::Other;
}

std::optional<CyclicFrame> decodeCyclic(Bytes frame, std::size_t dataLength)
{
    constexpr std::size_t prpTrailerSize = 6;
    if (frame.size() < 2 + cyclicTrailerSize + dataLength) {
        return std::nullopt;
    }
    if (dataLength == 0) {
        const bool hasPrpTrailer = frame.size() > 12 && ByteReader(frame.last(2)).u16be() == 0x88FB;
        dataLength = frame.size() - 2 - cyclicTrailerSize - (hasPrpTrailer ? prpTrailerSize : 0);
    }
    ByteReader reader(frame);
    return CyclicFrame{reader.u16be(), reader.take(dataLength), reader.u16be(), reader.u8()};
}

ByteBuffer encodeCyclic(const CyclicFrame& frame)
{
    return ByteWriter()
        .u16be(frame.frameId)
        .append(frame.data)
        .u16be(frame.cycleCounter)
        .u8(frame.status)
        .u8(0)
        .bytes();
}

std::optional<AlarmFrame> decodeAlarm(Bytes frame)
{
    ByteReader header(frame);
    header.skip(6);
    AlarmFrame alarm{static_cast<AlarmFrame::Type>(header.u8() & 0x0F)};
    header.skip(1);
    alarm.sequence = header.u16be();
    header.skip(2);
    ByteReader reader(header.take(header.u16be()));
    if (alarm.type == AlarmFrame::Type::Abort) {
        alarm.status = reader.u32be();
    } else if (const std::uint16_t block = reader.u16be(); (block & 0x7FFF) == 1 || (block & 0x7FFF) == 2) {
        reader.skip(4);
        alarm.alarmType = reader.u16be();
        reader.skip(4);
        alarm.place = {reader.u16be(), reader.u16be()};
        alarm.isAnswer = block > 2 && reader.ok();
        reader.skip(10);
        alarm.isNotification = block <= 2 && reader.ok();
        alarm.structure = reader.u16be();
        if (alarm.structure == maintenanceStructure) {
            reader.skip(2);
            reader.skip(reader.u16be());
            alarm.structure = reader.u16be();
        }
        alarm.item = reader.rest();
    }
    return header.ok() ? std::optional(alarm) : std::nullopt;
}

ByteBuffer encodeAlarm(const AlarmFrame& alarm)
{
    ByteWriter content;
    content.u16be(alarm.alarmType).u32be(0).u16be(alarm.place.slot).u16be(alarm.place.subslot);
    ByteBuffer rest = ByteWriter().u32be(alarm.status).bytes();
    if (alarm.isNotification) {
        rest = blockOf(0x0002, content.u32be(alarm.place.slot)
                                   .u32be(1)
                                   .u16be(alarm.sequence & 0x7FF)
                                   .u16be(alarm.structure)
                                   .append(alarm.item));
    } else if (alarm.isAnswer) {
        rest = blockOf(0x8002, content.u16be(alarm.sequence & 0x7FF).u32be(0));
    }
    return ByteWriter()
        .u16be(0xFE01)
        .u16be(1)
        .u16be(1)
        .u8(0x10 | static_cast<unsigned>(alarm.type))
        .u8(0x11)
        .u16be(alarm.sequence)
        .u16be(0xFFFE)
        .u16be(rest.size())
        .append(rest)
        .bytes();
}

Phrase alarmTypeName(std::uint16_t type)
{
    static constexpr auto names =
        std::to_array<std::pair<int, Phrase>>({{1, Tr::phrase("diagnosis")},
                                               {2, Tr::phrase("process")},
                                               {3, Tr::phrase("pull")},
                                               {4, Tr::phrase("plug")},
                                               {5, Tr::phrase("status")},
                                               {6, Tr::phrase("update")},
                                               {0x0A, Tr::phrase("wrong submodule plugged")},
                                               {0x0B, Tr::phrase("return of submodule")},
                                               {0x0C, Tr::phrase("diagnosis disappears")},
                                               {0x0E, Tr::phrase("port data changed")},
                                               {0x1E, Tr::phrase("upload and retrieval")},
                                               {0x1F, Tr::phrase("module pulled")}});
    return lookUpName(names, type, Tr::phrase("other"));
}

Phrase abortReason(std::uint32_t status)
{
    static constexpr auto names =
        std::to_array<std::pair<int, Phrase>>({{0xFD05, Tr::phrase("its watchdog for cyclic data ran out")},
                                               {0xFD06, Tr::phrase("the start-up timed out")},
                                               {0xFD0F, Tr::phrase("released")},
                                               {0xFD12, Tr::phrase("protocol violation")},
                                               {0xFD1B, Tr::phrase("link down")},
                                               {0xFD1F, Tr::phrase("the station's name was changed")}});
    return lookUpName(names, status & 0xFFFF, Tr::phrase("another reason"));
}

std::optional<ChannelDiagnosisItem> diagnosisOf(const AlarmFrame& alarm)
{
    ByteReader reader(alarm.item);
    reader.skip(2);
    const bool appears = (reader.u16be() >> 11 & 3) == 1;
    const ChannelDiagnosisItem item{reader.u16be(), appears};
    const bool isChannels = alarm.structure == channelDiagnosisStructure || alarm.structure == 0x8002 ||
                            alarm.structure == 0x8003;
    return alarm.isNotification && isChannels && reader.ok() ? std::optional(item) : std::nullopt;
}

ByteBuffer encodeDiagnosis(std::uint16_t errorType)
{
    constexpr std::uint16_t wholeSubmodule = 0x8000;
    return ByteWriter().u16be(wholeSubmodule).u16be(0x0800).u16be(errorType).bytes();
}

Phrase diagnosisName(std::uint16_t errorType)
{
    static constexpr auto names =
        std::to_array<std::pair<int, Phrase>>({{1, Tr::phrase("short circuit")},
                                               {2, Tr::phrase("undervoltage")},
                                               {3, Tr::phrase("overvoltage")},
                                               {4, Tr::phrase("overload")},
                                               {5, Tr::phrase("overtemperature")},
                                               {6, Tr::phrase("wire break")},
                                               {0x10, Tr::phrase("wrong parameters")},
                                               {0x11, Tr::phrase("fault of the power supply")},
                                               {0x40, Tr::phrase("F_Dest_Add is not the device's")},
                                               {0x41, Tr::phrase("F_Dest_Add is invalid")},
                                               {0x42, Tr::phrase("F_Source_Add is invalid")},
                                               {0x43, Tr::phrase("the watchdog time is 0")},
                                               {0x44, Tr::phrase("F_SIL is higher than the device's")},
                                               {0x45, Tr::phrase("F_CRC_Length is wrong")},
                                               {0x46, Tr::phrase("the version of the F-parameters is wrong")},
                                               {0x47, Tr::phrase("CRC1 is wrong")},
                                               {0x48, Tr::phrase("a safety diagnosis of the maker's own")},
                                               {0x49, Tr::phrase("saving the iParameters timed out")},
                                               {0x4A, Tr::phrase("restoring the iParameters timed out")},
                                               {0x4B, Tr::phrase("the iParameters do not fit F_iPar_CRC")},
                                               {0x4C, Tr::phrase("F_Block_ID is not supported")},
                                               {0x4D, Tr::phrase("CRC2 error")},
                                               {0x4E, Tr::phrase("safety watchdog time-out")},
                                               {0x4F, Tr::phrase("a channel needs acknowledging")}});
    return lookUpName(names, errorType, Tr::phrase("see the device's manual"));
}

std::optional<DcpFrame> decodeDcp(Bytes frame)
{
    ByteReader header(frame);
    header.skip(2);
    DcpFrame dcp{static_cast<DcpFrame::Service>(header.u8()), header.u8() != 0};
    header.skip(6);
    ByteReader reader(header.take(header.u16be()));
    // An identify request's blocks are bare, and a get request has none.
    const bool hasQualifier = dcp.isResponse || dcp.service != DcpFrame::Service::Identify;
    while (reader.remaining() >= 4 && (dcp.isResponse || dcp.service != DcpFrame::Service::Get)) {
        const std::uint16_t option = reader.u16be();
        ByteReader block(reader.take(reader.u16be()));
        reader.skip(std::min(block.remaining() % 2, reader.remaining()));
        block.skip(hasQualifier ? 2 : 0);
        if (option == 0x0202 && block.ok() && reader.ok()) {
            dcp.name = nameOf(block.rest());
        } else if (option == 0x0102 && block.remaining() >= 4) {
            dcp.ipAddress = block.u32be();
        }
    }
    return header.ok() ? std::optional(dcp) : std::nullopt;
}

ByteBuffer encodeIdentified(const std::string& name)
{
    const std::size_t padding = name.size() % 2;
    return ByteWriter()
        .u16be(0xFEFF)
        .u16be(0x0501)
        .u32be(1)
        .u16be(0)
        .u16be(6 + name.size() + padding)
        .u16be(0x0202)
        .u16be(2 + name.size())
        .u16be(0)
        .append(bytesOf(name))
        .bigEndian(0, padding)
        .bytes();
}

} // namespace busproof::profinet
