#include "form/agreement.h"

#include "iec104/causes.h"
#include "iec104/roles.h"

#include <algorithm>

namespace busproof::form {
namespace {

std::optional<std::uint32_t> asNumber(const Settings& values, const Setting& setting)
{
    if (setting.kind == Setting::Kind::Mark || setting.kind == Setting::Kind::Flag) {
        return setting.choices.indexOf(values.text(setting.key));
    }
    if (setting.key == "clock.zone" && !values.text(setting.key).isEmpty()) {
        return values.text(setting.key) == u"UTC" ? 1 : 0;
    }
    return setting.key.empty() ? std::nullopt : values.number(setting.key);
}

/// Counters and events of protection equipment are not part of an interrogation, nor is what the master
/// serves.
bool isInterrogated(const AgreementForm& form, const SignalAddress& value)
{
    const int family = familyOf(value.types.value(0));
    return family != 0 && form.markOf(family) != Mark::Reverse &&
           (family < 15 || family == 20 || family == 21);
}

} // namespace

Mark directionOf(int type, int cause, Side sender)
{
    constexpr int fileTransfer = 13;
    if (cause == fileTransfer) {
        return Mark::Both;
    }
    const bool asks =
        cause == iec104::cause::request && (type == iec104::type_id::read || type == 122 || type == 127);
    const bool isMasters = asks || cause == iec104::cause::activation || cause == iec104::cause::deactivation;
    return isMasters == (sender == iec104::master) ? Mark::Standard : Mark::Reverse;
}

std::vector<std::string> functionsOf(const iec104::AsduView& asdu)
{
    const int type = asdu.header.type;
    const int cause = asdu.header.cause;
    if (asdu.objectCount() == 0) {
        return {};
    }
    if (asdu.type->isProcessValue()) {
        constexpr std::array byCause{"function.cyclic", "function.background_scan", "function.spontaneous"};
        return cause >= 1 && cause <= 3 ? std::vector<std::string>{byCause.at(cause - 1)}
                                        : std::vector<std::string>();
    }
    if (cause != iec104::cause::activation && cause != iec104::cause::request && cause != 13) {
        return {};
    }
    const auto qualifier = static_cast<unsigned>(asdu.object(0).elements[0] & 0xFF);
    if (type == iec104::type_id::interrogation && qualifier >= 20 && qualifier <= 36) {
        return {qualifier == 20 ? "interrogation.station"
                                : "interrogation.group_" + std::to_string(qualifier - 20)};
    }
    if (const unsigned group = qualifier & 0x3F;
        type == iec104::type_id::counterInterrogation && group >= 1 && group <= 5) {
        constexpr std::array actions{"counter.read", "counter.freeze", "counter.freeze_reset",
                                     "counter.reset"};
        return {group == 5 ? "counter.general" : "counter.group_" + std::to_string(group),
                actions.at(qualifier >> 6)};
    }
    for (const auto& [first, last, key] : {std::tuple{102, 102, "function.read"},
                                           {103, 103, "function.clock"},
                                           {105, 105, "function.remote_initialisation"},
                                           {107, 107, "function.test"},
                                           {110, 112, "function.parameter_loading"},
                                           {113, 113, "function.parameter_activation"},
                                           {120, 127, "function.file_transfer"}}) {
        if (type >= first && type <= last) {
            return {key};
        }
    }
    return {};
}

const char* commandWayOf(const iec104::AsduType& type, bool bySelect)
{
    if (!type.isProcessCommand() || type.family == 51) {
        return nullptr;
    }
    if (type.family <= 47) {
        return bySelect ? "command.select" : "command.direct";
    }
    return bySelect ? "setpoint.select" : "setpoint.direct";
}

Agreement::Agreement(AgreementForm agreed) : form(std::move(agreed))
{
    form.addMissingStations();
    for (const Section& section : linkSections()) {
        for (const Setting& setting : section.settings) {
            const auto value = asNumber(form.settings, setting);
            if (value &&
                (setting.kind == Setting::Kind::Mark || form.originOf(setting.key) != Origin::Default)) {
                m_numbers.emplace(setting.key, *value);
            }
        }
    }
    m_outstations = {form.settings.text("outstation.ip").toStdString(),
                     form.settings.text("outstation.standby_ip").toStdString()};
    m_outstations.erase("");

    const auto addressOf = [](const Settings& station, const char* key) {
        return static_cast<std::uint16_t>(station.number(key).value_or(0));
    };
    for (const Settings& listed : form.stations) {
        Station& station = stations[addressOf(listed, "common_address")];
        station = {.commonAddress = addressOf(listed, "common_address"), .groups = listed.ranges("groups")};
        if (const auto seconds = listed.number("select_timeout")) {
            station.selectTimeout = std::chrono::seconds(*seconds);
        }
    }
    for (qsizetype row = 0; row < form.signalList.size(); ++row) {
        const Signal& signal = form.signalList.at(row);
        Station& station = stations[signal.commonAddress];
        station.hasSignals = true;
        for (const auto& address : {signal.value.address, signal.command.address}) {
            if (address) {
                m_rows.emplace(objectKey(signal.commonAddress, *address), row);
            }
        }
        if (signal.value.address && isInterrogated(form, signal.value)) {
            station.interrogated.push_back(*signal.value.address);
        }
    }
    for (const Settings& listed : form.stations) {
        if (listed.number("standby_address")) {
            stations.emplace(addressOf(listed, "standby_address"),
                             stations.at(addressOf(listed, "common_address")));
        }
    }
}

const Signal* Agreement::find(std::uint16_t commonAddress, std::uint32_t address, int type,
                              bool isCommand) const
{
    const auto station = stations.find(commonAddress);
    if (station == stations.end()) {
        return nullptr;
    }
    for (auto [row, end] = m_rows.equal_range(objectKey(station->second.commonAddress, address)); row != end;
         ++row) {
        const Signal& signal = form.signalList.at(row->second);
        const SignalAddress& side = isCommand ? signal.command : signal.value;
        if (side.address == address && (type == 0 || side.allows(type))) {
            return &signal;
        }
    }
    return nullptr;
}

std::optional<std::uint32_t> Agreement::number(std::string_view key) const
{
    const auto found = m_numbers.find(key);
    return found == m_numbers.end() ? std::nullopt : std::optional(found->second);
}

std::string hostOf(const std::string& endpoint)
{
    std::string host = endpoint.substr(0, endpoint.rfind(':'));
    std::erase_if(host, [](char letter) { return letter == '[' || letter == ']'; });
    return host;
}

const Agreement* agreementFor(std::span<const SharedAgreement> all, const std::string& serverEndpoint)
{
    auto found = std::ranges::find_if(
        all, [&](const SharedAgreement& one) { return one->isForOutstation(hostOf(serverEndpoint)); });
    if (found == all.end()) {
        found = std::ranges::find(all, false, &Agreement::namesOutstation);
    }
    return found == all.end() ? nullptr : found->get();
}

} // namespace busproof::form
