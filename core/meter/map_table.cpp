#include "meter/map_table.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace busproof::meter {

namespace {

using MapColumn = const MapField<MapEntry>*;

MapColumn columnHeaded(const QString& heading)
{
    static const QRegularExpression noise(QStringLiteral(R"([(\[,].*|[^\p{L}])"),
                                          QRegularExpression::DotMatchesEverythingOption);
    const QString word = heading.normalized(QString::NormalizationForm_KC).toLower().remove(noise);
    for (const QString line :
         {"name parameter quantity registername наименование название имя параметр обозначение",
          "table registertype function functioncode область таблица функция типрегистра",
          "address register registeraddress адрес адресрегистра регистр",
          "type datatype format тип типданных формат",
          "order wordorder byteorder порядок порядокслов порядокбайт порядокбайтов",
          "scale factor multiplier множитель масштаб коэффициент",
          "unit units единица единицы едизм едизмерения единицаизмерения единицыизмерения",
          "ratio transformer трансформатор", "signal сигнал",
          "note notes comment remark description примечание комментарий описание"}) {
        if (line.split(u' ').contains(word)) {
            return &*std::ranges::find_if(mapColumns(), [&](const MapField<MapEntry>& column) {
                return line.section(u' ', 0, 0) == column.key;
            });
        }
    }
    return nullptr;
}

class MapImporter {
public:
    MapImporter(QString name, QStringList& notes) : m_name(std::move(name)), m_notes(notes) {}

    Result<> read(const Sheet& sheet)
    {
        m_columns.clear();
        for (const SheetRow& row : sheet) {
            const auto taken = takeHeadings(row).and_then(
                [&](bool isHeadings) { return isHeadings ? Result<>() : takeRow(row); });
            if (!taken) {
                return failure(m_name, row.line, taken.error().message);
            }
        }
        return {};
    }

    Result<DeviceMap> finish()
    {
        if (m_map.entries.isEmpty()) {
            return failure(m_name, Tr::tr("no entries stand under headings such as Name and Address"));
        }
        if (const auto problems = m_map.problems(); !problems.empty()) {
            return failure(m_name,
                           problems.front().first < 0 ? m_lines.back() : m_lines.at(problems.front().first),
                           problems.front().second);
        }
        if (std::ranges::all_of(m_map.entries, [](const MapEntry& entry) {
                return entry.address > 30'000 && entry.address < 50'000;
            })) {
            m_notes << failure(m_name, Tr::tr("addresses are taken as they go on the wire; if 30001 or 40001 "
                                              "means the first register, write 0"))
                           .value()
                           .message;
        }
        m_map.name = QFileInfo(m_name).completeBaseName();
        return m_map;
    }

private:
    void note(const SheetRow& row, const QString& text)
    {
        m_notes << failure(m_name, row.line, text).value().message;
    }

    static qsizetype placeOf(const std::vector<MapColumn>& columns, std::string_view key)
    {
        const auto found = std::ranges::find_if(
            columns, [&](MapColumn column) { return column != nullptr && column->key == key; });
        return found == columns.end() ? -1 : found - columns.begin();
    }

    Result<bool> takeHeadings(const SheetRow& row)
    {
        std::vector<MapColumn> columns;
        std::ranges::transform(row.cells, std::back_inserter(columns), columnHeaded);
        if (placeOf(columns, "name") < 0 || placeOf(columns, "address") < 0) {
            return false;
        }
        for (qsizetype index = 0; index < row.cells.size(); ++index) {
            if (columns[index] != nullptr && placeOf(columns, columns[index]->key) != index) {
                return failure(Tr::tr("column %1, \"%2\", means the same as another; rename one")
                                   .arg(index + 1)
                                   .arg(row.cells[index].left(40)));
            }
            if (columns[index] == nullptr && !row.cells[index].isEmpty()) {
                note(row, Tr::tr("column %1, \"%2\", is not imported")
                              .arg(index + 1)
                              .arg(row.cells[index].left(40)));
            }
        }
        if (placeOf(columns, "table") < 0 || placeOf(columns, "type") < 0) {
            note(row, Tr::tr("without a column Table or Type, input registers and u16 are assumed"));
        }
        m_columns = std::move(columns);
        return true;
    }

    Result<> takeRow(const SheetRow& row)
    {
        const bool isTitle = std::ranges::count(row.cells, QString()) + 1 == row.cells.size() &&
                             !parseWholeNumber(row.cells.join(QString()));
        if (m_columns.empty() || isTitle) {
            note(row, Tr::tr("\"%1\" is taken for a title").arg(row.cells.join(u' ').trimmed().left(40)));
            return {};
        }
        static const QRegularExpression total(QStringLiteral("^(totals?|sum|итого|всего):?$"),
                                              QRegularExpression::CaseInsensitiveOption);
        if (total.match(row.cells.front()).hasMatch() &&
            row.cells.value(placeOf(m_columns, "type")).isEmpty()) {
            note(row, Tr::tr("\"%1\" has no type, and is taken for a row of sums").arg(row.cells.front()));
            return {};
        }
        if (row.cells.value(placeOf(m_columns, "address")).isEmpty()) {
            return failure(Tr::tr("the row has no address; give it one or remove it"));
        }
        MapEntry entry;
        // A table is often named once for all its rows.
        entry.table = m_map.entries.isEmpty() || placeOf(m_columns, "table") < 0 ? entry.table
                                                                                 : m_map.entries.back().table;
        for (qsizetype index = 0; index < row.cells.size(); ++index) {
            const MapColumn column = index < std::ssize(m_columns) ? m_columns[index] : nullptr;
            if (const auto set = column != nullptr && !row.cells[index].isEmpty()
                                     ? column->set(entry, row.cells[index])
                                     : Result<>();
                !set) {
                return failure(column->title.text(), set.error().message);
            }
        }
        if (row.cells.size() > std::ssize(m_columns)) {
            note(row, Tr::tr("the cells without a heading were not imported"));
        }
        if (holdsBits(entry.table) && row.cells.value(placeOf(m_columns, "type")).isEmpty()) {
            entry.type = ValueType::Bit;
        }
        m_map.entries << entry;
        m_lines.push_back(row.line);
        return m_map.entries.size() > DeviceMap::mostEntries
                   ? failure(Tr::tr("a map has 1 to %1 entries").arg(DeviceMap::mostEntries))
                   : Result<>();
    }

    QString m_name;
    QStringList& m_notes;
    std::vector<MapColumn> m_columns;
    DeviceMap m_map;
    std::vector<std::int64_t> m_lines;
};

} // namespace

Table mapTable(const DeviceMap& map)
{
    std::vector<Column> columns;
    std::ranges::transform(mapColumns(), std::back_inserter(columns),
                           [](const MapField<MapEntry>& column) { return Column{column.title.source}; });
    return tableOf(
        std::move(columns), std::vector(map.entries.begin(), map.entries.end()), [](const MapEntry& entry) {
            Row row;
            std::ranges::transform(mapColumns(), std::back_inserter(row),
                                   [&](const MapField<MapEntry>& column) { return Cell{column.get(entry)}; });
            return row;
        });
}

Result<DeviceMap> importMap(const QString& name, const std::vector<Sheet>& sheets, QStringList* notes)
{
    QStringList unwanted;
    MapImporter importer(name, notes != nullptr ? *notes : unwanted);
    for (const Sheet& sheet : sheets) {
        if (const auto read = importer.read(sheet); !read) {
            return failure(read.error());
        }
    }
    return importer.finish();
}

} // namespace busproof::meter
