// The catalogue's findings on PROFIsafe traffic and on iParameter transfers.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

namespace detail {

consteval FindingKind wrongCrc2(std::string_view reason, Phrase title, Phrase seen, Phrase cause)
{
    return {
        "profisafe.crc2",
        reason,
        Severity::Error,
        title,
        seen,
        Tr::phrase("IEC 61784-3-3: CRC2 covers the data, the F-parameters and a consecutive number. If it "
                   "fails, the receiver goes to fail-safe values."),
        cause,
        Tr::phrase("Look at the error counters of the ports on the way, and at any radio link or gateway.")};
}

consteval FindingKind watchdogRanOut(std::string_view reason, Phrase seen, Phrase cause)
{
    return {"profisafe.watchdog",
            reason,
            Severity::Error,
            Tr::phrase("The watchdog ran out"),
            seen,
            Tr::phrase("IEC 61784-3-3: each side must get a new PDU within F_WD_Time."),
            cause,
            Tr::phrase(
                "Compare the cycle times with F_WD_Time on the channel's page, and with the page Timing.")};
}

} // namespace detail

inline constexpr auto safetyTrafficFindings = std::to_array<FindingKind>({
    detail::wrongCrc2(
        "", Tr::phrase("Damaged safety PDU"),
        Tr::phrase("The {sender:phrase} sent {octets}, whose CRC2 does not fit number {expected}."),
        Tr::phrase("Interference, or a faulty device on the way.")),
    detail::wrongCrc2(
        "repeated", Tr::phrase("Old safety PDU repeated"),
        Tr::phrase("A PDU of the {sender:phrase} has the old number {seen}, where {expected} was due."),
        Tr::phrase("A switch or gateway has sent a stored frame again.")),
    detail::wrongCrc2("reordered", Tr::phrase("Safety PDUs out of order"),
                      Tr::phrase("PDU number {seen} of the {sender:phrase} came after its successor."),
                      Tr::phrase("Frames have overtaken each other in a queue, or on two paths.")),
    detail::wrongCrc2("inserted", Tr::phrase("Safety PDU inserted"),
                      Tr::phrase("A PDU of the {sender:phrase} has number {seen}, where {expected} was due, "
                                 "and no frame is missing."),
                      Tr::phrase("A second sender has the same addresses, or the sender has restarted.")),
    detail::wrongCrc2("misaddressed", Tr::phrase("Safety PDU of another connection"),
                      Tr::phrase("A PDU in the place of the {sender:phrase} belongs to {other}."),
                      Tr::phrase("A gateway or backplane has mixed up two modules.")),
    detail::wrongCrc2("no_lock", Tr::phrase("No safety PDU fits"),
                      Tr::phrase("The PDUs of the {sender:phrase} fit no run of numbers with CRC1 {crc1}."),
                      Tr::phrase("The sender works with other F-parameters, or the PDU's place, length or "
                                 "CRC1 was given wrongly.")),
    detail::watchdogRanOut(
        "",
        Tr::phrase(
            "The {sender:phrase} sent no new PDU for {waited:duration}; F_WD_Time is {limit:duration}."),
        Tr::phrase("Its frames went on with the old PDU, so it, or something before the network, was late.")),
    detail::watchdogRanOut(
        "lost",
        Tr::phrase(
            "No frame of the {sender:phrase} came for {waited:duration}; F_WD_Time is {limit:duration}."),
        Tr::phrase("Frames were lost, as in a ring's change-over or on a broken link.")),
    detail::watchdogRanOut("reported", Tr::phrase("The F-device reports WD_timeout."),
                           Tr::phrase("The host's PDUs did not reach it in time.")),
    {.code = "profisafe.margin",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The watchdog nearly ran out"),
     .seen = Tr::phrase("A cycle took {waited:duration}; F_WD_Time is {limit:duration}."),
     .expected = Tr::phrase("Cycles use less than three quarters of the watchdog time."),
     .cause = Tr::phrase("F_WD_Time is too tight for the host's cycle and the network."),
     .check = Tr::phrase("Shorten the cycle, or raise F_WD_Time if the response time allows that.")},
    {.code = "profisafe.passivated",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Passivated"),
     .seen = Tr::phrase("The module went to fail-safe values. First cause: {why:phrase}."),
     .expected = Tr::phrase("A running module delivers process values."),
     .cause = Tr::phrase("What happened after the first cause only followed from it."),
     .check = Tr::phrase("Look at the related packet, and at this channel's other findings of that time.")},
    {.code = "profisafe.acknowledgement",
     .reason = "",
     .severity = Severity::Info,
     .title = Tr::phrase("Acknowledged by the operator"),
     .seen = Tr::phrase("The host asked for an acknowledgement, and got it after {waited:duration}."),
     .expected = Tr::phrase("After a fault, process values return only when an operator has acknowledged."),
     .cause = Tr::phrase("The fault had gone."),
     .check =
         Tr::phrase("If it comes within moments each time, check that no program acknowledges by itself.")},
    {.code = "profisafe.acknowledgement",
     .reason = "pending",
     .severity = Severity::Warning,
     .title = Tr::phrase("Waiting for the operator"),
     .seen =
         Tr::phrase("The host has asked for an acknowledgement for {waited:duration}, and has not had it."),
     .expected = Tr::phrase("After a fault, process values return only when an operator has acknowledged."),
     .cause = Tr::phrase("The fault has gone."),
     .check = Tr::phrase("Make sure that the plant is safe, and acknowledge.")},
    {.code = "profisafe.unplanned",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Safety module not in the address plan"),
     .seen = Tr::phrase("{place} gets F_Dest_Add {address}. The plan has neither."),
     .expected = Tr::phrase("The project's address plan holds every safety module."),
     .cause = Tr::phrase("The module was added later, or its station has another name in the plan."),
     .check = Tr::phrase("Add it to the plan.")},
    {.code = "profisafe.not_found",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("No PDU at the place given"),
     .seen = Tr::phrase("No cyclic frame holds anything but zeros at {place}."),
     .expected = Tr::phrase(
         "The offset counts from the first octet of the Ethernet frame, and the length includes CRC2."),
     .cause = Tr::phrase("The place is wrong, or the module never started."),
     .check = Tr::phrase("Look at a cyclic frame's octets on the page Traffic.")},
    {.code = "ipar.transfer",
     .reason = "",
     .severity = Severity::Info,
     .title = Tr::phrase("iParameters transferred"),
     .seen = Tr::phrase("{what:phrase} for F-address {address}: {octets} octets."),
     .expected = Tr::phrase(
         "A device has its iParameters saved after a change, and restored when it has been replaced."),
     .cause = Tr::phrase("The device asked for it."),
     .check = Tr::phrase("The block is on the page iPar-server.")},
    {.code = "ipar.restore_differs",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("The restore differs from the last save"),
     .seen =
         Tr::phrase("F-address {address} was given {octets} octets, which differ from octet {offset} on."),
     .expected = Tr::phrase("A restore gives back what was saved last, which were {saved} octets."),
     .cause = Tr::phrase("The controller's store was lost or overwritten, or belongs to another module."),
     .check = Tr::phrase("Compare both versions on the page iPar-server. The device should refuse the block "
                         "by its F_iPar_CRC.")},
    {.code = "ipar.unfinished",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("iParameter transfer not finished"),
     .seen = Tr::phrase("{what:phrase} for F-address {address} was asked for, but {why:phrase}."),
     .expected = Tr::phrase("IEC 61784-3-3: the controller reads or writes the record that the device names. "
                            "The device waits about 4.4 minutes."),
     .cause = Tr::phrase(
         "The controller's program has no iPar-server for this module, or the record is too long for it."),
     .check = Tr::phrase("Check the iPar-server block in the controller's program.")},
});

consteval const FindingKind* safetyFinding(std::string_view name, std::string_view reason = "")
{
    return lookUp(safetyTrafficFindings, name, reason);
}

} // namespace busproof
