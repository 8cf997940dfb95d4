// The colours and symbols of states and verdicts, the same in the window and in reports.
#pragma once

#include "analysis/diagnosis.h"
#include "tables/table.h"

namespace busproof {

Tone toneOf(Severity severity);
Tone toneOf(Health health);
Tone toneOf(Verdict verdict);
Tone toneOf(LinkState state);

/// 0xRRGGBB, dark enough to carry white text.
std::uint32_t toneColour(Tone tone);

/// Goes with the colour everywhere, so that nothing is told by colour alone.
QString toneSymbol(Tone tone);

/// 0xRRGGBB for a chart's series, readable on light and dark.
std::uint32_t seriesColour(std::size_t index);

} // namespace busproof
