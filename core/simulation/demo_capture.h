// Ten minutes of a small waterworks, written by our own encoders. Two of its links are healthy;
// on the other two, faults are planted for the analysis to find.
#pragma once

#include "simulation/tcp_dialogue.h"

namespace busproof {

Recording demoRecording();

} // namespace busproof
