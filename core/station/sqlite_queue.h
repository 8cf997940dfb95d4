// The outstation's events in an SQLite file of their own, so that they survive a restart or a crash.
#pragma once

#include "telecontrol/event_queue.h"

#include <memory>

namespace busproof::station {

/// Makes the file if it is missing. It is locked for as long as the queue lives.
Result<std::unique_ptr<telecontrol::EventQueue>> openEventQueue(const QString& path);

/// In the user's data folder, one for each port and first common address.
QString usualQueuePath(std::uint16_t port, std::uint16_t station);

} // namespace busproof::station
