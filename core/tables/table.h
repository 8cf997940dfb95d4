// A table of text whose rows are made on demand. Pages, reports and exports all show these.
#pragma once

#include "base/text.h"

#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace busproof {

/// What a text means for the reader. Each tone has a colour and a symbol of its own.
enum class Tone : std::uint8_t { Plain, Good, Unknown, Note, Warning, Bad };

struct Cell {
    QString text;
    std::optional<double> order; ///< Sorts by this instead of the text.
    Tone tone = Tone::Plain;
};

Cell numberCell(std::int64_t number);
Cell durationCell(Duration duration);
Cell timeCell(Timestamp time);

/// Empty for packet 0.
Cell packetCell(PacketNumber packet);

/// Numbers before texts; texts without regard to case.
bool sortsBefore(const Cell& left, const Cell& right);

struct Column {
    QString title;
    bool isNumeric = false;
};

using Row = std::vector<Cell>;

/// In any cell, in any case.
bool containsWord(const Row& row, const QString& word);

struct Table {
    std::vector<Column> columns;
    std::size_t rowCount = 0;
    std::function<Row(std::size_t)> row;
};

/// The table keeps `items`.
template <typename Item, typename MakeRow>
Table tableOf(std::vector<Column> columns, std::vector<Item> items, const MakeRow& makeRow)
{
    const auto kept = std::make_shared<const std::vector<Item>>(std::move(items));
    return {std::move(columns), kept->size(),
            [kept, makeRow](std::size_t index) { return makeRow(kept->at(index)); }};
}

} // namespace busproof
