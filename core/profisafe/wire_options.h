// What the PROFIsafe monitor is told of the plant.
#pragma once

#include "profisafe/placement.h"
#include "profisafe/safety_module.h"

#include <map>

namespace busproof::profisafe {

/// A module of the address plan.
struct ConfiguredModule {
    QString station;
    std::uint32_t slot = 0;
    std::uint32_t subslot = 0;
    QString name;
    FRecord record;
    PerSide<std::vector<DataItem>> items;
};

struct WireOptions {
    std::vector<Placement> placements;
    std::vector<ConfiguredModule> plan;
    std::map<std::uint16_t, ByteBuffer> lastSaved; ///< By F-address.
};

} // namespace busproof::profisafe
