// Asks for the parameters of one order, as its verb describes them.
#pragma once

#include "base/order.h"

#include <QDialog>

class QComboBox;

namespace busproof::ui {

class OrderDialog : public QDialog {
public:
    /// `given` fills the fields of those keys. With several `links`, it also asks which.
    OrderDialog(const Verb& verb, const std::map<std::string, QString, std::less<>>& given,
                const QStringList& values, bool hasLinks, QWidget* parent);

    Order order() const;

private:
    QWidget* withBrowseButton(QComboBox* field, bool isOutput);

    const Verb& m_verb;
    std::map<std::string, QComboBox*> m_fields;
};

} // namespace busproof::ui
