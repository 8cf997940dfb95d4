// Translatable text, and the wording of quantities.
#pragma once

#include "base/timestamp.h"

#include <QCoreApplication>
#include <QString>

#include <optional>
#include <string_view>

namespace busproof {

/// English source text that is translated when shown, so tables and findings can hold it as data.
struct Phrase {
    const char* source = "";

    QString text() const;
    bool operator==(const Phrase& other) const { return std::string_view(source) == other.source; }
};

/// The program's one translation context: Tr::tr() translates now, Tr::phrase() later.
struct Tr {
    static constexpr Phrase phrase(const char* source) { return {source}; }

    Q_DECLARE_TR_FUNCTIONS(Busproof)
};

inline QString qString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// "850 µs", "12.3 ms", "15.0 s", "2 min 25 s", "3 h 4 min"
QString durationText(Duration duration);

/// "1 000 000"
QString countText(std::int64_t count);

/// The double nearest to the shortest decimal that names `value` as a single-precision float,
/// so that a device's 0.1 does not become 0.10000000149. Whole numbers stay as they are.
double shortestDecimal(double value);

/// "0x1D6D"
QString hexText(std::uint64_t value, int digits);

/// Decimal, or hexadecimal after "0x" or "16#". Takes what spreadsheets make of a whole number: "1 500",
/// "150,00".
std::optional<std::uint32_t> parseWholeNumber(const QString& text);

/// A measured value, with no more digits than the device sent.
QString numberText(double value);

} // namespace busproof
