// All the meters that one run polls, on their lines.
#pragma once

#include "meter/map_monitor.h"
#include "meter/poller.h"
#include "station/serial_bus_line.h"

namespace busproof::station {

struct PollSetup {
    /// Each "ADDRESS [unit=1,2] [period=S] [map=FILE]"; what it leaves out comes from below.
    QStringList devices;
    meter::SharedMap map;
    QString units = QStringLiteral("1");
    Duration period = std::chrono::seconds(1);
    meter::PollTiming timing;
};

/// "1,2,5..9"
Result<std::set<std::uint8_t>> parseUnits(const QString& text);

class MeterBank {
public:
    struct Polled {
        meter::Poller* poller = nullptr;
        meter::Meter* meter = nullptr;
    };

    Result<> begin(const PollSetup& setup, SocketNetwork& network, Journal& journal,
                   ConnectionRecorder* recorder);
    void stop();

    const std::vector<Polled>& meters() const { return m_meters; }
    /// The one that the order's `link` counts to, from 1.
    Result<std::size_t> chosenBy(const Order& order) const;
    /// For the analysis of its own traffic.
    const std::vector<meter::MapUse>& mapUses() const { return m_uses; }
    std::int64_t roundsOfAll() const;

private:
    std::map<QString, std::unique_ptr<meter::Poller>> m_pollers;
    std::vector<Polled> m_meters;
    std::vector<meter::MapUse> m_uses;
};

} // namespace busproof::station
