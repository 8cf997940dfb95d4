// `busproof simulate bus`.
#pragma once

#include "base/order.h"
#include "simulation/tcp_dialogue.h"

namespace busproof {

const Verb& busStoryVerb();
/// Gives what happened, for people, and puts the tally into `figures`.
Result<QStringList> playBusStory(const Order& order, PerSide<PacketSink> sinks, Timestamp start,
                                 std::map<QString, std::int64_t>& figures);

} // namespace busproof
