#include "ui/safety/plan_dialogs.h"

#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace busproof::ui {
namespace {

class PlanDialog : public QDialog {
public:
    PlanDialog(QWidget* parent, const QString& title, const QString& introduction)
        : QDialog(parent), m_form(new QFormLayout(this))
    {
        setWindowTitle(title);
        setMinimumWidth(440);
        m_form->addRow(plainLabel(introduction));
    }

    QComboBox* addStations(const plan::Plan& plan, QStringList names)
    {
        for (const plan::PlannedModule& one : plan.modules) {
            names << one.place.station;
        }
        names.removeDuplicates();
        auto* list = new QComboBox;
        list->addItems(names);
        m_form->addRow(Tr::tr("Station"), list);
        return list;
    }

    QSpinBox* addNumber(const char* name, const QString& label, profisafe::ValueRange range,
                        std::uint32_t value)
    {
        auto* box = new QSpinBox;
        box->setObjectName(name);
        box->setRange(static_cast<int>(range.lowest), static_cast<int>(range.highest));
        box->setValue(static_cast<int>(value));
        m_form->addRow(label, box);
        return box;
    }

    bool run(const std::function<Result<>()>& attempt)
    {
        auto* problem = new StatusBanner(1);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        m_form->addRow(problem);
        m_form->addRow(buttons);
        problem->hide();
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(buttons, &QDialogButtonBox::accepted, this, [&] {
            if (const auto done = attempt()) {
                accept();
            } else {
                problem->setStatus(Tone::Bad, done.error().message, {});
                problem->show();
                adjustSize();
            }
        });
        return exec() == Accepted;
    }

private:
    QFormLayout* m_form;
};

std::optional<plan::Place> askPlace(QWidget* parent, const QString& title, PlanDocument& document,
                                    const profisafe::SafetyModule& module, plan::Place place,
                                    const std::function<Result<>(plan::Plan&, const plan::Place&)>& put)
{
    const bool isProfibus = module.bus == profisafe::Bus::Profibus;
    PlanDialog dialog(parent, title, module.name);
    QComboBox* station = dialog.addStations(document.plan(), {place.station});
    station->setEditable(true);
    const QSpinBox* slot =
        dialog.addNumber("slot", Tr::tr("Slot"), {0, isProfibus ? 0xFFU : 0xFFFFU}, place.slot);
    const QSpinBox* subslot =
        isProfibus ? nullptr : dialog.addNumber("subslot", Tr::tr("Subslot"), {1, 0xFFFF}, place.subslot);
    const bool done = dialog.run([&] {
        place = {station->currentText().simplified(), static_cast<std::uint32_t>(slot->value()),
                 static_cast<std::uint32_t>(isProfibus ? 0 : subslot->value())};
        return document.edit(title.toLower(), [&](plan::Plan& plan) { return put(plan, place); });
    });
    return done ? std::optional(place) : std::nullopt;
}

} // namespace

std::optional<plan::Place> askToAddModule(QWidget* parent, PlanDocument& document,
                                          const plan::SharedFile& file, gsd::ModuleRef ref)
{
    const auto& modules = document.plan().modules;
    plan::Place next{{}, std::max(ref.module().slot.value_or(1), 1U), ref.module().subslot.value_or(1)};
    if (const auto sibling =
            std::find_if(modules.rbegin(), modules.rend(), [&](const auto& one) { return one.file == file; });
        sibling != modules.rend()) {
        next.station = sibling->place.station;
        next.slot = sibling->place.slot + 1;
    }
    return askPlace(parent, Tr::tr("Add module"), document, ref.module(), next,
                    [&](plan::Plan& plan, const plan::Place& place) {
                        return plan.add(place, file, ref.module().id).map([](const plan::Place&) {});
                    });
}

std::optional<plan::Place> askToMoveModule(QWidget* parent, PlanDocument& document,
                                           const plan::PlannedModule& module)
{
    return askPlace(
        parent, Tr::tr("Move module"), document, module.module(), module.place,
        [from = module.place](plan::Plan& plan, const plan::Place& to) { return plan.move(from, to); });
}

void askToAssignAddresses(QWidget* parent, PlanDocument& document)
{
    PlanDialog dialog(parent, Tr::tr("Assign addresses"),
                      Tr::tr("Numbers the modules in the order of station and slot, passing over addresses "
                             "that other stations use."));
    const QComboBox* station = dialog.addStations(document.plan(), {Tr::tr("All stations")});
    const profisafe::ValueRange addresses = layoutOf(profisafe::FParameter::DestAdd).limits;
    const QSpinBox* first = dialog.addNumber("first", Tr::tr("First F_Dest_Add"), addresses, 100);
    QSpinBox* source = dialog.addNumber("source", "F_Source_Add", {0, addresses.highest}, 0);
    source->setSpecialValueText(Tr::tr("unchanged"));
    dialog.run([&] {
        const plan::AddressRange range{static_cast<std::uint32_t>(first->value()),
                                       source->value() == 0 ? std::nullopt
                                                            : std::optional<std::uint32_t>(source->value()),
                                       station->currentIndex() == 0 ? QString() : station->currentText()};
        return document.edit(
            Tr::tr("assign addresses"), [&](plan::Plan& plan) { return plan.assign(range); },
            plan::action::assign);
    });
}

} // namespace busproof::ui
