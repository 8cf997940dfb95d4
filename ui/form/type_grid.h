// The grid of types and causes. A double click or Space goes through the marks; X, R, B and Delete set one.
#pragma once

#include "ui/form/form_document.h"

#include <QTableView>

namespace busproof::ui {

class TypeGrid : public QTableView {
public:
    explicit TypeGrid(FormDocument& document);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;
    Model* m_model;
};

} // namespace busproof::ui
