// MainWindow's connections between the pages and the workspace.
#include "meter/map_file.h"
#include "store/import.h"
#include "ui/alarms/operations_page.h"
#include "ui/channel/channel_page.h"
#include "ui/common/widgets.h"
#include "ui/findings/findings_page.h"
#include "ui/form/form_page.h"
#include "ui/ipar/ipar_page.h"
#include "ui/overview/overview_page.h"
#include "ui/reports/reports_page.h"
#include "ui/safety/safety_page.h"
#include "ui/start/start_page.h"
#include "ui/stations/stations_page.h"
#include "ui/timing/timing_page.h"
#include "ui/window/live_link.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

namespace busproof::ui {

void MainWindow::connectPages()
{
    const auto showChannel = [this](int channel) { m_tree->choose(Page::Channel, channel); };
    const auto showFinding = [this](std::size_t finding) {
        m_tree->choose(Page::Findings);
        m_findings->showFinding(finding);
    };
    const auto showPacket = [this](PacketNumber packet) {
        m_tree->choose(Page::Traffic);
        m_traffic->showPacket(packet);
    };
    connect(m_tree, &ProjectTree::pageChosen, this, &MainWindow::showPage);
    connect(m_tree, &ProjectTree::analysisChosen, &m_workspace, &Workspace::openAnalysis);
    connect(m_start, &StartPage::demoPlantWanted, &m_workspace, &Workspace::openDemoPlant);
    connect(m_start, &StartPage::demoWanted, &m_workspace, &Workspace::openDemo);
    connect(m_start, &StartPage::recentChosen, this,
            [this](const QString& path) { m_workspace.open({path}); });
    connect(m_overview, &OverviewPage::channelChosen, this, showChannel);
    connect(m_overview, &OverviewPage::findingChosen, this, showFinding);
    connect(m_channel, &ChannelPage::findingChosen, this, showFinding);
    connect(m_channel, &ChannelPage::packetChosen, this, showPacket);
    connect(m_channel, &ChannelPage::trafficWanted, this, [this](int channel) {
        m_tree->choose(Page::Traffic);
        m_traffic->showChannel(channel);
    });
    connect(m_findings, &FindingsPage::channelChosen, this, showChannel);
    connect(m_findings, &FindingsPage::packetChosen, this, showPacket);
    connect(m_safety, &SafetyPage::noted, &m_workspace, &Workspace::noted);
    connect(&m_workspace, &Workspace::deviceFileOpened, this, [this](const plan::SharedFile& file) {
        m_message->hide();
        m_tree->choose(Page::Safety);
        m_safety->showFile(file);
    });
    connect(m_reports, &ReportsPage::failed, &m_workspace, &Workspace::failed);
    connect(m_reports, &ReportsPage::noted, &m_workspace, &Workspace::noted);
    connect(m_overview, &OverviewPage::failed, &m_workspace, &Workspace::failed);
    connect(m_channel, &ChannelPage::failed, &m_workspace, &Workspace::failed);
    connect(m_traffic, &TrafficPage::failed, &m_workspace, &Workspace::failed);
}

void MainWindow::connectStationsPage()
{
    MapEditor& editor = m_stations->mapEditor();
    m_workspace.undoGroup().addStack(&editor.undoStack());
    connect(m_stations, &StationsPage::failed, &m_workspace, &Workspace::failed);
    connect(m_stations, &StationsPage::noted, &m_workspace, &Workspace::noted);
    connect(m_stations, &StationsPage::testKeepingWanted, this, [this](const QJsonObject& test) {
        m_menus->withSavedProject([this, test](const QString& project) {
            const Result<> kept = keepAcceptanceTest(project, test);
            showMessage(kept ? Tone::Good : Tone::Bad,
                        kept ? Tr::tr("The test is kept for the commissioning report.")
                             : kept.error().message);
            return kept.has_value();
        });
    });
    connect(m_stations, &StationsPage::recorded, this, [this](const StationRecording& recording) {
        m_workspace.addRecording(recording.job, recording.size, recording.folder);
    });
    connect(&editor, &MapEditor::analysisWanted, this, [this, &editor] {
        auto job = m_workspace.analysis() ? repeatableJob(m_workspace.analysis()->summary()) : std::nullopt;
        if (!job || !editor.map().problems().empty()) {
            return showMessage(
                Tone::Bad,
                Tr::tr("This takes a map without problems, and an open capture that is still in its place."));
        }
        job->options.maps = {{std::make_shared<meter::DeviceMap>(editor.map())}};
        m_workspace.addToProject(*job);
    });
}

void MainWindow::connectSafetyPages()
{
    connect(m_timing, &TimingPage::projectWanted, &m_workspace, &Workspace::ensureProject);
    connect(&m_workspace, &Workspace::esiFileOpened, this, [this](const gsd::EsiFile& file) {
        m_message->hide();
        m_tree->choose(Page::Safety);
        m_safety->showEsiFile(file);
        if (file.modules.empty()) {
            showMessage(Tone::Note, Tr::tr("This file has no FSoE modules."));
        }
    });
    connect(m_ipar, &IParPage::failed, &m_workspace, &Workspace::failed);
    connect(m_ipar, &IParPage::noted, &m_workspace, &Workspace::noted);
    connect(m_ipar, &IParPage::savedProjectWanted, m_menus, &Menus::onceSaved);
    connect(&m_workspace, &Workspace::projectChanged, m_ipar,
            [this] { m_ipar->setProject(m_workspace.project().path); });
}

void MainWindow::connectFormPage()
{
    m_workspace.undoGroup().addStack(&m_workspace.planDocument().undoStack());
    m_workspace.undoGroup().addStack(&m_form->document().undoStack());
    connect(&m_workspace, &Workspace::projectOpened, m_form, &FormPage::takeFromProject);
    connect(m_form, &FormPage::projectWanted, this, [this] {
        m_menus->withSavedProject([this](const QString& project) { return m_form->saveTo(project); });
    });
    connect(m_form, &FormPage::failed, &m_workspace, &Workspace::failed);
    connect(m_form, &FormPage::noted, &m_workspace, &Workspace::noted);
    connect(m_form, &FormPage::analysisWanted, &m_workspace, &Workspace::addToProject);
    connect(m_form, &FormPage::packetChosen, this, [this](PacketNumber packet) {
        m_tree->choose(Page::Traffic);
        m_traffic->showPacket(packet);
    });
    connect(&m_workspace, &Workspace::formFileChosen, this, [this](const QString& path) {
        const bool isMap = meter::looksLikeMap(path);
        m_tree->choose(isMap ? Page::Stations : Page::Form);
        isMap ? m_stations->openMap(path) : m_form->open(path);
    });
}

void MainWindow::connectLiveWork()
{
    connect(&m_workspace, &Workspace::analysisUpdated, this, &MainWindow::showUpdate);
    connect(m_start, &StartPage::listeningWanted, m_menus, &Menus::listen);
    connect(m_live, &LiveLink::listening, this,
            [this](const QString& project) { m_workspace.open({project}); });
    connect(m_live, &LiveLink::noted, &m_workspace, &Workspace::noted);
    connect(m_live, &LiveLink::failed, &m_workspace, &Workspace::failed);
    connect(m_operations, &OperationsPage::failed, &m_workspace, &Workspace::failed);
    for (AlarmPanel* panel : {&m_overview->alarms(), &m_operations->alarms()}) {
        connect(panel, &AlarmPanel::acknowledged, &m_workspace, &Workspace::update);
        connect(panel, &AlarmPanel::failed, &m_workspace, &Workspace::failed);
        connect(panel, &AlarmPanel::channelChosen, this,
                [this](int channel) { m_tree->choose(Page::Channel, channel); });
    }
}

} // namespace busproof::ui
