// For device makers: changes a module's defaults and ranges, shows the new CRCs, and saves a copy of the
// file.
#pragma once

#include "gsd/description_edit.h"
#include "plan/plan.h"
#include "ui/common/background_task.h"

#include <QDialog>

class QLineEdit;

namespace busproof::ui {

class FactsView;
class StatusBanner;
class TablePanel;

class DescriptionDialog : public QDialog {
    Q_OBJECT

public:
    DescriptionDialog(QWidget* parent, plan::SharedFile file, gsd::ModuleRef ref);

    void saveCopy(const QString& path);

private:
    struct Entry {
        profisafe::FParameter parameter{};
        QLineEdit* defaultValue = nullptr;
        QLineEdit* allowed = nullptr;
    };

    QLayout* buildEntries();
    void recalculate();

    plan::SharedFile m_file;
    gsd::ModuleRef m_ref;
    std::vector<Entry> m_entries;
    Result<profisafe::SafetyModule> m_edited;

    FactsView* m_crcs;
    TablePanel* m_crc0Input;
    StatusBanner* m_status;
    QPushButton* m_save;
    BackgroundTask m_saving;
};

} // namespace busproof::ui
