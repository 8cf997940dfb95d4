// The page "iPar-server": which iParameters are stored, and who saved or restored them?
#pragma once

#include "station/ipar_orders.h"
#include "ui/common/background_task.h"

#include <QWidget>

namespace busproof::ui {

class StatusBanner;
class TablePanel;

class IParPage : public QWidget {
    Q_OBJECT

public:
    IParPage();

    /// Also to read it again. Empty for none.
    void setProject(const QString& project);
    void carryOut(const Order& order);

Q_SIGNALS:
    /// Versions must not land in a project that is thrown away. `then` is to be called once it is saved.
    void savedProjectWanted(const std::function<void()>& then);
    void failed(const QString& message);
    void noted(const QString& message);

private:
    void ask(const Verb& verb);
    void showVersions(std::vector<ArchivedVersion> versions);
    void showOctets();

    QString m_project;
    std::vector<ArchivedVersion> m_versions;
    StatusBanner* m_status;
    TablePanel* m_list;
    TablePanel* m_octets;
    std::map<std::string, QString, std::less<>> m_lastDevice;
    BackgroundTask m_listing;
    BackgroundTask m_loading;
    BackgroundTask m_working;
};

} // namespace busproof::ui
