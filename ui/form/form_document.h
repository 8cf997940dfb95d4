// The agreement form in the editor, with undo and its problems.
#pragma once

#include "base/finding.h"
#include "form/agreement_form.h"
#include "ui/common/background_task.h"

#include <QUndoStack>

namespace busproof::ui {

class FormDocument : public QObject {
    Q_OBJECT

public:
    FormDocument();

    const form::AgreementForm& form() const { return m_form; }
    const std::vector<Finding>& problems() const { return m_problems; }
    /// The texts of the problems at a place, as checkForm() names it.
    QString problemsAt(const QString& place) const { return m_byPlace.value(place).join(u'\n'); }
    QUndoStack& undoStack() { return m_undo; }

    /// Another form: forgets what could be undone.
    void load(form::AgreementForm loaded);
    /// Lets `change` edit a copy. Steps of one `title` in a row are one, if `isTyping`.
    Result<> edit(const QString& title, const std::function<Result<>(form::AgreementForm&)>& change,
                  bool isTyping = false);

Q_SIGNALS:
    void changed();
    void checked();

private:
    class Step;
    void publish();

    form::AgreementForm m_form;
    std::vector<Finding> m_problems;
    QHash<QString, QStringList> m_byPlace;
    QUndoStack m_undo;
    BackgroundTask m_checking;
};

} // namespace busproof::ui
