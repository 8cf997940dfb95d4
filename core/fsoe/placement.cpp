#include "fsoe/placement.h"

#include "base/order.h"

namespace busproof::fsoe {

Result<std::vector<Placement>> Placement::parseAll(const QString& text)
{
    using enum OrderParameter::Need;
    static const Verb verb{
        "fsoe",
        {},
        {{"master", {}, Required}, {"out", {}, Required}, {"slave", {}, Required}, {"in", {}, Required}}};
    std::vector<Placement> all;
    for (const QString& part : text.simplified().split(u';', Qt::SkipEmptyParts)) {
        const auto order = Order::parse("fsoe " + QString(part).replace(u',', u' '), std::array{&verb});
        std::vector<std::uint32_t> numbers;
        for (const OrderParameter& parameter : verb.parameters) {
            const auto number = order.and_then([&](const Order& given) {
                return given.whole(parameter.key, 0, numbers.size() % 2 == 0 ? 0xFFFF'FFFF : 1400);
            });
            if (!number) {
                return failure(number.error());
            }
            numbers.push_back(*number);
        }
        if (!isPduSize(numbers[1]) || !isPduSize(numbers[3])) {
            return failure(Tr::tr("an FSoE PDU has 6 octets, or 7, 11, 15 and so on"));
        }
        all.push_back({{numbers[0], numbers[2]}, {numbers[1], numbers[3]}});
    }
    return all;
}

QString Placement::textOf(std::span<const Placement> all)
{
    QStringList texts;
    for (const auto& [addresses, sizes] : all) {
        texts << QStringLiteral("master=%1,out=%2,slave=%3,in=%4")
                     .arg(hexText(addresses.a, 8), QString::number(sizes.a), hexText(addresses.b, 8),
                          QString::number(sizes.b));
    }
    return texts.join(u';');
}

} // namespace busproof::fsoe
