#include "traffic/traffic_list.h"

#include <algorithm>

namespace busproof {

PacketList PacketList::firstOf(PacketNumber count)
{
    PacketList list;
    list.m_size = static_cast<std::size_t>(count);
    return list;
}

std::optional<std::size_t> PacketList::rowOf(PacketNumber number) const
{
    const auto row = static_cast<std::size_t>(
        m_numbers.empty() ? number - 1 : std::ranges::find(m_numbers, number) - m_numbers.begin());
    return row < m_size ? std::optional(row) : std::nullopt;
}

Result<std::shared_ptr<TrafficSource>> TrafficSource::open(const AnalysisRef& source)
{
    return openProject(source.project).map([&](std::unique_ptr<Database> database) {
        return std::make_shared<TrafficSource>(std::move(database), source.id);
    });
}

Result<PacketList> listPackets(const AnalysisRef& source, const TrafficQuery& query,
                               PacketNumber packetsInCapture, const Progress& progress)
{
    const auto opened = TrafficSource::open(source);
    if (!opened) {
        return failure(opened.error());
    }
    (*opened)->holdForReading();
    TrafficReader& reader = (*opened)->reader();
    std::vector<PacketNumber> numbers;
    std::vector<std::pair<Cell, PacketNumber>> keyed;
    std::size_t visited = 0;
    for (auto packet = reader.packetAfter(0); packet; packet = reader.packetAfter(packet->at.packet)) {
        const PacketNumber number = packet->at.packet;
        if (visited++ % 4096 == 0 &&
            !carryOn(progress, static_cast<double>(number) / static_cast<double>(packetsInCapture + 1))) {
            return cancellation();
        }
        if (!query.filter.matches(*packet)) {
            continue;
        }
        if (query.sortBy == TrafficColumn::Packet) {
            numbers.push_back(number);
        } else {
            keyed.emplace_back(cellOf(trafficRow(*packet), query.sortBy), number);
        }
    }
    std::ranges::stable_sort(keyed, sortsBefore, &std::pair<Cell, PacketNumber>::first);
    std::ranges::transform(keyed, std::back_inserter(numbers), &std::pair<Cell, PacketNumber>::second);
    if (query.descending) {
        std::ranges::reverse(numbers);
    }
    return (*opened)->status().map([&] { return PacketList(std::move(numbers)); });
}

Table trafficTable(const std::shared_ptr<TrafficSource>& source,
                   const std::shared_ptr<const PacketList>& packets)
{
    return {trafficColumns(), packets->size(), [source, packets](std::size_t index) {
                const auto packet = source->reader().packet(packets->at(index));
                Row row = packet ? trafficRow(*packet) : Row{numberCell(packets->at(index))};
                row.resize(static_cast<std::size_t>(TrafficColumn::Info) + 1);
                return row;
            }};
}

} // namespace busproof
