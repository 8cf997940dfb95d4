// A Modbus client's line over TCP or a serial port, through Qt SerialBus.
#pragma once

#include "meter/line.h"
#include "station/socket_network.h"
#include "station/traffic_record.h"

class QSerialPort;

namespace busproof::station {

inline constexpr std::uint16_t modbusPort = 502;

struct SerialSettings {
    QString port;
    int baud = 19200;
    QChar parity = u'E';
    int stopBits = 1;
};

/// "HOST[:PORT]", or "/dev/ttyUSB0[:19200[:8E1]]" and "COM3:9600:8N2".
struct LineAddress {
    std::optional<SerialSettings> serial;
    NetworkAddress network;

    static Result<LineAddress> parse(const QString& text, bool isForListening = false);
    QString text() const { return serial ? serial->port : network.text(); }
};

/// `recorder` may be null. It gets the frames as rebuilt from requests and answers, since Qt keeps the octets
/// to itself.
std::unique_ptr<meter::Line> makeSerialBusLine(SocketNetwork& network, const LineAddress& address,
                                               ConnectionRecorder* recorder);

Result<std::unique_ptr<QSerialPort>> openSerialPort(const SerialSettings& settings);

/// A serial line is written down as RTU over TCP to the address 0.0.0.N.
PerSide<Endpoint> endpointsOfSerialLine(const QString& port);

StationProtocol modbusSpoken();

} // namespace busproof::station
