#include "station/bus_node.h"

#include "capture/live_interface.h"
#include "dualbus/node.h"

#include <QJsonArray>

namespace busproof::station {
namespace {

using dualbus::Bus;

struct InterfacePort final : dualbus::NodePort {
    void transmit(Bus bus, const ByteBuffer& frame) override
    {
        interfaces.at(static_cast<std::size_t>(bus)).send(frame);
    }

    dualbus::Status deliver(MacAddress sender, Bytes payload) override
    {
        const std::uint32_t serial = ByteReader(payload).u32be();
        const std::uint32_t before = std::exchange(lastSerials[sender], serial);
        ++delivered;
        outOfOrder += before != 0 && serial != 1 && serial != before + 1 ? 1 : 0;
        return dualbus::Status::Delivered;
    }

    void concluded(MacAddress /*receiver*/, dualbus::Status status) override
    {
        ++(status == dualbus::Status::Delivered ? confirmed : unconfirmed);
    }

    void overloadChanged(Bus bus, bool isOverloaded) override
    {
        notices.append((isOverloaded ? dualbus::notice::stormBegins : dualbus::notice::stormOver)[bus]);
    }

    BusNodeResult result(qint64 sent) const
    {
        return {Tr::tr("Sent: %1, confirmed: %2, not confirmed: %3. Received: %4, out of order: %5. Storm "
                       "notices: %6.")
                    .arg(sent)
                    .arg(confirmed)
                    .arg(unconfirmed)
                    .arg(delivered)
                    .arg(outOfOrder)
                    .arg(notices.size()),
                {{"sent", sent},
                 {"confirmed", confirmed},
                 {"unconfirmed", unconfirmed},
                 {"delivered", delivered},
                 {"out_of_order", outOfOrder},
                 {"notices", notices}},
                unconfirmed + outOfOrder > 0};
    }

    std::vector<LiveInterface> interfaces;
    std::map<MacAddress, std::uint32_t> lastSerials;
    qint64 delivered = 0;
    qint64 outOfOrder = 0;
    qint64 confirmed = 0;
    qint64 unconfirmed = 0;
    QJsonArray notices;
};

Result<> openBuses(InterfacePort& port, const Order& order, MacAddress address)
{
    for (const char* key : {"bus-a", "bus-b"}) {
        const auto opened = LiveInterface::open(
            {order[key], "ether broadcast or ether dst " + qString(macText(address)), true});
        if (!opened) {
            return failure(opened.error());
        }
        port.interfaces.push_back(*opened);
    }
    return {};
}

} // namespace

const Verb& busNodeVerb()
{
    using enum OrderParameter::Need;
    static const Verb verb{"node",
                           Tr::phrase("Run a node of the duplicated bus on two interfaces"),
                           {{"bus-a", Tr::phrase("Interface of bus A"), Required},
                            {"bus-b", Tr::phrase("Interface of bus B"), Required},
                            {"address", Tr::phrase("Its MAC address"), Required},
                            {"duration", Tr::phrase("Duration, s"), Required},
                            {"peer", Tr::phrase("MAC address to send telegrams to")},
                            {"count", Tr::phrase("How many (as many as fit)")},
                            {"rate", Tr::phrase("Telegrams per second (10)")},
                            {"wait", Tr::phrase("Wait before the first, s (0)")},
                            {"role", Tr::phrase("Role"), Optional, {"processor", "gateway"}}}};
    return verb;
}

Result<BusNodeResult> runBusNode(const Order& order, const std::function<void()>& onListening,
                                 const std::function<bool()>& goesOn)
{
    using namespace std::chrono_literals;
    const auto address = parseMac(order["address"]);
    const auto peer = parseMac(order["peer"]);
    if (!address || (!peer && !order["peer"].isEmpty())) {
        return failure(Tr::tr("\"%1\" is no MAC address").arg(order[address ? "peer" : "address"].left(40)));
    }
    // A faster pair would overflow each other's storm filters.
    const std::array numbers{order.number("duration", 0, 0.1, 1e7), order.number("count", 4e9, 0, 4e9),
                             order.number("rate", 10, 0.01, 200), order.number("wait", 0, 0, 1e7)};
    if (const auto* wrong = std::ranges::find(numbers, false, &Result<double>::has_value);
        wrong != numbers.end()) {
        return failure(wrong->error());
    }
    const auto& [duration, count, rate, wait] = numbers;
    InterfacePort port;
    if (const auto opened = openBuses(port, order, *address); !opened) {
        return failure(opened.error());
    }
    const bool isGateway = order["role"] == u"gateway";
    dualbus::Node node({*address, isGateway}, port);
    // Steady, but counted from the wall clock, so that its stamps go on rising after a restart.
    const Duration began = std::chrono::system_clock::now().time_since_epoch();
    const auto clock = [began, steady = std::chrono::steady_clock::now()] {
        return began + (std::chrono::steady_clock::now() - steady);
    };
    onListening();
    qint64 sent = 0;
    for (Duration nextTime = began; clock() - began < fromSeconds(*duration) && goesOn();) {
        LiveInterface::waitForAny(port.interfaces, 2ms);
        for (const Bus bus : bothSides) {
            // A foreign frame counts for the storm filter, and is then dropped.
            port.interfaces[static_cast<std::size_t>(bus)].read([&](const Packet& packet) {
                node.receive(bus, dualbus::decodeTelegram(packet.bytes).value_or(dualbus::Telegram()),
                             clock());
            });
        }
        node.advance(clock());
        if (peer &&
            static_cast<double>(sent) < std::min(*count, (toSeconds(clock() - began) - *wait) * *rate) &&
            node.isIdle()) {
            node.send(*peer, ByteWriter().u32be(++sent).bytes(), clock());
        }
        if (isGateway && clock() >= nextTime) {
            node.sendTime(clock());
            nextTime += 10s;
        }
    }
    return port.result(sent);
}

} // namespace busproof::station
