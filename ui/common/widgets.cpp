#include "ui/common/widgets.h"

#include "ui/common/tone_painting.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPainter>
#include <QPushButton>
#include <QSpinBox>
#include <QSplitter>

namespace busproof::ui {
namespace {

constexpr int bannerMarkSize = 26;
constexpr int bannerMargin = 12;

} // namespace

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QLabel* headingLabel(const QString& text, double scale)
{
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QSplitter* splitterOf(Qt::Orientation orientation, std::initializer_list<std::pair<QWidget*, int>> parts)
{
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const auto& [widget, share] : parts) {
        splitter->addWidget(widget);
        sizes << share * 1000;
    }
    splitter->setSizes(sizes);
    return splitter;
}

QPushButton* buttonFor(const QString& text, QObject* context, const std::function<void()>& action)
{
    auto* button = new QPushButton(text);
    QObject::connect(button, &QPushButton::clicked, context, action);
    return button;
}

QLineEdit* lineFor(const char* name, const QString& hint)
{
    auto* line = new QLineEdit;
    line->setObjectName(name);
    line->setPlaceholderText(hint);
    line->setAccessibleDescription(hint);
    return line;
}

QSpinBox* spinFor(const QString& text, int lowest, int highest, int value)
{
    auto* spin = new QSpinBox;
    spin->setPrefix(text.section("%1", 0, 0));
    spin->setSuffix(text.section("%1", 1));
    spin->setRange(lowest, highest);
    spin->setValue(value);
    return spin;
}

QWidget* rowOf(std::initializer_list<QWidget*> widgets)
{
    auto* all = new QWidget;
    auto* row = new QHBoxLayout(all);
    row->setContentsMargins({});
    for (QWidget* widget : widgets) {
        row->addWidget(widget, qobject_cast<QLineEdit*>(widget) != nullptr ? 1 : 0);
    }
    row->addStretch();
    return all;
}

QWidget* settingRows(std::initializer_list<std::pair<QString, QWidget*>> rows)
{
    auto* all = new QWidget;
    auto* form = new QFormLayout(all);
    form->setContentsMargins({});
    for (const auto& [label, field] : rows) {
        form->addRow(label, field);
    }
    return all;
}

void askToConfirm(QWidget* parent, const QString& question, const QString& yes,
                  const std::function<void()>& then)
{
    auto* box =
        new QMessageBox(QMessageBox::Warning, Tr::tr("Confirm"), question, QMessageBox::Cancel, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(box->addButton(yes, QMessageBox::AcceptRole), &QPushButton::clicked, parent, then);
    box->setDefaultButton(QMessageBox::Cancel);
    box->open();
}

QWidget* withButtons(QWidget* list, std::initializer_list<QPushButton*> buttons)
{
    auto* row = new QHBoxLayout;
    for (QPushButton* button : buttons) {
        row->addWidget(button);
    }
    auto* both = new QWidget;
    auto* column = new QVBoxLayout(both);
    column->setContentsMargins(0, 4, 0, 0);
    column->addWidget(list);
    column->addLayout(row);
    return both;
}

FactsView::FactsView()
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(12);
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(1, 1);
    grid->setColumnStretch(3, 1);
}

void FactsView::setFacts(const std::vector<std::pair<QString, QString>>& facts)
{
    for (auto place = static_cast<int>(m_labels.size()); place < std::ssize(facts); ++place) {
        const auto& [name, value] = m_labels.emplace_back(headingLabel({}, 1), plainLabel());
        name->setWordWrap(false);
        value->setWordWrap(false);
        qobject_cast<QGridLayout*>(layout())->addWidget(name, place / 2, 2 * (place % 2));
        qobject_cast<QGridLayout*>(layout())->addWidget(value, place / 2, (2 * (place % 2)) + 1);
    }
    for (std::size_t place = 0; place < m_labels.size(); ++place) {
        constexpr qsizetype longestValue = 64;
        const auto [name, value] = place < facts.size() ? facts[place] : std::pair<QString, QString>();
        m_labels[place].first->setText(name);
        m_labels[place].second->setText(
            value.size() > longestValue ? value.left(longestValue) + QStringLiteral("…") : value);
    }
}

QString askSavePath(QWidget* parent, const QString& title, const QString& filter, const QString& name,
                    const QString& suffix)
{
    QFileDialog dialog(parent, title, filter.contains(";;") ? name : name + u'.' + suffix, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&dialog](const QString& chosen) {
        dialog.setDefaultSuffix(chosen.section(u'.', -1).chopped(1));
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

StatusBanner::StatusBanner(double headlineScale)
    : m_headline(headingLabel({}, headlineScale)), m_detail(plainLabel())
{
    auto* texts = new QVBoxLayout;
    texts->setSpacing(2);
    texts->addWidget(m_headline);
    texts->addWidget(m_detail);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins((2 * bannerMargin) + bannerMarkSize, 8, bannerMargin, 8);
    row->addLayout(texts, 1);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
}

void StatusBanner::setStatus(Tone tone, const QString& headline, const QString& detail)
{
    m_tone = tone;
    m_headline->setText(headline);
    m_detail->setText(detail);
    m_detail->setVisible(!detail.isEmpty());
    update();
}

void StatusBanner::addWidget(QWidget* widget)
{
    layout()->addWidget(widget);
}

void StatusBanner::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor tint = colourOf(m_tone);
    painter.setPen(tint);
    tint.setAlpha(36);
    painter.setBrush(tint);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    paintToneMark(painter,
                  QRectF(bannerMargin, (height() - bannerMarkSize) / 2.0, bannerMarkSize, bannerMarkSize),
                  m_tone);
}

} // namespace busproof::ui
