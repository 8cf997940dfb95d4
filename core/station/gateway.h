// Feeds an outstation's signals from polled Modbus registers.
#pragma once

#include "station/meter_bank.h"
#include "telecontrol/plant.h"

namespace busproof::station {

class Gateway {
public:
    explicit Gateway(telecontrol::Plant& plant) : m_plant(plant) {}

    /// Binds the entries whose map names a signal, for the first meter with that map.
    Result<> begin(const std::vector<MeterBank::Polled>& meters);

    static const Verb& bindVerb();
    Result<QString> bind(const meter::Meter& meter, const QString& entryName, const QString& point);

private:
    void forward(const meter::Meter& meter, const meter::ReadBlock& block);

    telecontrol::Plant& m_plant;
    std::map<const meter::Meter*, int> m_sources;
    std::multimap<std::pair<const meter::Meter*, qsizetype>, telecontrol::PointIndex> m_boundTo;
};

} // namespace busproof::station
