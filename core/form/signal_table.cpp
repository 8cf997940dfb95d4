#include "form/signal_table.h"

#include <QRegularExpression>

#include <algorithm>

namespace busproof::form {
namespace {

bool isCommandType(int type)
{
    return type >= 45 && type <= 64;
}

struct ListHeading {
    SignalColumn column = SignalColumn::Ignored;
    QList<int> types; ///< As in "IOA T11/T35".
};

QString lettersOf(const QString& text)
{
    QString letters = text.normalized(QString::NormalizationForm_KC).toLower();
    letters.removeIf([](QChar letter) { return !letter.isLetter(); });
    return letters;
}

SignalColumn columnNamed(const QString& heading)
{
    using enum SignalColumn;
    static const auto words = [] {
        QHash<QString, SignalColumn> all;
        for (const auto& [column, names] : std::initializer_list<std::pair<SignalColumn, QString>>{
                 {CommonAddress, "commonaddress ca coa casdu asduaddress commonaddressofasdu общийадрес "
                                 "общийадресasdu адресasdu"},
                 {Bay, "bay присоединение"},
                 {Name, "name signal signalname description pointname передаваемаяинформация наименование "
                        "наименованиесигнала наименованиепараметра название имя сигнал описание"},
                 {Address,
                  "address ioa objectaddress informationobjectaddress monitoringaddress monitoringioa адрес "
                  "адресioa адресобъекта адресобъектаинформации адрестс адрести"},
                 {Types, "type types typeid asdutype ti тип типы типasdu идентификатортипа"},
                 {CommandAddress, "commandaddress commandioa controladdress setpointaddress адрескоманды "
                                  "адресту адресуставки"},
                 {CommandTypes, "commandtype commandtypes типкоманды"},
                 {Unit, "unit units едизмерения едизм единица единицы единицаизмерения единицыизмерения"},
                 {FixedPoint,
                  "fixedpoint fixedpointposition decimals положениефиксированнойточки фиксированнаяточка"},
                 {OnText, "ontext"},
                 {OffText, "offtext"},
                 {Deadband, "deadband aperture апертура зонанечувствительности"},
                 {States, "states statetexts статуссигнала состояния"}}) {
            for (const QString& word : names.split(u' ')) {
                all.insert(word, column);
            }
        }
        return all;
    }();
    static const QRegularExpression remark(QStringLiteral(R"([(\[,].*)"),
                                           QRegularExpression::DotMatchesEverythingOption);
    return words.value(lettersOf(QString(heading).remove(remark)), Ignored);
}

ListHeading listHeadingOf(const QString& cell)
{
    static const QRegularExpression namedTypes(
        QStringLiteral(R"((?<!\p{L})[TtТт]\d+(?:[\s/,_]*[TtТт]\d+|/\d+)*)"));
    ListHeading heading{
        columnNamed(QString(cell).remove(namedTypes)),
        parseTypes(namedTypes.match(cell).captured().replace(u'_', u' ')).value_or(QList<int>())};
    if (heading.column == SignalColumn::Address && !heading.types.isEmpty() &&
        isCommandType(heading.types[0])) {
        heading.column = SignalColumn::CommandAddress;
    }
    return heading;
}

class ListReader {
public:
    ListReader(SignalImport& result, QString name, const ImportOptions& options)
        : m_result(result), m_name(std::move(name)), m_options(options)
    {}

    void read(const Sheet& sheet)
    {
        m_headings.clear();
        std::vector<std::int64_t> before;
        for (const SheetRow& row : sheet) {
            if (takeHeadings(row)) {
                continue;
            }
            if (m_headings.empty()) {
                before.push_back(row.line);
            } else {
                takeRow(row);
            }
        }
        if (!before.empty()) {
            m_result.notes << at(
                before.front(),
                Tr::tr("rows passed over, as no headings come before them: %1").arg(before.size()));
        }
    }

private:
    QString at(std::int64_t line, const QString& text) const
    {
        return failure(m_name, line, text).value().message;
    }

    bool takeHeadings(const SheetRow& row)
    {
        using enum SignalColumn;
        // A row with a plain number in it is data, which spares long lists the search for headings.
        if (std::ranges::any_of(row.cells, [](const QString& cell) { return cell.toInt() != 0; })) {
            return false;
        }
        std::vector<ListHeading> headings;
        std::ranges::transform(row.cells, std::back_inserter(headings), listHeadingOf);
        const auto count = [&](SignalColumn column) {
            return std::ranges::count(headings, column, &ListHeading::column);
        };
        const bool namesAddress = count(Address) + count(CommandAddress) > 0;
        const bool isAssigned = m_headings.empty() && !m_options.columns.empty() &&
                                m_options.columns.rbegin()->first < row.cells.size();
        const bool isRecognised =
            namesAddress && (m_headings.empty() || std::ssize(headings) - count(Ignored) > 1);
        if (!isAssigned && !isRecognised) {
            return false;
        }
        for (const auto& [index, column] : m_options.columns) {
            headings.resize(std::max<std::size_t>(headings.size(), index + 1));
            headings[index].column = column;
        }
        for (qsizetype index = 0; index < row.cells.size(); ++index) {
            const SignalColumn column = headings[index].column;
            if (column == Ignored && !row.cells[index].isEmpty()) {
                m_result.notes << at(row.line, Tr::tr("column %1, \"%2\", is not imported")
                                                   .arg(index + 1)
                                                   .arg(row.cells[index].left(40)));
            } else if (column != Ignored && count(column) > 1) {
                m_result.problems << at(row.line,
                                        Tr::tr("column %1, \"%2\", means the same as another; reassign one")
                                            .arg(index + 1)
                                            .arg(row.cells[index].left(40)));
            }
        }
        if (m_result.columns.empty()) {
            m_result.headings = row.cells;
            std::ranges::transform(headings, std::back_inserter(m_result.columns), &ListHeading::column);
        }
        m_headings = std::move(headings);
        m_above = {m_options.commonAddress};
        return true;
    }

    Result<Signal> signalOf(const SheetRow& row)
    {
        // The bay and the common address are often named once for all their rows.
        Signal signal{m_above.commonAddress, m_above.bay};
        for (qsizetype index = 0; index < std::min<qsizetype>(row.cells.size(), std::ssize(m_headings));
             ++index) {
            const auto& [column, types] = m_headings[index];
            if (const auto set =
                    row.cells[index].isEmpty() ? Result<>() : setCell(signal, column, row.cells[index]);
                !set) {
                return failure(set.error());
            }
            if (SignalAddress& side = column == SignalColumn::Address ? signal.value : signal.command;
                !types.isEmpty() && side.address && side.types.isEmpty()) {
                side.types = types;
            }
        }
        if (!signal.command.address && !signal.value.types.isEmpty() &&
            isCommandType(signal.value.types[0])) {
            signal.command = std::exchange(signal.value, {});
        }
        return m_above = signal;
    }

    void takeRow(const SheetRow& row)
    {
        const auto signal = signalOf(row);
        int filled = 0;
        for (qsizetype index = 0; index < std::ssize(m_headings); ++index) {
            filled += m_headings[index].column != SignalColumn::Ignored && !row.cells.value(index).isEmpty()
                          ? 1
                          : 0;
        }
        // An address is no title, however badly it is written.
        const bool isTitle = filled <= 1 && (signal || !row.cells.join(QString()).contains(QRegularExpression(
                                                           QStringLiteral(R"(^\W*\w?\d[\d\W]*$)"))));
        if (signal && (signal->value.address || signal->command.address)) {
            m_result.list << *signal;
            if (row.cells.size() > std::ssize(m_headings)) {
                m_result.notes << at(row.line, Tr::tr("the cells without a heading were not imported"));
            }
        } else if (isTitle) {
            m_result.notes << at(row.line, Tr::tr("\"%1\" is taken for a title, as its row has no address")
                                               .arg(row.cells.join(u' ').trimmed().left(40)));
        } else {
            m_result.problems << at(row.line, signal
                                                  ? Tr::tr("the row has no address; give it one or remove it")
                                                  : signal.error().message);
        }
    }

    SignalImport& m_result;
    QString m_name;
    const ImportOptions& m_options;
    std::vector<ListHeading> m_headings;
    Signal m_above;
};

} // namespace

Table signalsTable(const QList<Signal>& list)
{
    using enum SignalColumn;
    Table table{{}, static_cast<std::size_t>(list.size()), [list](std::size_t index) {
                    const auto place = static_cast<qsizetype>(index);
                    Row row;
                    for (int column = 0; column < storedSignalColumns; ++column) {
                        row.push_back({cellOf(list[place], static_cast<SignalColumn>(column))});
                    }
                    // An empty cell would repeat the bay above.
                    if (list[place].bay.isEmpty() && place > 0 && !list[place - 1].bay.isEmpty()) {
                        row[static_cast<std::size_t>(Bay)].text = "—";
                    }
                    return row;
                }};
    for (int index = 0; index < storedSignalColumns; ++index) {
        const auto column = static_cast<SignalColumn>(index);
        table.columns.push_back(
            {signalColumnNames()[index].title.source,
             QList{CommonAddress, Address, CommandAddress, FixedPoint, Deadband}.contains(column)});
    }
    return table;
}

SignalImport::SignalImport(const QString& name, const std::vector<Sheet>& sheets,
                           const ImportOptions& options)
{
    ListReader reader(*this, name, options);
    for (const Sheet& sheet : sheets) {
        reader.read(sheet);
    }
    if (columns.empty()) {
        problems
            << failure(
                   name,
                   Tr::tr("no row has a heading such as Address, IOA or Адрес; assign the columns yourself"))
                   .value()
                   .message;
        if (!sheets.empty() && !sheets[0].empty()) {
            headings =
                std::ranges::max(sheets[0], {}, [](const SheetRow& row) { return row.cells.size(); }).cells;
            columns.resize(headings.size(), SignalColumn::Ignored);
        }
    } else if (list.isEmpty() && problems.isEmpty()) {
        problems << failure(name, Tr::tr("the list holds no signal")).value().message;
    }
}

} // namespace busproof::form
