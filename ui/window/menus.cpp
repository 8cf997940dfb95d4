#include "ui/window/menus.h"

#include "analysis/summary_text.h"
#include "simulation/safety_stories.h"
#include "store/import.h"
#include "ui/common/widgets.h"
#include "ui/stations/order_dialog.h"
#include "ui/window/link_parameters_dialog.h"
#include "ui/window/placement_dialog.h"
#include "ui/window/project_tree.h"
#include "ui/window/theme.h"
#include "ui/window/workspace.h"

#include <QActionGroup>
#include <QFileDialog>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>

namespace busproof::ui {
namespace {

QString projectFilter()
{
    return Tr::tr("Busproof projects (*.busproof)");
}

} // namespace

Menus::Menus(QMainWindow& window, Workspace& workspace, ProjectTree& tree)
    : QObject(&window), m_window(window), m_workspace(workspace)
{
    addFileMenu();
    addEditMenu();
    addViewMenu(tree);
    addSimulateMenu();
    addHelpMenu();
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

void Menus::addFileMenu()
{
    QMenu* file = m_window.menuBar()->addMenu(Tr::tr("&File"));
    file->addAction(Tr::tr("Open &capture…"), QKeySequence::Open, this, &Menus::openCapture);
    file->addAction(Tr::tr("Open de&vice file…"), Qt::CTRL | Qt::Key_D, this, &Menus::openDeviceFile);
    file->addAction(Tr::tr("Open &project…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this, &Menus::openProject);
    file->addAction(Tr::tr("Open the &demo capture"), &m_workspace, &Workspace::openDemo);
    file->addSeparator();
    m_needProject << file->addAction(Tr::tr("&Add capture to this project…"), this, &Menus::addCapture);
    m_needAnalysis << file->addAction(Tr::tr("IEC 104 &link parameters…"), this, [this] {
        analyseAgain([this](AnalysisOptions& options) {
            const auto entered = askLinkParameters(&m_window, options.iec104);
            options.iec104 = entered.value_or(options.iec104);
            return entered.has_value();
        });
    });
    m_needAnalysis << file->addAction(Tr::tr("Places of sa&fety PDUs…"), this, [this] {
        analyseAgain([this](AnalysisOptions& options) { return askPlacements(&m_window, options); });
    });
    file->addSeparator();
    m_needProject << file->addAction(Tr::tr("&Save project as…"), QKeySequence::Save, this,
                                     [this] { saveAs(); });
    m_needProject << file->addAction(Tr::tr("Export &report…"), Qt::CTRL | Qt::Key_E, this, [this] {
        if (const QString path = askSavePath(&m_window, Tr::tr("Export the report"), Tr::tr("HTML (*.html)"),
                                             suggestedName(), "html");
            !path.isEmpty()) {
            m_workspace.exportReport(path);
        }
    });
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
                   << addPage(Tr::tr("&Traffic"), Qt::Key_4, Page::Traffic);
    addPage(Tr::tr("Safety de&vices"), Qt::Key_5, Page::Safety);
    addPage(Tr::tr("&Agreement form"), Qt::Key_6, Page::Form);
    addPage(Tr::tr("Stat&ions"), Qt::Key_7, Page::Stations);
    addPage(Tr::tr("i&Par-server"), Qt::Key_8, Page::IPar);
    addPage(Tr::tr("Ti&ming"), Qt::Key_9, Page::Timing);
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

void Menus::addHelpMenu()
{
    m_window.menuBar()->addMenu(Tr::tr("&Help"))->addAction(Tr::tr("&About Busproof"), this, [this] {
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
