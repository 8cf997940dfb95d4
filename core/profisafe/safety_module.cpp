#include "profisafe/safety_module.h"

#include <QStringList>

#include <algorithm>

namespace busproof::profisafe {

std::vector<ValueRange> ParameterDescription::usable() const
{
    const ValueRange limits = id ? layoutOf(*id).limits : ValueRange{0, 0xFFFF'FFFF};
    std::vector<ValueRange> ranges;
    for (const ValueRange& stated : allowed) {
        const ValueRange range{std::max(stated.lowest, limits.lowest),
                               std::min(stated.highest, limits.highest)};
        if (choices.empty() && range.lowest <= range.highest) {
            ranges.push_back(range);
        }
        for (const Choice& choice : choices) {
            if (range.contains(choice.value)) {
                ranges.push_back({choice.value, choice.value});
            }
        }
    }
    return ranges;
}

bool ParameterDescription::allows(std::uint32_t value) const
{
    return std::ranges::any_of(usable(), [value](ValueRange range) { return range.contains(value); });
}

bool ParameterDescription::isFixed() const
{
    // F_Block_ID follows from which parameters the file describes, whatever range it is given.
    return !changeable || !visible || id == FParameter::ParCrc || id == FParameter::BlockId ||
           usable() == std::vector{ValueRange{defaultValue, defaultValue}};
}

QString ParameterDescription::textOf(std::uint32_t value) const
{
    if (const auto choice = std::ranges::find(choices, value, &Choice::value); choice != choices.end()) {
        return choice->text;
    }
    return id ? valueText(*id, value) : QString::number(value);
}

QString ParameterDescription::allowedText() const
{
    QStringList parts;
    for (const auto& [lowest, highest] : usable()) {
        parts << (lowest == highest ? textOf(lowest) : QStringLiteral("%1..%2").arg(lowest).arg(highest));
    }
    return parts.join(", ");
}

std::optional<std::uint32_t> ParameterDescription::parse(const QString& text) const
{
    const QString wanted = looseSpelling(text);
    for (const Choice& choice : choices) {
        if (looseSpelling(choice.text) == wanted) {
            return choice.value;
        }
    }
    const auto words = id ? layoutOf(*id).words : std::span<const std::string_view>();
    for (std::uint32_t value = 0; value < words.size(); ++value) {
        if (looseSpelling(qString(words[value])) == wanted) {
            return value;
        }
    }
    return parseWholeNumber(text);
}

std::size_t sizeOfDataType(const QString& type)
{
    static constexpr auto sizes =
        std::to_array<std::pair<std::string_view, std::size_t>>({{"Unsigned8", 1},
                                                                 {"Unsigned16", 2},
                                                                 {"Unsigned32", 4},
                                                                 {"Unsigned64", 8},
                                                                 {"Integer8", 1},
                                                                 {"Integer16", 2},
                                                                 {"Integer32", 4},
                                                                 {"Integer64", 8},
                                                                 {"Float32", 4},
                                                                 {"Float64", 8},
                                                                 {"Float32+Unsigned8", 5},
                                                                 {"Unsigned8+Unsigned8", 2},
                                                                 {"F_MessageTrailer4Byte", 4},
                                                                 {"F_MessageTrailer5Byte", 5}});
    const auto found =
        std::ranges::find(sizes, type.toStdString(), &std::pair<std::string_view, std::size_t>::first);
    return found == sizes.end() ? 0 : found->second;
}

const ParameterDescription* SafetyModule::find(FParameter parameter) const
{
    const auto found = std::ranges::find(parameters, parameter, &ParameterDescription::id);
    return found == parameters.end() ? nullptr : &*found;
}

ParameterDescription* SafetyModule::find(FParameter parameter)
{
    return const_cast<ParameterDescription*>(std::as_const(*this).find(parameter));
}

FRecord SafetyModule::defaultRecord() const
{
    FRecord record = presets;
    for (const ParameterDescription& description : parameters) {
        if (description.id) {
            record.set(*description.id, description.defaultValue);
        }
    }
    return record;
}

Result<FRecord> SafetyModule::withValue(FRecord record, FParameter parameter, const QString& text) const
{
    const QString parameterName = qString(layoutOf(parameter).name);
    const ParameterDescription* described = find(parameter);
    if (parameter == FParameter::ParCrc) {
        return failure(Tr::tr("F_Par_CRC is calculated and cannot be set"));
    }
    // One that the file leaves out may still be named with the value that it has anyway.
    const auto value = (described != nullptr ? *described : ParameterDescription{parameter}).parse(text);
    if (record.holds(parameter) && value == record.value(parameter) &&
        (described == nullptr || described->isFixed() || described->allows(*value))) {
        return record;
    }
    if (described == nullptr || !record.holds(parameter)) {
        return failure(Tr::tr("this module has no %1").arg(parameterName));
    }
    if (described->isFixed()) {
        return failure(Tr::tr("%1 is fixed at %2 for this module")
                           .arg(parameterName, described->textOf(record.value(parameter))));
    }
    if (!value || !described->allows(*value)) {
        return failure(Tr::tr("%1 cannot be \"%2\"; allowed: %3")
                           .arg(parameterName, text.trimmed().left(40), described->allowedText()));
    }
    record.set(parameter, *value);
    return record;
}

Result<FRecord> SafetyModule::withSettings(FRecord record, const QStringList& settings) const
{
    Result<FRecord> result = record;
    for (const QString& setting : settings) {
        result = result.and_then([&](const FRecord& before) {
            return parseSetting(setting).and_then(
                [&](const auto& parts) { return withValue(before, parts.first, parts.second); });
        });
    }
    return result;
}

Result<std::pair<FParameter, QString>> parseSetting(const QString& setting)
{
    if (!setting.contains(u'=')) {
        return failure(Tr::tr("\"%1\" is not of the form NAME=VALUE").arg(setting));
    }
    const FParameterLayout* layout = findFParameter(setting.section(u'=', 0, 0));
    if (layout == nullptr) {
        QStringList names;
        for (const FParameterLayout& known : fParameterLayouts().first(fParameterCount - 1)) {
            names << qString(known.name);
        }
        return failure(Tr::tr("\"%1\" is no F-parameter; there are %2")
                           .arg(setting.section(u'=', 0, 0), names.join(", ")));
    }
    return std::pair(layout->id, setting.section(u'=', 1));
}

} // namespace busproof::profisafe
