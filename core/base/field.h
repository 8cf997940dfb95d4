// A decoded frame as a tree of named fields. Made only when someone looks, never during analysis.
#pragma once

#include "base/text.h"

#include <optional>
#include <vector>

namespace busproof {

struct Field {
    std::string_view key; ///< Stable, for JSON.
    QString label;
    QString text;
    std::optional<double> number;
    std::size_t offset = 0; ///< Into the octets that the tree describes.
    std::size_t size = 0;
    std::vector<Field> children;

    /// The reference holds until the next field is added to this one.
    Field& addText(std::string_view childKey, QString childLabel, QString childText, std::size_t at,
                   std::size_t octets)
    {
        return children.emplace_back(
            Field{childKey, std::move(childLabel), std::move(childText), std::nullopt, at, octets});
    }

    /// Shown as "3 (spontaneous)" if it has a `meaning`.
    Field& addNumber(std::string_view childKey, QString childLabel, double value, std::size_t at,
                     std::size_t octets, const QString& meaning = {})
    {
        const QString shown =
            meaning.isEmpty() ? numberText(value) : QStringLiteral("%1 (%2)").arg(numberText(value), meaning);
        Field& child = addText(childKey, std::move(childLabel), shown, at, octets);
        child.number = value;
        return child;
    }
};

/// A number, or a run of them, that the Traffic filter can ask a frame for, as in "type=36".
struct FrameFact {
    std::string_view key;
    std::int64_t first = 0;
    std::int64_t count = 1;
};

} // namespace busproof
