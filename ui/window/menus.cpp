#include "ui/window/menus.h"

#include "analysis/summary_text.h"
#include "simulation/safety_stories.h"
#include "store/import.h"
#include "ui/common/widgets.h"
#include "ui/stations/order_dialog.h"
#include "ui/window/demo_run.h"
#include "ui/window/help_view.h"
#include "ui/window/link_parameters_dialog.h"
#include "ui/window/live_link.h"
#include "ui/window/placement_dialog.h"
#include "ui/window/project_tree.h"
#include "ui/window/theme.h"
#include "ui/window/workspace.h"

#include <QActionGroup>
#include <QFileDialog>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>

namespace busproof::ui {
namespace {

QString projectFilter()
{
    return Tr::tr("Busproof projects (*.busproof)");
}

} // namespace

Menus::Menus(QMainWindow& window, Workspace& workspace, ProjectTree& tree, LiveLink* live)
    : QObject(&window), m_window(window), m_workspace(workspace), m_live(live)
{
    addFileMenu(tree);
    if (live != nullptr) {
        addEditMenu();
    }
    addViewMenu(tree);
    if (live != nullptr) {
        addSimulateMenu();
    }
    addDemoMenu();
    addHelpMenu(tree);
    const auto enableActions = [this] {
        for (QAction* action : std::as_const(m_needProject)) {
            action->setEnabled(!m_workspace.project().path.isEmpty());
        }
        for (QAction* action : std::as_const(m_needAnalysis)) {
            action->setEnabled(m_workspace.analysis() != nullptr);
        }
    };
    connect(&workspace, &Workspace::projectChanged, this, enableActions);
    connect(&workspace, &Workspace::unsavedPlanInTheWay, this, &Menus::askAboutUnsavedPlan);
    enableActions();
}

void Menus::addFileMenu(ProjectTree& tree)
{
    QMenu* file = m_window.menuBar()->addMenu(Tr::tr("&File"));
    file->addAction(Tr::tr("Open &capture…"), QKeySequence::Open, this, &Menus::openCapture);
    file->addAction(Tr::tr("Open &project…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this, &Menus::openProject);
    file->addAction(Tr::tr("Open the demo plant"), &m_workspace, &Workspace::openDemoPlant);
    file->addAction(Tr::tr("Open the &demo capture"), &m_workspace, &Workspace::openDemo);
    file->addSeparator();
    if (m_live != nullptr) {
        addEngineersItems(*file);
    }
    m_needProject << file->addAction(Tr::tr("Export &report…"), Qt::CTRL | Qt::Key_E, this,
                                     [&tree] { tree.choose(Page::Reports); });
    m_needAnalysis << file->addAction(Tr::tr("Export the &history of named values…"), this, [this] {
        if (const QString path =
                askSavePath(&m_window, Tr::tr("Export the history"),
                            Tr::tr("CSV (*.csv);;Excel workbook (*.xlsx)"), suggestedName(), "csv");
            !path.isEmpty()) {
            m_workspace.exportValueHistory(path);
        }
    });
    file->addSeparator();
    m_needProject << file->addAction(Tr::tr("Cl&ose project"), QKeySequence::Close, &m_workspace,
                                     &Workspace::closeProject);
    file->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, &m_window, &QMainWindow::close);
}

void Menus::addEngineersItems(QMenu& file)
{
    file.addAction(Tr::tr("Open de&vice file…"), Qt::CTRL | Qt::Key_D, this, &Menus::openDeviceFile);
    file.addAction(Tr::tr("L&isten on an interface…"), Qt::CTRL | Qt::Key_L, this, &Menus::listen);
    QAction* stop = file.addAction(Tr::tr("Stop listenin&g"), m_live, &LiveLink::stop);
    connect(&file, &QMenu::aboutToShow, stop, [this, stop] { stop->setEnabled(m_live->isRunning()); });
    file.addAction(Tr::tr("Run a &node of the duplicated bus…"), m_live, &LiveLink::askForBusNode);
    file.addSeparator();
    m_needProject << file.addAction(Tr::tr("&Add capture to this project…"), this, &Menus::addCapture);
    m_needAnalysis << file.addAction(Tr::tr("IEC 104 &link parameters…"), this, [this] {
        analyseAgain([this](AnalysisOptions& options) {
            const auto entered = askLinkParameters(&m_window, options.iec104);
            options.iec104 = entered.value_or(options.iec104);
            return entered.has_value();
        });
    });
    m_needAnalysis << file.addAction(Tr::tr("Places of sa&fety PDUs…"), this, [this] {
        analyseAgain([this](AnalysisOptions& options) { return askPlacements(&m_window, options); });
    });
    file.addSeparator();
    m_needProject << file.addAction(Tr::tr("&Save project as…"), QKeySequence::Save, this,
                                    [this] { saveAs(); });
}

void Menus::listen()
{
    m_live->askToListen([this](const std::function<void(const QString&)>& start) {
        onceSaved([this, start] { start(m_workspace.project().path); });
    });
}

void Menus::addEditMenu()
{
    QMenu* edit = m_window.menuBar()->addMenu(Tr::tr("&Edit"));
    const QUndoGroup& steps = m_workspace.undoGroup();
    QAction* undo = steps.createUndoAction(this, Tr::tr("&Undo"));
    QAction* redo = steps.createRedoAction(this, Tr::tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    edit->addActions({undo, redo});
    connect(&m_workspace, &Workspace::activityChanged, edit, [this, undo, redo, &steps] {
        undo->setEnabled(steps.canUndo() && !m_workspace.isWorking());
        redo->setEnabled(steps.canRedo() && !m_workspace.isWorking());
    });
}

void Menus::saveAs(const std::function<void()>& then)
{
    if (const QString path =
            askSavePath(&m_window, Tr::tr("Save the project"), projectFilter(), suggestedName(), "busproof");
        !path.isEmpty()) {
        m_workspace.saveAs(path, then);
    }
}

void Menus::withSavedProject(const std::function<bool(const QString&)>& write)
{
    const auto writeToOpenOne = [this, write] { write(m_workspace.project().path); };
    if (m_workspace.project().isSaved) {
        writeToOpenOne();
    } else if (!m_workspace.project().path.isEmpty()) {
        saveAs(writeToOpenOne);
    } else if (const QString path = askSavePath(&m_window, Tr::tr("Save the project"), projectFilter(),
                                                suggestedName(), "busproof");
               !path.isEmpty() && write(path)) {
        m_workspace.open({path});
    }
}

void Menus::onceSaved(const std::function<void()>& then)
{
    m_workspace.project().isSaved ? then() : saveAs(then);
}

void Menus::addSimulateMenu()
{
    QMenu* menu = m_window.menuBar()->addMenu(Tr::tr("&Simulate"));
    for (const Verb& verb : storyVerbs()) {
        menu->addAction(verb.title.text() + u'…', this, [this, &verb] {
            auto* dialog = new OrderDialog(verb, {}, {}, false, &m_window);
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            connect(dialog, &QDialog::accepted, this,
                    [this, dialog] { m_workspace.simulate(dialog->order()); });
            dialog->open();
        });
    }
}

void Menus::askAboutUnsavedPlan(const std::function<void()>& goOn)
{
    const auto answer = QMessageBox::question(
        &m_window, Tr::tr("Unsaved address plan"),
        Tr::tr("The address plan is not saved in a project yet. Save it first?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    if (answer == QMessageBox::Save) {
        saveAs(goOn);
    } else if (answer == QMessageBox::Discard) {
        goOn();
    }
}

void Menus::openDeviceFile()
{
    const QStringList paths =
        QFileDialog::getOpenFileNames(&m_window, Tr::tr("Open device files"), {},
                                      Tr::tr("Device files (*.xml *.gsdx *.gs? *.zip);;All files (*)"));
    if (!paths.isEmpty()) {
        m_workspace.addDeviceFiles(paths);
    }
}

void Menus::addViewMenu(ProjectTree& tree)
{
    QMenu* view = m_window.menuBar()->addMenu(Tr::tr("&View"));
    const auto addPage = [&](const QString& text, Qt::Key key, Page page) {
        return view->addAction(text, Qt::CTRL | key, &tree, [&tree, page] { tree.choose(page); });
    };
    addPage(Tr::tr("&Start"), Qt::Key_1, Page::Start);
    m_needAnalysis << addPage(Tr::tr("&Overview"), Qt::Key_2, Page::Overview)
                   << addPage(Tr::tr("&Findings"), Qt::Key_3, Page::Findings)
                   << addPage(Tr::tr("&Traffic"), Qt::Key_4, Page::Traffic)
                   << addPage(Tr::tr("Op&erations"), Qt::Key_0, Page::Operations);
    if (m_live != nullptr) {
        addPage(Tr::tr("Safety de&vices"), Qt::Key_5, Page::Safety);
        addPage(Tr::tr("&Agreement form"), Qt::Key_6, Page::Form);
        addPage(Tr::tr("Stat&ions"), Qt::Key_7, Page::Stations);
        addPage(Tr::tr("i&Par-server"), Qt::Key_8, Page::IPar);
        addPage(Tr::tr("Ti&ming"), Qt::Key_9, Page::Timing);
    }
    addPage(Tr::tr("Reports"), Qt::Key_R, Page::Reports);
    view->addSeparator();
    addLanguageMenu(*view);
    view->addSeparator();
    auto* themes = new QActionGroup(view);
    for (const auto& [text, theme] : {std::pair{Tr::tr("Colours of the s&ystem"), Theme::System},
                                      {Tr::tr("&Light"), Theme::Light},
                                      {Tr::tr("&Dark"), Theme::Dark}}) {
        QAction* action =
            themes->addAction(view->addAction(text, this, [chosen = theme] { applyTheme(chosen); }));
        action->setCheckable(true);
        action->setChecked(theme == savedTheme());
    }
}

void Menus::addLanguageMenu(QMenu& view)
{
    QMenu* menu = view.addMenu(Tr::tr("Language"));
    auto* group = new QActionGroup(menu);
    for (const auto& [text, code] :
         {std::pair{Tr::tr("That of the system"), ""}, {"English", "en"}, {"Русский", "ru"}}) {
        QAction* action = group->addAction(menu->addAction(text, this, [this, chosen = code] {
            QSettings().setValue("language", chosen);
            Q_EMIT m_workspace.noted(Tr::tr("The language changes when Busproof is started again."));
        }));
        action->setCheckable(true);
        action->setChecked(QSettings().value("language").toString() == code);
    }
}

void Menus::addDemoMenu()
{
    QMenu* menu = m_window.menuBar()->addMenu(Tr::tr("&Plant a fault"));
    for (std::size_t index = 0; index < demo::faults.rows.size(); ++index) {
        menu->addAction(demo::faults.rows.at(index).name.text(), this, [this, index] {
            m_workspace.project().demo->plant(static_cast<demo::Fault>(index));
        });
    }
    menu->menuAction()->setVisible(false);
    connect(&m_workspace, &Workspace::projectChanged, menu, [this, menu] {
        menu->menuAction()->setVisible(m_workspace.project().demo != nullptr);
        if (m_workspace.project().demo) {
            Q_EMIT m_workspace.noted(Tr::tr("The demo plant is running. Choose from the menu \"Plant a "
                                            "fault\", and watch the diagnosis."));
        }
    });
}

void Menus::addHelpMenu(const ProjectTree& tree)
{
    QMenu* help = m_window.menuBar()->addMenu(Tr::tr("&Help"));
    help->addAction(Tr::tr("Help on this page"), Qt::Key_F1, this,
                    [this, &tree] { showHelp(&m_window, tree.chosen()); });
    help->addAction(Tr::tr("&About Busproof"), this, [this] {
        QMessageBox::about(&m_window, Tr::tr("About Busproof"),
                           Tr::tr("Busproof %1 checks industrial communication against its rules.\n\nIt is a "
                                  "diagnostic aid, not a certified "
                                  "safety component. It is free software under the GNU General Public "
                                  "License, version 3 or later.")
                               .arg(BUSPROOF_VERSION));
    });
}

QStringList Menus::askCaptures()
{
    return QFileDialog::getOpenFileNames(&m_window, Tr::tr("Open captures"), {},
                                         Tr::tr("Captures (*.pcap* *.cap *.dmp);;All files (*)"));
}

void Menus::openCapture()
{
    if (const QStringList paths = askCaptures(); !paths.isEmpty()) {
        m_workspace.open(paths);
    }
}

void Menus::openProject()
{
    if (const QString path =
            QFileDialog::getOpenFileName(&m_window, Tr::tr("Open a project"), {}, projectFilter());
        !path.isEmpty()) {
        m_workspace.open({path});
    }
}

void Menus::addCapture()
{
    if (const QStringList paths = askCaptures(); !paths.isEmpty()) {
        m_workspace.addToProject(
            {paths, m_workspace.analysis() ? m_workspace.analysis()->summary().options : AnalysisOptions()});
    }
}

void Menus::analyseAgain(const std::function<bool(AnalysisOptions&)>& edit)
{
    auto job = repeatableJob(m_workspace.analysis()->summary());
    if (!job) {
        Q_EMIT m_workspace.failed(Tr::tr("Other settings need a new analysis, but the capture has "
                                         "been moved or changed. Add it to the project again."));
    } else if (edit(job->options)) {
        m_workspace.addToProject(*job);
    }
}

QString Menus::suggestedName() const
{
    return m_workspace.analysis()
               ? QFileInfo(capturesTitle(m_workspace.analysis()->summary())).completeBaseName()
               : Tr::tr("plant");
}

} // namespace busproof::ui
