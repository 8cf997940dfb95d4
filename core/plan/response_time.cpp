#include "plan/response_time.h"

#include "base/catalogue/fsoe_findings.h"

namespace busproof::plan {
namespace {

using Kind = ChainPart::Kind;

Result<std::optional<Duration>> watchdogSetFor(const ChainPart& bus, bool isFsoe, const Plan& plan)
{
    const QString wanted = bus.order["module"];
    if (wanted.isEmpty()) {
        return bus.time("watchdog");
    }
    for (const PlannedModule& one : plan.modules) {
        if (!isFsoe && one.place.text().compare(wanted, Qt::CaseInsensitive) == 0) {
            return std::chrono::milliseconds(one.record.value(profisafe::FParameter::WdTime));
        }
    }
    if (const fsoe::SlaveSettings* one = plan.findSlave(wanted);
        isFsoe && one != nullptr && one->watchdogMs()) {
        return std::chrono::milliseconds(*one->watchdogMs());
    }
    return failure(Tr::tr("the project has no watchdog time for \"%1\"").arg(wanted));
}

/// A transmission with what it joins.
struct Transmission {
    const ChainPart& bus;
    const ChainPart& logic;
    const ChainPart& device;
    bool isInput;
};

Result<std::vector<Transmission>> transmissionsOf(const SafetyFunction& function)
{
    const std::vector<ChainPart>& parts = function.parts;
    std::vector<Transmission> all;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        if (!parts[index].time("delay")) {
            return failure(Tr::tr("part %1 (%2) has no delay yet").arg(index + 1).arg(parts[index].title()));
        }
        if (parts[index].kind() != Kind::Bus) {
            continue;
        }
        const auto is = [&](std::size_t place, Kind kind) {
            return place < parts.size() && parts[place].kind() == kind;
        };
        const bool isInput = is(index - 1, Kind::Input) && is(index + 1, Kind::Logic);
        if (!isInput && !(is(index - 1, Kind::Logic) && is(index + 1, Kind::Output))) {
            return failure(Tr::tr("part %1: a transmission leads from an input device to the controller, or "
                                  "from there to an output device")
                               .arg(index + 1));
        }
        all.push_back({parts[index], parts[isInput ? index + 1 : index - 1],
                       parts[isInput ? index - 1 : index + 1], isInput});
    }
    const auto countOf = [&](Kind kind) { return std::ranges::count(parts, kind, &ChainPart::kind); };
    if (function.isFsoe && (all.size() != 2 || !all[0].isInput || &all[0].logic != &all[1].logic ||
                            countOf(Kind::Input) + countOf(Kind::Logic) + countOf(Kind::Output) != 3)) {
        return failure(Tr::tr("FSoE's method takes sensors, input device, transmission, controller, "
                              "transmission, output device and actuators, in this order"));
    }
    return parts.empty() ? failure(Tr::tr("the chain has no parts")) : Result<std::vector<Transmission>>(all);
}

Result<Duration> leastWatchdog(const Transmission& one, const SafetyFunction& function)
{
    if (function.isFsoe) {
        return (2 * one.device.delay()) + (4 * one.bus.delay()) + (2 * one.logic.delay()) + function.margin;
    }
    if (!one.device.time("ack") || !one.logic.time("ack")) {
        return failure(Tr::tr("%1 has no acknowledgement time yet")
                           .arg((one.device.time("ack") ? one.logic : one.device).title()));
    }
    return *one.device.time("ack") + *one.logic.time("ack") +
           (2 * one.bus.time("cycle").value_or(one.bus.delay()));
}

void addProfisafeShares(ResponseTime& result, const SafetyFunction& function,
                        const std::vector<Transmission>& transmissions)
{
    std::pair<QString, Duration> worst;
    const auto consider = [&](const QString& part, Duration extra) {
        worst = extra > worst.second ? std::pair(part, extra) : worst;
    };
    for (const ChainPart& part : function.parts) {
        result.shares.emplace_back(part.title(), part.delay());
        consider(part.title(), part.time("fault").value_or(Duration()) - part.delay());
    }
    for (std::size_t index = 0; const Transmission& one : transmissions) {
        const ResponseTime::Watchdog& watchdog = result.watchdogs[index++];
        consider(watchdog.part, watchdog.set.value_or(watchdog.least) +
                                    (one.isInput ? one.logic.time("cycle").value_or(*one.logic.time("ack"))
                                                 : *one.device.time("ack")));
    }
    if (worst.second > Duration()) {
        result.shares.emplace_back(Tr::tr("Fault in %1").arg(worst.first), worst.second);
    }
}

void addFsoeShares(ResponseTime& result, const SafetyFunction& function,
                   const std::vector<Transmission>& transmissions)
{
    const auto used = [&](std::size_t index) {
        return std::max(result.watchdogs[index].least, result.watchdogs[index].set.value_or(Duration()));
    };
    const auto replaced = [&](std::size_t index) {
        return 2 * (transmissions[index].device.delay() + transmissions[index].bus.delay());
    };
    const ChainPart& logic = transmissions[0].logic;
    // The controller is part of both paths. The input's watchdog covers its share of the first.
    const std::size_t lost = used(0) - replaced(0) - 2 * logic.delay() >= used(1) - replaced(1) ? 0 : 1;
    for (const ChainPart& part : function.parts) {
        if (&part == &transmissions[lost].bus) {
            result.shares.emplace_back(Tr::tr("Watchdog of %1").arg(result.watchdogs[lost].part), used(lost));
        } else if (&part != &transmissions[lost].device) {
            result.shares.emplace_back(part.title(), (&part == &logic && lost == 1 ? 4 : 2) * part.delay());
        }
    }
}

void judgeTimes(ResponseTime& result, const SafetyFunction& function)
{
    for (const auto& [part, least, set] : result.watchdogs) {
        if (set && (*set < least || (!function.isFsoe && *set * 10 > least * 13))) {
            result.findings.push_back(paperFinding(
                *set < least ? fsoeFinding("watchdog_short") : fsoeFinding("watchdog_long"),
                {{"function", function.name}, {"part", part}, {"seen", *set}, {"least", least}}));
        }
    }
    if (function.required > Duration() && result.total > function.required) {
        result.findings.insert(result.findings.begin(),
                               paperFinding(fsoeFinding("too_slow"), {{"function", function.name},
                                                                      {"seen", result.total},
                                                                      {"required", function.required}}));
    }
    const Verdict withoutError = function.required > Duration() ? Verdict::Passed : Verdict::NotChecked;
    result.verdict = hasError(result.findings) ? Verdict::Failed : withoutError;
}

} // namespace

Result<ResponseTime> responseTimeOf(const SafetyFunction& function, const Plan& plan)
{
    const auto transmissions = transmissionsOf(function);
    if (!transmissions) {
        return failure(function.name, transmissions.error().message);
    }
    ResponseTime result;
    for (const Transmission& one : *transmissions) {
        const auto least = leastWatchdog(one, function);
        const auto set = watchdogSetFor(one.bus, function.isFsoe, plan);
        if (!least || !set) {
            return failure(function.name, (least ? set.error() : least.error()).message);
        }
        const QString bySide =
            one.isInput ? Tr::tr("the input's transmission") : Tr::tr("the output's transmission");
        result.watchdogs.push_back(
            {one.bus.order["name"].isEmpty() ? bySide : one.bus.title(), *least, *set});
    }
    function.isFsoe ? addFsoeShares(result, function, *transmissions)
                    : addProfisafeShares(result, function, *transmissions);
    for (const auto& [name, share] : result.shares) {
        result.total += share;
    }
    judgeTimes(result, function);
    return result;
}

} // namespace busproof::plan
