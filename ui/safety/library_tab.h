// The project's device files: what each holds, and whether its safety modules pass their checks.
#pragma once

#include "ui/safety/plan_document.h"

#include <QWidget>

class QPushButton;
class QTabWidget;
class QTreeWidget;

namespace busproof::ui {

class FactsView;
class StatusBanner;
class TablePanel;

class LibraryTab : public QWidget {
    Q_OBJECT

public:
    explicit LibraryTab(PlanDocument& document);

    /// Its first safety module, if it has one.
    void showFile(const plan::SharedFile& file);

Q_SIGNALS:
    void fileWanted();
    void moduleAdded(const busproof::plan::Place& place);

private:
    /// A row of the tree: a device file, or one of its safety modules.
    struct Entry {
        plan::SharedFile file;
        const gsd::DeviceFile* device = nullptr;
        std::optional<gsd::ModuleRef> module;
    };

    QWidget* buildDetails();
    void refill();
    void showCurrent();
    void showModule(gsd::ModuleRef ref);
    std::optional<Entry> current() const;
    void addCurrent();
    void removeCurrent();

    PlanDocument& m_document;
    std::vector<plan::SharedFile> m_shown;
    std::vector<Entry> m_entries;

    QTreeWidget* m_tree;
    QPushButton* m_remove;
    QPushButton* m_add;
    QPushButton* m_describe;
    StatusBanner* m_status;
    FactsView* m_facts;
    QTabWidget* m_tabs;
    TablePanel* m_modules;
    TablePanel* m_layout;
    TablePanel* m_parameters;
    TablePanel* m_crcs;
};

} // namespace busproof::ui
