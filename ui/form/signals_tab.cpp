#include "ui/form/signals_tab.h"

#include "form/signal_table.h"
#include "tables/csv_reader.h"
#include "tables/csv_writer.h"
#include "ui/common/tone_painting.h"
#include "ui/common/widgets.h"
#include "ui/form/import_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QHeaderView>
#include <QPushButton>
#include <QShortcut>
#include <QTableView>
#include <QVBoxLayout>

namespace busproof::ui {
namespace {

form::Signal newSignalOf(const form::AgreementForm& edited)
{
    return {static_cast<std::uint16_t>(
        edited.stations.empty() ? 1 : edited.stations[0].number("common_address").value_or(1))};
}

} // namespace

class SignalsTab::Model : public QAbstractTableModel {
public:
    explicit Model(SignalsTab& tab) : QAbstractTableModel(&tab), m_tab(tab)
    {
        connect(&tab.m_document, &FormDocument::changed, this, &Model::refresh);
        connect(&tab.m_document, &FormDocument::checked, this, &Model::refresh);
    }

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_list.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : form::storedSignalColumns + 1;
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return QAbstractTableModel::flags(index).setFlag(
            Qt::ItemIsEditable, index.isValid() && index.column() < form::storedSignalColumns);
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const auto problems = [&] {
            return m_tab.m_document.problemsAt(QStringLiteral("signal %1").arg(index.row() + 1));
        };
        if (role == Qt::DecorationRole && index.column() == 0 && !problems().isEmpty()) {
            return iconOf(Tone::Warning);
        }
        if (role == Qt::ToolTipRole && !problems().isEmpty()) {
            return "<p>" + problems().toHtmlEscaped() + "</p>";
        }
        if (role != Qt::DisplayRole && role != Qt::EditRole) {
            return {};
        }
        return index.column() == form::storedSignalColumns
                   ? problems().simplified()
                   : cellOf(m_list[index.row()], static_cast<form::SignalColumn>(index.column()));
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation == Qt::Vertical || role != Qt::DisplayRole) {
            return QAbstractTableModel::headerData(section, orientation, role);
        }
        return section == form::storedSignalColumns ? Tr::tr("Problem")
                                                    : form::signalColumnNames()[section].title.text();
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override
    {
        m_tab.edit(Tr::tr("change signal"), [&](form::AgreementForm& edited) {
            return setCell(edited.signalList[index.row()], static_cast<form::SignalColumn>(index.column()),
                           value.toString());
        });
        return true;
    }

private:
    void refresh()
    {
        const QList<form::Signal>& now = m_tab.m_document.form().signalList;
        if (now.size() != m_list.size()) {
            beginResetModel();
            m_list = now;
            endResetModel();
            m_tab.fitColumns();
        } else {
            // Not dataChanged(), which would overwrite what is being typed in a cell.
            m_list = now;
            m_tab.m_view->viewport()->update();
        }
    }

    SignalsTab& m_tab;
    QList<form::Signal> m_list;
};

SignalsTab::SignalsTab(FormDocument& document) : m_document(document), m_view(new QTableView)
{
    m_view->setModel(new Model(*this));
    m_view->setAccessibleName(Tr::tr("Signal list"));
    m_view->setWordWrap(false);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_view->horizontalHeader()->setResizeContentsPrecision(100);
    m_view->horizontalHeader()->setStretchLastSection(true);
    fitColumns();
    const auto pasteClipboard = [this] { paste(QApplication::clipboard()->text()); };
    new QShortcut(QKeySequence::Paste, m_view, pasteClipboard, Qt::WidgetShortcut);
    new QShortcut(QKeySequence::Copy, m_view, [this] { copySelected(); }, Qt::WidgetShortcut);
    QPushButton* add = buttonFor(Tr::tr("Add"), this, [this] {
        edit(Tr::tr("add signal"), [](form::AgreementForm& edited) {
            edited.signalList << newSignalOf(edited);
            edited.addMissingStations();
            return Result<>();
        });
        showRow(m_view->model()->rowCount() - 1);
    });
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(
        withButtons(m_view, {add, buttonFor(Tr::tr("Remove"), this, [this] { removeSelected(); }),
                             buttonFor(Tr::tr("Paste"), this, pasteClipboard),
                             buttonFor(Tr::tr("Import…"), this, [this] { importFile(); }),
                             buttonFor(Tr::tr("Export…"), this, [this] { exportFile(); })}));
}

void SignalsTab::fitColumns()
{
    m_view->resizeColumnsToContents();
    // Only the first rows were measured, and names will be typed.
    for (const auto& [column, letters] :
         {std::pair{form::SignalColumn::Bay, 12}, {form::SignalColumn::Name, 24}}) {
        const auto index = static_cast<int>(column);
        m_view->setColumnWidth(
            index, std::max(m_view->columnWidth(index), letters * fontMetrics().averageCharWidth()));
    }
}

void SignalsTab::showRow(int row)
{
    m_view->setCurrentIndex(m_view->model()->index(row, 0));
    m_view->setFocus();
}

void SignalsTab::edit(const QString& title, const std::function<Result<>(form::AgreementForm&)>& change)
{
    if (const auto done = m_document.edit(title, change); !done) {
        Q_EMIT failed(done.error().message);
    }
}

void SignalsTab::removeSelected()
{
    edit(Tr::tr("remove signals"), [this](form::AgreementForm& edited) {
        std::vector<bool> isSelected(edited.signalList.size());
        for (const QItemSelectionRange& range : m_view->selectionModel()->selection()) {
            std::fill_n(isSelected.begin() + range.top(), range.height(), true);
        }
        const QList<form::Signal> before = std::exchange(edited.signalList, {});
        for (qsizetype row = 0; row < before.size(); ++row) {
            if (!isSelected[row]) {
                edited.signalList << before[row];
            }
        }
        return Result<>();
    });
}

void SignalsTab::copySelected() const
{
    const QItemSelectionRange range = m_view->selectionModel()->selection().value(0);
    const Table all = form::signalsTable(m_document.form().signalList);
    QString text;
    for (int row = range.top(); range.isValid() && row <= range.bottom(); ++row) {
        const Row cells = all.row(row);
        text += delimitedLine(Row(cells.begin() + range.left(),
                                  cells.begin() + std::min(range.right() + 1, form::storedSignalColumns)),
                              u'\t');
    }
    QApplication::clipboard()->setText(text);
}

void SignalsTab::paste(const QString& text)
{
    const QString name = Tr::tr("Clipboard");
    const auto sheet = readCsv(name, text, u'\t');
    if (sheet && !form::SignalImport(name, {*sheet}, {}).list.isEmpty()) {
        ImportDialog(this, m_document, name, {*sheet}).exec();
        return;
    }
    const QModelIndex start = m_view->currentIndex();
    edit(Tr::tr("paste signals"), [&](form::AgreementForm& edited) -> Result<> {
        if (!sheet) {
            return failure(sheet.error());
        }
        const qsizetype top = start.isValid() ? start.row() : edited.signalList.size();
        for (const auto& [line, cells] : *sheet) {
            edited.signalList.resize(std::max<qsizetype>(edited.signalList.size(), top + line),
                                     newSignalOf(edited));
            for (qsizetype index = 0; index < cells.size(); ++index) {
                const qsizetype column = std::max(start.column(), 0) + index;
                const auto set = column < form::storedSignalColumns
                                     ? setCell(edited.signalList[top + line - 1],
                                               static_cast<form::SignalColumn>(column), cells[index])
                                     : failure(Tr::tr("the row has more cells than fit"));
                if (!set) {
                    return failure(name, line, set.error().message);
                }
            }
        }
        edited.addMissingStations();
        return {};
    });
}

void SignalsTab::importFile()
{
    const QString path = QFileDialog::getOpenFileName(
        this, Tr::tr("Import a signal list"), {}, Tr::tr("Tables (*.xlsx *.csv *.tsv *.txt);;All files (*)"));
    if (path.isEmpty()) {
        return;
    }
    const auto notes = std::make_shared<QStringList>();
    m_filing.enqueue(
        [path, notes] { return readSheets(path, notes.get()); },
        [this, path, notes](Result<std::vector<Sheet>> sheets) {
            if (sheets) {
                ImportDialog(this, m_document, QFileInfo(path).fileName(), std::move(*sheets), *notes).exec();
            } else {
                Q_EMIT failed(sheets.error().message);
            }
        });
}

void SignalsTab::exportFile()
{
    const QString path = askSavePath(this, Tr::tr("Export the signal list"),
                                     Tr::tr("Excel (*.xlsx);;CSV (*.csv)"), "signals", "xlsx");
    if (path.isEmpty()) {
        return;
    }
    m_filing.enqueue(
        [path, list = m_document.form().signalList] { return writeTable(path, form::signalsTable(list)); },
        [this](const Result<>& written) {
            if (!written) {
                Q_EMIT failed(written.error().message);
            }
        });
}

} // namespace busproof::ui
