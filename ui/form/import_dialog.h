// Shows what a table would become in the signal list, and lets its columns be reassigned.
#pragma once

#include "form/signal_table.h"
#include "ui/form/form_document.h"

#include <QDialog>

class QFormLayout;

namespace busproof::ui {

class StatusBanner;
class TablePanel;

class ImportDialog : public QDialog {
public:
    ImportDialog(QWidget* parent, FormDocument& document, QString name, std::vector<Sheet> sheets,
                 QStringList notes = {});

private:
    void read();
    void showResult(const form::SignalImport& result);
    void addColumnChoices(const form::SignalImport& result);
    void finish(bool replaces);

    FormDocument& m_document;
    QString m_name;
    QStringList m_notes;
    std::shared_ptr<const std::vector<Sheet>> m_sheets;
    form::ImportOptions m_options;
    QList<form::Signal> m_list;
    StatusBanner* m_status;
    QFormLayout* m_choices;
    TablePanel* m_preview;
    TablePanel* m_remarks;
    QList<QPushButton*> m_accepting;
    BackgroundTask m_reading;
};

} // namespace busproof::ui
