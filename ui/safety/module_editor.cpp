#include "ui/safety/module_editor.h"

#include "base/finding_text.h"
#include "report/safety_tables.h"
#include "ui/common/widgets.h"
#include "ui/safety/parameter_form.h"
#include "ui/safety/record_inspector.h"
#include "ui/safety/record_view.h"

#include <QBoxLayout>
#include <QLabel>

namespace busproof::ui {

ModuleEditor::ModuleEditor(PlanDocument& document)
    : m_document(document),
      m_status(new StatusBanner(1.15)),
      m_forModule(new QWidget),
      m_formPlace(new QVBoxLayout(m_forModule)),
      m_record(new RecordView),
      m_results(new FactsView),
      m_inspector(new RecordInspector)
{
    m_formPlace->setContentsMargins(0, 0, 0, 0);
    m_formPlace->setSpacing(8);
    m_formPlace->addWidget(m_record);
    m_formPlace->addWidget(m_results);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 4, 0, 0);
    column->addWidget(m_status);
    column->addWidget(m_forModule);
    column->addWidget(m_inspector);
    column->addStretch();
}

void ModuleEditor::setModule(const plan::PlannedModule* module)
{
    const bool isAnother = module == nullptr || !m_module || &module->module() != &m_module->module() ||
                           module->place.key() != m_module->place.key();
    if (isAnother && m_form != nullptr) {
        // It may be the sender of the signal that led here, and must send no more.
        m_form->disconnect(this);
        m_form->hide();
        std::exchange(m_form, nullptr)->deleteLater();
    }
    m_module = module != nullptr ? std::optional(*module) : std::nullopt;
    m_forModule->setVisible(module != nullptr);
    if (module == nullptr) {
        m_status->setStatus(Tone::Note, Tr::tr("No module is chosen"),
                            Tr::tr("Add one from the Library, or paste a record below to decode it."));
        m_inspector->setConfigured(std::nullopt);
        return;
    }
    if (isAnother) {
        buildForm();
    }
    m_form->setRecord(module->record);
    showStatus();
    showRecord(module->record);
}

void ModuleEditor::buildForm()
{
    m_form = new ParameterForm(m_module->module());
    m_formPlace->insertWidget(0, m_form);
    m_form->show();
    connect(m_form, &ParameterForm::focused, m_record, &RecordView::mark);
    connect(m_form, &ParameterForm::typed, this, &ModuleEditor::preview);
    connect(m_form, &ParameterForm::finished, this, &ModuleEditor::commit);
}

void ModuleEditor::showStatus()
{
    const plan::Plan& plan = m_document.plan();
    const std::vector<Finding>& findings =
        m_document.checks().ofModules.at(plan.find(m_module->place) - plan.modules.data());
    m_status->setStatus(findings.empty() ? Tone::Good : worstTone(findings),
                        QStringLiteral("%1: %2").arg(m_module->place.text(), m_module->module().name),
                        findings.empty()
                            ? QStringList{m_module->ref.file->vendor, m_module->file->name}.join(", ")
                            : describe(findings.front()).seen);
}

void ModuleEditor::showRecord(const profisafe::FRecord& record)
{
    m_record->setRecord(record);
    m_results->setFacts(recordFacts(m_module->module(), record, m_module->place.slot));
    m_inspector->setConfigured(record);
}

void ModuleEditor::refuse(const QString& headline, const Error& error)
{
    m_status->setStatus(Tone::Bad, headline, error.message);
    showRecord(m_module->record);
}

void ModuleEditor::preview(profisafe::FParameter parameter, const QString& text)
{
    if (const auto record = m_module->module().withValue(m_module->record, parameter, text)) {
        showStatus();
        showRecord(*record);
    } else {
        refuse(Tr::tr("This value is not allowed"), record.error());
    }
}

void ModuleEditor::commit(profisafe::FParameter parameter, const QString& text)
{
    const QString name = qString(layoutOf(parameter).name);
    if (text == QString::number(m_module->record.value(parameter))) {
        return;
    }
    const auto done =
        m_document.edit(Tr::tr("change %1").arg(name), [&, place = m_module->place](plan::Plan& plan) {
            return plan.set(place, {name + u'=' + text});
        });
    m_form->setRecord(m_module->record);
    if (!done) {
        refuse(Tr::tr("The value was not taken"), done.error());
    }
}

} // namespace busproof::ui
