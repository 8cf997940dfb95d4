#include "station/serial_bus_line.h"

#include "modbus/protocol.h"
#include "modbus/roles.h"

#include <QDataStream>
#include <QModbusRtuSerialClient>
#include <QModbusTcpClient>
#include <QNetworkProxy>
#include <QRegularExpression>
#include <QSerialPort>
#include <QTcpSocket>

namespace busproof::station {

using namespace std::chrono_literals;

namespace {

QSerialPort::Parity parityOf(const SerialSettings& settings)
{
    if (settings.parity == u'N') {
        return QSerialPort::NoParity;
    }
    return settings.parity == u'E' ? QSerialPort::EvenParity : QSerialPort::OddParity;
}

modbus::Framing framingOf(Bytes frame)
{
    ByteReader reader(frame);
    reader.skip(2);
    return reader.u32be() + 6 == frame.size() ? modbus::Framing::Tcp : modbus::Framing::Rtu;
}

class SerialBusLine final : public meter::Line {
public:
    SerialBusLine(SocketNetwork& network, LineAddress address, ConnectionRecorder* recorder)
        : m_network(network), m_address(std::move(address)), m_recorder(recorder)
    {
        m_backstop.setSingleShot(true);
        // Qt stops its own timer at the first octets of an answer, and would wait for ever for the rest.
        QObject::connect(&m_backstop, &QTimer::timeout,
                         [this] { tell([this] { m_listener->lineLost(Tr::tr("an answer broke off")); }); });
    }
    Q_DISABLE_COPY_MOVE(SerialBusLine)
    ~SerialBusLine() override { release(); }

    QString name() const override { return m_address.text(); }
    bool isSerial() const override { return m_address.serial.has_value(); }
    void close() override { release(); }

    void open(meter::LineListener& listener) override
    {
        m_listener = &listener;
        m_client = makeClient();
        m_client->setNumberOfRetries(0);
        QObject::connect(m_client.get(), &QModbusDevice::stateChanged, &m_backstop,
                         [this](QModbusDevice::State state) {
                             if (state == QModbusDevice::ConnectedState) {
                                 tell([this] { announce(); });
                             } else if (state == QModbusDevice::UnconnectedState) {
                                 tell([this] { lose(); });
                             }
                         });
        QObject::connect(m_client.get(), &QModbusDevice::errorOccurred, &m_backstop,
                         [this] { tell([this] { lose(); }); });
        if (!m_client->connectDevice()) {
            tell([this] { lose(); });
        }
    }

    void send(std::uint8_t unit, Bytes pdu, Duration timeout) override
    {
        const auto limit = std::chrono::ceil<std::chrono::milliseconds>(timeout);
        m_client->setTimeout(static_cast<int>(limit.count()));
        const QModbusRequest request(
            static_cast<QModbusPdu::FunctionCode>(pdu.front()),
            QByteArray(reinterpret_cast<const char*>(pdu.data()) + 1, std::ssize(pdu) - 1));
        QModbusReply* reply = m_client->sendRawRequest(request, unit);
        if (reply == nullptr) {
            return tell([this] { lose(); });
        }
        ++m_transaction;
        record(modbus::client, unit, pdu);
        m_backstop.start((2 * limit) + 1s);

        QObject::connect(reply, &QModbusReply::finished, &m_backstop,
                         [this, reply, unit] { tell([this, reply, unit] { deliver(reply, unit); }); });
    }

private:
    std::unique_ptr<QModbusClient> makeClient() const
    {
        if (const auto& serial = m_address.serial) {
            auto client = std::make_unique<QModbusRtuSerialClient>();
            client->setConnectionParameter(QModbusDevice::SerialPortNameParameter, serial->port);
            client->setConnectionParameter(QModbusDevice::SerialBaudRateParameter, serial->baud);
            client->setConnectionParameter(QModbusDevice::SerialParityParameter, parityOf(*serial));
            client->setConnectionParameter(QModbusDevice::SerialStopBitsParameter, serial->stopBits);
            return client;
        }
        auto client = std::make_unique<QModbusTcpClient>();
        const QString host = m_address.network.text().section(u':', 0, -2);
        client->setConnectionParameter(QModbusDevice::NetworkAddressParameter, host);
        client->setConnectionParameter(QModbusDevice::NetworkPortParameter, m_address.network.port);
        if (auto* socket = qobject_cast<QTcpSocket*>(client->device())) {
            socket->setProxy(QNetworkProxy::NoProxy);
        }
        return client;
    }

    /// Later, and only if the same connection is still there.
    void tell(const std::function<void()>& news)
    {
        QMetaObject::invokeMethod(
            &m_backstop,
            [this, news, generation = m_generation] {
                if (generation == m_generation) {
                    m_network.readClock();
                    news();
                }
            },
            Qt::QueuedConnection);
    }

    void announce()
    {
        const auto* socket = qobject_cast<QTcpSocket*>(m_client->device());
        m_connection = m_network.newConnectionId();
        if (m_recorder != nullptr) {
            m_recorder->opened(m_connection,
                               socket != nullptr ? endpointsOf(*socket, Side::A)
                                                 : endpointsOfSerialLine(name()),
                               m_network.evenTime());
        }
        m_listener->lineOpened();
    }

    void lose()
    {
        const QString why = m_client->device()->errorString();
        m_listener->lineLost(m_client->error() == QModbusDevice::NoError
                                 ? Tr::tr("the other side closed the connection")
                                 : why);
    }

    void deliver(QModbusReply* reply, std::uint8_t unit)
    {
        const QModbusResponse response = reply->rawResult();
        const bool isAborted = reply->error() == QModbusDevice::ReplyAbortedError;
        // Now, as the listener may close the line, which would delete it too.
        delete reply;
        if (isAborted) {
            return lose();
        }
        m_backstop.stop();
        // Streamed, since Qt keeps an exception's code as a value that its own enumeration does not have.
        QByteArray pdu;
        if (response.dataSize() > 0) {
            QDataStream stream(&pdu, QIODevice::WriteOnly);
            stream << response;
            record(modbus::server, unit, bytesOf(pdu));
        }
        m_listener->answered(bytesOf(pdu));
    }

    void record(Side sender, std::uint8_t unit, Bytes pdu)
    {
        if (m_recorder != nullptr) {
            m_recorder->frame(m_connection, sender,
                              modbus::encodeAdu(isSerial() ? modbus::Framing::Rtu : modbus::Framing::Tcp,
                                                {m_transaction, unit, pdu}),
                              m_network.evenTime());
        }
    }

    void release()
    {
        if (m_recorder != nullptr) {
            m_recorder->closed(m_connection, Side::A, m_network.evenTime());
        }
        m_backstop.stop();
        m_client.reset();
        ++m_generation;
    }

    SocketNetwork& m_network;
    LineAddress m_address;
    ConnectionRecorder* m_recorder;
    meter::LineListener* m_listener = nullptr;
    QTimer m_backstop;
    std::unique_ptr<QModbusClient> m_client;
    int m_generation = 0;
    ConnectionId m_connection = 0;
    std::uint16_t m_transaction = 0;
};

} // namespace

Result<LineAddress> LineAddress::parse(const QString& text, bool isForListening)
{
    static const QRegularExpression isSerial(QStringLiteral(R"(^(?:\.{0,2}/|COM\d+(?::|$)))"),
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression serial(
        QStringLiteral(R"(^(.+?)(?::([1-9]\d{2,6})(?::8([NEO])([12]))?)?$)"),
        QRegularExpression::CaseInsensitiveOption);
    if (!text.contains(isSerial)) {
        return (isForListening ? NetworkAddress::parseListening : NetworkAddress::parse)(text, modbusPort)
            .map([](const NetworkAddress& address) { return LineAddress{{}, address}; });
    }
    const QRegularExpressionMatch match = serial.match(text);
    SerialSettings settings{match.captured(1)};
    settings.baud = match.hasCaptured(2) ? match.captured(2).toInt() : settings.baud;
    if (match.hasCaptured(3)) {
        settings.parity = match.captured(3).toUpper().front();
        settings.stopBits = match.captured(4).toInt();
    }
    return LineAddress{settings};
}

std::unique_ptr<meter::Line> makeSerialBusLine(SocketNetwork& network, const LineAddress& address,
                                               ConnectionRecorder* recorder)
{
    return std::make_unique<SerialBusLine>(network, address, recorder);
}

Result<std::unique_ptr<QSerialPort>> openSerialPort(const SerialSettings& settings)
{
    auto port = std::make_unique<QSerialPort>(settings.port);
    port->setBaudRate(settings.baud);
    port->setParity(parityOf(settings));
    port->setStopBits(static_cast<QSerialPort::StopBits>(settings.stopBits));
    if (!port->open(QIODevice::ReadWrite)) {
        return failure(settings.port, port->errorString());
    }
    return port;
}

PerSide<Endpoint> endpointsOfSerialLine(const QString& port)
{
    return {{{}, 1}, {{0, 1 + (qChecksum(port.toUtf8()) % 254U)}, modbusPort}};
}

StationProtocol modbusSpoken()
{
    return {[](Bytes frame) -> const Protocol& { return modbus::protocol(framingOf(frame)); },
            [](Bytes octets) {
                const FrameExtent extent =
                    modbus::measureAdu(modbus::Framing::Tcp, modbus::client, octets, Footing::InStep);
                return extent.kind == FrameExtent::Kind::NoFrame ? std::min<std::size_t>(octets.size(), 1400)
                                                                 : extent.size;
            },
            [](Bytes frame) {
                const std::size_t place = modbus::pduOffset(framingOf(frame)) - 1;
                return place < frame.size() ? std::optional<std::uint16_t>(frame[place]) : std::nullopt;
            }};
}

} // namespace busproof::station
