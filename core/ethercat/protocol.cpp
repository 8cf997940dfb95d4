#include "ethercat/monitor.h"

namespace busproof::ethercat {

const Protocol& protocol()
{
    static constexpr auto counters = std::to_array<CounterLabel>(
        {{"frames_out", Tr::phrase("Frames on their way out")},
         {"frames_back", Tr::phrase("Frames that came back")},
         {"lost_frames", Tr::phrase("Frames that were not seen again")},
         {"cycle_us", Tr::phrase("Cycle time")},
         {"working_counter_changes", Tr::phrase("Changes of a working counter")}});
    static constexpr auto checks =
        std::to_array<CheckRule>({{Tr::phrase("Every frame comes back"), "ethercat.lost_frames",
                                   "frames_paired", Tr::phrase("not both directions were captured")},
                                  {Tr::phrase("No working counter falls"), "ethercat.working_counter",
                                   "cycles", Tr::phrase("no cyclic frame was seen")}});
    static const Protocol description{
        .key = "ethercat",
        .framing = "ethercat",
        .name = Tr::phrase("EtherCAT"),
        .roles = {Tr::phrase("EtherCAT master"), Tr::phrase("slaves")},
        .isPolled = true,
        .counters = counters,
        .checks = checks,
        .dialogueCounter = "frames_back",
        .describePoint =
            [](PointKey, const Reading& reading) {
                return PointDescription{Tr::tr("working counter"), numberText(reading.value)};
            },
    };
    return description;
}

} // namespace busproof::ethercat
