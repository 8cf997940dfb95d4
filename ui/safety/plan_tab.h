// The address plan as one table, with its signature.
#pragma once

#include "ui/safety/plan_document.h"

#include <QWidget>

namespace busproof::ui {

class StatusBanner;
class TablePanel;

class PlanTab : public QWidget {
    Q_OBJECT

public:
    explicit PlanTab(PlanDocument& document);

    void importFrom(const QString& path);
    void exportTo(const QString& path);

Q_SIGNALS:
    void moduleChosen(const busproof::plan::Place& place);
    void noted(const QString& message);

private:
    void showPlan();

    PlanDocument& m_document;
    StatusBanner* m_status;
    TablePanel* m_table;
    QList<QWidget*> m_needModules;
    BackgroundTask m_filing;
};

} // namespace busproof::ui
