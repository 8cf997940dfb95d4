// The menu bar, and the dialogs that its commands open.
#pragma once

#include <QObject>

class QAction;
class QMainWindow;

namespace busproof::ui {

class ProjectTree;
class Workspace;

class Menus : public QObject {
public:
    Menus(QMainWindow& window, Workspace& workspace, ProjectTree& tree);

    void openCapture();
    void openProject();

private:
    void addFileMenu();
    void addViewMenu(ProjectTree& tree);
    void addHelpMenu();
    QStringList askCaptures();
    void addCapture();
    void editLinkParameters();
    QString suggestedName() const;

    QMainWindow& m_window;
    Workspace& m_workspace;
    QList<QAction*> m_needAnalysis;
};

} // namespace busproof::ui
