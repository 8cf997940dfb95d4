#include "simulation/bus_story.h"

#include "simulation/bus_plant.h"

namespace busproof {

using namespace std::chrono_literals;

const Verb& busStoryVerb()
{
    using enum OrderParameter::Need;
    static const Verb verb{
        "bus",
        Tr::phrase("The duplicated bus with a fault"),
        {{"output", Tr::phrase("The captures to write; A and B are added to the name")},
         {"fault",
          Tr::phrase("Fault"),
          Optional,
          {"none", "break", "cut", "loop", "loss", "delay", "restart", "change-over", "swap"}},
         {"on", Tr::phrase("On bus"), Optional, {"a", "b"}},
         {"nodes", Tr::phrase("Nodes")},
         {"duration", Tr::phrase("Duration, s")},
         {"acceptance", Tr::phrase("Acceptance of numbers by"), Optional, {"calculation", "table"}}}};
    return verb;
}

Result<QStringList> playBusStory(const Order& order, PerSide<PacketSink> sinks, Timestamp start,
                                 std::map<QString, std::int64_t>& figures)
{
    const auto nodes = order.number("nodes", 8, 3, 800);
    const auto seconds = order.number("duration", 40, 1, 3600);
    if (!nodes || !seconds) {
        return failure(nodes ? seconds.error() : nodes.error());
    }
    BusPlant plant(std::move(sinks), start,
                   {.nodes = static_cast<std::size_t>(*nodes),
                    .period = *nodes > 100 ? 1s : 200ms,
                    .usesTable = order["acceptance"] == u"table"});
    const Duration tenth = fromSeconds(*seconds / 10);
    const auto bus = static_cast<dualbus::Bus>(order.choice("on"));
    if (order["fault"] == u"swap") {
        plant.swapCables(2);
    }
    plant.run(tenth);
    if (order["fault"] == u"restart") {
        plant.restart(2);
    } else if (order["fault"] == u"change-over") {
        plant.changeOver();
    } else if (order["fault"] != u"swap") {
        plant.setFault(bus, static_cast<BusPlant::Fault>(order.choice("fault")));
    }
    plant.run(2 * tenth);
    plant.setFault(bus, BusPlant::Fault::None);
    plant.run(7 * tenth);
    plant.run(200ms, false);
    const BusTally& tally = plant.tally();
    figures = {{"sent", tally.sent},
               {"confirmed", tally.confirmed},
               {"unconfirmed", tally.unconfirmed},
               {"delivered", tally.delivered},
               {"delivered_again", tally.deliveredAgain},
               {"stale_times", tally.staleTimes}};
    QStringList lines{
        Tr::tr("Telegrams sent: %1, delivered: %2, twice or out of order: %3, reported as not delivered: %4.")
            .arg(tally.sent)
            .arg(tally.delivered)
            .arg(tally.deliveredAgain)
            .arg(tally.unconfirmed)};
    for (const auto& [code, count] : tally.notices) {
        figures[QStringLiteral("anz%1").arg(code)] = count;
        lines << Tr::tr("Notices ANZ%1 at the gateway: %2.").arg(code).arg(count);
    }
    return lines;
}

} // namespace busproof
