// Edits the F-parameters of one planned module. CRC1 and the record follow each key.
#pragma once

#include "ui/safety/plan_document.h"

#include <QWidget>

class QBoxLayout;

namespace busproof::ui {

class FactsView;
class ParameterForm;
class RecordInspector;
class RecordView;
class StatusBanner;

class ModuleEditor : public QWidget {
public:
    explicit ModuleEditor(PlanDocument& document);

    /// Also when the plan has changed. Null shows only the inspector.
    void setModule(const plan::PlannedModule* module);

private:
    void buildForm();
    void showStatus();
    void showRecord(const profisafe::FRecord& record);
    void preview(profisafe::FParameter parameter, const QString& text);
    void commit(profisafe::FParameter parameter, const QString& text);
    void refuse(const QString& headline, const Error& error);

    PlanDocument& m_document;
    std::optional<plan::PlannedModule> m_module;

    StatusBanner* m_status;
    QWidget* m_forModule;
    QBoxLayout* m_formPlace;
    ParameterForm* m_form = nullptr;
    RecordView* m_record;
    FactsView* m_results;
    RecordInspector* m_inspector;
};

} // namespace busproof::ui
