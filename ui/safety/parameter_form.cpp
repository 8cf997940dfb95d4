#include "ui/safety/parameter_form.h"

#include "ui/common/widgets.h"

#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace busproof::ui {
namespace {

using profisafe::FParameter;

/// Lets any number be typed, so that one out of range is refused in words. A plain spin box would drop
/// the key and leave "7000" where the user meant 70000.
class NumberBox : public QSpinBox {
public:
    explicit NumberBox(profisafe::ValueRange steps) : m_steps(steps) { setRange(0, 999'999'999); }

    void stepBy(int steps) override
    {
        setValue(
            std::clamp(value() + steps, static_cast<int>(m_steps.lowest), static_cast<int>(m_steps.highest)));
    }

private:
    profisafe::ValueRange m_steps;
};

} // namespace

ParameterForm::ParameterForm(const profisafe::SafetyModule& module)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(3);
    grid->setHorizontalSpacing(12);
    grid->setColumnStretch(4, 1);
    const auto addLabels = [grid](int row, int column, std::initializer_list<QLabel*> labels) {
        for (QLabel* label : labels) {
            label->setWordWrap(column == 4);
            grid->addWidget(label, row, column++);
        }
    };
    addLabels(0, 0,
              {headingLabel(Tr::tr("F-parameter"), 1), headingLabel(Tr::tr("Value"), 1),
               headingLabel(Tr::tr("Allowed"), 1), headingLabel(Tr::tr("Default"), 1),
               headingLabel(Tr::tr("Meaning"), 1)});
    const profisafe::FRecord defaults = module.defaultRecord();
    for (const profisafe::ParameterDescription& description : module.parameters) {
        if (!description.id || description.id == FParameter::ParCrc || !defaults.holds(*description.id)) {
            continue;
        }
        QWidget* control = makeControl(description);
        control->setObjectName(qString(layoutOf(*description.id).name));
        control->setAccessibleName(description.name);
        control->setFocusPolicy(description.isFixed() ? Qt::NoFocus : Qt::StrongFocus);
        control->installEventFilter(this);
        m_controls.emplace_back(description, control);

        const auto row = static_cast<int>(m_controls.size());
        addLabels(row, 0, {plainLabel(description.name)});
        grid->addWidget(control, row, 1);
        addLabels(row, 2,
                  {plainLabel(description.isFixed() ? Tr::tr("fixed") : description.allowedText()),
                   plainLabel(description.textOf(description.defaultValue)),
                   plainLabel(layoutOf(*description.id).help.text())});
    }
}

QWidget* ParameterForm::makeControl(const profisafe::ParameterDescription& description)
{
    const FParameter parameter = *description.id;
    const auto ranges = description.usable();
    if (description.isFixed()) {
        QLabel* locked = plainLabel({});
        locked->setMargin(3);
        return locked;
    }
    if (layoutOf(parameter).isFlag()) {
        auto* list = new QComboBox;
        for (std::uint32_t value = 0; value < 1U << layoutOf(parameter).width; ++value) {
            if (description.allows(value) || value == description.defaultValue) {
                list->addItem(description.textOf(value), value);
            }
        }
        connect(list, &QComboBox::activated, this,
                [this, list, parameter] { Q_EMIT finished(parameter, list->currentData().toString()); });
        return list;
    }
    if (parameter == FParameter::IParCrc) {
        auto* line = new QLineEdit;
        connect(line, &QLineEdit::textEdited, this,
                [this, parameter](const QString& text) { Q_EMIT typed(parameter, text); });
        connect(line, &QLineEdit::editingFinished, this,
                [this, line, parameter] { Q_EMIT finished(parameter, line->text()); });
        return line;
    }
    auto* box = new NumberBox(
        ranges.empty()
            ? layoutOf(parameter).limits
            : profisafe::ValueRange{std::ranges::min(ranges, {}, &profisafe::ValueRange::lowest).lowest,
                                    std::ranges::max(ranges, {}, &profisafe::ValueRange::highest).highest});
    connect(box, &QSpinBox::valueChanged, this,
            [this, parameter](int value) { Q_EMIT typed(parameter, QString::number(value)); });
    connect(box, &QSpinBox::editingFinished, this,
            [this, box, parameter] { Q_EMIT finished(parameter, QString::number(box->value())); });
    return box;
}

void ParameterForm::setRecord(const profisafe::FRecord& record)
{
    for (const auto& [description, control] : m_controls) {
        const QSignalBlocker whileSetting(control);
        const std::uint32_t value = record.value(*description.id);
        if (auto* list = qobject_cast<QComboBox*>(control)) {
            list->setCurrentIndex(list->findData(value));
        } else if (auto* box = qobject_cast<QSpinBox*>(control)) {
            box->setValue(static_cast<int>(value));
        } else {
            control->setProperty("text", description.textOf(value));
        }
    }
}

bool ParameterForm::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::FocusIn) {
        Q_EMIT focused(profisafe::findFParameter(watched->objectName())->id);
    }
    // Scrolling the page past a control must not change a safety parameter.
    if (event->type() == QEvent::Wheel) {
        event->ignore();
        return true;
    }
    return false;
}

} // namespace busproof::ui
