#include "station/gateway.h"

#include "telecontrol/plant_orders.h"

#include <cmath>

namespace busproof::station {

const Verb& Gateway::bindVerb()
{
    using enum OrderParameter::Need;
    static const Verb verb{
        "bind",
        Tr::phrase("Feed a signal from Modbus"),
        {{"point", Tr::phrase("Point"), Required}, {"from", Tr::phrase("Entry of the map"), Required}}};
    return verb;
}

Result<> Gateway::begin(const std::vector<MeterBank::Polled>& meters)
{
    std::set<const meter::DeviceMap*> seen;
    for (const auto& [poller, one] : meters) {
        poller->onRead = [this](const meter::Meter& from, const meter::ReadBlock& block) {
            forward(from, block);
        };
        m_sources[one] = m_plant.image.addSource(one->name, one->period);
        for (const meter::MapEntry& entry :
             seen.insert(one->map.get()).second ? one->map->entries : QList<meter::MapEntry>()) {
            if (const auto bound = entry.signal.isEmpty() ? QString() : bind(*one, entry.name, entry.signal);
                !bound) {
                return failure(Tr::tr("the map's entry %1").arg(entry.name), bound.error().message);
            }
        }
    }
    return {};
}

Result<QString> Gateway::bind(const meter::Meter& meter, const QString& entryName, const QString& point)
{
    const auto row = meter.map->find(entryName);
    if (!row || isClock(meter.map->entries[*row].type)) {
        return failure(Tr::tr("the map of %1 has no value named %2").arg(meter.name, entryName.left(40)));
    }
    return telecontrol::servedPoint(m_plant, point).map([&](telecontrol::PointIndex index) {
        std::erase_if(m_boundTo, [&](const auto& entry) { return entry.second == index; });
        m_boundTo.emplace(std::pair(&meter, *row), index);
        m_plant.generators.forget(index);
        const meter::MapEntry& entry = meter.map->entries[*row];
        const telecontrol::ServedPoint& served = m_plant.image.points()[index];
        const QString unit = entry.isScaled() ? entry.unit : Tr::tr("unscaled counts");
        const bool differs =
            !entry.isScaled() || (!served.signal->unit.isEmpty() && served.signal->unit != unit);
        const QString text = differs
                                 ? Tr::tr("fed from %1, but in %2 and not converted").arg(entry.name, unit)
                                 : Tr::tr("fed from %1").arg(entry.name);
        m_plant.context.note(meter.name, telecontrol::pointText(served.signal, served.at), text, !differs);
        return text;
    });
}

void Gateway::forward(const meter::Meter& meter, const meter::ReadBlock& block)
{
    const int source = m_sources.at(&meter);
    m_plant.image.keepAlive(source);
    for (const qsizetype row : block.entries) {
        const meter::MeterValue& value = meter.values[row];
        const double plain = value.raw.value_or(0) * meter.map->factorOf(meter.map->entries[row]);
        const bool isValid = value.problem.isEmpty() && std::isfinite(plain);
        for (auto [bound, end] = m_boundTo.equal_range({&meter, row}); bound != end; ++bound) {
            const telecontrol::ServedPoint& point = m_plant.image.points()[bound->second];
            m_plant.image.feed(source, bound->second, isValid ? rawOfPlain(point, plain) : point.now.value,
                               isValid ? 0 : iec104::quality::invalid);
        }
    }
}

} // namespace busproof::station
