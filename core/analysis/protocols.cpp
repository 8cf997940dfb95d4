#include "analysis/protocols.h"

#include "dualbus/protocol.h"
#include "ethercat/monitor.h"
#include "form/form_monitor.h"
#include "fsoe/connection_monitor.h"
#include "iec104/monitor.h"
#include "iec104/protocol.h"
#include "modbus/monitor.h"
#include "modbus/protocol.h"
#include "profinet/protocol.h"
#include "profisafe/protocol.h"

#include <algorithm>

namespace busproof {
namespace {

std::unique_ptr<StreamMonitor> makeIec104Monitor(MonitorSink& sink, const AnalysisOptions& options,
                                                 const Channel& channel, bool fromStart)
{
    if (const form::Agreement* agreed = form::agreementFor(options.forms, channel.endpoints.b)) {
        return form::makeFormMonitor(sink, *agreed, options.iec104, fromStart);
    }
    return std::make_unique<iec104::Monitor>(sink, options.iec104, fromStart);
}

template <modbus::Framing Kind>
std::unique_ptr<StreamMonitor> makeModbusMonitor(MonitorSink& sink, const AnalysisOptions& options,
                                                 const Channel& channel, bool fromStart)
{
    if (!options.maps.empty()) {
        return meter::makeMapMonitor(sink, options.maps, channel.endpoints.b, Kind, fromStart);
    }
    return std::make_unique<modbus::Monitor>(sink, Kind, fromStart);
}

} // namespace

std::span<const MonitoredProtocol> monitoredProtocols()
{
    using modbus::Framing;
    static const auto protocols = std::to_array<MonitoredProtocol>({
        {&iec104::protocol(), makeIec104Monitor},
        {&modbus::protocol(Framing::Tcp), makeModbusMonitor<Framing::Tcp>},
        {&modbus::protocol(Framing::Rtu), makeModbusMonitor<Framing::Rtu>},
    });
    return protocols;
}

const Protocol* findProtocol(std::string_view framing)
{
    for (const MonitoredProtocol& entry : monitoredProtocols()) {
        if (entry.protocol->framing == framing) {
            return entry.protocol;
        }
    }
    for (const Protocol* protocol :
         {&profinet::protocol(), &profisafe::protocol(3), &profisafe::protocol(4), &ethercat::protocol(),
          &fsoe::protocol(), &dualbus::stormProtocol(), &dualbus::redundancyProtocol(false),
          &dualbus::redundancyProtocol(true)}) {
        if (protocol->framing == framing) {
            return protocol;
        }
    }
    return nullptr;
}

bool isUsualPort(std::uint16_t port)
{
    return port != 0 && std::ranges::any_of(monitoredProtocols(), [port](const MonitoredProtocol& entry) {
               return entry.protocol->usualPort == port;
           });
}

} // namespace busproof
