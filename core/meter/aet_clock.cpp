#include "meter/aet_clock.h"

namespace busproof::meter {

namespace chrono = std::chrono;

std::optional<Timestamp> decodeClock(ValueType layout, Registers registers)
{
    const unsigned monthAndDay = registers[layout == ValueType::AetClock ? 2 : 3];
    const int year = registers[layout == ValueType::AetClock ? 3 : 2];
    const chrono::year_month_day date{chrono::year(2000 + (year % 100)), chrono::month(monthAndDay >> 8),
                                      chrono::day(monthAndDay & 0x1F)};
    const int hour = registers[1] >> 8;
    const int minute = registers[1] & 0xFF;
    if (!date.ok() || year > 99 || hour > 23 || minute > 59 || registers[0] > 59'999) {
        return std::nullopt;
    }
    return chrono::sys_days(date) + chrono::hours(hour) + chrono::minutes(minute) +
           chrono::milliseconds(registers[0]);
}

std::vector<std::uint16_t> encodeClock(ValueType layout, Timestamp time, unsigned weekday)
{
    const chrono::sys_days midnight = chrono::floor<chrono::days>(time);
    const chrono::year_month_day date{midnight};
    const auto ofDay = static_cast<unsigned>(chrono::floor<chrono::milliseconds>(time - midnight).count());
    const auto word = [](unsigned high, unsigned low) { return static_cast<std::uint16_t>(high << 8 | low); };
    const unsigned day = (weekday != 0 ? weekday : chrono::weekday(midnight).iso_encoding()) << 5 |
                         static_cast<unsigned>(date.day());
    std::vector<std::uint16_t> registers{
        word(0, ofDay % 60'000), word(ofDay / 3'600'000, ofDay / 60'000 % 60),
        word(static_cast<unsigned>(date.month()), day), word(0, static_cast<int>(date.year()) % 100)};
    if (layout == ValueType::AetClockMerged) {
        std::swap(registers[2], registers[3]);
    }
    return registers;
}

} // namespace busproof::meter
