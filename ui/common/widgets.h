// Small widgets that every page uses.
#pragma once

#include "tables/table.h"

#include <QFrame>

class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;
class QSplitter;

namespace busproof::ui {

/// It wraps, and never takes its text for markup.
QLabel* plainLabel(const QString& text = {});
QLabel* headingLabel(const QString& text = {}, double scale = 1.25);

/// The widgets share the room in the proportions given.
QSplitter* splitterOf(Qt::Orientation orientation, std::initializer_list<std::pair<QWidget*, int>> parts);

QPushButton* buttonFor(const QString& text, QObject* context, const std::function<void()>& action);

QLineEdit* lineFor(const char* name, const QString& hint);
/// `text` has %1 where the number stands.
QSpinBox* spinFor(const QString& text, int lowest, int highest, int value);
/// Side by side. Lines of text take the room that is left.
QWidget* rowOf(std::initializer_list<QWidget*> widgets);
QWidget* settingRows(std::initializer_list<std::pair<QString, QWidget*>> rows);

/// Does not block. Cancel is the default, so Enter alone confirms nothing.
void askToConfirm(QWidget* parent, const QString& question, const QString& yes,
                  const std::function<void()>& then);

/// A list with a row of buttons under it.
QWidget* withButtons(QWidget* list, std::initializer_list<QPushButton*> buttons);

/// Names with their values, two to a line.
class FactsView : public QWidget {
public:
    FactsView();

    void setFacts(const std::vector<std::pair<QString, QString>>& facts);

private:
    std::vector<std::pair<QLabel*, QLabel*>> m_labels;
};

/// Asks where to save, and adds `suffix` if the user leaves it out. A filter such as "CSV (*.csv)" brings its
/// own. Empty if cancelled.
QString askSavePath(QWidget* parent, const QString& title, const QString& filter, const QString& name,
                    const QString& suffix);

/// A headline and a line of detail beside a tone's mark.
class StatusBanner : public QFrame {
public:
    explicit StatusBanner(double headlineScale);

    void setStatus(Tone tone, const QString& headline, const QString& detail);

    /// Puts a button or the like at the right end.
    void addWidget(QWidget* widget);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Unknown;
    QLabel* m_headline;
    QLabel* m_detail;
};

} // namespace busproof::ui
