// The menu bar, and the dialogs that its commands open.
#pragma once

#include <QObject>

#include <functional>

class QAction;
class QMainWindow;
class QMenu;

namespace busproof {
struct AnalysisOptions;
}

namespace busproof::ui {

class ProjectTree;
class LiveLink;
class Workspace;

class Menus : public QObject {
public:
    /// Without `live`, they are an operator's: nothing in them edits or transmits.
    Menus(QMainWindow& window, Workspace& workspace, ProjectTree& tree, LiveLink* live);

    void listen();

    void openCapture();
    void openDeviceFile();
    void openProject();
    /// Calls `write` with the path of the saved project, asking for one if there is none yet.
    void withSavedProject(const std::function<bool(const QString&)>& write);

    /// Calls `then` when a saved project is open, asking where to save it if need be.
    void onceSaved(const std::function<void()>& then);
    /// Asks whether to save the plan, and calls `goOn` unless the user cancels or saving fails.
    void askAboutUnsavedPlan(const std::function<void()>& goOn);

private:
    void addFileMenu(ProjectTree& tree);
    void addEditMenu();
    void saveAs(const std::function<void()>& then = {});
    void addViewMenu(ProjectTree& tree);
    void addLanguageMenu(QMenu& view);
    void addDemoMenu();
    void addHelpMenu(const ProjectTree& tree);
    QStringList askCaptures();
    void addCapture();

    void addSimulateMenu();
    void addEngineersItems(QMenu& file);
    /// Analyses the same captures again, if `edit` agrees.
    void analyseAgain(const std::function<bool(AnalysisOptions&)>& edit);
    QString suggestedName() const;

    QMainWindow& m_window;
    Workspace& m_workspace;
    LiveLink* m_live;
    QList<QAction*> m_needProject;
    QList<QAction*> m_needAnalysis;
};

} // namespace busproof::ui
