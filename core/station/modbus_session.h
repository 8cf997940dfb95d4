// Live Modbus: polling meters, scanning for units, and the simulated transducer.
#pragma once

#include "station/meter_bank.h"
#include "station/session.h"

namespace busproof::station {

Result<std::unique_ptr<Session>> makePollSession(const PollSetup& setup, const RecordOptions& record);

struct ScanSetup {
    QString address;
    QString units = QStringLiteral("1..247");
    Duration timeout = std::chrono::milliseconds(200);
};
Result<std::unique_ptr<Session>> makeScanSession(const ScanSetup& setup, const RecordOptions& record);

struct ServeSetup {
    QString listen;
    meter::SharedMap map;
    QString units = QStringLiteral("1");
};
Result<std::unique_ptr<Session>> makeServeSession(const ServeSetup& setup, const RecordOptions& record);

} // namespace busproof::station
