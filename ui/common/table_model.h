// Shows a Table to a Qt view, making only the rows that are looked at.
#pragma once

#include "tables/table.h"

#include <QAbstractTableModel>
#include <QCache>

namespace busproof::ui {

class TableModel : public QAbstractTableModel {
public:
    void setTable(Table table);
    /// With the same columns. Views keep their place.
    void updateTable(Table table);
    const Table& table() const { return m_table; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Table m_table;
    mutable QCache<int, Row> m_rows{500};
};

} // namespace busproof::ui
