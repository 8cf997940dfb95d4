#include "plan/safety_function.h"

#include <QJsonArray>
#include <QJsonObject>

namespace busproof::plan {
namespace {

constexpr double longestMs = 3'600'000;

} // namespace

std::span<const Verb> ChainPart::verbs()
{
    static const OrderParameter delay{"delay", Tr::phrase("Worst-case delay or cycle, ms")};
    static const OrderParameter name{"name", Tr::phrase("Name")};
    static const OrderParameter fault{"fault", Tr::phrase("PROFIsafe: delay under one fault, ms")};
    static const OrderParameter ack{"ack", Tr::phrase("PROFIsafe: acknowledgement time, ms")};
    static const std::vector<Verb> all{
        {"sensor", Tr::phrase("Sensor"), {delay, name, fault}},
        {"input", Tr::phrase("Input device"), {delay, name, fault, ack}},
        {"bus",
         Tr::phrase("Transmission"),
         {delay,
          name,
          {"module", Tr::phrase("Module or FSoE slave in the project")},
          {"watchdog", Tr::phrase("Or its watchdog time, ms")},
          {"cycle", Tr::phrase("PROFIsafe: bus time, if not the delay, ms")},
          {"channel", Tr::phrase("Take the cycle measured on channel")}}},
        {"logic",
         Tr::phrase("Safety controller"),
         {delay,
          name,
          fault,
          ack,
          {"cycle", Tr::phrase("PROFIsafe: cycle, if not the acknowledgement time, ms")}}},
        {"output", Tr::phrase("Output device"), {delay, name, fault, ack}},
        {"actuator", Tr::phrase("Actuator"), {delay, name, fault}}};
    return all;
}

Result<ChainPart> ChainPart::of(Order order)
{
    for (const char* key : {"delay", "fault", "ack", "cycle", "watchdog"}) {
        if (const auto number = order.number(key, 0, 0, longestMs); !number) {
            return failure(number.error());
        }
    }
    return ChainPart{std::move(order)};
}

Result<ChainPart> ChainPart::parse(const QString& text)
{
    std::vector<const Verb*> known;
    std::ranges::transform(verbs(), std::back_inserter(known), [](const Verb& verb) { return &verb; });
    return Order::parse(text, known).and_then(of);
}

std::optional<Duration> ChainPart::time(std::string_view key) const
{
    return order[key].isEmpty()
               ? std::nullopt
               : std::optional(fromSeconds(order.number(key, 0, 0, longestMs).value_or(0) / 1000));
}

SafetyFunction SafetyFunction::usual(const QString& name, bool isFsoe)
{
    SafetyFunction function{name, isFsoe};
    for (const int kind : {0, 1, 2, 3, 2, 4, 5}) {
        function.parts.push_back({{&ChainPart::verbs()[kind]}});
    }
    return function;
}

QJsonObject SafetyFunction::toJson() const
{
    QJsonArray chain;
    for (const ChainPart& part : parts) {
        QJsonObject values{{"kind", part.order.verb->key}};
        for (const auto& [key, text] : part.order.values) {
            values.insert(qString(key), text);
        }
        chain.append(values);
    }
    return {{"name", name},
            {"protocol", isFsoe ? "fsoe" : "profisafe"},
            {"required_s", toSeconds(required)},
            {"margin_s", toSeconds(margin)},
            {"parts", chain}};
}

Result<SafetyFunction> SafetyFunction::fromJson(const QJsonObject& json)
{
    const auto timeOf = [&](const char* key) {
        return fromSeconds(std::clamp(json[key].toDouble(), 0.0, longestMs));
    };
    SafetyFunction function{json["name"].toString(), json["protocol"] == "fsoe", timeOf("required_s"),
                            timeOf("margin_s")};
    for (const QJsonValue one : json["parts"].toArray()) {
        const auto part = ChainPart::parse(one["kind"].toString()).and_then([&](ChainPart read) {
            for (const OrderParameter& parameter : read.order.verb->parameters) {
                if (one[parameter.key].isString()) {
                    read.order.values[parameter.key] = one[parameter.key].toString();
                }
            }
            return ChainPart::of(read.order);
        });
        if (!part) {
            return failure(function.name, part.error().message);
        }
        function.parts.push_back(*part);
    }
    return function;
}

} // namespace busproof::plan
