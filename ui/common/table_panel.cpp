#include "ui/common/table_panel.h"

#include "tables/csv_writer.h"
#include "tables/table_files.h"
#include "ui/common/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

namespace busproof::ui {
namespace {

/// Up to here a query is too quick to be worth a worker's delay.
constexpr std::size_t mostRowsQueriedAtOnce = 2000;
constexpr int mostRowsCopied = 10'000;

} // namespace

TablePanel::TablePanel(const QString& name, QString whenEmpty)
    : m_whenEmpty(std::move(whenEmpty)),
      m_model(new TableModel),
      m_filter(new QLineEdit),
      m_remark(plainLabel()),
      m_view(new QTableView)
{
    setObjectName(name);
    m_model->setParent(this);
    buildView();

    m_filter->setPlaceholderText(Tr::tr("Filter"));
    m_filter->setAccessibleName(Tr::tr("Filter"));
    m_filter->setClearButtonEnabled(true);
    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(250);
    connect(m_filter, &QLineEdit::textEdited, &m_typingPause, qOverload<>(&QTimer::start));
    connect(m_filter, &QLineEdit::returnPressed, this, &TablePanel::applyQuery);
    connect(&m_typingPause, &QTimer::timeout, this, &TablePanel::applyQuery);
    connect(&m_exporting, &BackgroundTask::progressed, this,
            [this](int percent) { setRemark(Tr::tr("Exporting: %1%").arg(percent)); });

    auto* exportButton = new QPushButton(Tr::tr("Export…"));
    connect(exportButton, &QPushButton::clicked, this, [this] {
        if (m_exporting.isRunning()) {
            m_exporting.cancel();
            setRemark(Tr::tr("Export cancelled"));
        } else if (const QString path =
                       askSavePath(this, Tr::tr("Export the table"),
                                   Tr::tr("CSV (*.csv);;Excel workbook (*.xlsx)"), objectName(), "csv");
                   !path.isEmpty()) {
            m_exporter(path);
        }
    });
    connect(&m_exporting, &BackgroundTask::runningChanged, exportButton, [this, exportButton] {
        exportButton->setText(m_exporting.isRunning() ? Tr::tr("Cancel") : Tr::tr("Export…"));
    });

    auto* bar = new QHBoxLayout;
    bar->addWidget(m_filter, 1);
    bar->addWidget(m_remark, 1);
    bar->addWidget(exportButton);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 4, 0, 0);
    column->setSpacing(4);
    column->addLayout(bar);
    column->addWidget(m_view);
}

void TablePanel::buildView()
{
    m_view->setModel(m_model);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setWordWrap(false);
    m_view->setAlternatingRowColors(true);
    m_view->setTabKeyNavigation(false);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setMinimumSectionSize(1);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    m_view->verticalHeader()->setResizeContentsPrecision(60);

    QHeaderView* header = m_view->horizontalHeader();
    header->setStretchLastSection(true);
    header->setHighlightSections(false);
    header->setSectionsClickable(true);
    header->setSortIndicatorShown(true);
    header->setSortIndicatorClearable(true);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setResizeContentsPrecision(60);
    // The view would select the whole column too.
    disconnect(header, &QHeaderView::sectionPressed, m_view, nullptr);
    connect(header, &QHeaderView::sectionResized, this, [this, header] {
        m_isResizedByUser =
            m_isResizedByUser || (header->underMouse() && QGuiApplication::mouseButtons() != Qt::NoButton);
    });
    connect(header, &QHeaderView::sortIndicatorChanged, this, &TablePanel::applyQuery);

    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &TablePanel::selectionChanged);
    connect(m_view, &QTableView::activated, this, [this] {
        if (const auto row = selected()) {
            Q_EMIT activated(*row);
        }
    });

    auto* copy = new QAction(Tr::tr("Copy"), m_view);
    copy->setShortcut(QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    connect(copy, &QAction::triggered, this, &TablePanel::copySelection);
    m_view->addAction(copy);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void TablePanel::setTable(Table table, std::shared_ptr<const void> owner)
{
    m_querying.cancel();
    m_columnsFitted = m_columnsFitted && m_copyForWorker && table.rowCount <= m_table.rowCount;
    m_model->setTable({table.columns});
    // Numbers stand at the right, where a stretched column would take them far from their row.
    m_view->horizontalHeader()->setStretchLastSection(table.columns.empty() ||
                                                      !table.columns.back().isNumeric);
    m_table = std::move(table);
    m_owner = std::move(owner);
    if (m_copyForWorker) {
        showRows(std::nullopt);
    } else {
        applyQuery();
    }
}

void TablePanel::refresh(Table table)
{
    if (m_table.rowCount == 0 || table.rowCount == 0) {
        return setTable(std::move(table));
    }
    const auto show = [this, table](std::shared_ptr<const std::vector<std::size_t>> rows) {
        // An order goes to the selected point, so the selection must follow its row and not its place.
        const std::optional<std::size_t> before = selected();
        m_table = table;
        m_rows = std::move(rows);
        m_model->updateTable(m_rows ? rearranged(m_table, m_rows) : m_table);
        if (before && before != selected()) {
            const auto place = m_rows ? std::ranges::find(*m_rows, *before) - m_rows->begin()
                                      : static_cast<std::ptrdiff_t>(*before);
            m_view->setAutoScroll(false);
            m_view->setCurrentIndex(m_model->index(static_cast<int>(place), 0));
            m_view->setAutoScroll(true);
        }
        showCount();
        fitColumns(true);
    };
    if (const TableQuery wanted = query(); wanted.isPlain()) {
        show(nullptr);
    } else if (!m_querying.isRunning()) {
        m_querying.start(
            [table, wanted](const Progress& progress) { return selectRows(table, wanted, progress); },
            [show](std::vector<std::size_t> rows) {
                show(std::make_shared<const std::vector<std::size_t>>(std::move(rows)));
            });
    }
}

void TablePanel::delegateQueries(const QString& filterHint,
                                 std::function<std::function<Result<Table>()>()> copyForWorker)
{
    m_filter->setPlaceholderText(filterHint);
    m_copyForWorker = std::move(copyForWorker);
}

TableQuery TablePanel::query() const
{
    const QHeaderView* header = m_view->horizontalHeader();
    const int column = header->sortIndicatorSection();
    const bool isSorted = column >= 0 && column < std::ssize(m_table.columns);
    return {m_filter->text(), isSorted ? std::optional<std::size_t>(column) : std::nullopt,
            isSorted && header->sortIndicatorOrder() == Qt::DescendingOrder};
}

void TablePanel::setFilterText(const QString& text)
{
    m_filter->setText(text);
    applyQuery();
}

void TablePanel::setRemark(const QString& text)
{
    m_remark->setText(text);
}

void TablePanel::applyQuery()
{
    m_typingPause.stop();
    m_querying.cancel();
    const TableQuery wanted = query();
    if (m_copyForWorker) {
        Q_EMIT queryChanged();
    } else if (wanted.isPlain()) {
        showRows(std::nullopt);
    } else if (m_table.rowCount <= mostRowsQueriedAtOnce) {
        showRows(selectRows(m_table, wanted));
    } else {
        setRemark(Tr::tr("Searching…"));
        m_querying.start([table = m_table, owner = m_owner,
                          wanted](const Progress& progress) { return selectRows(table, wanted, progress); },
                         [this](std::vector<std::size_t> rows) { showRows(std::move(rows)); });
    }
}

void TablePanel::showRows(std::optional<std::vector<std::size_t>> rows)
{
    const std::optional<std::size_t> before = selected();
    m_rows = rows ? std::make_shared<const std::vector<std::size_t>>(std::move(*rows)) : nullptr;
    m_model->setTable(m_rows ? rearranged(m_table, m_rows) : m_table);

    showCount();
    fitColumns();
    if (before) {
        select(*before);
    }
    if (!selected()) {
        Q_EMIT selectionChanged();
    }
}

void TablePanel::showCount()
{
    const QString shown = countText(static_cast<std::int64_t>(m_model->table().rowCount));
    if (m_table.rowCount == 0) {
        setRemark(m_whenEmpty);
    } else if (m_model->table().rowCount == m_table.rowCount) {
        setRemark(Tr::tr("Rows: %1").arg(shown));
    } else {
        setRemark(
            Tr::tr("Rows: %1 of %2").arg(shown, countText(static_cast<std::int64_t>(m_table.rowCount))));
    }
}

void TablePanel::fitColumns(bool onlyWider)
{
    if (m_columnsFitted && (!onlyWider || m_isResizedByUser)) {
        return;
    }
    m_columnsFitted = m_model->rowCount() > 0;
    const QFontMetrics metrics = fontMetrics();
    const int rows = m_model->rowCount();
    // Rows from end to end are measured, as numbers grow longer towards the last.
    const int stride = std::max(rows / 60, 1);
    for (int column = 0; column < m_model->columnCount(); ++column) {
        int width = metrics.horizontalAdvance(m_table.columns[column].title) + 22;
        for (int row = rows - 1; row >= 0; row -= stride) {
            const QModelIndex cell = m_model->index(row, column);
            width = std::max(width, metrics.horizontalAdvance(cell.data().toString().left(80)) +
                                        (cell.data(Qt::DecorationRole).isValid() ? 38 : 16));
        }
        const bool takesTheRest = column + 1 == m_model->columnCount();
        width = std::min(width, takesTheRest ? 180 : 460);
        if (!onlyWider || width > m_view->columnWidth(column)) {
            m_view->setColumnWidth(column, width);
        }
    }
}

void TablePanel::select(std::size_t row)
{
    const auto place =
        m_rows ? std::ranges::find(*m_rows, row) - m_rows->begin() : static_cast<std::ptrdiff_t>(row);
    const QModelIndex index = m_model->index(static_cast<int>(place), 0);
    if (index.isValid()) {
        m_view->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect |
                                                             QItemSelectionModel::Rows);
        m_view->scrollTo(index, QAbstractItemView::PositionAtCenter);
    }
}

std::optional<std::size_t> TablePanel::selected() const
{
    const QModelIndex current = m_view->currentIndex();
    if (!current.isValid()) {
        return std::nullopt;
    }
    return m_rows ? m_rows->at(current.row()) : current.row();
}

void TablePanel::copySelection() const
{
    QItemSelection ranges = m_view->selectionModel()->selection();
    std::ranges::sort(ranges, {}, &QItemSelectionRange::top);
    QString text;
    int copied = 0;
    for (const QItemSelectionRange& range : std::as_const(ranges)) {
        for (int row = range.top(); row <= range.bottom() && copied++ < mostRowsCopied; ++row) {
            text += delimitedLine(m_model->table().row(row), u'\t');
        }
    }
    QGuiApplication::clipboard()->setText(text);
    if (copied > mostRowsCopied) {
        m_remark->setText(Tr::tr("Copied the first %1 rows; Export writes them all").arg(mostRowsCopied));
    }
}

void TablePanel::exportTo(const QString& path)
{
    const std::function<Result<Table>()> shown = [table = m_model->table(), owner = m_owner] {
        return table;
    };
    m_exporting.start(
        [path, makeTable = m_copyForWorker ? m_copyForWorker() : shown](const Progress& progress) {
            return makeTable().and_then(
                [&](const Table& table) { return writeTable(path, table, progress); });
        },
        [this, path](const Result<>& written) {
            setRemark(written ? Tr::tr("Exported to %1").arg(path) : written.error().message);
        });
}

} // namespace busproof::ui
