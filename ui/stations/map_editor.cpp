#include "ui/stations/map_editor.h"

#include "meter/built_in_maps.h"
#include "meter/map_file.h"
#include "ui/common/tone_painting.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableView>

namespace busproof::ui {

using meter::DeviceMap;
using meter::mapColumns;

namespace {

class MapChoiceDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override
    {
        const QStringList& choices = mapColumns()[index.column()].choices;
        if (choices.isEmpty()) {
            return QStyledItemDelegate::createEditor(parent, option, index);
        }
        auto* box = new QComboBox(parent);
        box->addItems(choices);
        return box;
    }
};

} // namespace

class MapEditor::Model : public QAbstractTableModel {
public:
    explicit Model(MapEditor& editor) : QAbstractTableModel(&editor), m_editor(editor) {}

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_editor.m_map.entries.size());
    }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(mapColumns().size());
    }
    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.isValid());
    }
    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override
    {
        return index.isValid() && m_editor.setCells(index.row(), index.column(), value.toString());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (index.isValid() && role == Qt::DecorationRole && index.column() == 0 &&
            m_faultyRows.contains(index.row())) {
            return iconOf(Tone::Bad);
        }
        return index.isValid() && (role == Qt::DisplayRole || role == Qt::EditRole)
                   ? mapColumns()[index.column()].get(m_editor.m_map.entries.at(index.row()))
                   : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole
                   ? mapColumns()[section].title.text()
                   : QAbstractTableModel::headerData(section, orientation, role);
    }

    void replace(DeviceMap next)
    {
        const bool keepsRows =
            next.entries.size() == m_editor.m_map.entries.size() && !next.entries.isEmpty();
        if (!keepsRows) {
            beginResetModel();
        }
        m_editor.m_map = std::move(next);
        m_faultyRows.clear();
        for (const auto& [row, text] : m_editor.m_map.problems()) {
            m_faultyRows.insert(row);
        }
        keepsRows ? Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1))
                  : endResetModel();
    }

private:
    MapEditor& m_editor;
    QSet<qsizetype> m_faultyRows;
};

class MapEditor::Step : public QUndoCommand {
public:
    Step(MapEditor& editor, const QString& title, DeviceMap next)
        : QUndoCommand(title), m_editor(editor), m_other(std::move(next))
    {}

    void undo() override { redo(); }
    void redo() override { m_editor.showMap(std::exchange(m_other, m_editor.m_map)); }

private:
    MapEditor& m_editor;
    DeviceMap m_other;
};

MapEditor::MapEditor() : m_status(new StatusBanner(1)), m_view(new QTableView), m_model(new Model(*this))
{
    m_undo.setUndoLimit(200);
    m_view->setObjectName("mapEntries");
    m_view->setModel(m_model);
    m_view->setItemDelegate(new MapChoiceDelegate(this));
    m_view->setAlternatingRowColors(true);
    m_view->horizontalHeader()->setStretchLastSection(true);
    m_view->horizontalHeader()->setDefaultSectionSize(12 * fontMetrics().averageCharWidth());
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    auto* settings = new QHBoxLayout;
    for (const auto& setting : meter::mapSettings()) {
        QLineEdit* line = m_settings.emplace_back(lineFor(
            setting.key, QByteArray(setting.key).endsWith("ratio") ? Tr::tr("none, or 200/5") : QString()));
        auto* label = new QLabel(setting.title.text());
        label->setBuddy(line);
        settings->addWidget(label);
        settings->addWidget(line, m_settings.size() == 1 ? 2 : 1);
        connect(line, &QLineEdit::editingFinished, this, [this, line, &setting] {
            edit(setting.title.text(), [&](DeviceMap& next) { return setting.set(next, line->text()); });
            line->setText(setting.get(m_map));
        });
    }
    auto* column = new QVBoxLayout(this);
    column->addLayout(buildButtons());
    column->addWidget(m_status);
    column->addLayout(settings);
    column->addWidget(m_view, 1);
    showMap(meter::aetMap());
}

QLayout* MapEditor::buildButtons()
{
    auto* builtIn = new QPushButton(Tr::tr("Built in"));
    builtIn->setMenu(new QMenu(builtIn));
    builtIn->menu()->addAction(meter::aetMap().name, this, [this] { open("aet"); });
    builtIn->menu()->addAction(meter::simulatorMap().name, this, [this] { open("simulator"); });
    const auto addRow = [this] {
        edit(Tr::tr("add an entry"), [](DeviceMap& next) {
            const meter::MapEntry last = next.entries.value(next.entries.size() - 1);
            next.entries.append({Tr::tr("entry %1").arg(next.entries.size() + 1), last.table,
                                 static_cast<std::uint16_t>(last.end()), last.type, last.order});
            return Result<>();
        });
        m_view->setCurrentIndex(m_model->index(m_model->rowCount({}) - 1, 0));
    };
    const auto removeRows = [this] {
        edit(Tr::tr("remove entries"), [this](DeviceMap& next) {
            for (auto row = static_cast<int>(next.entries.size()) - 1; row >= 0; --row) {
                next.entries.remove(row, m_view->selectionModel()->rowIntersectsSelection(row) ? 1 : 0);
            }
            return Result<>();
        });
    };
    const auto askAndOpen = [this] {
        if (const QString path =
                QFileDialog::getOpenFileName(this, Tr::tr("Open a device map"), {},
                                             Tr::tr("Maps and tables (*.json *.csv *.xlsx);;All files (*)"));
            !path.isEmpty()) {
            open(path);
        }
    };
    auto* row = new QHBoxLayout;
    for (QPushButton* button :
         {builtIn, buttonFor(Tr::tr("Open or import…"), this, askAndOpen),
          buttonFor(Tr::tr("Save or export…"), this, [this] { save(); }),
          buttonFor(Tr::tr("Add an entry"), this, addRow), buttonFor(Tr::tr("Remove"), this, removeRows),
          buttonFor(Tr::tr("Apply to the open capture"), this, [this] { Q_EMIT analysisWanted(); })}) {
        row->addWidget(button);
    }
    row->addStretch();
    return row;
}

void MapEditor::showMap(DeviceMap next)
{
    m_model->replace(std::move(next));
    for (std::size_t index = 0; index < m_settings.size(); ++index) {
        m_settings[index]->setText(meter::mapSettings()[index].get(m_map));
    }
    if (const auto problems = m_map.problems(); !problems.empty()) {
        m_status->setStatus(Tone::Bad, Tr::tr("Problems: %1").arg(problems.size()), problems.front().second);
    } else {
        const auto scaled = std::ranges::count_if(m_map.entries, &meter::MapEntry::isScaled);
        m_status->setStatus(scaled > 0 ? Tone::Good : Tone::Note,
                            Tr::tr("Entries: %1, with a scale: %2").arg(m_map.entries.size()).arg(scaled),
                            Tr::tr("A scale is a factor, or the nominal value over its counts, as in "
                                   "57.7/5000. An edit fills all selected cells of its column."));
    }
    Q_EMIT changed();
}

bool MapEditor::edit(const QString& title, const std::function<Result<>(DeviceMap&)>& change)
{
    DeviceMap next = m_map;
    const auto done = change(next);
    if (!done) {
        Q_EMIT failed(title + ": " + done.error().message);
    } else if (next != m_map) {
        m_undo.push(new Step(*this, title, std::move(next)));
    }
    return done.has_value();
}

bool MapEditor::setCells(int row, int column, const QString& text)
{
    return edit(mapColumns()[column].title.text(), [&](DeviceMap& next) {
        // Names and addresses must differ from row to row.
        const bool fills = column != 0 && column != 2;
        Result<> done;
        for (int other = 0; done && other < next.entries.size(); ++other) {
            if (other == row ||
                (fills && m_view->selectionModel()->isSelected(m_model->index(other, column)))) {
                done = mapColumns()[column].set(next.entries[other], text);
            }
        }
        return done;
    });
}

void MapEditor::open(const QString& source)
{
    QStringList notes;
    const bool wasClean = m_undo.isClean();
    if (!edit(Tr::tr("open a map"), [&](DeviceMap& next) {
            return meter::loadMap(source, &notes).map([&](DeviceMap loaded) { next = std::move(loaded); });
        })) {
        return;
    }
    m_path = source.endsWith(".json", Qt::CaseInsensitive) ? source : QString();
    if (wasClean) {
        m_undo.setClean();
    }
    if (!notes.isEmpty()) {
        Q_EMIT noted(
            notes.mid(0, 4).join(u'\n') +
            (notes.size() > 4 ? u'\n' + Tr::tr("Further notes: %1").arg(notes.size() - 4) : QString()));
    }
}

bool MapEditor::save()
{
    const QString path = askSavePath(this, Tr::tr("Save the map"),
                                     Tr::tr("Device map (*.json);;CSV (*.csv);;Excel workbook (*.xlsx)"),
                                     m_path.isEmpty() ? "map" : m_path.chopped(5), "json");
    return !path.isEmpty() && saveTo(path);
}

bool MapEditor::saveTo(const QString& path)
{
    const auto saved = meter::saveMap(path, m_map);
    saved ? Q_EMIT noted(Tr::tr("The map was written to %1").arg(path))
          : Q_EMIT failed(saved.error().message);
    if (saved && path.endsWith(".json", Qt::CaseInsensitive)) {
        m_path = path;
        m_undo.setClean();
    }
    return saved.has_value();
}

bool MapEditor::mayDiscard()
{
    if (m_undo.isClean()) {
        return true;
    }
    const auto answer = QMessageBox::question(
        this, Tr::tr("Unsaved device map"),
        Tr::tr("The device map has edits that are not saved. Save it first?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

} // namespace busproof::ui
