// Start: what do I do first?
#pragma once

#include <QWidget>

class QLabel;
class QListWidget;

namespace busproof::ui {

class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(bool isForOperator);

    void setRecentFiles(const QStringList& paths);

Q_SIGNALS:
    void captureWanted();
    void deviceFileWanted();
    void projectWanted();
    void demoWanted();
    void demoPlantWanted();
    void listeningWanted();
    void recentChosen(const QString& path);

private:
    QListWidget* m_recent;
    QLabel* m_noRecent;
};

} // namespace busproof::ui
