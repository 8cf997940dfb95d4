#include "telecontrol/plant_orders.h"

#include <algorithm>

namespace busproof::telecontrol {

namespace {

/// One point, or "signals" or "measurements" for all of that kind.
Result<std::vector<PointIndex>> servedPoints(const Plant& plant, const QString& text)
{
    if (text != u"signals" && text != u"measurements") {
        return servedPoint(plant, text).map([](PointIndex index) { return std::vector{index}; });
    }
    std::vector<PointIndex> indices;
    for (PointIndex index = 0; index < plant.image.points().size(); ++index) {
        if (plant.image.points()[index].kind ==
            (text == u"signals" ? PointKind::Signal : PointKind::Measurement)) {
            indices.push_back(index);
        }
    }
    return indices;
}

Result<> setValues(const Order& order, Plant& plant, const std::vector<PointIndex>& indices)
{
    using namespace iec104::quality;
    constexpr auto flags =
        std::to_array<std::uint16_t>({0, invalid, notTopical, substituted, blocked, overflow});
    std::vector<double> values;
    for (const PointIndex index : indices) {
        const ServedPoint& point = plant.image.points()[index];
        const auto value = rawValue(point.signal, point.family, order["value"]);
        if (!value) {
            return failure(pointText(point.signal, point.at), value.error().message);
        }
        values.push_back(*value);
    }
    const std::uint16_t chosen = flags.at(order.choice("quality"));
    for (std::size_t place = 0; place < indices.size(); ++place) {
        if ((chosen & (substituted | blocked)) == 0) {
            plant.generators.forget(indices[place]);
        }
        const int family = plant.image.points()[indices[place]].family;
        // Single and double points have no overflow bit.
        plant.image.set(indices[place], values[place], family <= 3 ? chosen & ~overflow : chosen);
    }
    return {};
}

Result<> generate(const Order& order, Plant& plant, const std::vector<PointIndex>& indices)
{
    constexpr double largest = 1e30;
    const auto low = order.number("low", 0, -largest, largest);
    const auto high = order.number("high", 1, -largest, largest);
    const auto period = order.number("period", order.is("toggle") ? 10 : 60, 0.5, 1e7);
    for (const auto& number : {low, high, period}) {
        if (!number) {
            return failure(number.error());
        }
    }
    const Waveform::Shape wave = order.is("sine") ? Waveform::Shape::Sine : Waveform::Shape::Toggle;
    for (const PointIndex index : indices) {
        plant.generators.generate(
            index, {order.is("ramp") ? Waveform::Shape::Ramp : wave, *low, *high, fromSeconds(*period)});
    }
    return {};
}

Result<> derive(const Order& order, Plant& plant, PointIndex index)
{
    std::vector<PointIndex> inputs;
    for (const QString& text : order.is("compute") ? order["of"].split(u',') : QStringList{order["by"]}) {
        const auto input = servedPoint(plant, text.trimmed());
        if (!input) {
            return failure(input.error());
        }
        inputs.push_back(*input);
    }
    return plant.image.derive(index,
                              order.is("compute")
                                  ? static_cast<ProcessImage::Formula>(order.choice("formula"))
                                  : ProcessImage::Formula::Substitute,
                              inputs);
}

Result<> carryOutOnPoint(const Order& order, Plant& plant, PointIndex index)
{
    ServedPoint& point = plant.image.points()[index];
    if (order.is("deadband")) {
        return order.number("value", 0, 0, 1e30).map([&](double band) {
            point.deadband = band / point.signal->scaled(point.family, 1);
        });
    }
    if (order.is("release")) {
        plant.image.release(index);
    } else if (order.is("diagnostic")) {
        plant.image.setDiagnostic(index);
    } else {
        return derive(order, plant, index);
    }
    return {};
}

Result<> lockCommand(const Order& order, Plant& plant)
{
    using enum Plant::Lock;
    const Terms& terms = plant.context.terms;
    return terms.findPoint(order["point"], true).and_then([&](PointAddress at) -> Result<> {
        if (terms.agreement().find(at.station, at.address, 0, true) == nullptr) {
            return failure(Tr::tr("the form has no command %1").arg(at.text()));
        }
        plant.locks[at.key()] = std::array{Interlocked, Unreachable, None}.at(order.choice("as"));
        return {};
    });
}

} // namespace

std::span<const Verb> plantVerbs()
{
    using enum OrderParameter::Need;
    static const OrderParameter point{"point", Tr::phrase("Point"), Required};
    static const OrderParameter value{"value", Tr::phrase("Value"), Required};
    static const OrderParameter low{"low", Tr::phrase("Lowest value")};
    static const OrderParameter high{"high", Tr::phrase("Highest value")};
    static const OrderParameter period{"period", Tr::phrase("Period, s")};
    static const std::vector<Verb> verbs{
        {"set",
         Tr::phrase("Set a value"),
         {point,
          value,
          {"quality", Tr::phrase("Quality"), Optional, {"good", "iv", "nt", "sb", "bl", "ov"}}}},
        {"release", Tr::phrase("Lift SB and BL"), {point}},
        {"ramp", Tr::phrase("Generate a ramp"), {point, low, high, period}},
        {"sine", Tr::phrase("Generate a sine"), {point, low, high, period}},
        {"toggle", Tr::phrase("Toggle"), {point, period}},
        {"pause", Tr::phrase("Silence the generators")},
        {"resume", Tr::phrase("Resume the generators")},
        {"deadband", Tr::phrase("Change a deadband"), {point, value}},
        {"substitute",
         Tr::phrase("Name a substitute"),
         {point, {"by", Tr::phrase("Substitute point"), Required}}},
        {"compute",
         Tr::phrase("Compute a value"),
         {point,
          {"formula", Tr::phrase("Formula"), Required, {"sum", "difference", "product", "mean", "and", "or"}},
          {"of", Tr::phrase("Points, with commas"), Required}}},
        {"diagnostic", Tr::phrase("Name the signal for a silent source"), {point}},
        {"lock",
         Tr::phrase("Refuse a command"),
         {point, {"as", Tr::phrase("As"), Optional, {"interlocked", "unreachable", "free"}}}}};
    return verbs;
}

bool isPlantOrder(const Order& order)
{
    return std::ranges::any_of(plantVerbs(), [&](const Verb& verb) { return &verb == order.verb; });
}

Result<PointIndex> servedPoint(const Plant& plant, const QString& text)
{
    return plant.context.terms.findPoint(text, false).and_then([&](PointAddress at) -> Result<PointIndex> {
        const auto index = plant.image.find(at);
        return index ? Result<PointIndex>(*index)
                     : failure(Tr::tr("this station serves no point %1").arg(at.text()));
    });
}

Result<> carryOutOnPlant(const Order& order, Plant& plant)
{
    if (order.is("pause") || order.is("resume")) {
        plant.generators.setPaused(order.is("pause"));
        return {};
    }
    if (order.is("lock")) {
        return lockCommand(order, plant);
    }
    if (order.is("set") || order.is("ramp") || order.is("sine") || order.is("toggle")) {
        return servedPoints(plant, order["point"]).and_then([&](const std::vector<PointIndex>& indices) {
            return order.is("set") ? setValues(order, plant, indices) : generate(order, plant, indices);
        });
    }
    return servedPoint(plant, order["point"]).and_then([&](PointIndex index) {
        return carryOutOnPoint(order, plant, index);
    });
}

} // namespace busproof::telecontrol
