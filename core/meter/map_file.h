// A device map as JSON, with one entry to a line so that versions can be compared.
#pragma once

#include "meter/device_map.h"

namespace busproof::meter {

QByteArray mapJson(const DeviceMap& map);
/// Refuses what it does not know, and a map with problems.
Result<DeviceMap> parseMap(const QString& name, const QByteArray& content);

/// "aet", "simulator", or a JSON, CSV or XLSX file. `notes` gets what an import has assumed or passed over.
Result<DeviceMap> loadMap(const QString& source, QStringList* notes = nullptr);
/// By the ending: CSV and XLSX hold the entries alone. JSON does not replace a file of another kind.
Result<> saveMap(const QString& path, const DeviceMap& map);
bool looksLikeMap(const QString& path);

} // namespace busproof::meter
