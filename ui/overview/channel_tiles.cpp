#include "ui/overview/channel_tiles.h"

#include "analysis/summary_text.h"
#include "report/tones.h"
#include "ui/common/tone_painting.h"

#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace busproof::ui {

class ChannelTileModel : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void setAnalysis(SharedAnalysis analysis)
    {
        beginResetModel();
        m_analysis = std::move(analysis);
        m_tiles = m_analysis->diagnosis.worstFirst();
        endResetModel();
    }

    const ChannelDiagnosis& tile(const QModelIndex& index) const { return *m_tiles.at(index.row()); }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_tiles.size());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
            return {};
        }
        const ChannelDiagnosis& one = tile(index);
        return QStringList{channelTitle(*one.channel), healthText(one.health), one.headline(),
                           channelBrief(*one.channel)}
            .join(u'\n');
    }

private:
    SharedAnalysis m_analysis;
    std::vector<const ChannelDiagnosis*> m_tiles;
};

namespace {

constexpr int tileGap = 4;
constexpr int tilePadding = 10;
constexpr int tileLines = 4;

int tileLineHeight(const QFontMetrics& metrics)
{
    return metrics.height() + 4;
}

class TileDelegate : public QStyledItemDelegate {
public:
    TileDelegate(const ChannelTileModel& model, QListView* view)
        : QStyledItemDelegate(view), m_model(model), m_view(view)
    {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override
    {
        return m_view->gridSize();
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const ChannelDiagnosis& tile = m_model.tile(index);
        const Channel& channel = *tile.channel;
        const Tone tone = toneOf(tile.health);
        const bool isPointedAt = option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_HasFocus);
        const QRect box = option.rect.adjusted(0, 0, -2 * tileGap, -2 * tileGap);

        painter->save();
        painter->setPen(isPointedAt ? option.palette.highlight().color() : option.palette.mid().color());
        painter->setBrush(option.palette.base());
        painter->drawRect(box);
        painter->fillRect(QRect(box.topLeft(), QSize(5, box.height() + 1)), colourOf(tone));

        QRect line(box.left() + tilePadding + 5, box.top() + tilePadding - 2,
                   box.width() - (2 * tilePadding) - 5, tileLineHeight(option.fontMetrics));
        QFont bold = option.font;
        bold.setBold(true);
        const auto write = [&](const QString& text, const QFont& font, const QColor& colour, int indent = 0) {
            painter->setFont(font);
            painter->setPen(colour);
            const QRect room = line.adjusted(indent, 0, 0, 0);
            painter->drawText(room, Qt::AlignVCenter,
                              painter->fontMetrics().elidedText(text, Qt::ElideRight, room.width()));
            line.translate(0, line.height());
        };
        const QColor ink = option.palette.text().color();
        QColor faint = ink;
        faint.setAlpha(175);
        const int mark = line.height() - 2;
        paintToneMark(*painter, QRectF(line.left(), line.top() + 1, mark, mark), tone);
        write(Tr::tr("%1 — channel %2, %3")
                  .arg(healthText(tile.health), QString::number(channel.id), channel.protocol->name.text()),
              bold, ink, mark + 6);
        write(endpointsText(channel), option.font, ink);
        write(tile.headline(), option.font, ink);
        write(channelBrief(channel), option.font, faint);
        painter->restore();
    }

private:
    const ChannelTileModel& m_model;
    QListView* m_view;
};

} // namespace

ChannelTiles::ChannelTiles() : m_model(new ChannelTileModel(this))
{
    setAccessibleName(Tr::tr("Channels"));
    setModel(m_model);
    setItemDelegate(new TileDelegate(*m_model, this));
    setFlow(LeftToRight);
    setWrapping(true);
    setUniformItemSizes(true);
    setResizeMode(Adjust);
    setSelectionMode(NoSelection);
    setFrameShape(NoFrame);
    setMouseTracking(true);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAutoFillBackground(false);
    viewport()->setCursor(Qt::PointingHandCursor);

    const auto choose = [this](const QModelIndex& index) {
        Q_EMIT channelChosen(m_model->tile(index).channel->id);
    };
    connect(this, &QListView::clicked, this, choose);
    connect(this, &QListView::activated, this, choose);
}

void ChannelTiles::setAnalysis(const SharedAnalysis& analysis)
{
    const int place = verticalScrollBar()->value();
    m_model->setAnalysis(analysis);
    layOutTiles();
    doItemsLayout();
    verticalScrollBar()->setValue(place);
}

void ChannelTiles::resizeEvent(QResizeEvent* event)
{
    layOutTiles();
    QListView::resizeEvent(event);
}

// The view is as high as its tiles need, so a small plant leaves the room to what lies below.
void ChannelTiles::layOutTiles()
{
    const int room = width() - verticalScrollBar()->sizeHint().width() - 2;
    const int perRow = std::max(room / (fontMetrics().averageCharWidth() * 56), 1);
    const int height = (tileLines * tileLineHeight(fontMetrics())) + (2 * tilePadding) + (2 * tileGap) - 4;
    const int rows = (m_model->rowCount({}) + perRow - 1) / perRow;
    setGridSize({room / perRow, height});
    setMinimumHeight(std::min(rows, 1) * height);
    setMaximumHeight(rows * height);
}

} // namespace busproof::ui
