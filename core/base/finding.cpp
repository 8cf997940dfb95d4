#include "base/finding.h"

#include "base/keyed_names.h"

namespace busproof {
namespace {

constexpr KeyedNames<Severity, 3> severities{{{
    {"info", Tr::phrase("Note")},
    {"warning", Tr::phrase("Warning")},
    {"error", Tr::phrase("Error")},
}}};

} // namespace

std::string_view severityKey(Severity severity)
{
    return severities.key(severity);
}

Severity severityFromKey(std::string_view key)
{
    return severities.fromKey(key);
}

QString severityText(Severity severity)
{
    return severities.name(severity).text();
}

} // namespace busproof
