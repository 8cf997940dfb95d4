// The F-parameter elements of GSDML, with the defaults that its schema gives to what is left out.
#pragma once

#include "profisafe/safety_module.h"

namespace busproof {
class XmlReader;
}

namespace busproof::gsd {

/// The reader stands on F_ParameterRecordDataItem.
void readFParameters(XmlReader& xml, profisafe::SafetyModule& module);

/// Takes "SIL1 SIL2" or "1..100 200" into `description`, whose `id` is set. False if it is neither.
bool takeAllowedValues(profisafe::ParameterDescription& description, const QString& text);

/// The reverse, and a single value, as the attributes hold them.
QString allowedValuesText(const profisafe::ParameterDescription& description);
QString attributeText(profisafe::FParameter parameter, std::uint32_t value);

/// Nothing if absent. Fails the reader if it is no number.
std::optional<std::uint32_t> numberAttribute(XmlReader& xml, QStringView name);
bool booleanAttribute(XmlReader& xml, QStringView name, bool otherwise);

} // namespace busproof::gsd
