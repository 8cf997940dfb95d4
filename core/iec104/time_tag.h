// CP56Time2a. It names neither zone nor century, so the fields are kept as they were sent.
#pragma once

#include "base/timestamp.h"

#include <optional>

namespace busproof::iec104 {

struct TimeTag {
    unsigned milliseconds = 0; ///< Within the minute.
    unsigned minute = 0;
    unsigned hour = 0;
    unsigned day = 0;
    unsigned weekday = 0; ///< 1 is Monday; 0 means not given.
    unsigned month = 0;
    unsigned year = 0; ///< Of the century.
    bool substituted = false;
    bool invalid = false;
    bool summerTime = false; ///< The hour already includes the shift.

    /// `octets` holds the seven octets, the first one lowest.
    static TimeTag decode(std::uint64_t octets);
    std::uint64_t encode() const;

    static TimeTag fromTime(Timestamp time);

    /// The fields read as a time in 2000 to 2099, if they are one. The weekday is not looked at.
    std::optional<Timestamp> time() const;

    /// The fields as they stand, possible or not.
    std::string text() const;

    bool operator==(const TimeTag&) const = default;
};

} // namespace busproof::iec104
