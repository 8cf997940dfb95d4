// The FSoE modules of an ESI file, and the project's slaves with their parameters.
#pragma once

#include "gsd/esi_reader.h"
#include "ui/safety/plan_document.h"

#include <QWidget>

class QLabel;
class QTabWidget;
class QTableWidget;

namespace busproof::ui {

class TablePanel;

class FsoeTab : public QWidget {
    Q_OBJECT

public:
    explicit FsoeTab(PlanDocument& document);

    void showFile(gsd::EsiFile file);

Q_SIGNALS:
    void fileWanted();

private:
    void addSlave();
    void showSlaves();
    void showParameters();
    void takeEdit(int row);
    const fsoe::SlaveSettings* chosenSlave() const;

    PlanDocument& m_document;
    gsd::EsiFile m_file;
    TablePanel* m_modules;
    TablePanel* m_slaves;
    TablePanel* m_signals;
    QTableWidget* m_parameters;
    QLabel* m_block;
};

} // namespace busproof::ui
