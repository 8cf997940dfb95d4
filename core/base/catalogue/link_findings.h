// The catalogue's findings about a link as a whole, whatever its protocol.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

inline constexpr auto linkFindings = std::to_array<FindingKind>({
    {.code = "link.outage",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The link was down"),
     .seen = Tr::phrase("The link was {state:phrase} and carried no data for {duration:duration}."),
     .expected = Tr::phrase("A link that has been running goes on running, or is closed in order."),
     .cause = Tr::phrase(
         "A device restarted or lost power, a cable or switch failed, or a firewall dropped the connection."),
     .check = Tr::phrase("Compare the time with the logs of both devices and of the network between them.")},
    {.code = "link.unstable",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The link keeps dropping"),
     .seen = Tr::phrase("The link went down {outages} times within {duration:duration}."),
     .expected = Tr::phrase("A healthy link stays up for days."),
     .cause = Tr::phrase("One side closes the connection because of a protocol error or a time-out, or two "
                         "masters compete for one connection."),
     .check = Tr::phrase("Look at the last frames before each outage, and at who closes the connection.")},
    {.code = "link.refused",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("A connection was refused"),
     .seen = Tr::phrase("{server} refused a connection from {client}."),
     .expected = Tr::phrase("The server accepts connections on this port."),
     .cause =
         Tr::phrase("The service is not running, has no free connection, or admits only listed addresses."),
     .check = Tr::phrase("Check the port, the list of allowed clients and the number of connections in the "
                         "server's settings.")},
    {.code = "link.unreachable",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("A connection attempt got no answer"),
     .seen = Tr::phrase("{client} tried again and again to connect to {server}, and nothing came back."),
     .expected = Tr::phrase("The server answers a connection request, if only to refuse it."),
     .cause = Tr::phrase("The device is off, the address is wrong, or a firewall drops the packets. It may "
                         "also be that the capture lacks the return direction."),
     .check = Tr::phrase("Check power, cable, address and routes, and ping the server from the client.")},
});

consteval const FindingKind* linkFinding(std::string_view name, std::string_view reason = "")
{
    return lookUp(linkFindings, name, reason);
}

} // namespace busproof
