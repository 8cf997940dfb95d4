// A row of the signal list, and its cells as text.
#pragma once

#include "form/settings.h"

#include <array>

namespace busproof::form {

struct SignalAddress {
    std::optional<std::uint32_t> address;
    QList<int> types; ///< Ascending. Empty allows any.

    /// A type and its twin with a time tag count as one.
    bool allows(int type) const;
    bool operator==(const SignalAddress&) const = default;
};

struct Signal {
    std::uint16_t commonAddress = 1;
    QString bay;
    QString name;
    SignalAddress value;
    SignalAddress command;
    QString unit;
    std::optional<int> fixedPoint; ///< Decimals of a scaled value.
    QString onText;
    QString offText;
    std::optional<double> deadband; ///< In `unit`.

    QString fullName() const { return bay.isEmpty() ? name : bay + ": " + name; }
    double scaled(int type, double raw) const;
    /// "49.5 Hz" or a state's text; empty if the list adds nothing to `raw`.
    QString valueText(int type, double raw) const;
    bool operator==(const Signal&) const = default;
};

enum class SignalColumn : std::uint8_t {
    CommonAddress,
    Bay,
    Name,
    Address,
    Types,
    CommandAddress,
    CommandTypes,
    Unit,
    FixedPoint,
    OnText,
    OffText,
    Deadband,
    States, ///< "On(Off)" in one cell; only for imports.
    Ignored,
};

struct SignalColumnName {
    const char* key; ///< Files hold it: never rename.
    Phrase title;
};

inline constexpr int storedSignalColumns = static_cast<int>(SignalColumn::States);
/// In the order of SignalColumn.
std::span<const SignalColumnName> signalColumnNames();

QString cellOf(const Signal& signal, SignalColumn column);
Result<> setCell(Signal& signal, SignalColumn column, const QString& text);
/// "1, 30", "T11/T35" or "M_SP_NA_1".
std::optional<QList<int>> parseTypes(const QString& text);
/// The type without its time tag.
int familyOf(int type);

} // namespace busproof::form
