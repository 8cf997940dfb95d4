#include "ui/safety/description_dialog.h"

#include "base/files.h"
#include "report/safety_tables.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace busproof::ui {

DescriptionDialog::DescriptionDialog(QWidget* parent, plan::SharedFile file, gsd::ModuleRef ref)
    : QDialog(parent),
      m_file(std::move(file)),
      m_ref(ref),
      m_crcs(new FactsView),
      m_crc0Input(new TablePanel("crc0-input", {})),
      m_status(new StatusBanner(1)),
      m_save(new QPushButton(Tr::tr("Save a copy…")))
{
    setWindowTitle(Tr::tr("Defaults and ranges of %1").arg(ref.module().name));
    resize(1080, 520);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_save, QDialogButtonBox::ActionRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_save, &QPushButton::clicked, this, [this] {
        const QFileInfo original(m_ref.file->shortName());
        const QString path = askSavePath(this, Tr::tr("Save a copy"), {},
                                         original.completeBaseName() + "-edited", original.suffix());
        if (!path.isEmpty()) {
            saveCopy(path);
        }
    });

    auto* results = new QVBoxLayout;
    results->addWidget(m_crcs);
    results->addWidget(m_crc0Input, 1);
    auto* halves = new QHBoxLayout;
    halves->setSpacing(18);
    halves->addLayout(buildEntries(), 4);
    halves->addLayout(results, 5);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_status);
    column->addLayout(halves, 1);
    column->addWidget(buttons);
    m_save->setDefault(true);
    recalculate();
}

QLayout* DescriptionDialog::buildEntries()
{
    auto* grid = new QGridLayout;
    grid->setSpacing(6);
    grid->addWidget(headingLabel(Tr::tr("Default"), 1), 0, 1);
    grid->addWidget(headingLabel(Tr::tr("Allowed"), 1), 0, 2);
    for (const profisafe::ParameterDescription& description : m_ref.module().parameters) {
        if (!gsd::isEditable(description)) {
            continue;
        }
        const Entry& entry = m_entries.emplace_back(
            Entry{*description.id, new QLineEdit(description.textOf(description.defaultValue)),
                  new QLineEdit(description.allowedText())});
        const auto row = static_cast<int>(m_entries.size());
        entry.defaultValue->setObjectName(description.name + " default");
        entry.allowed->setObjectName(description.name + " allowed");
        entry.allowed->setEnabled(m_ref.module().bus == profisafe::Bus::Profinet ||
                                  description.choices.empty());
        grid->addWidget(plainLabel(description.name), row, 0);
        grid->addWidget(entry.defaultValue, row, 1);
        grid->addWidget(entry.allowed, row, 2);
        for (QLineEdit* line : {entry.defaultValue, entry.allowed}) {
            line->setAccessibleName(line->objectName());
            connect(line, &QLineEdit::textEdited, this, &DescriptionDialog::recalculate);
        }
    }
    grid->setRowStretch(grid->rowCount(), 1);
    return grid;
}

void DescriptionDialog::recalculate()
{
    // What was not touched stays as the file has it, even where the standard would allow less.
    const auto typedIn = [](const QLineEdit* line) {
        return line->isModified() ? line->text().trimmed() : QString();
    };
    std::vector<gsd::DescriptionEdit> edits;
    for (const auto& [parameter, defaultValue, allowed] : m_entries) {
        if (defaultValue->isModified() || allowed->isModified()) {
            edits.push_back({parameter, typedIn(defaultValue), typedIn(allowed)});
        }
    }
    m_edited = gsd::editedModule(m_ref.module(), edits);
    m_save->setEnabled(m_edited.has_value());
    m_crcs->setEnabled(m_edited.has_value());
    m_crc0Input->setEnabled(m_edited.has_value());
    if (!m_edited) {
        m_status->setStatus(Tone::Bad, m_edited.error().message, {});
        return;
    }
    m_status->setStatus(
        Tone::Note,
        Tr::tr("The copy differs from %1 only in these values and the two CRCs").arg(m_ref.file->shortName()),
        {});
    m_crcs->setFacts(descriptionFacts(*m_edited));
    m_crc0Input->setTable(crc0InputTable(*m_edited));
}

void DescriptionDialog::saveCopy(const QString& path)
{
    m_status->setStatus(Tone::Note, Tr::tr("Saving %1").arg(path), {});
    m_saving.enqueue(
        [file = m_file, ref = m_ref, edited = m_edited, path] {
            return edited
                .and_then([&](const auto& module) { return gsd::editedFile(file->content, ref, module); })
                .and_then([&](const QByteArray& copy) { return writeFile(path, copy); });
        },
        [this, path](const Result<>& saved) {
            m_status->setStatus(
                saved ? Tone::Good : Tone::Bad,
                saved ? Tr::tr("The copy was checked and saved as %1").arg(path) : saved.error().message, {});
        });
}

} // namespace busproof::ui
