// The catalogue's PROFINET findings.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

inline constexpr auto profinetFindings = std::to_array<FindingKind>({
    {.code = "profinet.refused",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Request refused"),
     .seen = Tr::phrase("A {operation:phrase} request was answered with the status {status}."),
     .expected = Tr::phrase("A device accepts the connection and the records of its controller."),
     .cause = Tr::phrase("The configuration does not fit the device, or another controller holds it."),
     .check = Tr::phrase("Look the status up in the device's manual, and compare the configured modules with "
                         "the real ones.")},
    {.code = "profinet.aborted",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Connection aborted"),
     .seen = Tr::phrase("The {sender:phrase} aborted the connection: {why:phrase} (status {status})."),
     .expected = Tr::phrase("A connection lasts until its controller releases it."),
     .cause =
         Tr::phrase("Cyclic frames or alarm acknowledgements did not arrive in time, or one side restarted."),
     .check = Tr::phrase("Check the cable and the switches between the two, and the update time against the "
                         "watchdog factor.")},
    {.code = "profinet.silent",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Cyclic data stopped"),
     .seen = Tr::phrase(
         "The {sender:phrase} sent no cyclic frame for {pause:duration}, while the other side went on."),
     .expected = Tr::phrase("Both sides send in every cycle."),
     .cause = Tr::phrase("It has failed or lost its link."),
     .check = Tr::phrase("Check its power and its cable.")},
    {.code = "profinet.lost_cycles",
     .reason = "",
     .severity = Severity::Info,
     .title = Tr::phrase("Cycles are missing"),
     .seen = Tr::phrase("The cycle counter of the {sender:phrase} shows {cycles} missing frames here."),
     .expected = Tr::phrase("One frame in every cycle of {cycle:duration}."),
     .cause = Tr::phrase("They were lost on the wire, or only by the capture; a capture cannot tell which."),
     .check = Tr::phrase("Compare with the error counters of the switch ports.")},
    {.code = "profinet.provider",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The provider reports trouble"),
     .seen = Tr::phrase("The data status of the {sender:phrase} says: {what:phrase}."),
     .expected = Tr::phrase("A running provider sends valid data, in the state run and without a problem."),
     .cause = Tr::phrase("The controller was stopped, or the device has a diagnosis pending."),
     .check = Tr::phrase("Read the device's diagnosis.")},
    {.code = "profinet.diagnosis",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Diagnosis alarm"),
     .seen = Tr::phrase("Slot {slot}, subslot {subslot} reports {code}: {meaning:phrase}."),
     .expected = Tr::phrase("A healthy module reports no diagnosis."),
     .cause = Tr::phrase("The module has found this fault itself."),
     .check = Tr::phrase("Look the code up in the module's manual.")},
});

consteval const FindingKind* profinetFinding(std::string_view name)
{
    return lookUp(profinetFindings, name, "");
}

} // namespace busproof
