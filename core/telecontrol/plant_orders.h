// The orders that set and generate the values that a station serves.
#pragma once

#include "base/order.h"
#include "telecontrol/plant.h"

namespace busproof::telecontrol {

std::span<const Verb> plantVerbs();
bool isPlantOrder(const Order& order);
Result<> carryOutOnPlant(const Order& order, Plant& plant);

/// A point that the plant serves.
Result<PointIndex> servedPoint(const Plant& plant, const QString& text);

} // namespace busproof::telecontrol
