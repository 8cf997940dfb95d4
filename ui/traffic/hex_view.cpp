#include "ui/traffic/hex_view.h"

#include "base/text.h"

#include <QAction>
#include <QClipboard>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace busproof::ui {
namespace {

constexpr std::size_t octetsPerLine = 16;
constexpr std::size_t hexColumn = 6;
constexpr std::size_t letterColumn = hexColumn + (3 * octetsPerLine) + 2;
constexpr std::size_t lettersPerLine = letterColumn + octetsPerLine + 1;

} // namespace

HexView::HexView()
{
    setAccessibleName(Tr::tr("Octets"));
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    auto* copy = new QAction(Tr::tr("Copy as hex"), this);
    copy->setShortcut(QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    connect(copy, &QAction::triggered, this, [this] {
        QGuiApplication::clipboard()->setText(qString(toHex(m_markedCount > 0 ? marked() : Bytes(m_bytes))));
    });
    addAction(copy);
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void HexView::setBytes(ByteBuffer bytes, std::size_t markedFrom, std::size_t markedCount)
{
    m_bytes = std::move(bytes);
    m_markedFrom = std::min(markedFrom, m_bytes.size());
    m_markedCount = std::min(markedCount, m_bytes.size() - m_markedFrom);
    updateScrollRange();
    const auto line = static_cast<int>(m_markedFrom / octetsPerLine);
    QScrollBar* bar = verticalScrollBar();
    if (line < bar->value() || line >= bar->value() + bar->pageStep()) {
        bar->setValue(line - 1);
    }
    viewport()->update();
}

int HexView::lineHeight() const
{
    return fontMetrics().height() + 2;
}

void HexView::updateScrollRange()
{
    const auto lines = static_cast<int>((m_bytes.size() + octetsPerLine - 1) / octetsPerLine);
    const int visible = std::max(viewport()->height() / lineHeight(), 1);
    verticalScrollBar()->setPageStep(visible);
    verticalScrollBar()->setRange(0, std::max(lines - visible, 0));
    horizontalScrollBar()->setPageStep(viewport()->width());
    horizontalScrollBar()->setRange(
        0, std::max(qRound(cell(0, 0, lettersPerLine).width()) - viewport()->width(), 0));
}

QRectF HexView::cell(std::size_t line, std::size_t column, std::size_t letters) const
{
    const double letterWidth = QFontMetricsF(font()).horizontalAdvance(u'0');
    return {((static_cast<double>(column) + 0.5) * letterWidth) - horizontalScrollBar()->value(),
            (static_cast<double>(line) - verticalScrollBar()->value()) * lineHeight(),
            static_cast<double>(letters) * letterWidth, static_cast<double>(lineHeight())};
}

QRectF HexView::hexCell(std::size_t offset) const
{
    const std::size_t place = offset % octetsPerLine;
    return cell(offset / octetsPerLine, hexColumn - 1 + (3 * place) + (place / 8), 3);
}

QRectF HexView::letterCell(std::size_t offset) const
{
    return cell(offset / octetsPerLine, letterColumn + (offset % octetsPerLine), 1);
}

void HexView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    const std::size_t first = octetsPerLine * verticalScrollBar()->value();
    const std::size_t end =
        std::min(m_bytes.size(), first + (octetsPerLine * (verticalScrollBar()->pageStep() + 1)));
    for (std::size_t offset = first; offset < end; ++offset) {
        if (offset % octetsPerLine == 0) {
            painter.setPen(palette().placeholderText().color());
            painter.drawText(cell(offset / octetsPerLine, 0, 5), Qt::AlignVCenter,
                             QString::asprintf("%04zX", offset));
        }
        const bool isMarked = offset >= m_markedFrom && offset < m_markedFrom + m_markedCount;
        if (isMarked) {
            painter.fillRect(hexCell(offset), palette().brush(QPalette::Active, QPalette::Highlight));
            painter.fillRect(letterCell(offset), palette().brush(QPalette::Active, QPalette::Highlight));
        }
        const std::uint8_t octet = m_bytes[offset];
        painter.setPen(
            palette().color(QPalette::Active, isMarked ? QPalette::HighlightedText : QPalette::Text));
        painter.drawText(hexCell(offset), Qt::AlignCenter, QString::asprintf("%02X", octet));
        painter.drawText(letterCell(offset), Qt::AlignCenter,
                         QString(octet >= 0x20 && octet < 0x7F ? QChar(octet) : QChar(u'·')));
    }
}

void HexView::resizeEvent(QResizeEvent* /*event*/)
{
    updateScrollRange();
}

void HexView::mousePressEvent(QMouseEvent* event)
{
    const std::size_t first =
        octetsPerLine * (verticalScrollBar()->value() + (event->pos().y() / lineHeight()));
    for (std::size_t offset = first; offset < std::min(first + octetsPerLine, m_bytes.size()); ++offset) {
        if (event->button() == Qt::LeftButton &&
            (hexCell(offset).contains(event->position()) || letterCell(offset).contains(event->position()))) {
            Q_EMIT octetClicked(offset);
            return;
        }
    }
}

} // namespace busproof::ui
