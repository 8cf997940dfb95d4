#include "support/watched_plant.h"

#include "support/devices.h"

namespace busproof::test {

WatchedPlant::WatchedPlant(WatchSettings settings, int linkCount) : project(settings.project)
{
    settings.sources = {{"mirror"}};
    watch = valueOf(Watch::start(std::move(settings), now));
    for (int index = 0; index < linkCount; ++index) {
        links
            .emplace_back(
                recording,
                PerSide<Endpoint>{{IpAddress::v4(192, 0, 2, 1), 40'000},
                                  {IpAddress::v4(198, 51, 100, static_cast<std::uint8_t>(index + 1)), 2404}},
                now)
            .start();
    }
    feed();
}

void WatchedPlant::feed()
{
    for (const auto& [time, bytes] : recording) {
        watch->add({.at = {time}, .bytes = bytes});
    }
    recording.clear();
}

void WatchedPlant::run(Duration duration, Duration step, Duration commitEvery)
{
    for (const Timestamp end = now + duration; now < end;) {
        for (std::size_t index = 0; index < links.size(); ++index) {
            if (!silent.contains(index)) {
                links[index].waitUntil(now);
                links[index].sendValue(outstation, {13, 3, 1}, 100,
                                       {static_cast<double>(now.time_since_epoch() / step % 1000)});
                links[index].sendS(master);
            }
        }
        feed();
        now += step;
        if ((now - testStart) % commitEvery == 0s) {
            watch->commit(now);
        }
    }
}

Summary WatchedPlant::stored() const
{
    watch->awaitStored();
    return valueOf(loadAnalysis({project})).summary;
}

} // namespace busproof::test
