#include "ui/form/import_dialog.h"

#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>
#include <QSplitter>

namespace busproof::ui {

ImportDialog::ImportDialog(QWidget* parent, FormDocument& document, QString name, std::vector<Sheet> sheets,
                           QStringList notes)
    : QDialog(parent),
      m_document(document),
      m_name(std::move(name)),
      m_notes(std::move(notes)),
      m_sheets(std::make_shared<std::vector<Sheet>>(std::move(sheets))),
      m_status(new StatusBanner(1)),
      m_choices(new QFormLayout(new QWidget)),
      m_preview(new TablePanel("signal-preview", Tr::tr("No signal was read"))),
      m_remarks(new TablePanel("import-remarks", Tr::tr("Every row was read")))
{
    setWindowTitle(Tr::tr("Import %1").arg(m_name));
    resize(1200, 620);
    auto* station = new QSpinBox;
    station->setRange(1, 65534);
    const auto& stations = document.form().stations;
    station->setValue(
        static_cast<int>(stations.empty() ? 1 : stations[0].number("common_address").value_or(1)));
    m_options.commonAddress = static_cast<std::uint16_t>(station->value());
    connect(station, &QSpinBox::valueChanged, this, [this](int value) {
        m_options.commonAddress = static_cast<std::uint16_t>(value);
        read();
    });
    m_choices->setRowWrapPolicy(QFormLayout::WrapAllRows);
    m_choices->addRow(Tr::tr("Common address, if not in the list"), station);
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setWidget(m_choices->parentWidget());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accepting = {buttonFor(Tr::tr("Add to the list"), this, [this] { finish(false); }),
                   buttonFor(Tr::tr("Replace the list"), this, [this] { finish(true); })};
    for (QPushButton* button : std::as_const(m_accepting)) {
        buttons->addButton(button, QDialogButtonBox::ActionRole);
    }
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_status);
    column->addWidget(
        splitterOf(Qt::Horizontal,
                   {{scroller, 1}, {splitterOf(Qt::Vertical, {{m_preview, 2}, {m_remarks, 1}}), 3}}),
        1);
    column->addWidget(buttons);
    m_accepting[0]->setDefault(true);
    read();
}

void ImportDialog::read()
{
    for (QPushButton* button : std::as_const(m_accepting)) {
        button->setEnabled(false);
    }
    m_reading.start([name = m_name, sheets = m_sheets, options = m_options](
                        const Progress&) { return form::SignalImport(name, *sheets, options); },
                    [this](const form::SignalImport& result) { showResult(result); });
}

void ImportDialog::addColumnChoices(const form::SignalImport& result)
{
    for (qsizetype index = 0; index < result.headings.size(); ++index) {
        auto* meaning = new QComboBox;
        for (const form::SignalColumnName& name : form::signalColumnNames()) {
            meaning->addItem(name.title.text());
        }
        meaning->setObjectName(QStringLiteral("column %1").arg(index + 1));
        meaning->setCurrentIndex(static_cast<int>(result.columns.at(index)));
        connect(meaning, &QComboBox::currentIndexChanged, this, [this, index](int chosen) {
            m_options.columns[index] = static_cast<form::SignalColumn>(chosen);
            read();
        });
        QLabel* heading =
            plainLabel(QStringLiteral("%1  %2").arg(index + 1).arg(result.headings[index].left(32)));
        heading->setWordWrap(false);
        m_choices->addRow(heading, meaning);
    }
}

void ImportDialog::showResult(const form::SignalImport& result)
{
    if (m_choices->rowCount() == 1) {
        addColumnChoices(result);
    }
    m_list = result.list;
    m_status->setStatus(
        result.problems.isEmpty() ? Tone::Good : Tone::Bad,
        Tr::tr("Signals read: %1. Problems: %2.").arg(m_list.size()).arg(result.problems.size()),
        result.problems.value(0));
    m_preview->setTable(form::signalsTable(m_list));
    std::vector<Row> remarks;
    for (const QString& text : result.problems + m_notes + result.notes) {
        remarks.push_back(
            {{text, std::nullopt, std::ssize(remarks) < result.problems.size() ? Tone::Bad : Tone::Note}});
    }
    m_remarks->setTable(tableOf({{Tr::tr("Problems and notes")}}, std::move(remarks), std::identity()));
    for (QPushButton* button : std::as_const(m_accepting)) {
        button->setEnabled(result.problems.isEmpty());
    }
}

void ImportDialog::finish(bool replaces)
{
    if (m_document.edit(Tr::tr("import signals"), [&](form::AgreementForm& edited) {
            edited.signalList = replaces ? m_list : edited.signalList + m_list;
            edited.addMissingStations();
            return Result<>();
        })) {
        accept();
    }
}

} // namespace busproof::ui
