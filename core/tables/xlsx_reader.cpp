#include "tables/xlsx_reader.h"

#include "formats/decoded_text.h"
#include "formats/xml_reader.h"
#include "formats/zip_archive.h"

#include <QRegularExpression>

namespace busproof {
namespace {

/// A string item: one text or several runs, without their phonetic guides.
QString readRichText(XmlReader& xml)
{
    QString text;
    for (const int depth = xml.depth(); xml.nextChild(depth);) {
        if (xml.name() == u"t") {
            text += xml.readText();
        } else if (xml.name() == u"r") {
            text += readRichText(xml);
        }
    }
    return text.remove("_x000D_");
}

/// "AB12" is column 27.
qsizetype columnOf(const QString& reference, qsizetype next)
{
    qsizetype column = 0;
    for (const QChar letter : reference.left(4)) {
        column = letter.isUpper() ? (column * 26) + (letter.unicode() - u'A') + 1 : column;
    }
    return column == 0 ? next : column - 1;
}

QString readCell(XmlReader& xml, const QStringList& strings)
{
    const bool isShared = xml.attribute(u"t") == u"s";
    const bool isText = xml.attribute(u"t") == u"str";
    QString text;
    bool hasFormula = false;
    for (const int depth = xml.depth(); xml.nextChild(depth);) {
        if (xml.name() == u"f") {
            hasFormula = true;
        } else if (xml.name() == u"is") {
            text = readRichText(xml);
        } else if (xml.name() == u"v") {
            text = isShared ? strings.value(xml.readText().toInt()) : xml.readText();
        }
    }
    // Left empty, it would pass for a cell that was never filled in.
    return hasFormula && !isText && text.isEmpty() ? Tr::tr("(a formula without a saved value)") : text;
}

void readRows(XmlReader& xml, const QStringList& strings, Sheet& sheet, std::int64_t& cellsRead)
{
    std::int64_t line = 0;
    for (const int data = xml.depth(); xml.nextChild(data);) {
        line = std::max<std::int64_t>(line + 1, xml.attribute(u"r").toInt());
        SheetRow row{line};
        qsizetype column = -1;
        for (const int cells = xml.depth(); xml.nextChild(cells);) {
            column = std::min(columnOf(xml.attribute(u"r"), column + 1), mostSheetColumns);
            if (const QString text = readCell(xml, strings); !text.isEmpty()) {
                row.cells.resize(std::max(row.cells.size(), column + 1));
                row.cells[column] = text;
            }
        }
        if (!addSheetRow(sheet, std::move(row), cellsRead)) {
            xml.fail(sheetLimitText());
        }
    }
}

} // namespace

Result<std::vector<Sheet>> readXlsx(const QString& fileName, const QByteArray& content)
{
    const auto archive = ZipArchive::open(fileName, content);
    if (!archive) {
        return failure(archive.error());
    }
    qint64 allowance = mostUnpackedOctets;
    const auto forEachChild = [&](const QString& pattern, const auto& take) -> Result<> {
        const QRegularExpression wanted(pattern, QRegularExpression::CaseInsensitiveOption);
        for (qsizetype entry = archive->entries().indexOf(wanted); entry >= 0;
             entry = archive->entries().indexOf(wanted, entry + 1)) {
            auto read = archive->read(entry, allowance).and_then([&](QByteArray part) {
                XmlReader xml(fileName + u'/' + archive->entries()[entry], decodeText(std::move(part)).utf8);
                for (xml.nextChild(0); xml.nextChild(1);) {
                    take(xml);
                }
                return xml.finish();
            });
            if (!read) {
                return read;
            }
        }
        return {};
    };
    QStringList strings;
    std::vector<Sheet> sheets;
    std::int64_t cellsRead = 0;
    const auto takeString = [&](XmlReader& xml) {
        strings << readRichText(xml);
        if (strings.size() > mostSheetCells) {
            xml.fail(sheetLimitText());
        }
    };
    const auto takeSheet = [&](XmlReader& xml) {
        if (xml.name() == u"sheetData") {
            readRows(xml, strings, sheets.emplace_back(), cellsRead);
        }
    };
    return forEachChild("/?xl/sharedStrings\\.xml", takeString)
        .and_then([&] { return forEachChild("/?xl/worksheets/[^/]+\\.xml", takeSheet); })
        .and_then([&]() -> Result<std::vector<Sheet>> {
            if (sheets.empty()) {
                return failure(fileName,
                               Tr::tr("this archive is no XLSX workbook; save the table as .xlsx or .csv"));
            }
            return std::move(sheets);
        });
}

} // namespace busproof
