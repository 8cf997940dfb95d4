#include "ui/stations/stations_page.h"

#include "station/iec104_session.h"
#include "ui/common/widgets.h"
#include "ui/stations/acceptance_panel.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QTabWidget>

namespace busproof::ui {

namespace {

QStringList wordsOf(const QLineEdit& line)
{
    return line.text().replace(u';', u' ').simplified().replace(", ", ",").split(u' ', Qt::SkipEmptyParts);
}

QString formRemark(const form::AgreementForm& form)
{
    const QString title = form.settings.text("title");
    return Tr::tr("Agreement form: %1. Signals: %2.")
        .arg(title.isEmpty() ? Tr::tr("without a name") : title, countText(form.signalList.size()));
}

} // namespace

StationsPage::StationsPage(FormDocument& document) : m_document(document)
{
    auto* tabs = new QTabWidget;
    tabs->setObjectName("stationKinds");
    for (const auto& [panel, title] : {std::pair{makeMaster(), Tr::tr("IEC 104 master")},
                                       {makeOutstation(), Tr::tr("IEC 104 outstation")}}) {
        tabs->addTab(panel, title);
        connect(panel, &StationPanel::recorded, this, &StationsPage::recorded);
        connect(panel, &StationPanel::failed, this, &StationsPage::failed);
        connect(panel, &StationPanel::noted, this, &StationsPage::noted);
    }
    auto* acceptance = new AcceptancePanel([this] { return m_document.form(); });
    tabs->addTab(acceptance, Tr::tr("Acceptance test"));
    connect(acceptance, &AcceptancePanel::failed, this, &StationsPage::failed);
    connect(acceptance, &AcceptancePanel::noted, this, &StationsPage::noted);

    QLabel* remark = plainLabel(formRemark(document.form()));
    remark->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    connect(&document, &FormDocument::changed, remark,
            [this, remark] { remark->setText(formRemark(m_document.form())); });
    auto* top = new QHBoxLayout;
    top->addWidget(headingLabel(Tr::tr("Stations")));
    top->addWidget(remark, 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(tabs, 1);
}

StationPanel* StationsPage::makeMaster()
{
    QLineEdit* addresses =
        lineFor("outstations",
                Tr::tr("HOST:PORT; a standby address after a comma, further outstations after a space"));
    auto* usesForm = new QCheckBox(Tr::tr("Work to the agreement form"));
    auto* isTolerant = new QCheckBox(Tr::tr("Tolerant"));
    QSpinBox* commonAddress = spinFor(Tr::tr("Common address %1"), 1, 65535, 1);
    QSpinBox* period = spinFor(Tr::tr("Interrogate every %1 s"), 0, 86'400, 0);
    period->setSpecialValueText(Tr::tr("Interrogate on start"));
    connect(usesForm, &QCheckBox::toggled, commonAddress, &QWidget::setDisabled);
    connect(&m_document, &FormDocument::changed, usesForm, [this, usesForm] {
        if (usesForm->isEnabled()) {
            usesForm->setChecked(!m_document.form().signalList.isEmpty());
        }
    });
    QWidget* settings = settingRows(
        {{Tr::tr("Outstations"), addresses}, {{}, rowOf({usesForm, commonAddress, period, isTolerant})}});
    return new StationPanel("master", settings,
                            Tr::tr("The master connects, interrogates, and keeps the clock set if the form "
                                   "says so. Each command is confirmed first."),
                            [=, this](const station::RecordOptions& record) {
                                station::MasterSetup setup{
                                    .outstations = wordsOf(*addresses),
                                    .commonAddress = static_cast<std::uint16_t>(commonAddress->value()),
                                    .isTolerant = isTolerant->isChecked(),
                                    .record = record};
                                if (period->value() > 0) {
                                    setup.interrogationPeriod = std::chrono::seconds(period->value());
                                }
                                return [setup, form = usesForm->isChecked() ? std::optional(m_document.form())
                                                                            : std::nullopt]() mutable {
                                    if (form) {
                                        setup.forms = {std::make_shared<form::Agreement>(*form)};
                                    }
                                    return station::makeMasterSession(setup);
                                };
                            });
}

StationPanel* StationsPage::makeOutstation()
{
    QLineEdit* listen = lineFor("listen", Tr::tr("HOST:PORT"));
    QLineEdit* allowed = lineFor("allowed", Tr::tr("Only these masters: IP IP, or form"));
    QLineEdit* groups = lineFor("groups", Tr::tr("Redundancy groups: IP,IP IP,IP"));
    QLineEdit* queue = lineFor("queue", Tr::tr("a file, or memory; if empty, in the user's data folder"));
    auto* isInterrogationFirst = new QCheckBox(Tr::tr("Interrogation before changes"));
    listen->setText(QStringLiteral("127.0.0.1:2404"));
    QWidget* settings = settingRows({{Tr::tr("Listen on"), rowOf({listen, allowed, groups})},
                                     {Tr::tr("Events wait in"), rowOf({queue, isInterrogationFirst})}});
    return new StationPanel("outstation", settings,
                            Tr::tr("The outstation serves the form's signal list. Values are invalid until "
                                   "they are set or generated."),
                            [=, this](const station::RecordOptions& record) {
                                station::OutstationSetup setup{{},
                                                               listen->text(),
                                                               wordsOf(*groups),
                                                               wordsOf(*allowed),
                                                               isInterrogationFirst->isChecked(),
                                                               queue->text().trimmed(),
                                                               record};
                                return [setup, form = m_document.form()]() mutable {
                                    setup.form = std::make_shared<form::Agreement>(form);
                                    return station::makeOutstationSession(setup);
                                };
                            });
}

} // namespace busproof::ui
