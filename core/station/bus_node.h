// A node of the duplicated bus on two real interfaces. It sends numbered telegrams, and checks those that it
// gets.
#pragma once

#include "base/order.h"

#include <QJsonObject>

namespace busproof::station {

const Verb& busNodeVerb();

struct BusNodeResult {
    QString text;
    QJsonObject json;
    bool isFault = false; ///< A telegram was not confirmed, or came twice or out of order.
};

/// Until its duration is over, or `goesOn` says no.
Result<BusNodeResult> runBusNode(const Order& order, const std::function<void()>& onListening,
                                 const std::function<bool()>& goesOn);

} // namespace busproof::station
