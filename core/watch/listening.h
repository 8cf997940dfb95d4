// Runs a watch on real interfaces.
#pragma once

#include "base/order.h"
#include "watch/watch.h"

namespace busproof {

/// The settings of a watch, for the command line and the window's dialog alike.
const Verb& listeningVerb();

/// Listens on `interfaces` until `goesOn` says no. `settings` brings the project, the papers and the
/// listener.
Result<StoredAnalysis> listenOn(const QStringList& interfaces, const Order& order, WatchSettings settings,
                                const std::function<void()>& onListening,
                                const std::function<bool()>& goesOn);

} // namespace busproof
