#include "tables/table_files.h"

#include "base/files.h"
#include "formats/decoded_text.h"
#include "formats/zip_archive.h"
#include "tables/csv_reader.h"
#include "tables/csv_writer.h"
#include "tables/xlsx_reader.h"
#include "tables/xlsx_writer.h"

namespace busproof {

Result<std::vector<Sheet>> readSheets(const QString& path, QStringList* notes)
{
    return readFile(path, mostUnpackedOctets)
        .and_then([&](const QByteArray& content) -> Result<std::vector<Sheet>> {
            if (ZipArchive::isZip(content)) {
                return readXlsx(path, content);
            }
            if (content.startsWith("\xD0\xCF\x11\xE0")) {
                return failure(
                    path,
                    Tr::tr("this is an old or password-protected Excel file; save it as .xlsx or .csv"));
            }
            const DecodedText text = decodeText(content);
            text.noteGuess(path, notes);
            return readCsv(path, QString::fromUtf8(text.utf8)).map([](Sheet sheet) {
                return std::vector<Sheet>{std::move(sheet)};
            });
        });
}

Result<> writeTable(const QString& path, const Table& table, const Progress& progress)
{
    if (path.endsWith(".xlsx", Qt::CaseInsensitive)) {
        return writeXlsx(path, table, progress);
    }
    if (path.endsWith(".csv", Qt::CaseInsensitive)) {
        return writeCsv(path, table, progress);
    }
    return failure(path, Tr::tr("tables are written as CSV or XLSX; give a name that ends in .csv or .xlsx"));
}

bool addSheetRow(Sheet& sheet, SheetRow row, std::int64_t& cellsRead)
{
    for (QString& cell : row.cells) {
        cellsRead += cell.size() / 16;
        if (cellsRead > mostSheetCells) {
            return false;
        }

        cell = cell.remove(QChar(0x200B))
                   .remove(QChar(QChar::Null))
                   .remove(QChar::ByteOrderMark)
                   .trimmed()
                   .normalized(QString::NormalizationForm_C);
    }
    while (!row.cells.isEmpty() && row.cells.back().isEmpty()) {
        row.cells.pop_back();
    }
    cellsRead += row.cells.size();
    row.cells.squeeze();
    if (row.cells.size() > mostSheetColumns || sheet.size() == mostSheetRows) {
        return false;
    }
    if (!row.cells.isEmpty()) {
        sheet.push_back(std::move(row));
    }
    return true;
}

QString sheetLimitText()
{
    return Tr::tr("the table is larger than the limit of %1 rows, %2 columns or %3 cells")
        .arg(mostSheetRows)
        .arg(mostSheetColumns)
        .arg(mostSheetCells);
}

} // namespace busproof
