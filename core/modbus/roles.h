// The two ends of a Modbus connection.
#pragma once

#include "base/side.h"
#include "base/text.h"

namespace busproof::modbus {

inline constexpr Side client = Side::A;
inline constexpr Side server = Side::B;

inline constexpr PerSide<Phrase> roles{Tr::phrase("client"), Tr::phrase("server")};

} // namespace busproof::modbus
