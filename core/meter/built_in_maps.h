// The maps that ship with Busproof.
#pragma once

#include "meter/device_map.h"

namespace busproof::meter {

/// The default registers of the AET100 to AET400. Their document gives no scale, so this has none.
DeviceMap aetMap();

/// The same with the scales that Busproof's simulator uses. They are not those of any real device.
DeviceMap simulatorMap();

} // namespace busproof::meter
