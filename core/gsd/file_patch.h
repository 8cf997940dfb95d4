// Rewrites single values in the text of a device file, and no octet besides.
#pragma once

#include "gsd/device_file.h"

namespace busproof::gsd {

/// Writes `after`'s defaults, allowed values and CRC0 where they differ from `before`, which is
/// safety module number `index` of the file.
Result<QByteArray> patchModule(const QString& name, const QByteArray& utf8, std::size_t index,
                               const profisafe::SafetyModule& before, const profisafe::SafetyModule& after);

} // namespace busproof::gsd
