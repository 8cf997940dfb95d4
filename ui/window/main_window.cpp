#include "ui/window/main_window.h"

#include "analysis/summary_text.h"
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
#include "ui/window/menus.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMimeData>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>

namespace busproof::ui {
namespace {

constexpr qsizetype mostRecentFiles = 10;

QStringList localFilesOf(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(bool isForOperator)
    : m_tree(new ProjectTree(isForOperator)),
      m_message(new StatusBanner(1)),
      m_pages(new QStackedWidget),
      m_start(new StartPage(isForOperator)),
      m_overview(new OverviewPage(isForOperator ? 1.4 : 1)),
      m_channel(new ChannelPage),
      m_findings(new FindingsPage),
      m_traffic(new TrafficPage),
      m_safety(new SafetyPage(m_workspace.planDocument())),
      m_form(new FormPage),
      m_stations(new StationsPage(m_form->document())),
      m_ipar(new IParPage),
      m_timing(new TimingPage(m_workspace.planDocument())),
      m_operations(new OperationsPage),
      m_reports(new ReportsPage(isForOperator)),
      m_live(new LiveLink(*this)),
      m_captureState(plainLabel()),
      m_menus(new Menus(*this, m_workspace, *m_tree, isForOperator ? nullptr : m_live))
{
    setAcceptDrops(true);
    if (isForOperator) {
        m_workspace.setReadOnly();
    }
    buildLayout();
    buildStatusBar();
    connectPages();
    connectFormPage();
    connectStationsPage();
    connectSafetyPages();
    connectLiveWork();
    connect(m_start, &StartPage::captureWanted, m_menus, &Menus::openCapture);
    connect(m_start, &StartPage::deviceFileWanted, m_menus, &Menus::openDeviceFile);
    connect(m_start, &StartPage::projectWanted, m_menus, &Menus::openProject);
    connect(m_safety, &SafetyPage::fileWanted, m_menus, &Menus::openDeviceFile);
    connect(&m_workspace, &Workspace::projectChanged, this, &MainWindow::showTitle);
    connect(&m_workspace, &Workspace::analysisChanged, this, &MainWindow::showAnalysis);
    connect(&m_workspace, &Workspace::trafficChanged, m_traffic, &TrafficPage::setSupply);
    connect(&m_workspace, &Workspace::fileUsed, this, &MainWindow::rememberFile);
    connect(&m_workspace, &Workspace::noted, this,
            [this](const QString& message) { showMessage(Tone::Good, message); });
    connect(&m_workspace, &Workspace::failed, this,
            [this](const QString& message) { showMessage(Tone::Bad, message); });

    const QSettings settings;
    if (!restoreGeometry(settings.value("geometry").toByteArray())) {
        resize(1340, 700);
    }
    m_start->setRecentFiles(settings.value("recent").toStringList());
    showTitle();
    showAnalysis();
}

void MainWindow::buildLayout()
{
    // In the order of Page.
    for (QWidget* page :
         std::initializer_list<QWidget*>{m_start, m_overview, m_channel, m_findings, m_traffic, m_safety,
                                         m_form, m_stations, m_ipar, m_timing, m_operations, m_reports}) {
        m_pages->addWidget(page);
    }
    auto* dismiss = new QPushButton(Tr::tr("Dismiss"));
    connect(dismiss, &QPushButton::clicked, m_message, &QWidget::hide);
    m_messageTime.setSingleShot(true);
    connect(&m_messageTime, &QTimer::timeout, m_message, &QWidget::hide);
    m_message->setObjectName("message");
    m_message->addWidget(dismiss);

    auto* right = new QWidget;
    auto* column = new QVBoxLayout(right);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    auto* inset = new QVBoxLayout;
    inset->setContentsMargins(9, 6, 9, 0);
    inset->addWidget(m_message);
    column->addLayout(inset);
    column->addWidget(m_pages, 1);
    m_message->hide();

    QSplitter* splitter = splitterOf(Qt::Horizontal, {{m_tree, 1}, {right, 1}});
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({30 * fontMetrics().averageCharWidth(), 1000});
    splitter->restoreState(QSettings().value("splitter").toByteArray());
    connect(splitter, &QSplitter::splitterMoved, this,
            [splitter] { QSettings().setValue("splitter", splitter->saveState()); });
    setCentralWidget(splitter);
}

void MainWindow::buildStatusBar()
{
    QLabel* activity = plainLabel();
    auto* bar = new QProgressBar;
    auto* cancel = new QPushButton(Tr::tr("Cancel"));
    activity->setWordWrap(false);
    m_captureState->setWordWrap(false);
    m_captureState->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bar->setMaximumWidth(220);
    cancel->setObjectName("cancel");
    cancel->setShortcut(Qt::Key_Escape);
    statusBar()->setMinimumHeight(cancel->sizeHint().height() + 6);
    statusBar()->addWidget(m_captureState, 1);
    const std::array<QWidget*, 3> whileBusy{activity, bar, cancel};
    for (QWidget* widget : whileBusy) {
        statusBar()->addPermanentWidget(widget);
        widget->hide();
    }
    connect(cancel, &QPushButton::clicked, &m_workspace, &Workspace::cancel);
    connect(&m_workspace, &Workspace::progressed, bar, &QProgressBar::setValue);
    connect(&m_workspace, &Workspace::activityChanged, this, [this, activity, whileBusy] {
        m_safety->setEnabled(!m_workspace.isWorking());
        m_timing->setEnabled(!m_workspace.isWorking());
        activity->setText(m_workspace.activity());
        for (QWidget* widget : whileBusy) {
            widget->setVisible(!activity->text().isEmpty());
        }
    });
}

void MainWindow::showTitle()
{
    const ProjectFile& project = m_workspace.project();
    const QString unsaved = Tr::tr("%1 (not saved)")
                                .arg(m_workspace.analysis() ? capturesTitle(m_workspace.analysis()->summary())
                                                            : Tr::tr("New project"));
    const QString name = project.isSaved ? QFileInfo(project.path).fileName() : unsaved;
    setWindowTitle(project.path.isEmpty() ? QStringLiteral("Busproof")
                                          : name + QStringLiteral(" — Busproof"));
}

void MainWindow::showAnalysis()
{
    const SharedAnalysis& analysis = m_workspace.analysis();
    m_message->hide();
    const auto shown = static_cast<Page>(m_pages->currentIndex());
    m_traffic->clear(analysis);
    m_form->setAnalysis(analysis);
    m_reports->setProject(m_workspace.project().path, analysis);
    m_timing->setAnalysis(analysis);
    m_tree->setAnalysis(analysis.get());
    if (!analysis) {
        m_captureState->setText(Tr::tr("No capture is open"));
        const Page paper =
            m_workspace.planDocument().plan().library.empty() && m_workspace.planDocument().plan().isEmpty()
                ? Page::Form
                : Page::Safety;
        const Page ofProject = shown == Page::IPar || shown == Page::Timing ? shown : paper;
        m_tree->choose(m_workspace.project().path.isEmpty() ? Page::Start : ofProject);
        return;
    }
    const Summary& summary = analysis->summary();
    showCaptureState();
    m_operations->setAnalysis(analysis);
    m_live->announce(*analysis);
    m_overview->setAnalysis(analysis);
    m_findings->setAnalysis(analysis);

    const bool isOwnTraffic = m_workspace.isRecording(summary) && shown == Page::Stations;
    m_tree->choose(shown == Page::Form || shown == Page::IPar || isOwnTraffic ? shown : Page::Overview);
}

void MainWindow::showCaptureState()
{
    const Summary& summary = m_workspace.analysis()->summary();
    std::int64_t dropped = 0;
    for (const CaptureInfo& capture : summary.captures) {
        dropped += capture.dropped;
    }
    m_captureState->setText(
        Tr::tr("%1, recorded as dropped: %2").arg(capturesText(summary), countText(dropped)));
}

void MainWindow::showUpdate()
{
    const SharedAnalysis& analysis = m_workspace.analysis();
    showCaptureState();
    m_tree->updateAnalysis(*analysis);
    m_overview->setAnalysis(analysis);
    m_findings->updateAnalysis(analysis);
    m_operations->setAnalysis(analysis);
    m_traffic->updateAnalysis(analysis);
    m_reports->updateAnalysis(analysis);
    m_form->updateAnalysis(analysis);
    m_timing->setAnalysis(analysis);
    m_live->announce(*analysis);
    if (m_channel->isVisible()) {
        m_channel->updateAnalysis(analysis);
    }
}

void MainWindow::showPage(Page page, int channel)
{
    if (page == Page::Channel) {
        m_channel->setChannel(m_workspace.analysis(), channel);
    }
    QUndoStack* steps =
        page == Page::Form ? &m_form->document().undoStack() : &m_workspace.planDocument().undoStack();
    m_workspace.undoGroup().setActiveStack(page == Page::Stations ? &m_stations->mapEditor().undoStack()
                                                                  : steps);
    m_pages->setCurrentIndex(static_cast<int>(page));
}

void MainWindow::showMessage(Tone tone, const QString& message)
{
    m_message->setStatus(tone, message, {});
    m_message->show();
    // Good news must not stand above an alarm that comes later.
    tone == Tone::Good ? m_messageTime.start(std::chrono::seconds(15)) : m_messageTime.stop();
}

void MainWindow::rememberFile(const QString& path)
{
    QSettings settings;
    QStringList recent = settings.value("recent").toStringList();
    recent.removeAll(path);
    recent.prepend(path);
    recent = recent.mid(0, mostRecentFiles);
    settings.setValue("recent", recent);
    m_start->setRecentFiles(recent);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!localFilesOf(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction); // A move would let the file manager delete the capture.
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    m_workspace.open(localFilesOf(*event->mimeData()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    // Leaving a control is what stores the value typed in it.
    m_tree->setFocus();
    QSettings().setValue("geometry", saveGeometry());
    if (!m_mayClose && (!m_form->mayDiscard() || !m_stations->mapEditor().mayDiscard())) {
        event->ignore();
    } else if (m_workspace.hasUnsavedPlan() && !m_mayClose) {
        event->ignore();
        m_menus->askAboutUnsavedPlan([this] {
            m_mayClose = true;
            QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
        });
    }
}

} // namespace busproof::ui
