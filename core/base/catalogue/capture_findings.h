// The catalogue's findings about the capture itself. None of them blames a device.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

inline constexpr auto captureFindings = std::to_array<FindingKind>({
    {.code = "capture.gap",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The capture has a hole"),
     .seen = Tr::phrase("At least {octets} octets that {sender} sent are missing from the capture."),
     .expected = Tr::phrase("TCP numbers every octet, and these numbers were skipped. Whatever the missing "
                            "frames could explain is not judged."),
     .cause = Tr::phrase(
         "The mirror port or the capturing computer dropped packets. This is not the fault of the devices."),
     .check = Tr::phrase("Mirror fewer ports, use a capture filter, or capture with a tap.")},
    {.code = "capture.gap",
     .reason = "one_sided",
     .severity = Severity::Warning,
     .title = Tr::phrase("Only one direction was captured"),
     .seen = Tr::phrase(
         "The other end acknowledges data from {sender}, but the capture holds no packet from there."),
     .expected = Tr::phrase("Both directions are needed to judge acknowledgements, answers and time-outs. "
                            "They were not checked."),
     .cause = Tr::phrase(
         "The mirror port copies only incoming or only outgoing traffic, or the answers take another route."),
     .check =
         Tr::phrase("Mirror both directions, or capture the other route too and open both files together.")},
    {.code = "capture.truncated",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The capture file is cut off"),
     .seen = Tr::phrase("{file} cannot be read past its packet {packets}: {detail:phrase}."),
     .expected =
         Tr::phrase("A capture file ends with a whole packet. Everything before the cut was analysed."),
     .cause =
         Tr::phrase("The capture was still running, the disk was full, or the file was copied only in part."),
     .check = Tr::phrase("Stop the capture before copying it, and compare the sizes of copy and original.")},
    {.code = "capture.truncated",
     .reason = "snap_length",
     .severity = Severity::Warning,
     .title = Tr::phrase("Packets were captured only in part"),
     .seen = Tr::phrase("{octets} octets of a packet from {sender} were not saved."),
     .expected = Tr::phrase(
         "Frames can be decoded only from whole packets. The rest counts as a hole in the capture."),
     .cause = Tr::phrase("The capture was made with a small snapshot length."),
     .check = Tr::phrase("Capture again with no limit on the packet size (tcpdump -s 0).")},
    {.code = "capture.dropped",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The capturing computer dropped packets"),
     .seen = Tr::phrase("{file} records that {packets} packets were dropped while capturing."),
     .expected = Tr::phrase(
         "A complete capture has no drops. The holes that they leave are not held against any device."),
     .cause = Tr::phrase("Packets arrived faster than the computer could save them."),
     .check = Tr::phrase("Use a capture filter or a larger capture buffer, and save to a local disk.")},
    {.code = "capture.unsupported",
     .reason = "",
     .severity = Severity::Info,
     .title = Tr::phrase("Some packets were not decoded"),
     .seen = Tr::phrase("{file} also holds packets of link type {link_type}."),
     .expected = Tr::phrase("Busproof decodes Ethernet, Linux cooked, loopback and raw IP. Other packets are "
                            "counted but not checked."),
     .cause = Tr::phrase("The capture was made on several interfaces of different kinds."),
     .check = Tr::phrase("If the plant's traffic is in those packets, capture it on an Ethernet interface.")},
    {.code = "capture.limit",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Part of the capture was not followed"),
     .seen = Tr::phrase("The capture holds more than {limit} {what:phrase}."),
     .expected = Tr::phrase("Busproof bounds its memory by this limit. What lies beyond it was not checked."),
     .cause = Tr::phrase("The capture holds a port scan, a flood, or a very large plant."),
     .check = Tr::phrase("Filter the capture by address or port, and analyse the parts one by one.")},
});

consteval const FindingKind* captureFinding(std::string_view name, std::string_view reason = "")
{
    return lookUp(captureFindings, name, reason);
}

} // namespace busproof
