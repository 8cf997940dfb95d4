// The clock of an AET transducer: tms, thm, and then tmd and ty, or both merged into year, month and day.
// How the merged three octets fill two registers is not documented; they are taken to follow a zero.
#pragma once

#include "meter/register_types.h"

namespace busproof::meter {

/// Four registers. The weekday is not looked at: the maker's own example has a wrong one.
std::optional<Timestamp> decodeClock(ValueType layout, Registers registers);
/// `weekday` 0 means the date's own.
std::vector<std::uint16_t> encodeClock(ValueType layout, Timestamp time, unsigned weekday = 0);

} // namespace busproof::meter
