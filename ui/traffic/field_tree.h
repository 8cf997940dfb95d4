// The fields of one packet beside its octets. Choosing in either marks the other.
#pragma once

#include "traffic/packet_view.h"

#include <QSplitter>

class QTreeWidget;
class QTreeWidgetItem;

namespace busproof::ui {

class HexView;

class FieldTree : public QSplitter {
public:
    FieldTree();

    void setPacket(const std::optional<StoredPacket>& packet, const Summary* summary = nullptr);

private:
    void addField(QTreeWidgetItem* parent, const Field& field, std::size_t layer);
    void markCurrent();
    void selectFieldAt(std::size_t offset);

    ByteBuffer m_packet;
    std::vector<PacketLayer> m_layers;
    QTreeWidget* m_tree;
    HexView* m_hex;
};

} // namespace busproof::ui
