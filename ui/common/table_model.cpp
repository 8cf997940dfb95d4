#include "ui/common/table_model.h"

#include "ui/common/tone_painting.h"

namespace busproof::ui {
namespace {

QVariant alignmentOf(const Column& column)
{
    return static_cast<int>((column.isNumeric ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
}

} // namespace

void TableModel::setTable(Table table)
{
    beginResetModel();
    m_table = std::move(table);
    m_rows.clear();
    endResetModel();
}

void TableModel::updateTable(Table table)
{
    const int before = rowCount();
    const auto after = static_cast<int>(table.rowCount);
    if (after < before) {
        beginRemoveRows({}, after, before - 1);
        m_table.rowCount = table.rowCount;
        endRemoveRows();
    }
    m_table.row = std::move(table.row);
    m_rows.clear();
    if (rowCount() > 0) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
    if (after > before) {
        beginInsertRows({}, before, after - 1);
        m_table.rowCount = table.rowCount;
        endInsertRows();
    }
}

int TableModel::rowCount(const QModelIndex& parent) const
{
    // A view places its rows by int pixels, which bounds how many it can hold.
    constexpr std::size_t mostRows = 30'000'000;
    return parent.isValid() ? 0 : static_cast<int>(std::min(m_table.rowCount, mostRows));
}

int TableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid()) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return alignmentOf(m_table.columns.at(index.column()));
    }
    if (role != Qt::DisplayRole && role != Qt::DecorationRole && role != Qt::ToolTipRole) {
        return {};
    }
    if (!m_rows.contains(index.row())) {
        m_rows.insert(index.row(), new Row(m_table.row(index.row())));
    }
    const Cell& cell = m_rows[index.row()]->at(index.column());
    if (role == Qt::DecorationRole) {
        return cell.tone == Tone::Plain ? QVariant() : iconOf(cell.tone);
    }
    if (role == Qt::ToolTipRole) {
        // A tool tip takes markup, so it is given some, with the text escaped.
        constexpr qsizetype longestWithoutTip = 40;
        return cell.text.size() > longestWithoutTip ? "<p>" + cell.text.left(2000).toHtmlEscaped() + "</p>"
                                                    : QVariant();
    }
    return cell.text;
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) {
        return {};
    }
    const Column& column = m_table.columns[section];
    if (role == Qt::TextAlignmentRole) {
        return alignmentOf(column);
    }
    return role == Qt::DisplayRole ? column.title : QVariant();
}

} // namespace busproof::ui
