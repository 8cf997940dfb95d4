#include "meter/built_in_maps.h"

namespace busproof::meter {

namespace {

struct AetGroup {
    const char* names;
    const char* unit;
    Ratio ratio;
    bool isSigned;
    const char* simulatorScale;
};

// In the order of their addresses, from 0.
constexpr auto aetGroups = std::to_array<AetGroup>({
    {"Ua Ub Uc U0", "V", Ratio::Voltage, false, "230/5000"},
    {"Ia Ib Ic I0", "A", Ratio::Current, false, "5/5000"},
    {"Uab Ubc Uca", "V", Ratio::Voltage, false, "400/5000"},
    {"Pa Pb Pc P", "W", Ratio::Power, true, "1"},
    {"Qa Qb Qc Q", "var", Ratio::Power, true, "1"},
    {"Sa Sb Sc S", "VA", Ratio::Power, true, "1"},
    {"Qfa Qfb Qfc", "var", Ratio::Power, true, "1"},
    {"f", "Hz", Ratio::None, false, "0.001"},
    {"Umean", "V", Ratio::Voltage, false, "230/5000"},
    {"Imean", "A", Ratio::Current, false, "5/5000"},
    {"ULmean", "V", Ratio::Voltage, false, "400/5000"},
    {"PFa PFb PFc PF DPFa DPFb DPFc DPF", "", Ratio::None, true, "0.001"},
    {"tms thm tmd ty", "", Ratio::None, false, ""},
});

DeviceMap aetMapWith(bool hasScales)
{
    DeviceMap map{.name = hasScales ? "Busproof's simulated AET" : "AET100-AET400", .largestRead = 100};
    for (const AetGroup& group : aetGroups) {
        for (const QString& name : QString(group.names).split(u' ')) {
            map.entries.append(
                {.name = name,
                 .address = static_cast<std::uint16_t>(map.entries.size()),
                 .type = group.isSigned ? ValueType::I16 : ValueType::U16,
                 .scale = Factor::parse(hasScales ? group.simulatorScale : "").value(),
                 .unit = group.unit,
                 .ratio = group.ratio,
                 .note = group.isSigned && !hasScales ? Tr::tr("signed is an assumption") : QString()});
        }
    }
    map.entries.append({.name = "clock",
                        .address = 0x26,
                        .type = ValueType::AetClock,
                        .note = Tr::tr("tms to ty together; needs the RTC option")});
    return map;
}

} // namespace

DeviceMap aetMap()
{
    return aetMapWith(false);
}

DeviceMap simulatorMap()
{
    return aetMapWith(true);
}

} // namespace busproof::meter
