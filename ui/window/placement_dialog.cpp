#include "ui/window/placement_dialog.h"

#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>

namespace busproof::ui {
namespace {

using profisafe::Placement;

QWidget* profisafeFields(const std::function<void(const Result<Placement>&)>& add)
{
    QSpinBox* offset = spinFor("%1", 14, 1522, 16);
    QSpinBox* length = spinFor("%1", 4, 128, 12);
    QLineEdit* crc1 = lineFor("crc1", Tr::tr("as in 0x22FF"));
    QSpinBox* watchdog = spinFor(Tr::tr("%1 ms"), 0, 0xFFFF, 0);
    auto* sender = new QComboBox;
    auto* crc = new QComboBox;
    offset->setObjectName("offset");
    watchdog->setSpecialValueText(Tr::tr("not known"));
    sender->addItem(profisafe::roles.b.text(), "device");
    sender->addItem(profisafe::roles.a.text(), "host");
    crc->addItem(Tr::tr("by the length"), "auto");
    crc->addItem(Tr::tr("24 bits"), "24");
    crc->addItem(Tr::tr("32 bits"), "32");
    crc->addItem(Tr::tr("V2.6, which is not checked"), "v26");
    QPushButton* button = buttonFor(Tr::tr("Add this PDU"), offset, [=] {
        add(Placement::parse(QStringLiteral("offset=%1,length=%2,watchdog=%3,from=%4,crc=%5,crc1=%6")
                                 .arg(offset->value())
                                 .arg(length->value())
                                 .arg(watchdog->value())
                                 .arg(sender->currentData().toString(), crc->currentData().toString(),
                                      crc1->text().remove(u' '))));
    });
    return settingRows({{Tr::tr("Offset in the Ethernet frame"), offset},
                        {Tr::tr("Length with CRC2"), length},
                        {"CRC1", crc1},
                        {Tr::tr("Sent by"), sender},
                        {"CRC2", crc},
                        {"F_WD_Time", watchdog},
                        {{}, button}});
}

QWidget* fsoeFields(const std::function<void(const Result<std::vector<fsoe::Placement>>&)>& add)
{
    const PerSide<QLineEdit*> addresses{lineFor("master", Tr::tr("as in 0x10003")), lineFor("slave", {})};
    const PerSide<QSpinBox*> lengths{spinFor("%1", 6, 1400, 6), spinFor("%1", 6, 1400, 6)};
    QPushButton* button = buttonFor(Tr::tr("Add this connection"), addresses.a, [=] {
        add(fsoe::Placement::parseAll(
            QStringLiteral("out=%1,in=%2,master=%3,slave=%4")
                .arg(lengths.a->value())
                .arg(lengths.b->value())
                .arg(addresses.a->text().remove(u' '), addresses.b->text().remove(u' '))));
    });
    return settingRows({{Tr::tr("Logical address of the master's PDU"), addresses.a},
                        {Tr::tr("Length of the master's PDU"), lengths.a},
                        {Tr::tr("Logical address of the slave's PDU"), addresses.b},
                        {Tr::tr("Length of the slave's PDU"), lengths.b},
                        {{}, button}});
}

} // namespace

bool askPlacements(QWidget* parent, AnalysisOptions& options)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Places of safety PDUs"));
    dialog.setMinimumWidth(620);
    auto* list = new QListWidget;
    QLabel* problem = plainLabel();
    std::vector<Placement>& placements = options.profisafe.placements;
    const auto show = [&] {
        list->clear();
        list->addItems(Placement::textOf(placements).split(u';', Qt::SkipEmptyParts));
        list->addItems(fsoe::Placement::textOf(options.fsoe.placements).split(u';', Qt::SkipEmptyParts));
    };
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(plainLabel(Tr::tr("Without the start-up, a capture does not show where a PROFIsafe PDU "
                                        "lies. Find it in a cyclic frame's octets on the page Traffic. FSoE "
                                        "is usually found without help.")));
    auto* protocols = new QTabWidget;
    protocols->addTab(profisafeFields([&](const Result<Placement>& placement) {
                          problem->setText(placement ? QString() : placement.error().message);
                          if (placement) {
                              placements.push_back(*placement);
                              show();
                          }
                      }),
                      "PROFIsafe");
    protocols->addTab(fsoeFields([&](const Result<std::vector<fsoe::Placement>>& read) {
                          problem->setText(read ? QString() : read.error().message);
                          std::ranges::copy(read.value_or(std::vector<fsoe::Placement>()),
                                            std::back_inserter(options.fsoe.placements));
                          show();
                      }),
                      "FSoE");
    column->addWidget(protocols);
    column->addWidget(problem);
    column->addWidget(
        withButtons(list, {buttonFor(Tr::tr("Remove"), list, [&] {
                        if (const auto ofFsoe = list->currentRow() - std::ssize(placements); ofFsoe >= 0) {
                            options.fsoe.placements.erase(options.fsoe.placements.begin() + ofFsoe);
                        } else if (list->currentRow() >= 0) {
                            placements.erase(placements.begin() + list->currentRow());
                        }
                        show();
                    })}));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(Tr::tr("Analyse again"));
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    column->addWidget(buttons);
    show();
    return dialog.exec() == QDialog::Accepted;
}

} // namespace busproof::ui
