// The catalogue's findings on EtherCAT, FSoE and response times.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

inline constexpr auto ethercatFindings = std::to_array<FindingKind>({
    {.code = "ethercat.lost_frames",
     .reason = "",
     .severity = Severity::Info,
     .title = Tr::phrase("A frame was not seen again"),
     .seen = Tr::phrase("This frame went out, and its index was used again before it came back."),
     .expected = Tr::phrase("Every frame returns to the master."),
     .cause = Tr::phrase("It was lost on the wire, or only by the capture; a capture cannot tell which."),
     .check = Tr::phrase("Compare with the master's count of lost frames and the slaves' error counters.")},
    {.code = "ethercat.working_counter",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The working counter fell"),
     .seen = Tr::phrase("The working counter of the process data at {address} fell from {before} to {seen}."),
     .expected = Tr::phrase("The same slaves take part in every cycle."),
     .cause = Tr::phrase("A slave has lost its link or its power, or has left the state Operational."),
     .check = Tr::phrase("Read the slaves' states in the master.")},
});

inline constexpr auto fsoeFindings = std::to_array<FindingKind>({
    {.code = "fsoe.crc",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Wrong FSoE PDU"),
     .seen = Tr::phrase("The PDU {octets} in the place of the {sender:phrase} does not fit the CRC chain."),
     .expected = Tr::phrase("IEC 61784-3-12: each CRC covers the data, the connection id, a sequence number "
                            "and the partner's last CRC."),
     .cause = Tr::phrase("The PDU was damaged, or is an old one or another connection's."),
     .check = Tr::phrase("Check the slaves' error counters, and how the master copies this PDU.")},
    {.code = "fsoe.watchdog",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("The watchdog ran out"),
     .seen = Tr::phrase("The {sender:phrase} reset the running connection with WD_EXPIRED, {waited:duration} "
                        "after its last PDU."),
     .expected = Tr::phrase("IEC 61784-3-12: each side must get a new PDU within the watchdog time."),
     .cause = Tr::phrase("Frames were lost, the partner stopped, or the watchdog time is too short."),
     .check = Tr::phrase(
         "Compare the cycle times with the watchdog time on the channel's page, and with the page Timing.")},
    {.code = "fsoe.reset",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Connection reset"),
     .seen = Tr::phrase("The {sender:phrase} sent the first Reset, with code {code} ({name}), in the state "
                        "{state}: {why:phrase}."),
     .expected = Tr::phrase("A connection passes Session, Connection and Parameter, and then stays in Data."),
     .cause = Tr::phrase(
         "The resets after the first only follow from it. The slave's LED should show: {led:phrase}."),
     .check = Tr::phrase("Compare the address and the parameters on the channel's page with the slave's.")},
    {.code = "fsoe.frequent_resets",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Error resets are too frequent"),
     .seen = Tr::phrase("Two errors reset the running connection within {within:duration}."),
     .expected = Tr::phrase("IEC 61784-3-12: the residual error rate presumes at most one in five hours."),
     .cause = Tr::phrase("The black channel is too unreliable."),
     .check = Tr::phrase("Find and mend the cause of the resets.")},
    {.code = "fsoe.margin",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The watchdog nearly ran out"),
     .seen = Tr::phrase("A cycle took {waited:duration}; the watchdog time is {limit:duration}."),
     .expected = Tr::phrase("Cycles use less than three quarters of the watchdog time."),
     .cause = Tr::phrase("The watchdog time is too tight for the cycles of the logic and the bus."),
     .check = Tr::phrase("Shorten the cycle, or raise the watchdog time if the response time allows that.")},
    {.code = "fsoe.duplicate",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Not unique"),
     .seen = Tr::phrase("The {what:phrase} {value} is also that of {other}."),
     .expected =
         Tr::phrase("IEC 61784-3-12: connection ids and slave addresses are each unique in a system."),
     .cause = Tr::phrase("A connection was copied, or two safety controllers share the bus."),
     .check = Tr::phrase("Give one of the two another number.")},
    {.code = "fsoe.no_start",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The start-up gets no further than Session"),
     .seen = Tr::phrase("The master's PDU at {place} has opened three sessions without reaching Connection."),
     .expected = Tr::phrase("The slave answers a Session PDU with its own."),
     .cause = Tr::phrase(
         "The slave is missing or not Operational, or the two disagree on the PDU's place or length."),
     .check = Tr::phrase("Check the slave's EtherCAT state, and how both PDUs are mapped.")},
    {.code = "fsoe.parameters_differ",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("FSoE parameters differ from the project's"),
     .seen = Tr::phrase("{name:phrase} is {seen} on the wire."),
     .expected = Tr::phrase("The project has {expected} for {slave}."),
     .cause = Tr::phrase("The safety controller holds another version of the configuration."),
     .check = Tr::phrase("Find out which is right, and change the other.")},
    {.code = "timing.too_slow",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("The safety function is too slow"),
     .seen = Tr::phrase("The worst-case response time of {function} is {seen:duration}."),
     .expected = Tr::phrase("It must respond within {required:duration}."),
     .cause = Tr::phrase("Its delays and watchdog times add up to more."),
     .check = Tr::phrase("Shorten the longest parts of the bar.")},
    {.code = "timing.watchdog_short",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("The watchdog time is too short"),
     .seen = Tr::phrase("{part} of {function} has a watchdog time of {seen:duration}."),
     .expected = Tr::phrase("Its cycle needs at least {least:duration}."),
     .cause = Tr::phrase("It can run out on a healthy plant."),
     .check = Tr::phrase("Raise the watchdog time, or shorten the cycles.")},
    {.code = "timing.watchdog_long",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The watchdog time is longer than needed"),
     .seen = Tr::phrase("{part} of {function} has a watchdog time of {seen:duration}."),
     .expected = Tr::phrase(
         "IEC 61784-3-3: F_WD_Time should not be more than 30 % above the least, which is {least:duration}."),
     .cause = Tr::phrase("A long watchdog time delays the response to a fault."),
     .check = Tr::phrase("Lower it, unless the channel's measured cycles need it.")},
});

consteval const FindingKind* ethercatFinding(std::string_view name)
{
    return lookUp(ethercatFindings, name, "");
}

consteval const FindingKind* fsoeFinding(std::string_view name)
{
    return lookUp(fsoeFindings, name, "");
}

} // namespace busproof
