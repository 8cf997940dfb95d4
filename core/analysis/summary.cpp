#include "analysis/summary.h"

#include <algorithm>

namespace busproof {

void Summary::addFindings(const std::vector<Finding>& further)
{
    findings.insert(findings.end(), further.begin(), further.end());
    std::ranges::stable_sort(findings, std::greater(), &Finding::severity);
}

std::optional<PointLabel> Summary::labelOf(const Point& point) const
{
    if (const form::Signal* signal = signalOf(point)) {
        return PointLabel{signal->fullName(), signal->unit, signal->scaled(point.last.type, 1),
                          signal->valueText(point.last.type, point.last.value)};
    }
    if (const auto [map, entry] = entryOf(point); entry != nullptr) {
        return PointLabel{entry->name, entry->isScaled() ? entry->unit : QString(), map->factorOf(*entry),
                          map->valueText(*entry, point.last.value)};
    }
    return point.name.empty() ? std::nullopt : std::optional(PointLabel{qString(point.name)});
}

} // namespace busproof
