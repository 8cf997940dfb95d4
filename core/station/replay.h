// The IEC 104 values of a capture, for an outstation to play again.
#pragma once

#include "telecontrol/generators.h"

namespace busproof::station {

/// Those that `image` serves, from the first million packets. Fails if there are none.
Result<std::vector<telecontrol::ReplayedValue>>
valuesToReplay(const QString& capture, const telecontrol::ProcessImage& image, double speed);

} // namespace busproof::station
