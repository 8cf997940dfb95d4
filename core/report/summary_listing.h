// A summary as plain text for a terminal.
#pragma once

#include "analysis/summary.h"

namespace busproof {

QString summaryListing(const Summary& summary);

} // namespace busproof
