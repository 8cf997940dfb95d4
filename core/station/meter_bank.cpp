#include "station/meter_bank.h"

#include "meter/map_file.h"

#include <QRegularExpression>

#include <algorithm>

namespace busproof::station {

namespace {

struct DeviceSpec {
    LineAddress address;
    std::set<std::uint8_t> units;
    Duration period{};
    meter::SharedMap map;
};

Result<DeviceSpec> specOf(const QString& text, const PollSetup& setup)
{
    static const Verb device{
        "device", {}, {{"address", {}, OrderParameter::Need::Required}, {"unit"}, {"period"}, {"map"}}};
    const auto order = Order::parse("device " + text, std::array{&device});
    if (!order) {
        return failure(order.error());
    }
    const auto address = LineAddress::parse((*order)["address"]);
    const auto units = parseUnits((*order)["unit"].isEmpty() ? setup.units : (*order)["unit"]);
    const auto period = order->number("period", toSeconds(setup.period), 0.01, 1e6);
    if (!address || !units) {
        return failure(address ? units.error() : address.error());
    }
    if (!period || (address->serial && (*units->begin() == 0 || *units->rbegin() > 247))) {
        return period ? failure(Tr::tr("on a serial line, unit ids are 1 to 247")) : failure(period.error());
    }
    DeviceSpec spec{*address, *units, fromSeconds(*period), setup.map};
    if (!(*order)["map"].isEmpty()) {
        return meter::loadMap((*order)["map"]).map([&](meter::DeviceMap loaded) {
            spec.map = std::make_shared<meter::DeviceMap>(std::move(loaded));
            return spec;
        });
    }
    const auto problems = spec.map->problems();
    return problems.empty() ? Result<DeviceSpec>(spec)
                            : failure(Tr::tr("the map cannot be used: %1").arg(problems.front().second));
}

std::string serverEndpointOf(const LineAddress& address)
{
    if (address.serial) {
        return endpointsOfSerialLine(address.serial->port).b.text();
    }
    const auto host = canonicalIpAddress(address.network.host);
    return host ? NetworkAddress{*host, address.network.port}.text().toStdString() : std::string();
}

} // namespace

Result<std::set<std::uint8_t>> parseUnits(const QString& text)
{
    static const QRegularExpression dots(QStringLiteral(R"(\.\.|-)"));
    std::set<std::uint8_t> units;
    for (const QString& part : text.split(u',')) {
        const QStringList ends = part.split(dots);
        const auto first = parseWholeNumber(ends.front());
        const auto last = parseWholeNumber(ends.back());
        if (ends.size() > 2 || !first || !last || *first > *last || *last > 255) {
            return failure(Tr::tr("\"%1\" are no unit ids; write a list such as 1,2,5..9, up to 255")
                               .arg(text.left(40)));
        }
        for (std::uint32_t unit = *first; unit <= *last; ++unit) {
            units.insert(static_cast<std::uint8_t>(unit));
        }
    }
    return units;
}

Result<> MeterBank::begin(const PollSetup& setup, SocketNetwork& network, Journal& journal,
                          ConnectionRecorder* recorder)
{
    constexpr std::size_t mostMeters = 500;
    for (const QString& text : setup.devices) {
        const auto spec = specOf(text, setup);
        if (!spec) {
            return failure(spec.error());
        }
        std::unique_ptr<meter::Poller>& poller = m_pollers[spec->address.text()];
        if (!poller) {
            poller = std::make_unique<meter::Poller>(
                network, journal, makeSerialBusLine(network, spec->address, recorder), setup.timing);
        }
        for (const std::uint8_t unit : spec->units) {
            m_meters.push_back({poller.get(), &poller->addMeter(unit, spec->map, spec->period)});
            m_uses.push_back({spec->map, unit, serverEndpointOf(spec->address)});
        }
    }
    return m_meters.empty() || m_meters.size() > mostMeters
               ? failure(Tr::tr("it takes the addresses of 1 to %1 meters").arg(mostMeters))
               : Result<>();
}

void MeterBank::stop()
{
    for (const auto& [name, poller] : m_pollers) {
        poller->stop();
    }
}

Result<std::size_t> MeterBank::chosenBy(const Order& order) const
{
    return order.link(m_meters.size());
}

std::int64_t MeterBank::roundsOfAll() const
{
    return std::ranges::min(m_meters, {}, [](const Polled& one) { return one.meter->rounds; }).meter->rounds;
}

} // namespace busproof::station
