#include "dualbus/telegram.h"

namespace busproof::dualbus {
namespace {

/// Two service access points, "unnumbered information", and the letters BP.
constexpr std::uint64_t llcMark = 0xB4'B4'03'42'50;
constexpr std::size_t telegramHeaderSize = 18;

} // namespace

ByteBuffer encodeTelegram(const Telegram& telegram)
{
    constexpr std::size_t leastFrame = 60;
    ByteWriter writer;
    writer.bigEndian(telegram.destination, 6)
        .bigEndian(telegram.source, 6)
        .u16be(telegramHeaderSize + telegram.payload.size())
        .bigEndian(llcMark, 5);
    writer.u8(telegram.bus == Bus::A ? 0xA : 0xB)
        .u8(static_cast<unsigned>(telegram.kind))
        .u8(telegram.number)
        .u8(telegram.repeat)
        .u8(static_cast<unsigned>(telegram.status));
    ByteBuffer frame =
        writer.bigEndian(telegram.stamp / std::chrono::microseconds(1), 8).append(telegram.payload).bytes();
    frame.resize(std::max(frame.size(), leastFrame));
    return frame;
}

std::optional<Telegram> decodeTelegram(const EthernetFrame& frame)
{
    constexpr std::uint64_t latestStamp = std::uint64_t{1} << 52;
    if (frame.etherType > 1500 || frame.etherType > frame.payload.size()) {
        return std::nullopt;
    }
    ByteReader reader(frame.payload.first(frame.etherType));
    const bool isOurs = reader.bigEndian(5) == llcMark;
    const std::uint8_t bus = reader.u8();
    const Telegram telegram{frame.source,
                            frame.destination,
                            static_cast<Telegram::Kind>(reader.u8()),
                            bus == 0xA ? Bus::A : Bus::B,
                            reader.u8(),
                            reader.u8(),
                            static_cast<Status>(reader.u8() & 3),
                            std::chrono::microseconds(std::min(reader.bigEndian(8), latestStamp)),
                            reader.rest()};
    return isOurs && reader.ok() && (bus == 0xA || bus == 0xB) ? std::optional(telegram) : std::nullopt;
}

std::optional<Telegram> decodeTelegram(Bytes frame)
{
    ByteReader reader(frame);
    const MacAddress destination = reader.bigEndian(6);
    return decodeTelegram(
        EthernetFrame{{}, reader.bigEndian(6), destination, reader.u16be(), frame, reader.rest()});
}

Field telegramFields(const Telegram& telegram)
{
    const QString kind =
        QStringList{Tr::tr("Telegram"), "ACK", "SYN", "ANZ"}.value(static_cast<int>(telegram.kind) - 1, "?");
    Field root{"dualbus", Tr::tr("Duplicated bus"),
               {},        std::nullopt,
               0,         telegramHeaderSize + telegram.payload.size()};
    root.addText("bus", Tr::tr("Bus"), busName(telegram.bus), 5, 1);
    root.addNumber("kind", Tr::tr("Kind"), static_cast<int>(telegram.kind), 6, 1, kind);
    root.addNumber("number", "IN", telegram.number, 7, 1);
    root.addNumber("repeat", "FN", telegram.repeat, 8, 1);
    root.addNumber("status", "ST", static_cast<int>(telegram.status), 9, 1);
    root.addText("stamp", Tr::tr("First sent"), qString(dateTimeText(Timestamp(telegram.stamp), 6)), 10, 8);
    root.addText("data", Tr::tr("Data"), qString(hexExcerpt(telegram.payload)), telegramHeaderSize,
                 telegram.payload.size());
    const QString ofBroadcast = telegram.kind == Telegram::Kind::Anz
                                    ? QString::number(ByteReader(telegram.payload).u16be())
                                    : QString();
    root.text = QStringLiteral("%1: %2").arg(busName(telegram.bus), kind) +
                (telegram.kind >= Telegram::Kind::Syn
                     ? ofBroadcast
                     : QStringLiteral(" IN %1 FN %2").arg(telegram.number).arg(telegram.repeat));
    return root;
}

} // namespace busproof::dualbus
