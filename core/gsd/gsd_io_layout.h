// The safety data of a GSD module, from its configuration octets.
#pragma once

#include "profisafe/safety_module.h"

namespace busproof::gsd {

/// Fills in inputs and outputs, and `ioDoubt` where the octets are not of the one verified form.
void takeIoLayout(Bytes configuration, profisafe::SafetyModule& module);

} // namespace busproof::gsd
