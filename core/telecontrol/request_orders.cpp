#include "telecontrol/request_orders.h"

#include "base/files.h"
#include "iec104/causes.h"
#include "telecontrol/request_text.h"

#include <cmath>

namespace busproof::telecontrol {

using namespace iec104;

namespace {

constexpr std::uint8_t fileCallType = 122;

Result<> checkFits(const AsduType& type, double value)
{
    const Part& part = layoutOf(type.elements()[0]).parts.front();
    const double held = part.read(part.write(value));
    const double step =
        part.coding == Part::Coding::Normalized ? 1e-4 : 1e-6 * std::max(1.0, std::abs(value));
    return std::isfinite(held) && std::abs(held - value) <= step
               ? Result<>()
               : failure(Tr::tr("%1 does not fit type %2, which would send %3")
                             .arg(numberText(value), QString::number(type.id), numberText(held)));
}

Result<Request> stationRequest(const Order& order, const Terms& terms)
{
    const auto station = order["station"] == u"all"
                             ? broadcastAddress
                             : order.whole("station", terms.stations().front(), broadcastAddress);
    const auto group = order.whole("group", 0, order.is("counters") ? 4 : 16);
    if (!station || !group) {
        return failure(station ? group.error() : station.error());
    }
    const PointAddress at{static_cast<std::uint16_t>(*station)};
    if (order.is("interrogate")) {
        return Request{type_id::interrogation, at, static_cast<double>(cause::stationInterrogation + *group)};
    }
    if (order.is("counters")) {
        return Request{type_id::counterInterrogation, at,
                       static_cast<double>((*group == 0 ? 5 : *group) | order.choice("action") << 6)};
    }
    if (order.is("reset")) {
        return Request{type_id::reset, at, order.choice("what") + 1.0};
    }
    if (order.is("directory")) {
        return Request{.type = fileCallType, .at = at, .isDirectory = true};
    }
    return Request{order.is("clock") ? type_id::clock : type_id::test, at};
}

Result<Request> commandRequest(const Order& order, const Terms& terms, Mark way, PointAddress at)
{
    const form::Signal* signal = terms.agreement().find(at.station, at.address, 0, true);
    if (!order.is("command")) {
        return Request{
            .type = 45, .at = at, .way = order.is("execute") ? Request::Way::Execute : Request::Way::Cancel};
    }
    const AsduType* type = signal != nullptr ? terms.commandType(*signal, way) : nullptr;
    if (!order["type"].isEmpty()) {
        type = findType(static_cast<std::uint8_t>(order.whole("type", 0, 255).value_or(0)));
    }
    if (type == nullptr || !type->isProcessCommand()) {
        return failure(Tr::tr("no type of command is known for %1; add type= with one of 45..51 or 58..64")
                           .arg(pointText(signal, at)));
    }
    using enum Request::Way;
    const char* bySelect = form::commandWayOf(*type, true);
    const bool prefersSelect = bySelect != nullptr && terms.uses(bySelect);
    const Request::Way chosen =
        std::array{prefersSelect ? SelectAndExecute : Direct, Direct, SelectAndExecute, SelectOnly}.at(
            order.choice("way"));
    if (bySelect == nullptr && chosen != Direct) {
        return failure(Tr::tr("type %1 cannot be selected").arg(type->id));
    }
    return rawValue(signal, type->id, order["value"]).and_then([&](double value) {
        return checkFits(*type, value).map([&] {
            return Request{type->id, at, value, static_cast<std::uint8_t>(order.choice("pulse")), chosen};
        });
    });
}

Result<Request> parameterRequest(const Order& order, const Terms& terms, PointAddress at)
{
    const form::Signal* signal = terms.agreement().find(at.station, at.address, 0, false);
    const int family = signal != nullptr ? Terms::familyOfValue(*signal) : 13;
    const auto type = order.whole("type", family == 9 || family == 11 ? 110 + ((family - 9) / 2) : 112, 112);
    if (!type || *type < 110) {
        return failure(Tr::tr("a parameter has type 110, 111 or 112"));
    }
    const auto id = static_cast<std::uint8_t>(*type);
    return rawValue(signal, 9 + (2 * (id - 110)), order["value"]).and_then([&](double value) {
        return checkFits(*findType(id), value).map([&] {
            return Request{id, at, value, static_cast<std::uint8_t>(order.choice("kind") + 1)};
        });
    });
}

Result<Request> fileRequest(const Order& order, PointAddress at)
{
    const QString path = order["output"];
    return checkWritable(path)
        .and_then([&] { return order.whole("name", 0, 0xFFFF); })
        .map([&](std::uint32_t name) {
            return Request{.type = fileCallType,
                           .at = at,
                           .value = static_cast<double>(name),
                           .keepFile = [path](Bytes content) {
                               return writeFile(path,
                                                QByteArray(reinterpret_cast<const char*>(content.data()),
                                                           std::ssize(content)));
                           }};
        });
}

} // namespace

std::span<const Verb> requestVerbs()
{
    using enum OrderParameter::Need;
    static const OrderParameter station{"station", Tr::phrase("Common address, or all")};
    static const OrderParameter group{"group", Tr::phrase("Group")};
    static const OrderParameter point{"point", Tr::phrase("Point"), Required};
    static const OrderParameter value{"value", Tr::phrase("Value"), Required};
    static const OrderParameter type{"type", Tr::phrase("Type, if not the form's")};
    static const std::vector<Verb> verbs{
        {"interrogate", Tr::phrase("Interrogate"), {station, group}},
        {"command",
         Tr::phrase("Command or set point"),
         {point,
          value,
          {"way", Tr::phrase("Way"), Optional, {"agreed", "direct", "select", "select-only"}},
          {"pulse", Tr::phrase("Pulse"), Optional, {"none", "short", "long", "persistent"}},
          type}},
        {"execute", Tr::phrase("Execute the selected command"), {point}},
        {"cancel", Tr::phrase("Cancel the selected command"), {point}},
        {"read", Tr::phrase("Read a point"), {point}},
        {"counters",
         Tr::phrase("Interrogate counters"),
         {station,
          group,
          {"action", Tr::phrase("Action"), Optional, {"read", "freeze", "freeze-reset", "reset"}}}},
        {"clock", Tr::phrase("Set the clock"), {station}},
        {"test", Tr::phrase("Test command"), {station}},
        {"reset",
         Tr::phrase("Reset"),
         {station, {"what", Tr::phrase("What"), Optional, {"process", "events"}}}},
        {"parameter",
         Tr::phrase("Load a parameter"),
         {point,
          value,
          {"kind", Tr::phrase("Kind"), Optional, {"threshold", "smoothing", "low", "high"}},
          type}},
        {"activate", Tr::phrase("Activate a parameter"), {point}},
        {"directory", Tr::phrase("List files"), {station}},
        {"file",
         Tr::phrase("Fetch a file"),
         {point,
          {"name", Tr::phrase("Name of the file, a number"), Required},
          {"output", Tr::phrase("Save as"), Required}}}};
    return verbs;
}

Result<Request> requestOf(const Order& order, const Terms& terms, Mark way)
{
    if (!order.values.contains("point")) {
        return stationRequest(order, terms);
    }
    const bool isCommand = order.is("command") || order.is("execute") || order.is("cancel");
    return terms.findPoint(order["point"], isCommand).and_then([&](PointAddress at) -> Result<Request> {
        if (isCommand) {
            return commandRequest(order, terms, way, at);
        }
        if (order.is("parameter")) {
            return parameterRequest(order, terms, at);
        }
        if (order.is("file")) {
            return fileRequest(order, at);
        }
        constexpr double thisObjectsParameter = 2;
        return order.is("read") ? Request{type_id::read, at}
                                : Request{type_id::parameterActivation, at, thisObjectsParameter};
    });
}

QString questionOf(const Request& request, const Terms& terms)
{
    const bool isCommand = findType(request.type)->isProcessCommand();
    const form::Signal* signal = terms.agreement().find(request.at.station, request.at.address, 0, isCommand);
    if (request.way == Request::Way::Cancel) {
        return {};
    }
    if (request.way == Request::Way::Execute) {
        return Tr::tr("execute the selected command on %1").arg(pointText(signal, request.at));
    }
    if (isCommand) {
        return (request.way == Request::Way::SelectOnly ? Tr::tr("select %1 to %2") : Tr::tr("set %1 to %2"))
            .arg(pointText(signal, request.at), valueText(signal, request.type, request.value));
    }
    const bool changes = request.type == type_id::reset ||
                         (request.type >= 110 && request.type <= type_id::parameterActivation) ||
                         (request.type == type_id::counterInterrogation && request.value >= 0x40);
    return changes ? requestText(terms, decodeAsduHeader(encodeRequest(request, terms, {}))) : QString();
}

} // namespace busproof::telecontrol
