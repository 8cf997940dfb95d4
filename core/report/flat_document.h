// A document as one table, for CSV and XLSX.
#pragma once

#include "report/document.h"

namespace busproof {

/// Its parts stand one under the other. A chart gives its values.
Table flattened(const Document& document);

} // namespace busproof
