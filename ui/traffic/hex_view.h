// Octets in hex and as text, with one stretch marked.
#pragma once

#include "base/bytes.h"

#include <QAbstractScrollArea>

namespace busproof::ui {

class HexView : public QAbstractScrollArea {
    Q_OBJECT

public:
    HexView();

    void setBytes(ByteBuffer bytes, std::size_t markedFrom = 0, std::size_t markedCount = 0);
    Bytes marked() const { return Bytes(m_bytes).subspan(m_markedFrom, m_markedCount); }

Q_SIGNALS:
    void octetClicked(std::size_t offset);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    /// `column` counts letters.
    QRectF cell(std::size_t line, std::size_t column, std::size_t letters) const;
    QRectF hexCell(std::size_t offset) const;
    QRectF letterCell(std::size_t offset) const;
    int lineHeight() const;
    void updateScrollRange();

    ByteBuffer m_bytes;
    std::size_t m_markedFrom = 0;
    std::size_t m_markedCount = 0;
};

} // namespace busproof::ui
