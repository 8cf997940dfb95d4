#include "form/signal_list.h"

#include "iec104/asdu_types.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace busproof::form {
namespace {

QString cellText(double number)
{
    return QString::number(number, 'g', 12);
}

bool saysNothing(const QString& cell)
{
    return cell.isEmpty() || (cell.size() == 1 && QStringView(u"-–—").contains(cell[0]));
}

/// Lists write "P2049", with a Latin or a Cyrillic letter.
std::optional<std::uint32_t> parseListedNumber(QString cell)
{
    static const QRegularExpression exponent(QStringLiteral(R"(^\d(\.\d+)?[eE]\+?0*[0-7]$)"));
    if (!cell.isEmpty() && QStringView(u"PpРр").contains(cell[0])) {
        cell.remove(0, 1);
    }
    // Only if no digit can have been rounded away.
    if (cell.contains(exponent) &&
        cell.back().digitValue() <= std::max<qsizetype>(0, cell.indexOf(u'e', 0, Qt::CaseInsensitive) - 2)) {
        cell = cellText(cell.toDouble());
    }
    return parseWholeNumber(cell);
}

std::optional<double> parseDeadband(QString cell)
{
    static const QRegularExpression mayBeThousands(QStringLiteral(R"(^[1-9]\d{0,2}(,\d{3}|\.000)$)"));
    if (cell.contains(mayBeThousands)) {
        return std::nullopt;
    }
    bool isNumber = false;
    const double value = cell.replace(u',', u'.').remove(u' ').toDouble(&isNumber);
    // Only the digits that are saved, so that a form means the same when it is opened again.
    const double kept = cellText(value).toDouble();
    return isNumber && std::isfinite(kept) && kept >= 0 ? std::optional(kept) : std::nullopt;
}

QString typesText(const QList<int>& types)
{
    QStringList numbers;
    for (const int type : types) {
        numbers << QString::number(type);
    }
    // Spreadsheets would make a date of "1/30" and a fraction of "1,30".
    return numbers.join(", ");
}

template <typename Number>
QString optionalText(std::optional<Number> number)
{
    return number ? cellText(static_cast<double>(*number)) : QString();
}

void setStates(Signal& signal, const QString& cell)
{
    static const QRegularExpression pair(QStringLiteral(R"(^(?|(.*)\((.*)\)|([^/]*)/([^/]*))$)"));
    const QRegularExpressionMatch match = pair.match(cell);
    const QString off = match.captured(2).trimmed();
    signal.onText = match.hasMatch() ? match.captured(1).trimmed() : cell;
    signal.offText = saysNothing(off) ? QString() : off;
}

} // namespace

int familyOf(int type)
{
    const iec104::AsduType* known = iec104::findType(static_cast<std::uint8_t>(type));
    return known != nullptr ? known->family : type;
}

bool SignalAddress::allows(int type) const
{
    return types.isEmpty() || std::ranges::count(types, familyOf(type), familyOf) > 0;
}

double Signal::scaled(int type, double raw) const
{
    const bool isScaled = familyOf(type) == 11 || familyOf(type) == 49;
    return isScaled ? raw / std::pow(10.0, fixedPoint.value_or(0)) : raw;
}

QString Signal::valueText(int type, double raw) const
{
    if (const int family = familyOf(type); family == 1 || family == 3) {
        const double state = family == 3 ? raw - 1 : raw;
        if (state == 0 || state == 1) {
            return state == 1 ? onText : offText;
        }
        return {};
    }
    return unit.isEmpty() && !fixedPoint ? QString()
                                         : (numberText(scaled(type, raw)) + u' ' + unit).trimmed();
}

std::span<const SignalColumnName> signalColumnNames()
{
    static constexpr auto names = std::to_array<SignalColumnName>({
        {"common_address", Tr::phrase("Common address")},
        {"bay", Tr::phrase("Bay")},
        {"name", Tr::phrase("Name")},
        {"address", Tr::phrase("Address")},
        {"types", Tr::phrase("Types")},
        {"command_address", Tr::phrase("Command address")},
        {"command_types", Tr::phrase("Command types")},
        {"unit", Tr::phrase("Unit")},
        {"fixed_point", Tr::phrase("Fixed point")},
        {"on_text", Tr::phrase("On text")},
        {"off_text", Tr::phrase("Off text")},
        {"deadband", Tr::phrase("Deadband")},
        {"states", Tr::phrase("States")},
        {"ignored", Tr::phrase("Not imported")},
    });
    return names;
}

std::optional<QList<int>> parseTypes(const QString& text)
{
    static const QRegularExpression separator(QStringLiteral(R"([\s,;/()<>]+)"));
    static const QRegularExpression prefix(QStringLiteral("^(TI|T|Т)"));
    QList<int> types;
    for (QString word : text.toUpper().split(separator, Qt::SkipEmptyParts)) {
        const auto named =
            std::ranges::find(iec104::asduTypes(), word.toStdString(), &iec104::AsduType::name);
        const std::uint32_t type = named != iec104::asduTypes().end()
                                       ? named->id
                                       : parseListedNumber(word.remove(prefix)).value_or(0);
        if (type < 1 || type > 255) {
            return std::nullopt;
        }
        types << static_cast<int>(type);
    }
    std::ranges::sort(types);
    types.erase(std::unique(types.begin(), types.end()), types.end());
    return types;
}

QString cellOf(const Signal& signal, SignalColumn column)
{
    using enum SignalColumn;
    switch (column) {
    case CommonAddress:
        return QString::number(signal.commonAddress);
    case Bay:
        return signal.bay;
    case Name:
        return signal.name;
    case Address:
        return optionalText(signal.value.address);
    case Types:
        return typesText(signal.value.types);
    case CommandAddress:
        return optionalText(signal.command.address);
    case CommandTypes:
        return typesText(signal.command.types);
    case Unit:
        return signal.unit;
    case FixedPoint:
        return optionalText(signal.fixedPoint);
    case OnText:
        return signal.onText;
    case OffText:
        return signal.offText;
    case Deadband:
        return optionalText(signal.deadband);
    default:
        return {};
    }
}

Result<> setCell(Signal& signal, SignalColumn column, const QString& text)
{
    using enum SignalColumn;
    const QString cell = text.simplified();
    const bool isBlank = saysNothing(cell);
    const auto refuse = [&](const QString& allowed) {
        return failure(Tr::tr("%1 cannot be \"%2\"; allowed: %3")
                           .arg(signalColumnNames()[static_cast<std::size_t>(column)].title.text(),
                                cell.left(40), allowed));
    };
    const auto setNumber = [&]<typename Number>(std::optional<Number>& target,
                                                std::uint32_t highest) -> Result<> {
        const auto number = isBlank ? std::nullopt : parseListedNumber(cell);
        if (!isBlank && (!number || *number > highest)) {
            return refuse(Tr::tr("a whole number up to %1").arg(highest));
        }
        target = number;
        return {};
    };
    SignalAddress& side = column == Address || column == Types ? signal.value : signal.command;
    switch (column) {
    case CommonAddress: {
        std::optional<std::uint16_t> address;
        return setNumber(address, 65534).map([&] {
            signal.commonAddress = address.value_or(signal.commonAddress);
        });
    }
    case Address:
    case CommandAddress:
        return setNumber(side.address, highestAddress);
    case FixedPoint:
        return setNumber(signal.fixedPoint, 9);
    case Types:
    case CommandTypes:
        if (const auto types = parseTypes(isBlank ? QString() : cell)) {
            side.types = *types;
            return {};
        }
        return refuse(Tr::tr("type ids or names, as in 1, 30 or M_SP_NA_1"));
    case Deadband:
        signal.deadband = parseDeadband(cell);
        return signal.deadband || isBlank ? Result<>()
                                          : refuse(Tr::tr("a number from 0, without a thousands separator"));
    case Bay:
        signal.bay = isBlank ? QString() : cell;
        break;
    case Name:
        signal.name = cell;
        break;
    case Unit:
        signal.unit = cell;
        break;
    case OnText:
        signal.onText = cell;
        break;
    case OffText:
        signal.offText = cell;
        break;
    case States:
        setStates(signal, cell);
        break;
    case Ignored:
        break;
    }
    return {};
}

} // namespace busproof::form
