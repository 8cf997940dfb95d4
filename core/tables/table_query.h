// Filters and sorts a table.
#pragma once

#include "base/progress.h"
#include "tables/table.h"

namespace busproof {

struct TableQuery {
    QString filter; ///< Each of its words must occur in some cell, in any case.
    std::optional<std::size_t> sortColumn;
    bool descending = false;

    bool isPlain() const { return filter.trimmed().isEmpty() && !sortColumn; }
};

/// The numbers of the rows to show, in order. Empty if cancelled.
std::vector<std::size_t> selectRows(const Table& table, const TableQuery& query,
                                    const Progress& progress = {});

Table rearranged(const Table& table, const std::shared_ptr<const std::vector<std::size_t>>& rows);

} // namespace busproof
