#include "base/timestamp.h"

#include <array>
#include <cstdio>

namespace busproof {

std::string timeOfDayText(Timestamp time, int decimals)
{
    const std::chrono::hh_mm_ss clock{time - std::chrono::floor<std::chrono::days>(time)};
    std::array<char, 64> buffer{};
    std::snprintf(buffer.data(), buffer.size(), "%02d:%02d:%02d.%09d",
                  static_cast<int>(clock.hours().count()), static_cast<int>(clock.minutes().count()),
                  static_cast<int>(clock.seconds().count()), static_cast<int>(clock.subseconds().count()));
    return std::string(buffer.data()).substr(0, decimals > 0 ? 9 + decimals : 8);
}

std::string dateTimeText(Timestamp time, int decimals)
{
    const std::chrono::year_month_day date{std::chrono::floor<std::chrono::days>(time)};
    std::array<char, 32> buffer{};
    std::snprintf(buffer.data(), buffer.size(), "%04d-%02u-%02u ", static_cast<int>(date.year()),
                  static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
    return buffer.data() + timeOfDayText(time, decimals);
}

std::string isoWithoutZone(Timestamp time)
{
    std::string text = dateTimeText(time);
    text[text.find(' ')] = 'T';
    return text;
}

std::string isoUtc(Timestamp time)
{
    return isoWithoutZone(time) + 'Z';
}

} // namespace busproof
