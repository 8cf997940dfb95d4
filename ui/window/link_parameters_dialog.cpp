#include "ui/window/link_parameters_dialog.h"

#include "ui/common/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace busproof::ui {

std::optional<iec104::LinkParameters> askLinkParameters(QWidget* parent,
                                                        const iec104::LinkParameters& current)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("IEC 104 link parameters"));
    dialog.setMinimumWidth(460);
    auto* form = new QFormLayout(&dialog);
    form->addRow(plainLabel(Tr::tr(
        "Enter what the two sides have agreed. Where it is not known, k and t1 are judged by the standard's "
        "defaults, and w, t2 and t3 are only measured.")));

    const std::array labels{Tr::tr("k, most frames unacknowledged"), Tr::tr("w, acknowledge after this many"),
                            Tr::tr("t1, wait for an answer (s)"), Tr::tr("t2, acknowledge within (s)"),
                            Tr::tr("t3, test after silence (s)")};
    std::vector<QSpinBox*> boxes;
    for (const iec104::LinkParameterRange& range : iec104::linkParameterRanges) {
        auto* box = new QSpinBox;
        box->setObjectName(range.name);
        box->setRange(0, range.highest);
        box->setSpecialValueText(Tr::tr("not known"));
        box->setValue((current.*range.member).value_or(0));
        form->addRow(labels.at(boxes.size()), box);
        boxes.push_back(box);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(Tr::tr("Analyse again"));
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    iec104::LinkParameters entered;
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        if (boxes[index]->value() > 0) {
            entered.*iec104::linkParameterRanges.at(index).member = boxes[index]->value();
        }
    }
    return entered;
}

} // namespace busproof::ui
