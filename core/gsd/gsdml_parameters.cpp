#include "gsd/gsdml_parameters.h"

#include "formats/xml_reader.h"

#include <QStringList>

#include <algorithm>
#include <utility>

namespace busproof::gsd {
namespace {

using profisafe::FParameter;
using profisafe::ParameterDescription;

struct SchemaDefault {
    FParameter id{};
    const char* value = "";
    const char* allowed = "";
    bool visible = true;
    bool changeable = true;
    bool isOptional = false; ///< Without its element it is not there at all.
};

constexpr auto schemaDefaults = [] {
    using enum FParameter;
    return std::to_array<SchemaDefault>({
        {CheckIPar, "NoCheck", "Check NoCheck", false, false},
        {Sil, "SIL3", "SIL1 SIL2 SIL3 NoSIL"},
        {CrcLength, "3-Byte-CRC", "3-Byte-CRC", false, false},
        {CrcSeed, "CRC-Seed24/32", "CRC-Seed24/32", true, false, true},
        {Passivation, "Device/Module", "Device/Module", true, false, true},
        {BlockId, "0", "0..7", true, false},
        {ParVersion, "1", "1", true, false},
        {SourceAdd, "1", "1..65534"},
        {DestAdd, "1", "1..65534"},
        {WdTime, "150", "1..65535"},
        {WdTime2, "1000", "1..65535", true, true, true},
        {IParCrc, "0", "0..4294967295", true, true, true},
        {ParCrc, "53356", "0..65535"},
    });
}();

/// A word of an enumeration or a number, as the parameter has them, that fits its bits.
std::optional<std::uint32_t> parseValue(FParameter parameter, const QString& text)
{
    const profisafe::FParameterLayout& layout = layoutOf(parameter);
    if (!layout.words.empty() && parseWholeNumber(text)) {
        return std::nullopt;
    }
    const auto value = ParameterDescription{parameter}.parse(text);
    return value && std::uint64_t{*value} >> layout.width == 0 ? value : std::nullopt;
}

ParameterDescription describedByDefault(const SchemaDefault& schema)
{
    const profisafe::FParameterLayout& layout = layoutOf(schema.id);
    ParameterDescription description{.id = schema.id,
                                     .name = qString(layout.name),
                                     .octets = static_cast<std::uint8_t>(layout.width / 8),
                                     .bit = layout.bit,
                                     .defaultValue = parseValue(schema.id, schema.value).value_or(0),
                                     .visible = schema.visible,
                                     .changeable = schema.changeable,
                                     .isInFile = false};
    takeAllowedValues(description, schema.allowed);
    return description;
}

void readParameter(XmlReader& xml, ParameterDescription& description, profisafe::SafetyModule& module)
{
    if (std::exchange(description.isInFile, true)) {
        xml.fail(Tr::tr("%1 is described twice").arg(description.name));
    }
    const QString value = xml.attribute(u"DefaultValue");
    const QString allowed = xml.attribute(u"AllowedValues");
    const auto parsed = value.isNull() ? description.defaultValue : parseValue(*description.id, value);
    if (!parsed) {
        xml.fail(Tr::tr("\"%1\" is no possible DefaultValue of %2").arg(value.left(40), description.name));
    }
    description.defaultValue = parsed.value_or(0);
    if (!allowed.isNull() && !takeAllowedValues(description, allowed)) {
        xml.fail(
            Tr::tr("\"%1\" are no possible AllowedValues of %2").arg(allowed.left(40), description.name));
    }
    description.visible = booleanAttribute(xml, u"Visible", description.visible);
    description.changeable = booleanAttribute(xml, u"Changeable", description.changeable);
    if ((description.id == FParameter::Passivation || description.id == FParameter::WdTime2) &&
        (value.isNull() || allowed.isNull())) {
        module.parameterDoubt = Tr::phrase("it relies on a default of the schema that could not be verified");
    }
}

} // namespace

void readFParameters(XmlReader& xml, profisafe::SafetyModule& module)
{
    module.line = xml.line();
    module.recordIndex = numberAttribute(xml, u"Index");
    module.declaredCrc0 = numberAttribute(xml, u"F_ParamDescCRC");
    std::ranges::transform(schemaDefaults, std::back_inserter(module.parameters), describedByDefault);
    for (const int depth = xml.depth(); xml.nextChild(depth);) {
        const auto description = std::ranges::find_if(
            module.parameters, [&](const ParameterDescription& known) { return known.name == xml.name(); });
        if (description != module.parameters.end()) {
            readParameter(xml, *description, module);
        } else {
            module.parameterDoubt = Tr::phrase("it has an F-parameter that Busproof does not know");
        }
    }
    std::erase_if(module.parameters, [](const ParameterDescription& description) {
        return !description.isInFile &&
               std::ranges::find(schemaDefaults, *description.id, &SchemaDefault::id)->isOptional;
    });
}

bool takeAllowedValues(ParameterDescription& description, const QString& text)
{
    const FParameter parameter = *description.id;
    std::vector<profisafe::ValueRange> allowed;
    std::vector<profisafe::Choice> choices;
    for (const QString& part : text.simplified().split(u' ')) {
        const auto lowest = parseValue(parameter, part.section("..", 0, 0));
        const auto highest = parseValue(parameter, part.section("..", -1));
        const bool isWord = !layoutOf(parameter).words.empty();
        if (!lowest || !highest || lowest > highest || (isWord && lowest != highest)) {
            return false;
        }
        allowed.push_back({*lowest, *highest});
        if (isWord) {
            choices.push_back({*lowest, valueText(parameter, *lowest)});
        }
    }
    description.allowed = std::move(allowed);
    description.choices = std::move(choices);
    return true;
}

QString attributeText(FParameter parameter, std::uint32_t value)
{
    return layoutOf(parameter).words.empty() ? QString::number(value) : valueText(parameter, value);
}

QString allowedValuesText(const ParameterDescription& description)
{
    QStringList parts;
    for (const auto& [lowest, highest] : description.allowed) {
        parts << attributeText(*description.id, lowest) +
                     (lowest == highest ? QString() : ".." + attributeText(*description.id, highest));
    }
    return parts.join(u' ');
}

std::optional<std::uint32_t> numberAttribute(XmlReader& xml, QStringView name)
{
    const QString text = xml.attribute(name);
    const auto number = text.isNull() ? std::nullopt : parseWholeNumber(text);
    if (!number && !text.isNull()) {
        xml.fail(Tr::tr("%1 is \"%2\", which is no whole number of 32 bits").arg(name, text.left(40)));
    }
    return number;
}

bool booleanAttribute(XmlReader& xml, QStringView name, bool otherwise)
{
    const QString text = xml.attribute(name);
    const qsizetype word = QStringList{"false", "0", "true", "1"}.indexOf(text.trimmed().toLower());
    if (word < 0 && !text.isNull()) {
        xml.fail(Tr::tr("%1 is \"%2\", which is neither true nor false").arg(name, text.left(40)));
    }
    return word < 0 ? otherwise : word >= 2;
}

} // namespace busproof::gsd
