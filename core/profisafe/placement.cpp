#include "profisafe/placement.h"

#include "base/order.h"

namespace busproof::profisafe {

Result<Placement> Placement::parse(const QString& text)
{
    using enum OrderParameter::Need;
    static const Verb verb{"profisafe",
                           {},
                           {{"offset", {}, Required},
                            {"length", {}, Required},
                            {"crc1", {}, Required},
                            {"from", {}, Optional, {"device", "host"}},
                            {"watchdog"},
                            {"crc", {}, Optional, {"auto", "24", "32", "v26"}},
                            {"mac"}}};
    return Order::parse("profisafe " + QString(text).replace(u',', u' '), std::array{&verb})
        .and_then([](const Order& order) -> Result<Placement> {
            const std::array numbers{order.whole("offset", 0, 1522), order.whole("length", 0, 1440),
                                     order.whole("crc1", 0, 0xFFFF), order.whole("watchdog", 0, 0xFFFF)};
            for (const auto& number : numbers) {
                if (!number) {
                    return failure(number.error());
                }
            }
            const auto& [first, size, crc1, watchdog] = numbers;
            // V2.4 allows 12 octets of data with the shorter CRC.
            const bool isShort = order["crc"] == u"24" || (order["crc"] == u"auto" && *size <= 16);
            const Placement made{*first,
                                 *size,
                                 {static_cast<std::uint16_t>(*crc1), isShort ? 3U : 4U},
                                 order["from"] == u"host" ? host : fDevice,
                                 *watchdog,
                                 order["crc"] == u"v26",
                                 parseMac(order["mac"])};
            if (made.length <= made.codec.crcSize) {
                return failure(
                    Tr::tr("the length includes the control or status octet and CRC2, so it is at least %1")
                        .arg(made.codec.crcSize + 1));
            }
            return made.source || order["mac"].isEmpty()
                       ? Result<Placement>(made)
                       : failure(Tr::tr("\"%1\" is no MAC address").arg(order["mac"].left(40)));
        });
}

Result<std::vector<Placement>> Placement::parseAll(const QString& text)
{
    std::vector<Placement> all;
    for (const QString& part : text.simplified().split(u';', Qt::SkipEmptyParts)) {
        const auto one = parse(part);
        if (!one) {
            return failure(one.error());
        }
        all.push_back(*one);
    }
    return all;
}

QString Placement::textOf(std::span<const Placement> all)
{
    QStringList texts;
    for (const Placement& one : all) {
        texts << QStringLiteral("offset=%1,length=%2,crc1=%3,from=%4,watchdog=%5,crc=%6")
                         .arg(one.offset)
                         .arg(one.length)
                         .arg(hexText(one.codec.crc1, 4), one.sender == host ? "host" : "device")
                         .arg(one.watchdogMs)
                         .arg(one.isV26 ? QStringLiteral("v26") : QString::number(8 * one.codec.crcSize)) +
                     (one.source ? ",mac=" + qString(macText(*one.source)) : QString());
    }
    return texts.join(u';');
}

} // namespace busproof::profisafe
