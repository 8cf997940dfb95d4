#include "ui/safety/record_view.h"

#include <QFontDatabase>
#include <QPainter>

#include <algorithm>

namespace busproof::ui {

RecordView::RecordView()
{
    setFixedHeight((2 * fontMetrics().height()) + 20);
}

void RecordView::setRecord(const profisafe::FRecord& record)
{
    m_fields = record.fields();
    setAccessibleName(Tr::tr("Record: %1").arg(qString(toHex(record.encode()))));
    update();
}

void RecordView::mark(profisafe::FParameter parameter)
{
    m_marked = parameter;
    update();
}

bool RecordView::isMarked(const profisafe::RecordField& field) const
{
    return std::ranges::count(field.parameters, m_marked) > 0;
}

QString RecordView::markedOctets() const
{
    const auto field = std::ranges::find_if(m_fields, [this](const auto& one) { return isMarked(one); });
    return field == m_fields.end() ? QString() : qString(toHex(field->octets));
}

void RecordView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    QFont digits = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    digits.setPointSizeF(font().pointSizeF() * 1.3);
    digits.setBold(true);
    int left = 0;
    for (const profisafe::RecordField& field : m_fields) {
        const QString octets = qString(toHex(field.octets));
        const int width = std::max(QFontMetrics(digits).horizontalAdvance(octets),
                                   fontMetrics().horizontalAdvance(field.name)) +
                          18;
        const QRect box(left, 0, width, height() - 1);
        const bool marked = isMarked(field);
        painter.setPen(palette().mid().color());
        painter.setBrush(palette().brush(QPalette::Active, marked ? QPalette::Highlight : QPalette::Base));
        painter.drawRect(box);
        painter.setPen(
            palette().color(QPalette::Active, marked ? QPalette::HighlightedText : QPalette::Text));
        painter.setFont(font());
        painter.drawText(box.adjusted(0, 4, 0, 0), Qt::AlignHCenter | Qt::AlignTop, field.name);
        painter.setFont(digits);
        painter.drawText(box.adjusted(0, 0, 0, -4), Qt::AlignHCenter | Qt::AlignBottom, octets);
        left += width;
    }
}

} // namespace busproof::ui
