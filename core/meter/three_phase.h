// What a meter's values say about its wiring. Entries are known by the AET's names: Ua, Ia, Pa and so on.
#pragma once

#include "base/finding.h"
#include "meter/meter.h"

namespace busproof::meter {

/// Only from values that are scaled and fresh.
std::vector<Observation> wiringHints(const Meter& meter, Duration now);

enum class Wiring : std::uint8_t { Sound, MissingPhase, Unbalanced, Reversed };

/// A motor load on 230 V and at most 5 A, by name, at this time.
std::map<QString, double> simulatedLoad(Duration time, Wiring wiring);

} // namespace busproof::meter
