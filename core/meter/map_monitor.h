// Names and joins the registers of captured traffic by a device map, on top of the Modbus monitor.
#pragma once

#include "base/monitor.h"
#include "meter/device_map.h"
#include "modbus/adu.h"

namespace busproof::meter {

/// A map, and which devices of a capture it describes.
struct MapUse {
    SharedMap map;
    std::optional<std::uint8_t> unit; ///< Nothing for all.
    std::string server;               ///< "192.0.2.7:502", or empty for all.

    /// "[UNIT=]MAP"
    static Result<MapUse> load(const QString& text);
};

/// The one that fits best: by server and unit, by either, or by neither. Null if none does.
const DeviceMap* mapFor(std::span<const MapUse> uses, const std::string& server, std::uint16_t unit);

/// An entry's value is a point of its own, beside the registers that it is made of.
PointKey keyOf(std::uint8_t unit, const MapEntry& entry);
constexpr bool isMapped(PointKey key)
{
    return key.area >= 0x80;
}

struct MappedEntry {
    const DeviceMap* map = nullptr;
    const MapEntry* entry = nullptr;
};
MappedEntry entryOf(std::span<const MapUse> uses, const std::string& server, PointKey key);

/// `uses` must outlive the monitor.
std::unique_ptr<StreamMonitor> makeMapMonitor(MonitorSink& sink, std::span<const MapUse> uses,
                                              const std::string& server, modbus::Framing framing,
                                              bool fromStart);

} // namespace busproof::meter
