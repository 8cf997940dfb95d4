// busproof modbus poll, set-time, scan, serve and map.
#pragma once

#include "app/cli/command.h"
#include "station/meter_bank.h"

namespace busproof::cli {

struct PollArguments {
    QStringList devices;
    QString map;
    QStringList units;
    QString period;
    QString timeout;
    std::optional<std::uint32_t> retries;
};

void addPollOptions(Command& command, PollArguments& arguments);
Result<station::PollSetup> pollSetupOf(const PollArguments& arguments);

void addModbusCommands(Command& program);

} // namespace busproof::cli
