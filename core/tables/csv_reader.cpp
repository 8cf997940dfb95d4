#include "tables/csv_reader.h"

#include <map>
#include <utility>

namespace busproof {
namespace {

class CsvParser {
public:
    CsvParser(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    Result<Sheet> parse(const QString& fileName)
    {
        Sheet sheet;
        std::int64_t cellsRead = 0;
        while (m_place < m_text.size()) {
            SheetRow row{m_line};
            do {
                const auto cell = readCell();
                if (!cell) {
                    return failure(fileName, row.line, Tr::tr("a quotation mark is opened and never closed"));
                }
                row.cells << withoutFormulaGuard(*cell);
            } while (take(m_separator) && row.cells.size() <= 64 * mostSheetColumns);
            takeLineEnd();
            if (const auto line = row.line; !addSheetRow(sheet, std::move(row), cellsRead)) {
                return failure(fileName, line, sheetLimitText());
            }
        }
        return sheet;
    }

private:
    /// Undoes what delimitedLine() adds, and Excel's own way to keep digits as text.
    static QString withoutFormulaGuard(const QString& cell)
    {
        if (cell.size() > 2 && cell.startsWith(u"=\"") && cell.endsWith(u'"')) {
            return cell.mid(2, cell.size() - 3);
        }
        return cell.size() > 1 && cell[0] == u'\'' && QStringView(u"=+-@").contains(cell[1]) ? cell.mid(1)
                                                                                             : cell;
    }

    bool take(QChar wanted)
    {
        const bool found = m_place < m_text.size() && m_text[m_place] == wanted;
        m_place += found ? 1 : 0;
        return found;
    }

    bool takeLineEnd()
    {
        const qsizetype before = m_place;
        if (take(u'\r') && m_text.mid(m_place).startsWith(u"\r\n")) {
            ++m_place;
        }
        take(u'\n');
        m_line += m_place > before ? 1 : 0;
        return m_place > before;
    }

    std::optional<QString> readCell()
    {
        QString cell;
        while (take(u' ')) {
        }
        for (bool quoted = take(u'"'); quoted;) {
            if (m_place == m_text.size()) {
                return std::nullopt;
            }
            if (takeLineEnd()) {
                cell += u'\n';
            } else if (!take(u'"')) {
                cell += m_text[m_place++];
            } else if (take(u'"')) {
                cell += u'"';
            } else {
                quoted = false;
            }
        }
        for (; m_place < m_text.size() && m_text[m_place] != m_separator && m_text[m_place] != u'\r' &&
               m_text[m_place] != u'\n';
             ++m_place) {
            cell += m_text[m_place] == QChar(0x1A) ? QString() : m_text[m_place];
        }
        return cell;
    }

    QStringView m_text;
    QChar m_separator;
    qsizetype m_place = 0;
    std::int64_t m_line = 1;
};

/// The separator that cuts the first lines into the most cells of equal rows. Decimal commas cut
/// only some rows, and unevenly.
QChar separatorOf(const QString& text)
{
    const QString start = text.left(20'000);
    QChar best = u',';
    qsizetype bestScore = 0;
    for (const QChar candidate : {u'\t', u';', u',', u'|'}) {
        std::map<qsizetype, qsizetype> rowsByCuts;
        qsizetype cuts = 0;
        bool quoted = false;
        for (const QChar letter : start + u'\n') {
            quoted = quoted != (letter == u'"');
            cuts += !quoted && letter == candidate ? 1 : 0;
            if (!quoted && (letter == u'\n' || letter == u'\r')) {
                ++rowsByCuts[std::exchange(cuts, 0)];
            }
        }
        for (const auto& [count, rows] : rowsByCuts) {
            if (count * rows > bestScore) {
                bestScore = count * rows;
                best = candidate;
            }
        }
    }
    return best;
}

} // namespace

Result<Sheet> readCsv(const QString& fileName, const QString& text, QChar separator)
{
    if (!separator.isNull()) {
        return CsvParser(text, separator).parse(fileName);
    }
    const bool namesItsSeparator = text.startsWith(u"sep=", Qt::CaseInsensitive) && text.size() > 4;
    return CsvParser(QStringView(text).mid(namesItsSeparator ? 5 : 0),
                     namesItsSeparator ? text[4] : separatorOf(text))
        .parse(fileName);
}

} // namespace busproof
