#include "dualbus/node.h"

#include <algorithm>

namespace busproof::dualbus {
namespace {

using namespace std::chrono_literals;
using Kind = Telegram::Kind;

/// A stamp further back than this means that its sender's clock was set.
bool isStale(Duration stamp, Duration latest)
{
    return stamp < latest && latest - stamp < 1h;
}

} // namespace

AcceptanceTable::AcceptanceTable(unsigned modulus)
{
    std::vector<bool> row(modulus);
    std::fill_n(row.begin() + 1, (modulus / 2) - 1, true);
    while (m_rows.size() < modulus) {
        m_rows.push_back(row);
        std::rotate(row.begin(), row.end() - 1, row.end());
    }
}

Node::Node(const NodeSettings& settings, NodePort& port)
    : m_settings(settings),
      m_port(port),
      m_table(settings.usesTable ? std::optional(AcceptanceTable(settings.modulus)) : std::nullopt)
{}

void Node::setActive(bool isActive)
{
    m_isActive = isActive;
    for (auto& [receiver, outgoing] : m_outgoing) {
        for (; !outgoing.waiting.empty(); outgoing.waiting.pop_front()) {
            m_port.concluded(receiver, Status::None);
        }
        // The other may have used one number that was not acknowledged yet.
        outgoing.number = static_cast<std::uint8_t>((outgoing.number + 1) % m_settings.modulus);
    }
}

void Node::emit(Telegram telegram, std::optional<Bus> only)
{
    telegram.source = m_settings.address;
    for (const Bus bus : bothSides) {
        telegram.bus = bus;
        if (m_isActive && only.value_or(bus) == bus) {
            m_port.transmit(bus, encodeTelegram(telegram));
        }
    }
}

bool Node::send(MacAddress receiver, Bytes payload, Duration now)
{
    Outgoing& outgoing = m_outgoing[receiver];
    if (!m_isActive || outgoing.waiting.size() == mostWaiting || payload.size() > longestPayload) {
        return false;
    }
    outgoing.waiting.push_back(copyOf(payload));
    if (outgoing.waiting.size() == 1) {
        begin(receiver, outgoing, now);
    }
    return true;
}

void Node::begin(MacAddress receiver, Outgoing& outgoing, Duration now)
{
    outgoing.number = static_cast<std::uint8_t>((outgoing.number + 1) % m_settings.modulus);
    outgoing.repeat = 0;
    outgoing.stamp =
        std::max<Duration>(std::chrono::floor<std::chrono::microseconds>(now), outgoing.stamp + 1us);
    attempt(receiver, outgoing, now);
}

void Node::attempt(MacAddress receiver, Outgoing& outgoing, Duration now)
{
    outgoing.deadline = now + ackTimeout;
    emit({.destination = receiver,
          .number = outgoing.number,
          .repeat = outgoing.repeat,
          .stamp = outgoing.stamp,
          .payload = outgoing.waiting.front()});
}

void Node::conclude(MacAddress receiver, Outgoing& outgoing, Status status, Duration now)
{
    constexpr int mostRepeats = 2;
    if ((status == Status::None || status == Status::FailedForNow) && outgoing.repeat < mostRepeats) {
        ++outgoing.repeat;
        return attempt(receiver, outgoing, now);
    }
    outgoing.waiting.pop_front();
    if (!outgoing.waiting.empty()) {
        begin(receiver, outgoing, now);
    }
    m_port.concluded(receiver, status);
}

void Node::announce(std::uint16_t code, Duration now)
{
    emit({.destination = broadcast,
          .kind = Kind::Anz,
          .stamp = now,
          .payload = ByteWriter().u16be(code).bytes()});
}

void Node::sendTime(Duration now)
{
    emit({.destination = broadcast, .kind = Kind::Syn, .stamp = now});
}

void Node::tellOverload(Bus bus, bool isOverloaded, Duration now)
{
    emit({.destination = broadcast,
          .kind = Kind::Anz,
          .stamp = now,
          .payload =
              ByteWriter().u16be((isOverloaded ? notice::stormBegins : notice::stormOver)[bus]).bytes()},
         opposite(bus));
    m_port.overloadChanged(bus, isOverloaded);
}

void Node::takeData(const Telegram& telegram, Duration now)
{
    const auto known = m_incoming.find(telegram.source);
    Incoming last = known != m_incoming.end() ? known->second : Incoming{.heard = now - forgetAfter};
    // The number alone would take a copy for new once half its range has been used since.
    if (telegram.number >= m_settings.modulus || isStale(telegram.stamp, last.stamp)) {
        return;
    }
    const bool isRepeat =
        telegram.stamp == last.stamp && telegram.number == last.number && last.status != Status::None;
    const bool isNew = m_table ? m_table->accepts(telegram.number, last.number)
                               : isNewer(telegram.number, last.number, m_settings.modulus);
    // Answering mere copies would carry a storm on one bus over to the other.
    if (isRepeat ? telegram.repeat <= last.repeat : !isNew && now - last.heard < forgetAfter) {
        return;
    }
    if (!isRepeat) {
        last = {telegram.number, telegram.stamp, now,
                m_isActive ? m_port.deliver(telegram.source, telegram.payload) : Status::Delivered};
    }
    last.repeat = telegram.repeat;
    if (last.status != Status::FailedForNow) {
        m_incoming[telegram.source] = last;
    }
    emit({.destination = telegram.source,
          .kind = Kind::Ack,
          .number = telegram.number,
          .repeat = telegram.repeat,
          .status = last.status,
          .stamp = telegram.stamp});
}

void Node::takeAck(const Telegram& telegram, Duration now)
{
    Outgoing& outgoing = m_outgoing[telegram.source];
    if (!m_isActive && telegram.stamp > outgoing.stamp) {
        outgoing.number = telegram.number;
        outgoing.stamp = telegram.stamp;
    } else if (!outgoing.waiting.empty() && telegram.number == outgoing.number &&
               telegram.repeat == outgoing.repeat && telegram.stamp == outgoing.stamp) {
        conclude(telegram.source, outgoing, telegram.status, now);
    }
}

void Node::receive(Bus bus, const Telegram& telegram, Duration now)
{
    if (m_filters[bus].count(now)) {
        tellOverload(bus, true, now);
    }
    if (m_filters[bus].isOverloaded()) {
        return;
    }
    if (telegram.destination == m_settings.address && telegram.kind <= Kind::Ack) {
        telegram.kind == Kind::Data ? takeData(telegram, now) : takeAck(telegram, now);
    } else if (telegram.kind == Kind::Anz && m_settings.isGateway) {
        m_port.file(telegram.source, bus, ByteReader(telegram.payload).u16be());
    } else if (telegram.kind == Kind::Syn && !m_settings.isGateway &&
               !isStale(telegram.stamp - 1us, m_latestTime)) {
        m_latestTime = telegram.stamp;
        if (now >= m_ignoresTimeUntil) {
            m_ignoresTimeUntil = now + 5s;
            m_port.setTime(telegram.stamp);
        }
    }
}

void Node::advance(Duration now)
{
    for (const Bus bus : bothSides) {
        if (m_filters[bus].advance(now)) {
            tellOverload(bus, false, now);
        }
    }
    for (auto& [receiver, outgoing] : m_outgoing) {
        if (!outgoing.waiting.empty() && now >= outgoing.deadline) {
            conclude(receiver, outgoing, Status::None, now);
        }
    }
}

bool Node::isIdle() const
{
    return std::ranges::all_of(m_outgoing, [](const auto& one) { return one.second.waiting.empty(); });
}

} // namespace busproof::dualbus
