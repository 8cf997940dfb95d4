#include "meter/map_monitor.h"

#include "meter/map_file.h"
#include "modbus/monitor.h"

#include <algorithm>
#include <unordered_map>

namespace busproof::meter {

namespace {

class MapSink : public MonitorSink {
public:
    MapSink(MonitorSink& sink, std::span<const MapUse> uses, std::string server)
        : m_sink(sink), m_uses(uses), m_server(std::move(server))
    {}

    void frame(Side sender, Bytes frame, Moment at) override
    {
        m_sink.frame(sender, frame, at);
        m_runLength = 0;
    }
    void state(LinkState state, Moment at) override { m_sink.state(state, at); }
    void responseTime(Duration duration, Moment at) override { m_sink.responseTime(duration, at); }
    void procedure(const Procedure& procedure) override { m_sink.procedure(procedure); }
    void minuteCount(const MinuteCount& count) override { m_sink.minuteCount(count); }
    void finding(Observation observation) override { m_sink.finding(std::move(observation)); }

    // Only registers of one frame are joined, as halves from two could be of two different values.
    void value(PointKey key, const Reading& reading, Moment at) override
    {
        m_sink.value(key, reading, at);
        m_runLength = key.address == m_lastAddress + 1 ? m_runLength + 1 : 1;
        m_lastAddress = key.address;
        std::shift_left(m_run.begin(), m_run.end(), 1);
        m_run.back() = static_cast<std::uint16_t>(reading.value);
        const auto unit = static_cast<std::uint8_t>(key.station);
        for (auto [found, end] = endsOf(unit).equal_range(std::uint32_t{key.area} << 16 | key.address);
             found != end; ++found) {
            const MapEntry& entry = *found->second;
            if (widthOf(entry.type) <= m_runLength) {
                m_sink.value(keyOf(unit, entry),
                             {.value = decodeValue(entry.type, entry.order,
                                                   Registers(m_run).last(widthOf(entry.type))),
                              .type = reading.type},
                             at);
            }
        }
    }

private:
    /// By table and last address.
    using Ends = std::unordered_multimap<std::uint32_t, const MapEntry*>;

    const Ends& endsOf(std::uint8_t unit)
    {
        const DeviceMap* map = mapFor(m_uses, m_server, unit);
        const auto [ends, isNew] = m_ends.try_emplace(map);
        for (qsizetype row = 0; isNew && map != nullptr && row < map->entries.size(); ++row) {
            const MapEntry& entry = map->entries[row];
            ends->second.emplace(static_cast<std::size_t>(entry.table) << 16 | (entry.end() - 1), &entry);
        }
        return ends->second;
    }

    MonitorSink& m_sink;
    std::span<const MapUse> m_uses;
    std::string m_server;
    std::map<const DeviceMap*, Ends> m_ends;
    std::array<std::uint16_t, 4> m_run{};
    std::size_t m_runLength = 0;
    std::uint32_t m_lastAddress = 0;
};

// A base, so that the sink is made before the monitor that writes to it.
struct OwnedSink {
    MapSink sink;
};

class MapMonitor final : private OwnedSink, public modbus::Monitor {
public:
    MapMonitor(MapSink mapping, modbus::Framing framing, bool fromStart)
        : OwnedSink{std::move(mapping)}, modbus::Monitor(sink, framing, fromStart)
    {}
};

} // namespace

Result<MapUse> MapUse::load(const QString& text)
{
    const auto number = text.contains(u'=') ? parseWholeNumber(text.section(u'=', 0, 0)) : std::nullopt;
    if (number > 255U) {
        return failure(text, Tr::tr("a unit id is at most 255"));
    }
    return loadMap(number ? text.section(u'=', 1) : text).map([&](DeviceMap loaded) {
        return MapUse{std::make_shared<DeviceMap>(std::move(loaded)),
                      number ? std::optional(static_cast<std::uint8_t>(*number)) : std::nullopt};
    });
}

const DeviceMap* mapFor(std::span<const MapUse> uses, const std::string& server, std::uint16_t unit)
{
    const DeviceMap* best = nullptr;
    int bestScore = 0;
    for (const MapUse& use : uses) {
        const int score = 1 + (use.unit ? 1 : 0) + (use.server.empty() ? 0 : 2);
        if (score > bestScore && use.unit.value_or(unit) == unit &&
            (use.server.empty() || use.server == server)) {
            best = use.map.get();
            bestScore = score;
        }
    }
    return best;
}

PointKey keyOf(std::uint8_t unit, const MapEntry& entry)
{
    return {unit,
            static_cast<std::uint8_t>(0x80 | static_cast<unsigned>(entry.type) << 3 |
                                      static_cast<unsigned>(entry.table)),
            entry.address};
}

MappedEntry entryOf(std::span<const MapUse> uses, const std::string& server, PointKey key)
{
    const DeviceMap* map = isMapped(key) ? mapFor(uses, server, key.station) : nullptr;
    if (map == nullptr) {
        return {};
    }
    const auto found = std::ranges::find_if(map->entries, [&](const MapEntry& entry) {
        return entry.address == key.address && keyOf(0, entry).area == key.area;
    });
    return found == map->entries.end() ? MappedEntry() : MappedEntry{map, &*found};
}

std::unique_ptr<StreamMonitor> makeMapMonitor(MonitorSink& sink, std::span<const MapUse> uses,
                                              const std::string& server, modbus::Framing framing,
                                              bool fromStart)
{
    return std::make_unique<MapMonitor>(MapSink(sink, uses, server), framing, fromStart);
}

} // namespace busproof::meter
