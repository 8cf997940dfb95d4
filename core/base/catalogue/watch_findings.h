// The catalogue's findings on networks as a whole, and the conditions that only live monitoring raises.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

namespace detail {

consteval FindingKind storm(std::string_view reason, Phrase title, Phrase seen, Phrase cause, Phrase check)
{
    return {"bus.storm",
            reason,
            Severity::Error,
            title,
            seen,
            Tr::phrase("A healthy network has at most 1000 broadcasts and repeated copies in 2 s."),
            cause,
            check};
}

consteval FindingKind redundancyLost(std::string_view reason, Phrase title, Phrase seen, Phrase cause)
{
    return {"bus.redundancy_lost",
            reason,
            Severity::Error,
            title,
            seen,
            Tr::phrase("Every frame travels on both sides. All still works, but the next fault stops it."),
            cause,
            Tr::phrase(
                "Check the link lights and switches of that side, and that its capture was still running.")};
}

} // namespace detail

inline constexpr auto busFindings = std::to_array<FindingKind>({
    detail::storm(
        "", Tr::phrase("Storm: frames are looping"),
        Tr::phrase("On {bus}, {frames} frames keep coming back, one of them {copies} times so far. The chief "
                   "sources are {sources}."),
        Tr::phrase(
            "A cable has closed a loop, or a ring's manager has failed. The sources are only its victims."),
        Tr::phrase("Undo the last change to the cabling, or open the ring in one place.")),
    detail::storm("flood", Tr::phrase("Storm of broadcasts"),
                  Tr::phrase("On {bus}, broadcasts come chiefly from {sources}."),
                  Tr::phrase("A faulty device, or a scan of the network."),
                  Tr::phrase("Find these addresses in the switches' tables, and disconnect them.")),
    {.code = "bus.storm_cleared",
     .reason = "",
     .severity = Severity::Info,
     .title = Tr::phrase("The storm is over"),
     .seen = Tr::phrase("The storm on {bus} lasted {duration:duration}."),
     .expected = Tr::phrase("A storm is over after ten windows of 2 s without an overflow."),
     .cause = Tr::phrase("The loop was opened, or its source fell silent."),
     .check = Tr::phrase("Find out why, or it will come back.")},
    detail::redundancyLost(
        "", Tr::phrase("One side of the network is dead"),
        Tr::phrase("Side {side} has carried nothing for {duration:duration}, while the other goes on."),
        Tr::phrase("A switch or its power has failed, or the ring is broken in two places.")),
    detail::redundancyLost("node", Tr::phrase("A node has lost one side"),
                           Tr::phrase("{node} has not been heard on side {side} for {duration:duration}."),
                           Tr::phrase("Its cable or port on that side has failed.")),
    {.code = "bus.swapped",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Cables swapped"),
     .seen = Tr::phrase("{node} sends its frames for side A where the other nodes send those for side B."),
     .expected = Tr::phrase("Each node's port A is on side A."),
     .cause = Tr::phrase("Its two cables are swapped."),
     .check = Tr::phrase("Swap them back.")},
    {.code = "monitor.link_down",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("The link carries no data"),
     .seen = Tr::phrase("It was running, and is now {state:phrase}."),
     .expected = Tr::phrase("A link that has been running goes on running."),
     .cause = Tr::phrase("A device or the network has failed, or the link was stopped."),
     .check = Tr::phrase("Look at the channel's findings and its last frames.")},
    {.code = "monitor.no_values",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Data has stopped"),
     .seen = Tr::phrase("The link runs, but has brought no value for {duration:duration}."),
     .expected = Tr::phrase("Values come more often than the time that was set."),
     .cause = Tr::phrase("The station has lost its own sources, or nothing has changed."),
     .check = Tr::phrase("Check the station, or set a longer time.")},
    {.code = "monitor.interface",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("The interface is gone"),
     .seen = Tr::phrase("{interface} cannot be listened on."),
     .expected = Tr::phrase("Until it returns, nothing is watched there and no device is blamed."),
     .cause = Tr::phrase("It was unplugged or switched off."),
     .check = Tr::phrase("Bring it back; it is picked up again by itself.")},
    {.code = "monitor.disk",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Recording has stopped"),
     .seen = Tr::phrase("Nothing more can be written: {why:phrase}."),
     .expected = Tr::phrase("What is stored stays whole, and the watching goes on."),
     .cause = Tr::phrase("The disk is full, or another program holds the project."),
     .check = Tr::phrase("Free some space; recording resumes by itself.")},
});

consteval const FindingKind* busFinding(std::string_view name, std::string_view reason = "")
{
    return lookUp(busFindings, name, reason);
}

} // namespace busproof
