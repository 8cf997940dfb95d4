// Tables in and out as CSV and XLSX.
#pragma once

#include "base/progress.h"
#include "tables/table.h"

#include <QStringList>

namespace busproof {

/// A row that is not empty. Its cells are trimmed.
struct SheetRow {
    std::int64_t line = 0;
    QStringList cells;
};

using Sheet = std::vector<SheetRow>;

inline constexpr std::size_t mostSheetRows = 200'000;
inline constexpr qsizetype mostSheetColumns = 256;
/// Of all sheets together. Every 16 letters count as one more, as a workbook can repeat a long text for free.
inline constexpr std::int64_t mostSheetCells = 5'000'000;

/// Tells the format by content. CSV gives one sheet, and a note if its encoding was guessed.
Result<std::vector<Sheet>> readSheets(const QString& path, QStringList* notes = nullptr);

/// Tells the format by the ending, .csv or .xlsx.
Result<> writeTable(const QString& path, const Table& table, const Progress& progress = {});

/// For readers: trims the cells and keeps the row unless it is empty. False if a limit is passed.
bool addSheetRow(Sheet& sheet, SheetRow row, std::int64_t& cellsRead);
QString sheetLimitText();

} // namespace busproof
