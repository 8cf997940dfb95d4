#include "dualbus/protocol.h"

namespace busproof::dualbus {

const Protocol& stormProtocol()
{
    static constexpr auto counters = std::to_array<CounterLabel>(
        {{"storms", Tr::phrase("Storms")}, {"most_in_window", Tr::phrase("Most counted frames in 2 s")}});
    static constexpr auto checks =
        std::to_array<CheckRule>({{Tr::phrase("There is no storm"), "bus.storm", "storms", {}}});
    static constexpr Protocol description{.key = "bus",
                                          .framing = "storm",
                                          .name = Tr::phrase("Ethernet"),
                                          .roles = {Tr::phrase("broadcasts"), Tr::phrase("loop")},
                                          .isPolled = true,
                                          .counters = counters,
                                          .checks = checks,
                                          .dialogueCounter = "storms"};
    return description;
}

const Protocol& redundancyProtocol(bool isPrp)
{
    static constexpr auto counters =
        std::to_array<CounterLabel>({{"nodes", Tr::phrase("Nodes")},
                                     {"twins", Tr::phrase("Frames seen on both sides")},
                                     {"skew_us", Tr::phrase("Greatest skew")}});
    static constexpr auto checks = std::to_array<CheckRule>(
        {{Tr::phrase("Both sides carry every node's frames"), "bus.redundancy_lost", "twins",
          Tr::phrase("only one side was captured")},
         {Tr::phrase("No node has its cables swapped"), "bus.swapped", "nodes_placed",
          Tr::phrase("it takes a capture of each side, and two nodes")}});
    const auto named = [](std::string_view framing, Phrase name) {
        return Protocol{.key = "bus",
                        .framing = framing,
                        .name = name,
                        .roles = {Tr::phrase("side A"), Tr::phrase("side B")},
                        .isPolled = true,
                        .counters = counters,
                        .checks = checks,
                        .dialogueCounter = "twins"};
    };
    static const std::array descriptions{named("dualbus", Tr::phrase("Duplicated bus")),
                                         named("prp", Tr::phrase("PRP"))};
    return descriptions.at(isPrp ? 1 : 0);
}

} // namespace busproof::dualbus
