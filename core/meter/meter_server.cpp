#include "meter/meter_server.h"

#include "meter/aet_clock.h"
#include "meter/built_in_maps.h"
#include "modbus/roles.h"

#include <algorithm>

namespace busproof::meter {

using namespace std::chrono_literals;

namespace {

enum Refusal : std::uint8_t { IllegalFunction = 1, IllegalAddress, IllegalValue, DeviceFailure };

ByteBuffer refusalOf(std::uint8_t function, Refusal code)
{
    return modbus::encodePdu({.function = function, .exception = code}, modbus::server);
}

} // namespace

MeterServer::MeterServer(Network& network, Journal& journal, SharedMap map, std::set<std::uint8_t> units)
    : m_network(network), m_journal(journal), m_map(std::move(map)), m_units(std::move(units))
{
    network.add(*this);
}

void MeterServer::useSerialPort(std::function<void(Bytes)> write)
{
    m_framing = modbus::Framing::Rtu;
    m_serialWrite = std::move(write);
    m_clients[0];
}

std::span<const Verb> MeterServer::verbs()
{
    using enum OrderParameter::Need;
    static const std::vector<Verb> all{
        {"fault",
         Tr::phrase("Plant a fault"),
         {{"kind",
           Tr::phrase("Kind"),
           Required,
           {"none", "silent", "late", "exception", "garbage", "disconnect"}},
          {"count", Tr::phrase("For this many requests")},
          {"delay", Tr::phrase("Late by, s")}}},
        {"wiring",
         Tr::phrase("Change the wiring"),
         {{"kind", Tr::phrase("Kind"), Required, {"sound", "missing-phase", "unbalanced", "reversed"}}}},
        {"set",
         Tr::phrase("Fix a value"),
         {{"point", Tr::phrase("Name"), Required}, {"value", Tr::phrase("Raw value; empty frees it")}}},
        {"drift", Tr::phrase("Put the clock off"), {{"seconds", Tr::phrase("Seconds"), Required}}}};
    return all;
}

QString MeterServer::faultKey() const
{
    return verbs().front().parameters.front().choices.at(static_cast<int>(m_fault));
}

Result<> MeterServer::carryOut(const Order& order)
{
    if (order.is("fault")) {
        return order.number("delay", 1.5, 0, 600).and_then([&](double delay) {
            return order.whole("count", 0, 1'000'000).map([&](std::uint32_t count) {
                m_fault = static_cast<Fault>(order.choice("kind"));
                m_delay = fromSeconds(delay);
                m_faultsLeft = count > 0 ? std::optional(count) : std::nullopt;
            });
        });
    }
    if (order.is("drift")) {
        return order.number("seconds", 0, -1e8, 1e8).map([&](double seconds) {
            m_clockOffset = fromSeconds(seconds);
        });
    }
    if (order.is("wiring")) {
        m_wiring = static_cast<Wiring>(order.choice("kind"));
        return {};
    }
    const auto row = m_map->find(order["point"]);
    if (!row) {
        return failure(Tr::tr("no entry is named %1").arg(order["point"].left(40)));
    }
    m_fixed.erase(*row);
    return order["value"].isEmpty()
               ? Result<>()
               : order.number("value", 0, -1e30, 1e30).map([&](double raw) { m_fixed[*row] = raw; });
}

MeterServer::RegisterImage MeterServer::image() const
{
    static const DeviceMap fallback = simulatorMap();
    const std::map<QString, double> load = simulatedLoad(m_network.steady(), m_wiring);
    RegisterImage registers;
    const auto put = [&](const MapEntry& entry, Registers words) {
        for (std::size_t index = 0; index < words.size(); ++index) {
            registers[{entry.table, static_cast<std::uint16_t>(entry.address + index)}] = words[index];
        }
    };
    for (qsizetype row = 0; row < m_map->entries.size(); ++row) {
        const MapEntry& entry = m_map->entries[row];
        const auto known = fallback.find(entry.name);
        const auto value = known ? load.find(fallback.entries[*known].name) : load.end();
        const double raw =
            value == load.end()
                ? 0
                : value->second / (entry.isScaled() ? entry : fallback.entries[*known]).scale.value;
        put(entry, encodeValue(entry.type, entry.order, m_fixed.contains(row) ? m_fixed.at(row) : raw));
    }
    if (const auto row = m_map->clock()) {
        put(m_map->entries[*row], encodeClock(m_map->entries[*row].type, m_network.wall() + m_clockOffset));
    }
    return registers;
}

Meter MeterServer::snapshot() const
{
    Meter shown(Tr::tr("simulated"), *m_units.begin(), m_map, 1s);
    shown.registers = image();
    for (qsizetype row = 0; row < m_map->entries.size(); ++row) {
        shown.takeEntry(row, m_network.wall(), m_network.steady());
    }
    return shown;
}

ByteBuffer MeterServer::answerToWrite(const modbus::Pdu& request)
{
    const modbus::Range range = request.write.value_or(modbus::Range());
    if (range.count == 0 || range.count > m_map->largestRead) {
        return refusalOf(request.function, IllegalValue);
    }
    const MapEntry* clock = m_map->clock() ? &m_map->entries[*m_map->clock()] : nullptr;
    if (clock == nullptr || range.address < clock->address ||
        std::size_t{range.address} + range.count > clock->end()) {
        return refusalOf(request.function, IllegalAddress);
    }
    std::vector<std::uint16_t> words = encodeClock(clock->type, m_network.wall() + m_clockOffset);
    ByteReader reader(request.data);
    std::generate_n(words.begin() + (range.address - clock->address), range.count,
                    [&] { return reader.u16be(); });
    const auto time = decodeClock(clock->type, words);
    if (!time) {
        return refusalOf(request.function, IllegalValue);
    }
    m_clockOffset = *time - m_network.wall();
    m_journal.step({m_network.wall(), m_network.wall(), Tr::tr("client"), Tr::tr("set the clock"),
                    qString(dateTimeText(*time))});
    return modbus::encodePdu({.function = request.function, .write = range}, modbus::server);
}

ByteBuffer MeterServer::answerTo(Bytes request)
{
    const std::uint8_t function = request.empty() ? 0 : request.front() & 0x7F;
    const auto table = static_cast<modbus::Table>(function);
    const auto pdu = modbus::decodePdu(request, modbus::client);
    if (function != 16 && std::ranges::count(m_map->entries, table, &MapEntry::table) == 0) {
        return refusalOf(function, IllegalFunction);
    }
    if (!pdu || function == 16) {
        return pdu ? answerToWrite(*pdu) : refusalOf(function, IllegalValue);
    }
    const modbus::Range range = pdu->read.value_or(modbus::Range());
    if (range.count == 0 || range.count > (holdsBits(table) ? 16 : 1) * m_map->largestRead) {
        return refusalOf(function, IllegalValue);
    }
    const RegisterImage registers = image();
    ByteBuffer data(dataSize(table, range.count));
    for (std::size_t index = 0; index < range.count; ++index) {
        const auto found = range.address + index > 0xFFFF
                               ? registers.end()
                               : registers.find({table, static_cast<std::uint16_t>(range.address + index)});
        if (found == registers.end()) {
            return refusalOf(function, IllegalAddress);
        }
        if (holdsBits(table)) {
            data[index / 8] |= static_cast<std::uint8_t>(found->second << (index % 8));
        } else {
            std::ranges::copy(octetsOf({&found->second, 1}), &data[2 * index]);
        }
    }
    return modbus::encodePdu({.function = function, .data = data}, modbus::server);
}

void MeterServer::take(ConnectionId connection, Bytes frame)
{
    constexpr std::size_t mostWaiting = 4096;
    const auto adu = modbus::decodeAdu(m_framing, frame);
    const bool isBroadcast = adu && adu->unit == 0 && m_framing == modbus::Framing::Rtu;
    if (!adu || adu->pdu.empty() || (!m_units.contains(adu->unit) && !isBroadcast) ||
        m_answers.size() >= mostWaiting) {
        return;
    }
    ++m_requests;
    const Fault fault = m_fault;
    if (m_faultsLeft && --*m_faultsLeft == 0) {
        m_fault = Fault::None;
        m_faultsLeft.reset();
    }
    if (fault == Fault::Silent) {
        return;
    }
    const ByteBuffer pdu =
        fault == Fault::Exception ? refusalOf(adu->pdu.front() & 0x7F, DeviceFailure) : answerTo(adu->pdu);
    ByteBuffer answer = fault == Fault::Disconnect
                            ? ByteBuffer()
                            : modbus::encodeAdu(m_framing, {adu->transaction, adu->unit, pdu});
    if (fault == Fault::Garbage) {
        std::ranges::transform(answer, answer.begin(), [](std::uint8_t octet) { return octet ^ 0x5A; });
    }
    if (!isBroadcast) {
        m_answers.emplace(m_network.steady() + (fault == Fault::Late ? m_delay : 0s),
                          std::pair(connection, std::move(answer)));
    }
}

void MeterServer::opened(ConnectionId connection, const NetworkAddress& /*peer*/)
{
    if (m_clients.size() >= mostConnections) {
        drop(std::ranges::min_element(m_clients, {}, [](const auto& entry) {
                 return entry.second.lastHeard;
             })->first);
    }
    m_clients[connection];
}

void MeterServer::received(ConnectionId connection, Bytes octets)
{
    Client& client = m_clients.at(connection);
    // On a serial line, a pause ends a frame. Adapters deliver in bursts, so it is longer than 3.5
    // characters.
    if (m_serialWrite && m_network.steady() - client.lastHeard > 100ms) {
        client.framer = StreamFramer(true);
    }
    client.lastHeard = m_network.steady();
    bool isLost = false;
    const auto measure = [this](Bytes some, Footing footing) {
        return modbus::measureAdu(m_framing, modbus::client, some, footing);
    };
    client.framer.feed(
        octets, measure, [&](Bytes frame) { take(connection, frame); }, [&](Bytes, bool) { isLost = true; });
    if (isLost) {
        drop(connection);
    }
}

void MeterServer::drop(ConnectionId connection)
{
    if (!m_serialWrite) {
        m_network.close(connection);
        m_clients.erase(connection);
    }
}

void MeterServer::closed(ConnectionId connection, const QString& /*why*/)
{
    m_clients.erase(connection);
}

Duration MeterServer::advance()
{
    while (!m_answers.empty() && m_answers.begin()->first <= m_network.steady()) {
        const auto [connection, answer] = m_answers.extract(m_answers.begin()).mapped();
        if (answer.empty()) {
            drop(connection);
        } else if (m_serialWrite) {
            m_serialWrite(answer);
        } else {
            m_network.send(connection, answer);
        }
    }
    return m_answers.empty() ? never : m_answers.begin()->first;
}

} // namespace busproof::meter
