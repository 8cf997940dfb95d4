#include "form/presets.h"

#include "iec104/asdu_types.h"

namespace busproof::form {
namespace {

void agree(Settings& settings, std::initializer_list<std::pair<const char*, const char*>> values)
{
    for (const auto& [key, value] : values) {
        if (!settings.set(key, value)) {
            throw std::logic_error(key);
        }
    }
}

void agreeOnTypes(AgreementForm& form, std::initializer_list<int> types, std::span<const int> causes)
{
    for (const int type : types) {
        form.setMark(type, Mark::Standard);
        for (const int cause : causes) {
            form.setMark(type, cause, isForbiddenCell(type, cause) ? Mark::None : Mark::Standard);
        }
    }
}

/// All that the standard allows, with the commands that have no time tag.
AgreementForm standardForm()
{
    AgreementForm form;
    for (const iec104::AsduType& type : iec104::asduTypes()) {
        if (!type.isSerialOnly() && (!type.isProcessCommand() || !type.hasFullTimeTag())) {
            agreeOnTypes(form, {type.id}, gridColumns().first(gridColumns().size() - 2));
        }
    }
    for (const Section& section : linkSections()) {
        for (const Setting& setting : section.settings) {
            if (setting.kind == Setting::Kind::Mark) {
                agree(form.settings, {{setting.key.c_str(), "X"}});
            }
        }
    }
    return form;
}

AgreementForm utilityForm()
{
    AgreementForm form;
    agreeOnTypes(form, {1, 3}, std::array{2, 20});
    agreeOnTypes(form, {13}, std::array{1, 20});
    agreeOnTypes(form, {30, 31, 36}, std::array{3, 5});
    agreeOnTypes(form, {45, 50}, std::array{6, 7, 8, 9, 10, 44, 45, 46, 47, 48, 49});
    agreeOnTypes(form, {70, 100, 102, 103}, std::array{4, 5, 6, 7, 10, 44, 45, 46, 47});
    agree(form.settings, {{"function.cyclic", "X"},
                          {"function.read", "X"},
                          {"function.spontaneous", "X"},
                          {"function.clock", "X"},
                          {"function.background_scan", "X"},
                          {"interrogation.station", "X"},
                          {"command.select", "X"},
                          {"setpoint.select", "X"},
                          {"command.unqualified", "X"},
                          {"clock.period", "3600"},
                          {"clock.zone", "UTC"},
                          {"clock.summer_time", "no"},
                          {"sq.spontaneous", "0"},
                          {"sq.interrogation", "1"}});
    for (const Section& section : linkSections()) {
        for (const Setting& setting : section.settings) {
            if (setting.key.starts_with("rule.")) {
                agree(form.settings, {{setting.key.c_str(), "yes"}});
            }
        }
    }
    return form;
}

AgreementForm pumpingStationForm()
{
    AgreementForm form = utilityForm();
    agree(form.settings, {{"title", "Example pumping station"},
                          {"interrogation.group_1", "X"},
                          {"interrogation.group_2", "X"}});
    agree(form.stations.emplace_back(), {{"common_address", "88"},
                                         {"name", "Pumping station"},
                                         {"cyclic_period", "60"},
                                         {"stale_signals", "5"},
                                         {"stale_measurements", "2"},
                                         {"select_timeout", "60"},
                                         {"first_addresses", "1=1537, 13=2049, 45=1, 50=513"},
                                         {"groups", "1=1537..2048, 2=2049..4095"}});
    const QList<int> state{1, 30};
    const QList<int> measured{13, 36};
    form.signalList = {
        {88, "Pump 1", "Motor", {1537, state}, {1, {45}}, {}, {}, "Running", "Stopped"},
        {88, "Pump 2", "Motor", {1538, state}, {2, {45}}, {}, {}, "Running", "Stopped"},
        {88, "Supply", "Feeder 1", {1539, state}, {}, {}, {}, "Fault", "Normal"},
        {88, "Building", "Flooding", {1540, state}, {}, {}, {}, "Alarm", "Dry"},
        {88, "Tank", "Level", {2049, measured}, {}, "m", {}, {}, {}, 0.02},
        {88, "Outlet", "Pressure", {2050, measured}, {513, {50}}, "kPa", {}, {}, {}, 5},
        {88, "Outlet", "Flow", {2051, measured}, {}, "m³/h", {}, {}, {}, 1},
        {88, "Pump 1", "Current", {2052, measured}, {}, "A", {}, {}, {}, 0.5},
        {88, "Pump 2", "Current", {2053, measured}, {}, "A", {}, {}, {}, 0.5},
    };
    return form;
}

} // namespace

std::span<const Preset> presets()
{
    static constexpr auto all = std::to_array<Preset>({
        {"standard", Tr::phrase("The plain standard"), standardForm},
        {"utility", Tr::phrase("The utility profile"), utilityForm},
        {"example", Tr::phrase("Example pumping station"), pumpingStationForm},
    });
    return all;
}

Result<AgreementForm> presetForm(const QString& key)
{
    QStringList keys;
    for (const Preset& preset : presets()) {
        if (key == preset.key) {
            return preset.make();
        }
        keys << preset.key;
    }
    return failure(Tr::tr("there is no preset \"%1\"; there are %2").arg(key, keys.join(", ")));
}

} // namespace busproof::form
