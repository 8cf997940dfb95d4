// The signal list, edited in place.
#pragma once

#include "ui/form/form_document.h"

#include <QWidget>

class QTableView;

namespace busproof::ui {

class SignalsTab : public QWidget {
    Q_OBJECT

public:
    explicit SignalsTab(FormDocument& document);

    /// Rows with headings go through the import preview; others are written from the current cell on.
    void paste(const QString& text);
    void showRow(int row);

Q_SIGNALS:
    void failed(const QString& message);

private:
    class Model;
    void edit(const QString& title, const std::function<Result<>(form::AgreementForm&)>& change);
    void fitColumns();
    void removeSelected();
    void copySelected() const;
    void importFile();
    void exportFile();

    FormDocument& m_document;
    QTableView* m_view;
    BackgroundTask m_filing;
};

} // namespace busproof::ui
