#include "meter/meter_server.h"
#include "station/meter_tables.h"
#include "station/modbus_session.h"

#include <QSerialPort>

namespace busproof::station {

namespace {

class ServeSession final : public Session {
public:
    ServeSession() : Session(modbusSpoken()) {}

    Result<> begin(const ServeSetup& setup, const RecordOptions& record)
    {
        const auto address = LineAddress::parse(setup.listen, true);
        const auto units = parseUnits(setup.units);
        if (!address || !units) {
            return failure(address ? units.error() : address.error());
        }
        if (const auto problems = setup.map->problems(); !problems.empty()) {
            return failure(Tr::tr("the map cannot be used: %1").arg(problems.front().second));
        }
        m_server.emplace(network(), static_cast<Journal&>(*this), setup.map, *units);
        return beginRecord(record, {.maps = {{setup.map}}})
            .and_then(
                [&] { return address->serial ? servePort(*address->serial) : serveSocket(address->network); })
            .map([&] {
                step({wall(), wall(), m_place, Tr::tr("listening"),
                      Tr::tr("%1, as unit %2").arg(setup.map->name, setup.units)});
            });
    }

    std::vector<const Verb*> verbs() const override { return withOwnVerbs(meter::MeterServer::verbs()); }
    Result<Question> questionOf(const Order& /*order*/) const override { return Question(); }
    bool isReady() const override { return true; }
    Result<> achievement(bool /*isOver*/) const override { return {}; }
    Result<> health() const override
    {
        return m_port && m_port->error() == QSerialPort::ResourceError
                   ? failure(m_place, m_port->errorString())
                   : Result<>();
    }

private:
    Result<> serveSocket(const NetworkAddress& address)
    {
        return network().listen(*m_server, address).map([&](std::uint16_t port) {
            m_place = NetworkAddress{address.host, port}.text();
        });
    }

    Result<> servePort(const SerialSettings& settings)
    {
        return openSerialPort(settings).map([&](std::unique_ptr<QSerialPort> port) {
            m_port = std::move(port);
            m_place = settings.port;
            const ConnectionId connection = network().newConnectionId();
            recorder().opened(connection, endpointsOfSerialLine(m_place), network().evenTime());
            m_server->useSerialPort([this, connection](Bytes frame) {
                constexpr qint64 mostUnsent = 4096;
                if (m_port->bytesToWrite() < mostUnsent) {
                    recorder().frame(connection, Side::B, frame, network().evenTime());
                    m_port->write(reinterpret_cast<const char*>(frame.data()), std::ssize(frame));
                }
            });
            QObject::connect(m_port.get(), &QSerialPort::readyRead, [this, connection] {
                const QByteArray octets = m_port->read(1024);
                network().readClock();
                recorder().frame(connection, Side::A, bytesOf(octets), network().evenTime());
                m_server->received(0, bytesOf(octets));
                m_port->readAll();
            });
        });
    }

    void carryOutOwn(const Order& order, const OrderDone& done) override
    {
        done(m_server->carryOut(order).map([] { return Tr::tr("done"); }));
    }

    SessionView ownView() const override
    {
        const meter::Meter shown = m_server->snapshot();
        const QString fault = m_server->faultKey();
        return {{fault == u"none" ? Tone::Good : Tone::Warning,
                 Tr::tr("Listening on %1. Requests: %2").arg(m_place, countText(m_server->requests())),
                 Tr::tr("Fault: %1.").arg(fault)},
                {{"served", Tr::tr("Values served"), meterValuesTable(std::array{&shown}, steady())}}};
    }

    void windDown() override { network().remove(*m_server); }
    bool isClosed() const override { return true; }

    std::optional<meter::MeterServer> m_server;
    std::unique_ptr<QSerialPort> m_port;
    QString m_place;
};

} // namespace

Result<std::unique_ptr<Session>> makeServeSession(const ServeSetup& setup, const RecordOptions& record)
{
    return begun<ServeSession>(setup, record);
}

} // namespace busproof::station
