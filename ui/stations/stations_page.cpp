#include "ui/stations/stations_page.h"

#include "station/iec104_session.h"
#include "station/modbus_session.h"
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

QStringList devicesOf(const QLineEdit& line)
{
    return line.text().simplified().split(u';', Qt::SkipEmptyParts);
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
                                       {makeOutstation(), Tr::tr("IEC 104 outstation")},
                                       {makePoll(), Tr::tr("Modbus meters")},
                                       {makeScan(), Tr::tr("Modbus scan")},
                                       {makeSimulator(), Tr::tr("Modbus simulator")}}) {
        tabs->addTab(panel, title);
        connect(panel, &StationPanel::recorded, this, &StationsPage::recorded);
        connect(panel, &StationPanel::failed, this, &StationsPage::failed);
        connect(panel, &StationPanel::noted, this, &StationsPage::noted);
    }
    auto* acceptance = new AcceptancePanel([this] { return m_document.form(); });
    tabs->insertTab(2, acceptance, Tr::tr("Acceptance test"));
    tabs->insertTab(4, m_map, Tr::tr("Device map"));
    connect(m_map, &MapEditor::failed, this, &StationsPage::failed);
    connect(m_map, &MapEditor::noted, this, &StationsPage::noted);
    connect(acceptance, &AcceptancePanel::keepingWanted, this, &StationsPage::testKeepingWanted);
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
    QLineEdit* meters =
        lineFor("gateway", Tr::tr("Modbus devices that feed signals, as the map's column Signal says"));
    listen->setText(QStringLiteral("127.0.0.1:2404"));
    QWidget* settings = settingRows({{Tr::tr("Listen on"), rowOf({listen, allowed, groups})},
                                     {Tr::tr("Events wait in"), rowOf({queue, isInterrogationFirst})},
                                     {Tr::tr("Gateway"), meters}});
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
                                                               record,
                                                               {devicesOf(*meters), editedMap()}};
                                return [setup, form = m_document.form()]() mutable {
                                    setup.form = std::make_shared<form::Agreement>(form);
                                    return station::makeOutstationSession(setup);
                                };
                            });
}

StationPanel* StationsPage::makePoll()
{
    QLineEdit* devices = lineFor("devices", Tr::tr("HOST:PORT or /dev/ttyUSB0:19200:8E1; further ones after "
                                                   "a semicolon, each with any unit=, period=, map="));
    QLineEdit* units = lineFor("units", QStringLiteral("1,2,5..9"));
    QSpinBox* period = spinFor(Tr::tr("Every %1 ms"), 10, 3'600'000, 1000);
    QSpinBox* timeout = spinFor(Tr::tr("Time-out %1 ms"), 10, 60'000, 1000);
    QSpinBox* retries = spinFor(Tr::tr("Retries: %1"), 0, 10, 2);
    units->setText(QStringLiteral("1"));
    return new StationPanel(
        "meters",
        settingRows(
            {{Tr::tr("Devices"), devices}, {Tr::tr("Units"), rowOf({units, period, timeout, retries})}}),
        Tr::tr("Reads the entries of the device map. Nothing is written unless you set the clock."),
        [=, this](const station::RecordOptions& record) {
            const station::PollSetup setup{devicesOf(*devices),
                                           editedMap(),
                                           units->text(),
                                           std::chrono::milliseconds(period->value()),
                                           {std::chrono::milliseconds(timeout->value()), retries->value()}};
            return [=] { return station::makePollSession(setup, record); };
        });
}

StationPanel* StationsPage::makeScan()
{
    QLineEdit* address =
        lineFor("scanAddress", Tr::tr("HOST:PORT, or a serial port as in /dev/ttyUSB0:19200:8E1"));
    QLineEdit* units = lineFor("scanUnits", QStringLiteral("1,2,5..9"));
    QSpinBox* timeout = spinFor(Tr::tr("Time-out %1 ms"), 10, 60'000, 200);
    units->setText(station::ScanSetup().units);
    return new StationPanel(
        "scan", settingRows({{Tr::tr("Address"), address}, {Tr::tr("Units"), rowOf({units, timeout})}}),
        Tr::tr("Reads one register from each unit id at this one address."),
        [=](const station::RecordOptions& /*record*/) {
            const station::ScanSetup setup{address->text().trimmed(), units->text(),
                                           std::chrono::milliseconds(timeout->value())};
            return [=] { return station::makeScanSession(setup, {}); };
        });
}

StationPanel* StationsPage::makeSimulator()
{
    QLineEdit* listen =
        lineFor("simulatorAddress", Tr::tr("HOST:PORT, or a serial port as in /dev/ttyUSB0:19200:8E1"));
    QLineEdit* units = lineFor("simulatorUnits", QStringLiteral("1,2,5..9"));
    listen->setText(QStringLiteral("127.0.0.1:1502"));
    units->setText(QStringLiteral("1"));
    return new StationPanel(
        "simulator", settingRows({{Tr::tr("Listen on"), listen}, {Tr::tr("Units"), units}}),
        Tr::tr("Serves a three-phase load through the device map, with faults on demand."),
        [=, this](const station::RecordOptions& record) {
            const station::ServeSetup setup{listen->text().trimmed(), editedMap(), units->text()};
            return [=] { return station::makeServeSession(setup, record); };
        });
}

void StationsPage::openMap(const QString& path)
{
    findChild<QTabWidget*>("stationKinds")->setCurrentWidget(m_map);
    m_map->open(path);
}

} // namespace busproof::ui
