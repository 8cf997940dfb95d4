// The versions in the iPar-server's archive.
#pragma once

#include "store/ipar_archive.h"
#include "tables/table.h"

namespace busproof {

Table versionsTable(std::vector<ArchivedVersion> versions);

} // namespace busproof
