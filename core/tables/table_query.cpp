#include "tables/table_query.h"

#include <QStringList>

#include <algorithm>

namespace busproof {

std::vector<std::size_t> selectRows(const Table& table, const TableQuery& query, const Progress& progress)
{
    const QStringList words = query.filter.split(u' ', Qt::SkipEmptyParts);
    using KeyedRow = std::pair<Cell, std::size_t>;
    std::vector<KeyedRow> kept;
    for (std::size_t index = 0; index < table.rowCount; ++index) {
        if (index % 1024 == 0 &&
            !carryOn(progress, static_cast<double>(index) / static_cast<double>(table.rowCount))) {
            return {};
        }
        const Row row = table.row(index);
        if (std::ranges::all_of(words, [&](const QString& word) { return containsWord(row, word); })) {
            kept.emplace_back(query.sortColumn ? row.at(*query.sortColumn) : Cell{}, index);
        }
    }
    std::ranges::stable_sort(kept, [&](const KeyedRow& left, const KeyedRow& right) {
        return query.descending ? sortsBefore(right.first, left.first) : sortsBefore(left.first, right.first);
    });
    std::vector<std::size_t> rows;
    std::ranges::transform(kept, std::back_inserter(rows), &KeyedRow::second);
    return rows;
}

Table rearranged(const Table& table, const std::shared_ptr<const std::vector<std::size_t>>& rows)
{
    return {table.columns, rows->size(),
            [row = table.row, rows](std::size_t index) { return row(rows->at(index)); }};
}

} // namespace busproof
