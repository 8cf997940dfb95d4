// Holds one IEC 104 connection to its form, on top of what the standard's own monitor does.
#pragma once

#include "base/monitor.h"
#include "form/agreement.h"

namespace busproof::form {

/// `given` takes precedence over the form's timers and windows. `agreement` must outlive the monitor.
std::unique_ptr<StreamMonitor> makeFormMonitor(MonitorSink& sink, const Agreement& agreement,
                                               iec104::LinkParameters given, bool fromStart);

} // namespace busproof::form
