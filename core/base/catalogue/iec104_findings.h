// The catalogue's IEC 60870-5-104 findings.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

inline constexpr auto iec104Findings = std::to_array<FindingKind>({
    {.code = "iec104.malformed",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Malformed frame"),
     .seen = Tr::phrase("The {sender:phrase} sent {octets}: {problem:phrase}."),
     .expected = Tr::phrase("IEC 60870-5-104: a frame is 68, a length of 4 to 253, four control octets and, "
                            "in I format, one ASDU whose length fits its type and object count."),
     .cause = Tr::phrase(
         "The sender uses the field sizes of IEC 60870-5-101, or has a fault in its protocol stack."),
     .check =
         Tr::phrase("Check the sender's field sizes: cause 2 octets, common address 2, object address 3.")},
    {.code = "iec104.sequence",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Sequence number out of order"),
     .seen = Tr::phrase("The {sender:phrase} sent N(S) {seen} where {expected} was due. No octet is missing "
                        "from the capture here."),
     .expected = Tr::phrase("IEC 60870-5-104: each I-frame's N(S) is one more than the last, modulo 32768. "
                            "Otherwise the receiver closes the connection."),
     .cause = Tr::phrase(
         "The sender lost or repeated a frame internally, or reset its counter without reconnecting."),
     .check = Tr::phrase("Look for a buffer overflow or a change-over in the sender's log. Interrogate, as "
                         "data may be lost.")},
    {.code = "iec104.bad_ack",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Wrong acknowledgement"),
     .seen = Tr::phrase(
         "The {sender:phrase} acknowledged with N(R) {seen}, but only {lowest} to {highest} was possible."),
     .expected =
         Tr::phrase("IEC 60870-5-104: N(R) acknowledges only frames that were sent, and never goes back."),
     .cause = Tr::phrase("The sender kept its counters from an earlier connection, or counts wrongly."),
     .check = Tr::phrase("Check that the sender sets its counters to 0 on each new connection.")},
    {.code = "iec104.not_started",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Data on a stopped link"),
     .seen = Tr::phrase("The {sender:phrase} sent an {format}-frame {when:phrase}."),
     .expected = Tr::phrase("IEC 60870-5-104: a connection carries only U-frames until STARTDT is confirmed, "
                            "and again once STOPDT is."),
     .cause = Tr::phrase(
         "The sender does not wait for STARTDT, or takes a standby connection for the active one."),
     .check = Tr::phrase("Check the STARTDT and redundancy settings of the sender.")},
    {.code = "iec104.t1_expired",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("No acknowledgement within t1"),
     .seen = Tr::phrase("The {sender:phrase} sent {what:phrase} and had no answer after {waited:duration}."),
     .expected = Tr::phrase(
         "t1 is {limit:duration} ({basis:phrase}). When it runs out, the sender closes the connection."),
     .cause = Tr::phrase(
         "The receiver has hung or is unreachable, or its t2 is not shorter than the sender's t1."),
     .check = Tr::phrase("Check the receiver and the network, and compare t1 and t2 on both sides.")},
    {.code = "iec104.k_exceeded",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Too many frames unacknowledged"),
     .seen = Tr::phrase("The {sender:phrase} had {seen} I-frames unacknowledged."),
     .expected =
         Tr::phrase("k is {limit} ({basis:phrase}). At k frames the sender waits for an acknowledgement."),
     .cause = Tr::phrase("The sender is set to a larger k, or ignores it."),
     .check = Tr::phrase("Compare k on the sender with w on the receiver and with what was agreed.")},
    {.code = "iec104.w_exceeded",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Acknowledgement after more than w frames"),
     .seen = Tr::phrase(
         "The {receiver:phrase} left {seen} I-frames unacknowledged for more than {waited:duration}."),
     .expected = Tr::phrase("w is {limit} (as agreed). At w frames the receiver acknowledges at once."),
     .cause = Tr::phrase("The receiver is set to a larger w."),
     .check = Tr::phrase("Set the receiver's w to at most two thirds of the sender's k.")},
    {.code = "iec104.t2_exceeded",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Acknowledgement later than t2"),
     .seen = Tr::phrase("The {receiver:phrase} acknowledged an I-frame only after {waited:duration}."),
     .expected =
         Tr::phrase("t2 is {limit:duration} (as agreed). When it runs out, the receiver acknowledges."),
     .cause = Tr::phrase("The receiver is set to a longer t2, or is overloaded."),
     .check = Tr::phrase("Set the receiver's t2 well below the sender's t1.")},
    {.code = "iec104.t3_exceeded",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Idle link not tested"),
     .seen = Tr::phrase("Neither side sent a frame for {waited:duration}."),
     .expected =
         Tr::phrase("t3 is {limit:duration} (as agreed). After that much silence a side sends TESTFR."),
     .cause = Tr::phrase("Test frames are switched off, or t3 is longer on both sides."),
     .check = Tr::phrase("Check t3 on both sides. Without test frames a dead link goes unnoticed.")},
    {.code = "iec104.command_rejected",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Command refused"),
     .seen = Tr::phrase("The {sender:phrase} refused {type_name} (type {type}) for common address "
                        "{common_address}, object {address}: {why:phrase} (cause {cause})."),
     .expected = Tr::phrase(
         "IEC 60870-5-104: a request that is carried out is confirmed with cause 7 and the P/N bit clear."),
     .cause = Tr::phrase("The two sides' signal lists differ, or the station is in local mode, interlocked, "
                         "or wants a select first."),
     .check = Tr::phrase("Compare the addresses and types on both sides, then the station's control mode.")},
    {.code = "iec104.command_unanswered",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Command not answered"),
     .seen = Tr::phrase("{type_name} (type {type}) for common address {common_address}, object {address} had "
                        "no answer after {waited:duration}."),
     .expected = Tr::phrase("IEC 60870-5-104: an activation is confirmed or refused. Only a time-tagged "
                            "command that arrives too late may go unanswered."),
     .cause = Tr::phrase("The station ignores unknown addresses, or the two clocks differ by more than the "
                         "allowed command delay."),
     .check = Tr::phrase(
         "Compare the addresses on both sides and, for time-tagged commands, the clocks and time zones.")},
    {.code = "iec104.interrogation_unfinished",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Interrogation not finished"),
     .seen = Tr::phrase("{type_name} of common address {common_address} brought {objects} objects and no "
                        "termination: {why:phrase}."),
     .expected = Tr::phrase(
         "IEC 60870-5-104: an interrogation is confirmed (cause 7), answered, and terminated (cause 10)."),
     .cause = Tr::phrase("The station waits for a device behind it, does not know the common address, or "
                         "sends no termination."),
     .check = Tr::phrase("Check the common address and the devices behind the station. The master's picture "
                         "may be incomplete.")},
    {.code = "iec104.first_number",
     .reason = "",
     .severity = Severity::Info,
     .title = Tr::phrase("Numbering does not begin at 0"),
     .seen = Tr::phrase("The first I-frame of the {sender:phrase} on a new connection has N(S) {seen}. "
                        "Checking goes on from there."),
     .expected = Tr::phrase("IEC 60870-5-104: both sides count from 0 on each new connection."),
     .cause =
         Tr::phrase("The device is known to count from 1, or kept its counter from an earlier connection."),
     .check = Tr::phrase("Nothing, while the other side accepts it. A strict one closes the connection.")},
    {.code = "iec104.nonstandard",
     .reason = "serial_type",
     .severity = Severity::Warning,
     .title = Tr::phrase("Type of the serial standard"),
     .seen = Tr::phrase("The {sender:phrase} sent {type_name} (type {type})."),
     .expected = Tr::phrase("This type belongs to IEC 60870-5-101 and is not allowed in IEC 60870-5-104."),
     .cause = Tr::phrase("A gateway passes frames of a serial line on unchanged."),
     .check = Tr::phrase("Have the gateway convert to the types with a full time tag.")},
    {.code = "iec104.nonstandard",
     .reason = "sequence_bit",
     .severity = Severity::Warning,
     .title = Tr::phrase("SQ bit on a type that has none"),
     .seen = Tr::phrase(
         "The {sender:phrase} sent {type_name} (type {type}) with SQ=1. It was decoded as a sequence."),
     .expected = Tr::phrase("SQ=1 is defined for types 1, 3, 5, 7, 9, 11, 13, 15, 20, 21 and 126."),
     .cause = Tr::phrase("The sender packs neighbouring addresses whatever their type."),
     .check = Tr::phrase("Check that the receiver reads these objects, or switch the packing off.")},
    {.code = "iec104.nonstandard",
     .reason = "cause",
     .severity = Severity::Info,
     .title = Tr::phrase("Unusual cause for the type"),
     .seen = Tr::phrase(
         "The {sender:phrase} sent {type_name} (type {type}) with cause {cause} ({cause_name:phrase})."),
     .expected = Tr::phrase("The type-by-cause table of IEC 60870-5-104 does not list this pair. "
                            "Interrogations, for one, are answered without time tags."),
     .cause = Tr::phrase("The sender uses one type for a point whatever the cause."),
     .check = Tr::phrase("Check that the receiver accepts it, and that both sides have agreed on it.")},
    {.code = "iec104.unknown_type",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Reserved type"),
     .seen = Tr::phrase("The {sender:phrase} sent type {type}. Its objects were not checked."),
     .expected = Tr::phrase("The standard assigns no meaning to this type id. Private types are 128 to 255."),
     .cause = Tr::phrase("The sender uses an extension of its own, or has a fault."),
     .check = Tr::phrase("Ask the maker of the sender what this type holds.")},
    {.code = "iec104.unknown_type",
     .reason = "private",
     .severity = Severity::Info,
     .title = Tr::phrase("Private type"),
     .seen = Tr::phrase("The {sender:phrase} sent type {type}. Its objects were not checked."),
     .expected = Tr::phrase("The layout of types 128 to 255 is agreed between the two sides."),
     .cause = Tr::phrase("The devices use a maker's extension."),
     .check = Tr::phrase("Check that the receiver knows this type.")},
    {.code = "iec104.bad_time",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Impossible time tag"),
     .seen = Tr::phrase("The {sender:phrase} sent the time {time} for common address {common_address}, "
                        "object {address}, and did not mark it invalid."),
     .expected = Tr::phrase("A time tag holds a real date and time, or has its IV bit set."),
     .cause = Tr::phrase("The sender's clock was never set, or it fills in the fields wrongly."),
     .check = Tr::phrase("Synchronise the sender's clock, and check its time tags again.")},
});

consteval const FindingKind* iec104Finding(std::string_view name, std::string_view reason = "")
{
    return lookUp(iec104Findings, name, reason);
}

} // namespace busproof
