// The two stations of a link.
#pragma once

#include "base/side.h"
#include "base/text.h"

namespace busproof::iec104 {

inline constexpr Side master = Side::A;
inline constexpr Side outstation = Side::B;

inline constexpr PerSide<Phrase> roles{Tr::phrase("master"), Tr::phrase("outstation")};

} // namespace busproof::iec104
