// Finds what a user would see in a window.
#pragma once

#include <QAbstractButton>
#include <QLabel>
#include <QTableView>
#include <QTest>

#include <stdexcept>

namespace busproof::test {

/// The first visible one, or the one with this object name.
template <typename Widget>
Widget& visible(const QWidget& window, const QString& name = {})
{
    for (Widget* widget : window.findChildren<Widget*>(name)) {
        if (widget->isVisible()) {
            return *widget;
        }
    }
    throw std::runtime_error("no visible widget " + name.toStdString());
}

/// The text of all visible labels.
inline QString labelsOf(const QWidget& window)
{
    QString text;
    for (const QLabel* label : window.findChildren<QLabel*>()) {
        text += label->isVisible() ? label->text() + u'\n' : QString();
    }
    return text;
}

/// Waits for work in the background to put the words in a label.
inline bool comesToShow(const QWidget& window, const QString& words)
{
    return QTest::qWaitFor([&] { return labelsOf(window).contains(words); }, 60'000);
}

inline void clickButton(const QWidget& window, const QString& text)
{
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->text() == text) {
            QTest::mouseClick(button, Qt::LeftButton);
            return;
        }
    }
    throw std::runtime_error("no visible button " + text.toStdString());
}

inline QTableView& tableNamed(const QWidget& window, const QString& name)
{
    return *visible<QWidget>(window, name).findChild<QTableView*>();
}

} // namespace busproof::test
