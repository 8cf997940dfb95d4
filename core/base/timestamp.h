// Time as the monitors see it: handed in with each packet, never read from a clock.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>

namespace busproof {

using Duration = std::chrono::nanoseconds;
using Timestamp = std::chrono::sys_time<Duration>;

/// Counts from 1, as in Wireshark; 0 means no packet.
using PacketNumber = std::int64_t;

/// When something was seen, and in which packet.
struct Moment {
    Timestamp time;
    PacketNumber packet = 0;
};

struct TimeRange {
    Timestamp from;
    Timestamp to;

    Duration length() const { return to - from; }
    bool operator==(const TimeRange&) const = default;
};

constexpr double toSeconds(Duration duration)
{
    return std::chrono::duration<double>(duration).count();
}

constexpr Duration fromSeconds(double seconds)
{
    return std::chrono::round<Duration>(std::chrono::duration<double>(seconds));
}

/// "2026-01-02 03:04:05.678" with 0 to 9 decimals. No zone is applied or named.
std::string dateTimeText(Timestamp time, int decimals = 3);

/// "03:04:05.678"
std::string timeOfDayText(Timestamp time, int decimals = 3);

/// "2026-01-02T03:04:05.678", for a device's clock, whose zone is not known.
std::string isoWithoutZone(Timestamp time);

/// "2026-01-02T03:04:05.678Z"
std::string isoUtc(Timestamp time);

} // namespace busproof
