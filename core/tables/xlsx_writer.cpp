#include "tables/xlsx_writer.h"

#include "base/files.h"
#include "base/scratch_folder.h"

#include <xlsxwriter.h>

#include <cmath>
#include <limits>

namespace busproof {
namespace {

constexpr qsizetype longestCell = 32767;

void writeCell(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, const Cell& cell, bool isNumeric)
{
    bool isNumber = false;
    const double number = cell.text.toDouble(&isNumber);
    if ((isNumeric || cell.order == number) && isNumber && std::isfinite(number)) {
        worksheet_write_number(sheet, row, column, number, nullptr);
    } else if (!cell.text.isEmpty()) {
        worksheet_write_string(sheet, row, column, cell.text.left(longestCell).toUtf8().constData(), nullptr);
    }
}

/// False if cancelled.
bool fillWorkbook(lxw_workbook* workbook, const Table& table, const Progress& progress)
{
    lxw_worksheet* sheet = workbook_add_worksheet(workbook, nullptr);
    lxw_format* bold = workbook_add_format(workbook);
    format_set_bold(bold);
    worksheet_freeze_panes(sheet, 1, 0);
    std::vector<qsizetype> widths;
    for (const Column& column : table.columns) {
        worksheet_write_string(sheet, 0, static_cast<lxw_col_t>(widths.size()),
                               column.title.toUtf8().constData(), bold);
        widths.push_back(column.title.size());
    }
    for (lxw_row_t index = 0; index < table.rowCount; ++index) {
        if (index % 1024 == 0 && !carryOn(progress, index / static_cast<double>(table.rowCount))) {
            return false;
        }
        const Row row = table.row(index);
        for (std::size_t column = 0; column < row.size(); ++column) {
            writeCell(sheet, index + 1, static_cast<lxw_col_t>(column), row[column],
                      table.columns[column].isNumeric);
            widths[column] = std::max(widths[column], std::min<qsizetype>(row[column].text.size(), 60));
        }
    }
    lxw_col_t column = 0;
    for (const qsizetype width : widths) {
        worksheet_set_column(sheet, column, column, static_cast<double>(width + 3), nullptr);
        ++column;
    }
    return true;
}

} // namespace

Result<> writeXlsx(const QString& path, const Table& table, const Progress& progress)
{
    if (table.rowCount >= LXW_ROW_MAX) {
        return failure(path, Tr::tr("a worksheet holds at most %1 rows; export as CSV").arg(LXW_ROW_MAX - 1));
    }
    // The library writes only to a named file, and the user's must not be touched before all is done.
    const ScratchFolder scratch;
    return scratch.file("table.xlsx").and_then([&](const QString& draft) -> Result<> {
        lxw_workbook_options options{.constant_memory = LXW_TRUE};
        lxw_workbook* workbook = workbook_new_opt(QFile::encodeName(draft).constData(), &options);
        const bool isFilled = fillWorkbook(workbook, table, progress);
        if (const lxw_error error = workbook_close(workbook); error != LXW_NO_ERROR) {
            return failure(path, Tr::tr("cannot be written: %1").arg(QString::fromUtf8(lxw_strerror(error))));
        }
        if (!isFilled) {
            return cancellation();
        }
        return readFile(draft, std::numeric_limits<qint64>::max()).and_then([&](const QByteArray& content) {
            return writeFile(path, content);
        });
    });
}

} // namespace busproof
