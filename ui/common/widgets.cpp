#include "ui/common/widgets.h"

#include "ui/common/tone_painting.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QPainter>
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

QString askSavePath(QWidget* parent, const QString& title, const QString& filter, const QString& name,
                    const QString& suffix)
{
    QFileDialog dialog(parent, title, name + u'.' + suffix, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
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
