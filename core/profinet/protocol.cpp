#include "profinet/protocol.h"

#include "profinet/blocks.h"
#include "profinet/frame_fields.h"

namespace busproof::profinet {

namespace {

constexpr auto counterLabels =
    std::to_array<CounterLabel>({{"cyclic_frames", Tr::phrase("Cyclic frames")},
                                 {"cycle_us", Tr::phrase("Cycle time")},
                                 {"jitter_us", Tr::phrase("Greatest jitter")},
                                 {"lost_cycles", Tr::phrase("Cycles missing")},
                                 {"calls", Tr::phrase("Calls answered")},
                                 {"records_written", Tr::phrase("Records written")},
                                 {"records_read", Tr::phrase("Records read")},
                                 {"alarms", Tr::phrase("Alarms")}});

constexpr auto factLabels =
    std::to_array<CounterLabel>({{"controller_mac", Tr::phrase("Controller's MAC address")},
                                 {"device_mac", Tr::phrase("Device's MAC address")},
                                 {"roles", Tr::phrase("Roles")}});

constexpr Phrase noCyclicData = Tr::phrase("no cyclic frame was seen");

constexpr auto checkRules = std::to_array<CheckRule>(
    {{Tr::phrase("Requests are accepted"), "profinet.refused", "calls",
      Tr::phrase("no call with its answer was seen")},
     {Tr::phrase("The connection is not aborted"), "profinet.aborted", "cyclic_frames", noCyclicData},
     {Tr::phrase("Both sides keep sending"), "profinet.silent", "two_sided",
      Tr::phrase("not both sides' cyclic frames were seen")},
     {Tr::phrase("The providers run without a problem"), "profinet.provider", "cyclic_frames",
      noCyclicData}});

Field dissect(Bytes call, Side /*sender*/)
{
    return rpcFields(call).value_or(Field());
}

} // namespace

const Protocol& protocol()
{
    // Its stored frames are the calls that came in fragments. All else is decoded from its packet.
    static const Protocol description{
        .key = "profinet",
        .framing = "profinet",
        .name = Tr::phrase("PROFINET"),
        .roles = roles,
        .stationLabel = Tr::phrase("Slot"),
        .staysConnected = true,
        .isPolled = true,
        .counters = counterLabels,
        .checks = checkRules,
        .dialogueCounter = "signs_of_life",
        .summarise = [](Bytes call, Side sender) { return dissect(call, sender).text; },
        .dissect = dissect,
        .describePoint =
            [](PointKey, const Reading& reading) {
                return PointDescription{Tr::tr("status"), numberText(reading.value)};
            },
        .factLabels = factLabels,
    };
    return description;
}

} // namespace busproof::profinet
