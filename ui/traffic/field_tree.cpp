#include "ui/traffic/field_tree.h"

#include "ui/traffic/hex_view.h"

#include <QHeaderView>
#include <QTreeWidget>

namespace busproof::ui {
namespace {

class FieldItem : public QTreeWidgetItem {
public:
    FieldItem(QTreeWidgetItem* parent, const Field& shown, std::size_t ofLayer)
        : QTreeWidgetItem(parent, {shown.label, shown.text}),
          offset(shown.offset),
          size(shown.size),
          layer(ofLayer)
    {}

    std::size_t offset;
    std::size_t size;
    std::size_t layer;
};

} // namespace

FieldTree::FieldTree() : m_tree(new QTreeWidget), m_hex(new HexView)
{
    m_tree->setHeaderLabels({Tr::tr("Field"), Tr::tr("Value")});
    m_tree->setUniformRowHeights(true);
    m_tree->setIndentation(14);
    m_tree->header()->resizeSection(0, 36 * fontMetrics().averageCharWidth());
    addWidget(m_tree);
    addWidget(m_hex);
    setChildrenCollapsible(false);
    setSizes({1000, 1000});
    connect(m_tree, &QTreeWidget::currentItemChanged, this, &FieldTree::markCurrent);
    connect(m_hex, &HexView::octetClicked, this, &FieldTree::selectFieldAt);
}

void FieldTree::setPacket(const std::optional<StoredPacket>& packet, const Summary* summary)
{
    m_tree->clear();
    m_packet = packet ? packet->bytes : ByteBuffer();
    m_layers = packet ? packetLayers(*packet, summary) : std::vector<PacketLayer>();
    m_hex->setBytes(m_packet);
    for (std::size_t layer = 0; layer < m_layers.size(); ++layer) {
        addField(m_tree->invisibleRootItem(), m_layers[layer].field, layer);
        if (!m_layers[layer].reassembled.empty()) {
            m_tree->topLevelItem(static_cast<int>(layer))
                ->setText(0, Tr::tr("%1 (reassembled)").arg(m_layers[layer].field.label));
        }
    }
    // The industrial frames are what the user came for, so the first is opened and marked.
    if (packet && !packet->frames.empty()) {
        QTreeWidgetItem* first =
            m_tree->topLevelItem(static_cast<int>(m_layers.size() - packet->frames.size()));
        first->setExpanded(true);
        m_tree->setCurrentItem(first);
    }
}

void FieldTree::addField(QTreeWidgetItem* parent, const Field& field, std::size_t layer)
{
    auto* item = new FieldItem(parent, field, layer);
    for (const Field& child : field.children) {
        addField(item, child, layer);
    }
}

void FieldTree::markCurrent()
{
    if (const auto* item = dynamic_cast<const FieldItem*>(m_tree->currentItem())) {
        const ByteBuffer& own = m_layers.at(item->layer).reassembled;
        m_hex->setBytes(own.empty() ? m_packet : own, item->offset, item->size);
    }
}

void FieldTree::selectFieldAt(std::size_t offset)
{
    const auto* current = dynamic_cast<const FieldItem*>(m_tree->currentItem());
    const bool showsPacket = current == nullptr || m_layers.at(current->layer).reassembled.empty();
    FieldItem* smallest = nullptr;
    for (QTreeWidgetItemIterator entry(m_tree); *entry != nullptr; ++entry) {
        auto* item = dynamic_cast<FieldItem*>(*entry);
        const bool isShown =
            showsPacket ? m_layers.at(item->layer).reassembled.empty() : item->layer == current->layer;
        if (isShown && offset >= item->offset && offset < item->offset + item->size &&
            (smallest == nullptr || item->size < smallest->size)) {
            smallest = item;
        }
    }
    if (smallest != nullptr) {
        m_tree->setCurrentItem(smallest);
    }
}

} // namespace busproof::ui
