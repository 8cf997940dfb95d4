#include "tables/csv_writer.h"

#include "base/files.h"

#include <QIODevice>
#include <QStringList>

namespace busproof {
namespace {

QString delimitedField(QString text, QChar separator)
{
    bool isNumber = false;
    text.toDouble(&isNumber);
    const QString trimmed = text.trimmed();
    if (!isNumber && !trimmed.isEmpty() && QStringView(u"=+-@").contains(trimmed.front())) {
        text.prepend(u'\'');
    }
    const auto needsQuotes = [separator](QChar letter) {
        return letter == separator || QStringView(u"\";\t\r\n").contains(letter);
    };
    if (std::ranges::any_of(std::as_const(text), needsQuotes)) {
        return u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
    }
    return text;
}

} // namespace

QString delimitedLine(const Row& row, QChar separator)
{
    QStringList fields;
    for (const Cell& cell : row) {
        fields << delimitedField(cell.text, separator);
    }
    return fields.join(separator) + QStringLiteral("\r\n");
}

Result<> writeCsv(const QString& path, const Table& table, const Progress& progress)
{
    return writeFile(path, [&](QIODevice& file) -> Result<> {
        Row heading;
        for (const Column& column : table.columns) {
            heading.push_back({column.title});
        }
        file.write("\xEF\xBB\xBF" + delimitedLine(heading, u',').toUtf8());
        for (std::size_t index = 0; index < table.rowCount; ++index) {
            if (index % 1024 == 0 &&
                !carryOn(progress, static_cast<double>(index) / static_cast<double>(table.rowCount))) {
                return cancellation();
            }
            file.write(delimitedLine(table.row(index), u',').toUtf8());
        }
        return {};
    });
}

} // namespace busproof
