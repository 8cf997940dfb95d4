// The catalogue's Modbus findings.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

inline constexpr auto modbusFindings = std::to_array<FindingKind>({
    {.code = "modbus.malformed",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Malformed frame"),
     .seen = Tr::phrase("The {sender:phrase} sent {octets}: {problem:phrase}."),
     .expected = Tr::phrase("Modbus: the lengths and counts in a frame agree with each other, and an RTU "
                            "frame ends with its CRC."),
     .cause = Tr::phrase("One side speaks Modbus TCP and the other RTU, the serial line behind a gateway is "
                         "noisy, or the sender has a fault."),
     .check = Tr::phrase(
         "Check the framing mode on both sides, and the speed, parity and termination of any serial line.")},
    {.code = "modbus.exception",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Exception answer"),
     .seen = Tr::phrase("Unit {unit} answered function {function} ({function_name:phrase}) for address "
                        "{address}, count {quantity}, with exception {exception}: {exception_name:phrase}."),
     .expected = Tr::phrase("Modbus: a request that the device can serve gets a normal answer."),
     .cause = Tr::phrase(
         "The register map in the client does not fit the device, or the device or its gateway has a fault."),
     .check = Tr::phrase("Compare function, address and count with the device's manual. Addresses on the "
                         "wire count from 0.")},
    {.code = "modbus.exception",
     .reason = "no_range",
     .severity = Severity::Warning,
     .title = Tr::phrase("Exception answer"),
     .seen = Tr::phrase("Unit {unit} answered function {function} ({function_name:phrase}) with exception "
                        "{exception}: {exception_name:phrase}."),
     .expected = Tr::phrase("Modbus: a request that the device can serve gets a normal answer."),
     .cause =
         Tr::phrase("The device does not offer what was asked, or the device or its gateway has a fault."),
     .check = Tr::phrase("Compare the request with the device's manual.")},
    {.code = "modbus.no_response",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Request not answered"),
     .seen = Tr::phrase("Unit {unit} did not answer function {function} ({function_name:phrase}): "
                        "{why:phrase} after {waited:duration}."),
     .expected = Tr::phrase("Modbus: every request but a broadcast gets an answer or an exception."),
     .cause =
         Tr::phrase("The unit id is wrong, or the device is off, overloaded or cut off from its gateway."),
     .check = Tr::phrase("Check the unit id, and the power and serial wiring of the device.")},
    {.code = "modbus.late_response",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Late answer"),
     .seen = Tr::phrase("Unit {unit} answered function {function} ({function_name:phrase}) after "
                        "{waited:duration}, {why:phrase}."),
     .expected = Tr::phrase("An answer comes before the client's time-out. The time-out is not on the wire, "
                            "so it is judged from what the client does."),
     .cause = Tr::phrase(
         "The device or its serial line is slow or shared, or the client's time-out is too short."),
     .check = Tr::phrase("Lengthen the client's time-out, or poll less often.")},
    {.code = "modbus.wrong_response",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Answer does not fit its request"),
     .seen = Tr::phrase("Unit {unit} answered function {function} ({function_name:phrase}) for address "
                        "{address}, count {quantity}, with {octets}. No values were taken from it."),
     .expected = Tr::phrase("Modbus: the answer to a read holds as many values as were asked for, and the "
                            "answer to a write repeats its address and count."),
     .cause = Tr::phrase("The device cuts the answer short where it should send an exception, or a gateway "
                         "mixes up answers."),
     .check = Tr::phrase("Compare address and count with the device's manual, and check what the client "
                         "makes of such an answer.")},
    {.code = "modbus.unmatched_response",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Answer without a request"),
     .seen = Tr::phrase("An answer from unit {unit} to function {function} fits no request: {why:phrase}."),
     .expected =
         Tr::phrase("Modbus: an answer repeats the transaction id, unit and function of one open request."),
     .cause =
         Tr::phrase("A gateway mixes up the answers of several clients, or two devices share a unit id."),
     .check =
         Tr::phrase("Check the gateway's settings for several clients, and that each unit id is used once.")},
});

consteval const FindingKind* modbusFinding(std::string_view name, std::string_view reason = "")
{
    return lookUp(modbusFindings, name, reason);
}

} // namespace busproof
