#include "iec104/time_tag.h"

#include <array>
#include <cstdio>

namespace busproof::iec104 {

TimeTag TimeTag::decode(std::uint64_t octets)
{
    const auto bits = [octets](int shift, unsigned mask) {
        return static_cast<unsigned>(octets >> shift) & mask;
    };
    return {.milliseconds = bits(0, 0xFFFF),
            .minute = bits(16, 0x3F),
            .hour = bits(24, 0x1F),
            .day = bits(32, 0x1F),
            .weekday = bits(37, 0x07),
            .month = bits(40, 0x0F),
            .year = bits(48, 0x7F),
            .substituted = bits(22, 1) != 0,
            .invalid = bits(23, 1) != 0,
            .summerTime = bits(31, 1) != 0};
}

std::uint64_t TimeTag::encode() const
{
    const auto bits = [](std::uint64_t value, int shift, unsigned mask) { return (value & mask) << shift; };
    const auto flag = [](bool set, int shift) { return set ? std::uint64_t{1} << shift : 0; };
    return bits(milliseconds, 0, 0xFFFF) | bits(minute, 16, 0x3F) | flag(substituted, 22) |
           flag(invalid, 23) | bits(hour, 24, 0x1F) | flag(summerTime, 31) | bits(day, 32, 0x1F) |
           bits(weekday, 37, 0x07) | bits(month, 40, 0x0F) | bits(year, 48, 0x7F);
}

TimeTag TimeTag::fromTime(Timestamp time)
{
    using namespace std::chrono;
    const sys_days midnight = floor<days>(time);
    const year_month_day date{midnight};
    const auto ofDay = static_cast<unsigned>(floor<std::chrono::milliseconds>(time - midnight).count());
    return {.milliseconds = ofDay % 60'000,
            .minute = ofDay / 60'000 % 60,
            .hour = ofDay / 3'600'000,
            .day = static_cast<unsigned>(date.day()),
            .weekday = std::chrono::weekday(midnight).iso_encoding(),
            .month = static_cast<unsigned>(date.month()),
            .year = static_cast<unsigned>(static_cast<int>(date.year()) % 100)};
}

std::optional<Timestamp> TimeTag::time() const
{
    namespace chrono = std::chrono;
    const chrono::year_month_day date{chrono::year(2000 + static_cast<int>(year)), chrono::month(month),
                                      chrono::day(day)};
    if (!date.ok() || year > 99 || hour > 23 || minute > 59 || milliseconds > 59'999) {
        return std::nullopt;
    }
    return chrono::sys_days(date) + chrono::hours(hour) + chrono::minutes(minute) +
           chrono::milliseconds(milliseconds);
}

std::string TimeTag::text() const
{
    std::array<char, 96> buffer{};
    std::snprintf(buffer.data(), buffer.size(), "%04u-%02u-%02u %02u:%02u:%02u.%03u", 2000 + year, month, day,
                  hour, minute, milliseconds / 1000, milliseconds % 1000);
    return buffer.data();
}

} // namespace busproof::iec104
