#include "meter/register_types.h"

#include "meter/aet_clock.h"

#include <QStringList>

#include <algorithm>
#include <bit>
#include <cmath>

namespace busproof::meter {

namespace {

/// To the order ABCD, and back.
std::vector<std::uint16_t> reordered(WordOrder order, Registers registers)
{
    std::vector<std::uint16_t> words(registers.begin(), registers.end());
    if (order == WordOrder::CDAB || order == WordOrder::DCBA) {
        std::ranges::reverse(words);
    }
    if (order == WordOrder::BADC || order == WordOrder::DCBA) {
        std::ranges::transform(words, words.begin(), [](std::uint16_t word) { return std::rotl(word, 8); });
    }
    return words;
}

std::uint64_t bitsOf(WordOrder order, Registers registers)
{
    std::uint64_t bits = 0;
    for (const std::uint16_t word : reordered(order, registers)) {
        bits = bits << 16 | word;
    }
    return bits;
}

bool isSigned(ValueType type)
{
    return type == ValueType::I16 || type == ValueType::I32 || type == ValueType::I64;
}

std::int64_t extended(ValueType type, std::uint64_t bits)
{
    const std::size_t unused = 64 - (16 * widthOf(type));
    return static_cast<std::int64_t>(bits << unused) >> unused;
}

} // namespace

const QStringList& typeKeys()
{
    static const QStringList keys{
        "bit", "u16", "i16", "u32", "i32", "u64", "i64", "f32", "f64", "aet_clock", "aet_clock_merged"};
    return keys;
}

const QStringList& orderKeys()
{
    static const QStringList keys{"ABCD", "CDAB", "BADC", "DCBA"};
    return keys;
}

double decodeValue(ValueType type, WordOrder order, Registers registers)
{
    if (isClock(type)) {
        const auto time = decodeClock(type, registers);
        return time ? toSeconds(time->time_since_epoch()) : std::numeric_limits<double>::quiet_NaN();
    }
    const std::uint64_t bits = bitsOf(type == ValueType::Bit ? WordOrder::ABCD : order, registers);
    if (isFloat(type)) {
        return type == ValueType::F32
                   ? shortestDecimal(std::bit_cast<float>(static_cast<std::uint32_t>(bits)))
                   : std::bit_cast<double>(bits);
    }
    return isSigned(type) ? static_cast<double>(extended(type, bits)) : static_cast<double>(bits);
}

QString exactText(ValueType type, WordOrder order, Registers registers)
{
    if (isFloat(type)) {
        return QString::number(decodeValue(type, order, registers), 'g', type == ValueType::F32 ? 7 : 15);
    }
    const std::uint64_t bits = bitsOf(order, registers);
    return isSigned(type) ? QString::number(extended(type, bits)) : QString::number(bits);
}

std::vector<std::uint16_t> encodeValue(ValueType type, WordOrder order, double value)
{
    const std::size_t width = widthOf(type);
    std::uint64_t bits = 0;
    if (isFloat(type)) {
        bits = type == ValueType::F32 ? std::bit_cast<std::uint32_t>(static_cast<float>(value))
                                      : std::bit_cast<std::uint64_t>(value);
    } else if (!std::isnan(value)) {
        const double range = type == ValueType::Bit ? 2 : std::ldexp(1.0, static_cast<int>(16 * width));
        const double lowest = isSigned(type) ? -range / 2 : 0;
        const double whole =
            std::floor(std::clamp(std::round(value), lowest, std::nextafter(lowest + range, 0.0)));
        bits = isSigned(type) ? static_cast<std::uint64_t>(static_cast<std::int64_t>(whole))
                              : static_cast<std::uint64_t>(whole);
    }
    std::vector<std::uint16_t> words(width);
    for (std::size_t index = 0; index < width; ++index) {
        words[index] = static_cast<std::uint16_t>(bits >> (16 * (width - 1 - index)));
    }
    return type == ValueType::Bit ? words : reordered(order, words);
}

ByteBuffer octetsOf(Registers registers)
{
    ByteWriter writer;
    for (const std::uint16_t word : registers) {
        writer.u16be(word);
    }
    return writer.bytes();
}

} // namespace busproof::meter
