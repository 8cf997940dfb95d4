#include "tables/table.h"

#include <algorithm>

namespace busproof {

Cell numberCell(std::int64_t number)
{
    return {QString::number(number), static_cast<double>(number)};
}

Cell durationCell(Duration duration)
{
    return {durationText(duration), toSeconds(duration)};
}

Cell timeCell(Timestamp time)
{
    return {qString(dateTimeText(time)), toSeconds(time.time_since_epoch())};
}

Cell packetCell(PacketNumber packet)
{
    return packet == 0 ? Cell{} : numberCell(packet);
}

bool sortsBefore(const Cell& left, const Cell& right)
{
    if (left.order && right.order) {
        return std::strong_order(*left.order, *right.order) < 0; // NaN has its place too.
    }
    if (left.order || right.order) {
        return left.order.has_value();
    }
    return left.text.compare(right.text, Qt::CaseInsensitive) < 0;
}

bool containsWord(const Row& row, const QString& word)
{
    return std::ranges::any_of(
        row, [&](const Cell& cell) { return cell.text.contains(word, Qt::CaseInsensitive); });
}

} // namespace busproof
