// The catalogue's findings of Busproof's own stations: what a listener could not know.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

inline constexpr auto stationFindings = std::to_array<FindingKind>({
    {.code = "station.unreachable",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("No connection"),
     .seen = Tr::phrase("{peer} could not be reached: {why}."),
     .expected = Tr::phrase("The other side accepts a connection. Busproof tries again, ever more rarely."),
     .cause =
         Tr::phrase("The address or port is wrong, the device is off, or it admits only certain masters."),
     .check = Tr::phrase("Check the address, the route, any firewall, and the device's list of masters.")},
    {.code = "station.closed",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Connection closed by Busproof"),
     .seen = Tr::phrase("The connection with {peer} was closed: {why:phrase}."),
     .expected = Tr::phrase("IEC 60870-5-104: after a fault of the link, recovery is a new connection."),
     .cause = Tr::phrase("The other side has stalled, breaks the link rules, or speaks another protocol."),
     .check = Tr::phrase("Look at the last frames. A master in tolerant mode carries on where it can.")},
    {.code = "station.refused",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Connection turned away"),
     .seen = Tr::phrase("A connection from {peer} was turned away: {why:phrase}."),
     .expected = Tr::phrase("The outstation admits a limited number of connections, and only listed "
                            "addresses if any are listed."),
     .cause =
         Tr::phrase("An unknown master, a port scan, or a master that opens connections and leaves them."),
     .check = Tr::phrase("Find out whose address this is, and list it if it is a master.")},
    {.code = "station.deviation",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Deviation tolerated"),
     .seen = Tr::phrase("The tolerant mode let this pass from {peer}: {what:phrase}."),
     .expected = Tr::phrase("A strict master would have closed the connection or failed the step."),
     .cause = Tr::phrase("The other side's protocol stack departs from the standard or the form."),
     .check = Tr::phrase("Have it corrected, or make sure that the real master tolerates it too.")},
    {.code = "station.dropped",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Invalid block dropped"),
     .seen = Tr::phrase("{peer} sent type {type}, cause {cause}, common address {common_address}, and this "
                        "was dropped: {why:phrase}."),
     .expected = Tr::phrase("A station takes only the types, causes and addresses of its form."),
     .cause = Tr::phrase("The two sides work from different versions of the form."),
     .check = Tr::phrase("Compare both sides' forms and signal lists.")},
    {.code = "station.order_failed",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Order failed"),
     .seen = Tr::phrase("\"{order}\" failed: {why}."),
     .expected =
         Tr::phrase("Each step of an order is confirmed in time, with the address and value that were sent."),
     .cause = Tr::phrase("The link was down, or the other side refused or did not answer."),
     .check = Tr::phrase("Read the steps. Before repeating a command, look at the state of the plant.")},
    {.code = "station.events_lost",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Events given up"),
     .seen = Tr::phrase("Events were dropped before every master had acknowledged them ({events} the first "
                        "time): {why:phrase}."),
     .expected = Tr::phrase("Events wait for 24 hours, and leave the queue when they are acknowledged."),
     .cause = Tr::phrase("A master that has been served before stayed away too long."),
     .check =
         Tr::phrase("Interrogate. To forget a master that is gone for good, start with a new queue file.")},
    {.code = "station.source_lost",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Data source silent"),
     .seen = Tr::phrase("{source} delivered nothing for {waited:duration}, so its values are marked NT."),
     .expected = Tr::phrase("A source delivers its values again and again, changed or not."),
     .cause = Tr::phrase("The source was paused, or its device does not answer."),
     .check = Tr::phrase("Check the source and its connection.")},
    {.code = "station.unread",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Registers not read"),
     .seen = Tr::phrase("{device}: {what} could not be read: {why}."),
     .expected = Tr::phrase("The device answers for every entry of its map."),
     .cause = Tr::phrase("Without an answer: the unit id, baud rate or parity is wrong. With an exception: "
                         "the map does not fit the device."),
     .check = Tr::phrase("Scan for units. Compare the map's table and addresses, which count from 0, with "
                         "the device's manual.")},
    {.code = "station.recording_ended",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Recording ended early"),
     .seen = Tr::phrase("The station went on, but its frames are no longer written down: {why}."),
     .expected = Tr::phrase("A recording holds all of a run, up to its stated size."),
     .cause = Tr::phrase("The run was very long, or the disk is full."),
     .check = Tr::phrase("Free some space, or record shorter runs.")},
});

consteval const FindingKind* stationFinding(std::string_view name)
{
    return lookUp(stationFindings, name, "");
}

} // namespace busproof
