// Small widgets that every page uses.
#pragma once

#include "tables/table.h"

#include <QFrame>

class QLabel;
class QSplitter;

namespace busproof::ui {

/// It wraps, and never takes its text for markup.
QLabel* plainLabel(const QString& text = {});
QLabel* headingLabel(const QString& text = {}, double scale = 1.25);

/// The widgets share the room in the proportions given.
QSplitter* splitterOf(Qt::Orientation orientation, std::initializer_list<std::pair<QWidget*, int>> parts);

/// Asks where to save, and adds `suffix` if the user leaves it out. Empty if cancelled.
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
