#include "ui/form/type_grid.h"

#include "iec104/asdu_types.h"
#include "iec104/causes.h"
#include "iec104/frame_fields.h"
#include "ui/common/tone_painting.h"

#include <QHeaderView>
#include <QKeyEvent>

#include <set>

namespace busproof::ui {

class TypeGrid::Model : public QAbstractTableModel {
public:
    Model(FormDocument& document, QObject* parent) : QAbstractTableModel(parent), m_document(document)
    {
        connect(&document, &FormDocument::changed, this, &Model::refresh);
        connect(&document, &FormDocument::checked, this,
                [this] { Q_EMIT headerDataChanged(Qt::Vertical, 0, rowCount() - 1); });
        refresh();
    }

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_types.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_causes.size());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (role == Qt::DisplayRole) {
            return letterOf(markAt(index));
        }
        if (role == Qt::TextAlignmentRole) {
            return Qt::AlignCenter;
        }
        if (role == Qt::BackgroundRole && isForbidden(index)) {
            return markAt(index) == form::Mark::None ? QBrush(Qt::gray, Qt::Dense4Pattern)
                                                     : QBrush(colourOf(Tone::Bad));
        }
        return {};
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation == Qt::Horizontal) {
            const int cause = m_causes.value(section);
            if (role == Qt::ToolTipRole && section > 0) {
                return iec104::causeName(static_cast<std::uint8_t>(cause)).text();
            }
            return role == Qt::DisplayRole
                       ? QVariant(section == 0 ? Tr::tr("Used") : form::columnTitle(cause))
                       : QVariant();
        }
        const int type = m_types.value(section);
        const QString problems = m_document.problemsAt(QStringLiteral("type %1").arg(type));
        if (role == Qt::DisplayRole) {
            return (problems.isEmpty() ? "" : "⚠ ") + QString::number(type) + "  " + iec104::typeText(type);
        }
        return role == Qt::ToolTipRole ? QVariant(problems) : QVariant();
    }

    form::Mark markAt(const QModelIndex& index) const
    {
        const int type = m_types[index.row()];
        return index.column() == 0 ? m_document.form().markOf(type)
                                   : m_document.form().markOf(type, m_causes[index.column()]);
    }

    /// A forbidden cell can only be cleared, as a file or a capture may have marked it.
    void setMarks(const QModelIndexList& cells, form::Mark wanted)
    {
        std::ignore = m_document.edit(Tr::tr("change marks"), [&](form::AgreementForm& edited) {
            for (const QModelIndex& cell : cells) {
                const form::Mark mark = isForbidden(cell) ? form::Mark::None : wanted;
                if (cell.column() == 0) {
                    edited.setMark(m_types[cell.row()], mark);
                } else {
                    edited.setMark(m_types[cell.row()], m_causes[cell.column()], mark);
                }
            }
            return Result<>();
        });
    }

    void advance(const QModelIndex& cell)
    {
        setMarks({cell}, static_cast<form::Mark>((static_cast<int>(markAt(cell)) + 1) % 4));
    }

private:
    bool isForbidden(const QModelIndex& index) const
    {
        const int type = m_types[index.row()];
        return index.column() == 0 ? form::isForbiddenType(type)
                                   : form::isForbiddenCell(type, m_causes[index.column()]);
    }

    void refresh()
    {
        std::set<int> types;
        std::set<int> causes(form::gridColumns().begin(), form::gridColumns().end());
        causes.insert(-1); // The column of the type's own mark.
        for (const iec104::AsduType& type : iec104::asduTypes()) {
            types.insert(type.id);
        }
        for (const auto& [type, row] : m_document.form().types) {
            types.insert(type);
            for (const auto& cell : row.causes) {
                causes.insert(cell.first);
            }
        }
        if (std::ranges::equal(types, m_types) && std::ranges::equal(causes, m_causes)) {
            Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
            return;
        }
        beginResetModel();
        m_types = {types.begin(), types.end()};
        m_causes = {causes.begin(), causes.end()};
        endResetModel();
    }

    FormDocument& m_document;
    QList<int> m_types;
    QList<int> m_causes;
};

TypeGrid::TypeGrid(FormDocument& document) : m_model(new Model(document, this))
{
    setObjectName("typeGrid");
    setAccessibleName(Tr::tr("Types and causes"));
    setModel(m_model);
    setTabKeyNavigation(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("0000"));
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    connect(this, &QTableView::doubleClicked, m_model, &Model::advance);
}

void TypeGrid::keyPressEvent(QKeyEvent* event)
{
    const qsizetype letter = form::markLetters().indexOf(event->text().toUpper());
    if (letter > 0 || event->key() == Qt::Key_Delete) {
        m_model->setMarks(selectedIndexes(), static_cast<form::Mark>(std::max<qsizetype>(letter, 0)));
    } else if (event->key() == Qt::Key_Space && currentIndex().isValid()) {
        m_model->advance(currentIndex());
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace busproof::ui
