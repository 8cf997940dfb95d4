// A device map's entries in and out of a spreadsheet.
#pragma once

#include "meter/device_map.h"
#include "tables/table_files.h"

namespace busproof::meter {

/// With English headings, which the import knows in every language.
Table mapTable(const DeviceMap& map);

/// Fails at the first row that it cannot take. `notes` may be null.
Result<DeviceMap> importMap(const QString& name, const std::vector<Sheet>& sheets, QStringList* notes);

} // namespace busproof::meter
