// Reads GSDML in one pass, keeping only the names of modules and all about the safety ones.
#pragma once

#include "gsd/device_file.h"

namespace busproof::gsd {

bool isGsdml(const QByteArray& utf8);

/// The safety modules come in the order of their F_ParameterRecordDataItem elements.
Result<DeviceFile> readGsdml(const QString& name, const QByteArray& utf8, const ReadOptions& options);

} // namespace busproof::gsd
