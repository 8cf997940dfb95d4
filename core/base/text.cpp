#include "base/text.h"

#include <QRegularExpression>

#include <array>
#include <charconv>
#include <cmath>

namespace busproof {

QString Phrase::text() const
{
    return QCoreApplication::translate("Busproof", source);
}

QString durationText(Duration duration)
{
    using namespace std::chrono;
    const auto threeDigits = [](double value) {
        return QString::number(value, 'f', 2 - static_cast<int>(std::log10(value)));
    };
    if (duration == 0s) {
        return Tr::tr("%1 s").arg(0);
    }
    if (duration < 1ms) {
        return Tr::tr("%1 µs").arg(round<microseconds>(duration).count());
    }
    if (duration < 1s) {
        return Tr::tr("%1 ms").arg(threeDigits(toSeconds(duration) * 1000));
    }
    const auto whole = round<seconds>(duration).count();
    if (duration < 100s) {
        return Tr::tr("%1 s").arg(duration % 1s == 0s ? QString::number(whole)
                                                      : threeDigits(toSeconds(duration)));
    }
    if (duration < 1h) {
        return Tr::tr("%1 min %2 s").arg(whole / 60).arg(whole % 60);
    }
    if (duration < 48h) {
        return Tr::tr("%1 h %2 min").arg(whole / 3600).arg(whole / 60 % 60);
    }
    return Tr::tr("%1 d %2 h").arg(whole / 86400).arg(whole / 3600 % 24);
}

QString countText(std::int64_t count)
{
    QString text = QString::number(count);
    if (count >= 10000) {
        for (qsizetype place = text.size() - 3; place > 0; place -= 3) {
            text.insert(place, QChar::Nbsp);
        }
    }
    return text;
}

double shortestDecimal(double value)
{
    constexpr double largestCounter = 4294967296.0;
    if (!std::isfinite(value) || (value == std::trunc(value) && std::abs(value) <= largestCounter) ||
        static_cast<double>(static_cast<float>(value)) != value) {
        return value;
    }
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), static_cast<float>(value),
                                    std::chars_format::scientific)
                          .ptr;
    std::from_chars(digits.data(), end, value);
    return value;
}

QString hexText(std::uint64_t value, int digits)
{
    return "0x" + QString::number(value, 16).toUpper().rightJustified(digits, u'0');
}

std::optional<std::uint32_t> parseWholeNumber(const QString& text)
{
    const auto toWhole = [](const QString& digits, int base) {
        bool fits = false;
        const std::uint32_t value = digits.toUInt(&fits, base);
        return fits ? std::optional(value) : std::nullopt;
    };

    // "2.05E+03" may be a rounded 2049, so an exponent is taken only with every digit there.
    static const QRegularExpression scientific(QStringLiteral(R"(^(\d)(?:[.,](\d+))?[eE]\+?0?(\d)$)"));
    if (const auto parts = scientific.match(text.trimmed()); parts.hasMatch()) {
        const QString digits = parts.captured(1) + parts.captured(2);
        const qsizetype whole = parts.captured(3).toInt() + 1;
        return digits.size() >= whole && digits.mid(whole).remove(u'0').isEmpty()
                   ? toWhole(digits.left(whole), 10)
                   : std::nullopt;
    }
    // "1,000" and "1.000" are a thousand to some and one to others, so they are not taken.
    static const QRegularExpression form(
        QStringLiteral(
            R"(^(?:(?:0x|16#)([0-9a-f]+)|\+?(\d+|\d{1,3}(?:[ \x{A0}\x{202F}]\d{3})+)(?:[.,]00?)?)$)"),
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(text.trimmed());
    QString decimal = match.captured(2);
    decimal.removeIf([](QChar letter) { return !letter.isDigit(); });
    return decimal.isEmpty() ? toWhole(match.captured(1), 16) : toWhole(decimal, 10);
}

QString numberText(double value)
{
    return std::isnan(value) ? QStringLiteral("NaN") : QString::number(shortestDecimal(value), 'g', 12);
}

} // namespace busproof
