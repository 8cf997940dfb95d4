// A table that sorts, filters, copies and exports.
#pragma once

#include "tables/table_query.h"
#include "ui/common/background_task.h"
#include "ui/common/table_model.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QLineEdit;
class QTableView;

namespace busproof::ui {

class TablePanel : public QWidget {
    Q_OBJECT

public:
    /// `name` names the widget and the exported file.
    TablePanel(const QString& name, QString whenEmpty);

    /// `owner` keeps alive what the table points into.
    void setTable(Table table, std::shared_ptr<const void> owner = {});

    /// For a table that owns its rows and keeps changing: the view, its query and its selection stay.
    void refresh(Table table);

    /// For a table too large to go through here: the page answers queryChanged() with setTable().
    /// `copyForWorker` gives the same rows for use on another thread.
    void delegateQueries(const QString& filterHint,
                         std::function<std::function<Result<Table>()>()> copyForWorker);

    TableQuery query() const;
    void setFilterText(const QString& text);

    /// Replaces the row count until the next setTable().
    void setRemark(const QString& text);

    /// Rows are numbered as in the table that was set, however they are sorted.
    void select(std::size_t row);
    std::optional<std::size_t> selected() const;
    Row cellsOf(std::size_t row) const { return m_table.row(row); }

    void copySelection() const;
    void exportTo(const QString& path);

    /// For a table whose file has more columns than the page shows.
    void setExporter(std::function<void(const QString& path)> exporter) { m_exporter = std::move(exporter); }

Q_SIGNALS:
    void selectionChanged();
    void activated(std::size_t row);
    void queryChanged();

private:
    void buildView();
    void applyQuery();
    void showRows(std::optional<std::vector<std::size_t>> rows);
    void showCount();
    void fitColumns(bool onlyWider = false);

    QString m_whenEmpty;
    Table m_table;
    std::shared_ptr<const void> m_owner;
    std::shared_ptr<const std::vector<std::size_t>> m_rows; ///< Null if all are shown in their own order.
    std::function<std::function<Result<Table>()>()> m_copyForWorker;
    std::function<void(const QString&)> m_exporter = [this](const QString& path) { exportTo(path); };
    bool m_columnsFitted = false;
    bool m_isResizedByUser = false;

    TableModel* m_model;
    QLineEdit* m_filter;
    QLabel* m_remark;
    QTableView* m_view;
    QTimer m_typingPause;
    BackgroundTask m_querying;
    BackgroundTask m_exporting;
};

} // namespace busproof::ui
