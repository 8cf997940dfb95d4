#include "base/finding.h"

#include "base/keyed_names.h"

#include <algorithm>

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

Finding paperFinding(const FindingKind* kind, std::vector<FindingValue> values)
{
    return {.code = std::string(kind->code),
            .reason = std::string(kind->reason),
            .severity = kind->severity,
            .count = 1,
            .values = std::move(values)};
}

bool hasError(std::span<const Finding> findings)
{
    return std::ranges::count(findings, Severity::Error, &Finding::severity) > 0;
}

} // namespace busproof
