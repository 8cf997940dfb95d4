// The catalogue's hints on a three-phase meter's wiring.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

inline constexpr auto meterFindings = std::to_array<FindingKind>({
    {.code = "meter.missing_phase",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("A phase seems to be missing"),
     .seen = Tr::phrase("{device} measures {values}."),
     .expected = Tr::phrase(
         "No voltage below half of the highest, and under load no current below 2 % of the highest."),
     .cause = Tr::phrase("A blown fuse, an open terminal, or a current transformer that is still shorted."),
     .check = Tr::phrase(
         "Measure that phase at the transducer's terminals. A load on one or two phases looks the same.")},
    {.code = "meter.unbalance",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The phases are unbalanced"),
     .seen = Tr::phrase("{device} measures {values}."),
     .expected =
         Tr::phrase("Voltages within 4 % of their mean, and currents within 30 %. These are rules of thumb."),
     .cause = Tr::phrase("An uneven load, a poor neutral, or transformers with different ratios."),
     .check = Tr::phrase("Compare with a clamp meter, and check the transformers' plates.")},
    {.code = "meter.reversed_power",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("One phase's power is reversed"),
     .seen = Tr::phrase("{device} measures {values}."),
     .expected = Tr::phrase("Active power flows the same way in all three phases."),
     .cause = Tr::phrase(
         "A current transformer is connected backwards, or belongs to another phase than its voltage."),
     .check = Tr::phrase("Check the polarity and phase of that transformer, and whether the map's powers are "
                         "really signed.")},
});

consteval const FindingKind* meterFinding(std::string_view name)
{
    return lookUp(meterFindings, name, "");
}

} // namespace busproof
