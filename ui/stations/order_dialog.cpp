#include "ui/stations/order_dialog.h"

#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace busproof::ui {

OrderDialog::OrderDialog(const Verb& verb, const std::map<std::string, QString, std::less<>>& given,
                         const QStringList& values, bool hasLinks, QWidget* parent)
    : QDialog(parent), m_verb(verb)
{
    setWindowTitle(verb.title.text());
    setMinimumWidth(440);
    auto* form = new QFormLayout(this);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    std::vector<OrderParameter> parameters = verb.parameters;
    if (hasLinks) {
        parameters.push_back({"link", Tr::phrase("Link")});
    }
    const auto enableOk = [this, buttons] {
        const Order made = order();
        buttons->button(QDialogButtonBox::Ok)
            ->setEnabled(std::ranges::all_of(m_verb.parameters, [&](const OrderParameter& one) {
                return one.need == OrderParameter::Need::Optional || made.values.contains(one.key);
            }));
    };
    for (const OrderParameter& parameter : parameters) {
        const std::string key = parameter.key;
        auto* field = m_fields[key] = new QComboBox;
        field->setObjectName(parameter.key);
        field->addItems(key == "value" ? values : parameter.choices);
        if (parameter.choices.isEmpty()) {
            field->setEditable(true);
            field->setEditText(given.contains(key) ? given.at(key) : QString());
            field->lineEdit()->setPlaceholderText(
                parameter.need == OrderParameter::Need::Optional ? Tr::tr("optional") : QString());
        }
        connect(field, &QComboBox::currentTextChanged, this, enableOk);
        form->addRow(parameter.label.text(),
                     key == "input" || key == "output" ? withBrowseButton(field, key == "output") : field);
    }
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    enableOk();
    if (m_fields.contains("value") && given.contains("point")) {
        m_fields.at("value")->setFocus();
    }
}

QWidget* OrderDialog::withBrowseButton(QComboBox* field, bool isOutput)
{
    auto* both = new QWidget;
    auto* row = new QHBoxLayout(both);
    row->setContentsMargins({});
    row->addWidget(field, 1);
    row->addWidget(buttonFor(Tr::tr("Choose…"), this, [this, field, isOutput] {
        const QString path = isOutput
                                 ? QFileDialog::getSaveFileName(this, windowTitle(), field->currentText())
                                 : QFileDialog::getOpenFileName(this, windowTitle());
        field->setEditText(path.isEmpty() ? field->currentText() : path);
    }));
    return both;
}

Order OrderDialog::order() const
{
    Order made{&m_verb};
    for (const auto& [key, field] : m_fields) {
        if (const QString text = field->currentText().trimmed(); !text.isEmpty()) {
            made.values[key] = text;
        }
    }
    return made;
}

} // namespace busproof::ui
