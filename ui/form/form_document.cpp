#include "ui/form/form_document.h"

#include "base/finding_text.h"
#include "form/form_checks.h"
#include "form/presets.h"

#include <algorithm>

namespace busproof::ui {

/// Holds the other version of the form, but of its signal list only the rows that differ.
class FormDocument::Step : public QUndoCommand {
public:
    Step(FormDocument& document, const QString& title, form::AgreementForm next, bool isTyping)
        : QUndoCommand(title), m_document(document), m_other(std::move(next)), m_isTyping(isTyping)
    {
        const QList<form::Signal>& now = document.m_form.signalList;
        const QList<form::Signal> then = std::exchange(m_other.signalList, {});
        m_head = now.isSharedWith(then) ? now.size() : std::ranges::mismatch(now, then).in1 - now.begin();
        m_tail = std::mismatch(now.rbegin(), now.rend() - m_head, then.rbegin(), then.rend() - m_head).first -
                 now.rbegin();
        m_other.signalList = then.mid(m_head, then.size() - m_head - m_tail);
        m_ready = then;
    }

    void undo() override { redo(); }

    void redo() override
    {
        std::swap(m_document.m_form, m_other);
        const QList<form::Signal> whole = m_other.signalList;
        m_other.signalList = whole.mid(m_head, whole.size() - m_head - m_tail);
        QList<form::Signal>& list = m_document.m_form.signalList;
        if (m_ready) {
            list = *m_ready;
            m_ready.reset();
        } else {
            list = list == m_other.signalList ? whole : whole.first(m_head) + list + whole.last(m_tail);
        }
        m_document.publish();
    }

    int id() const override { return m_isTyping ? 1 : -1; }
    bool mergeWith(const QUndoCommand* next) override { return next->text() == text(); }

private:
    FormDocument& m_document;
    form::AgreementForm m_other;
    std::optional<QList<form::Signal>> m_ready; ///< Spares the first redo() the joining of a long list.
    bool m_isTyping;
    qsizetype m_head = 0;
    qsizetype m_tail = 0;
};

FormDocument::FormDocument() : m_form(form::presets().front().make()) {}

void FormDocument::load(form::AgreementForm loaded)
{
    m_undo.clear();
    m_form = std::move(loaded);
    publish();
}

Result<> FormDocument::edit(const QString& title, const std::function<Result<>(form::AgreementForm&)>& change,
                            bool isTyping)
{
    form::AgreementForm next = m_form;
    return change(next).map([&] {
        if (next != m_form) {
            m_undo.push(new Step(*this, title, std::move(next), isTyping));
        }
    });
}

void FormDocument::publish()
{
    Q_EMIT changed();
    m_checking.start([copy = m_form](const Progress&) { return checkForm(copy); },
                     [this](std::vector<Finding> found) {
                         m_problems = std::move(found);
                         m_byPlace.clear();
                         for (const Finding& problem : m_problems) {
                             const FindingText text = describe(problem);
                             m_byPlace[form::placeOf(problem)] << text.seen + u' ' + text.expected;
                         }
                         Q_EMIT checked();
                     });
}

} // namespace busproof::ui
