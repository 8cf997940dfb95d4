// One control for each F-parameter of a module, with its allowed values, its default and a line of help.
#pragma once

#include "profisafe/safety_module.h"

#include <QWidget>

namespace busproof::ui {

class ParameterForm : public QWidget {
    Q_OBJECT

public:
    explicit ParameterForm(const profisafe::SafetyModule& module);

    /// Emits nothing.
    void setRecord(const profisafe::FRecord& record);

Q_SIGNALS:
    void focused(busproof::profisafe::FParameter parameter);

    /// With each key. The text may be no allowed value.
    void typed(busproof::profisafe::FParameter parameter, const QString& text);

    /// On Enter, on leaving the control, and on choosing from a list.
    void finished(busproof::profisafe::FParameter parameter, const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeControl(const profisafe::ParameterDescription& description);

    std::vector<std::pair<profisafe::ParameterDescription, QWidget*>> m_controls;
};

} // namespace busproof::ui
