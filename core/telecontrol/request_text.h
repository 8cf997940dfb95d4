// A request in the words of the log, the same at both ends.
#pragma once

#include "telecontrol/terms.h"

namespace busproof::telecontrol {

/// "select Pump 1: Motor (88/1): Running", "interrogation of 88"
QString requestText(const Terms& terms, const iec104::AsduView& asdu);

} // namespace busproof::telecontrol
