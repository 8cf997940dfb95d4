#include "simulation/bus_plant.h"

namespace busproof {

using namespace std::chrono_literals;
using dualbus::Bus;
using dualbus::Status;

namespace {

constexpr MacAddress firstNodeAddress = 0x0200'0B00'0001;

} // namespace

struct BusPlant::Member final : dualbus::NodePort {
    Member(BusPlant& owner, std::size_t place, bool active) : plant(owner), index(place), isActive(active)
    {
        start();
    }

    void start()
    {
        node.emplace(dualbus::NodeSettings{firstNodeAddress + index, index == 0, plant.m_settings.modulus,
                                           plant.m_settings.usesTable},
                     *this);
        node->setActive(isActive);
    }

    Bus cabled(Bus bus) const { return isSwapped ? opposite(bus) : bus; }
    void transmit(Bus bus, const ByteBuffer& frame) override { plant.transmit(cabled(bus), frame); }

    Status deliver(MacAddress sender, Bytes payload) override
    {
        const std::uint32_t serial = ByteReader(payload).u32be();
        std::uint32_t& last = plant.m_lastDelivered.at(sender - firstNodeAddress);
        ++(serial > last ? plant.m_tally.delivered : plant.m_tally.deliveredAgain);
        last = std::max(last, serial);
        return Status::Delivered;
    }

    void concluded(MacAddress /*receiver*/, Status status) override
    {
        ++(status == Status::Delivered ? plant.m_tally.confirmed : plant.m_tally.unconfirmed);
    }
    void setTime(Duration time) override
    {
        ++(plant.m_now - time < 100ms ? plant.m_tally.timesSet : plant.m_tally.staleTimes);
    }
    void file(MacAddress /*sender*/, Bus /*bus*/, std::uint16_t code) override
    {
        ++plant.m_tally.notices[code];
    }

    BusPlant& plant;
    std::size_t index;
    bool isActive;
    bool isSwapped = false;
    std::optional<dualbus::Node> node;
};

BusPlant::BusPlant(PerSide<PacketSink> sinks, Timestamp start, const Settings& settings)
    : m_sinks(std::move(sinks)),
      m_settings(settings),
      m_now(start.time_since_epoch()),
      m_random(settings.seed),
      m_lastSent(settings.nodes),
      m_lastDelivered(settings.nodes)
{
    for (std::size_t index = 0; index <= settings.nodes; ++index) {
        m_members.push_back(
            std::make_unique<Member>(*this, index < settings.nodes ? index : 1, index < settings.nodes));
    }
}

BusPlant::~BusPlant() = default;

void BusPlant::setFault(Bus bus, Fault fault)
{
    m_wires[bus] = {fault, m_now};
}

void BusPlant::swapCables(std::size_t node)
{
    m_members.at(node)->isSwapped = true;
}

void BusPlant::restart(std::size_t node)
{
    m_members.at(node)->node->setActive(false);
    m_members.at(node)->start();
}

void BusPlant::changeOver()
{
    for (Member* member : {m_members.at(1).get(), m_members.back().get()}) {
        member->isActive = !member->isActive;
        member->node->setActive(member->isActive);
    }
}

void BusPlant::transmit(Bus bus, const ByteBuffer& frame)
{
    constexpr std::size_t mostLooping = 16;
    Wire& wire = m_wires[bus];
    if (wire.fault == Fault::Cut || (wire.fault == Fault::RingBreak && m_now - wire.faultBegan < 20ms) ||
        (wire.fault == Fault::Loss && m_random() % 2 == 0)) {
        return;
    }
    if (wire.fault == Fault::Loop && wire.looping.size() < mostLooping) {
        wire.looping.push_back(frame);
    }
    const Duration usual = bus == Bus::A ? 100us : 130us;
    m_underWay.emplace(m_now + (wire.fault == Fault::Delay ? Duration(m_random() % 8000 * 1ms) : usual),
                       std::pair(bus, frame));
}

void BusPlant::carry(Bus bus, const ByteBuffer& frame)
{
    m_sinks[bus](Timestamp(m_now), frame);
    const dualbus::Telegram telegram = dualbus::decodeTelegram(frame).value();
    const auto hand = [&](const std::unique_ptr<Member>& member) {
        member->node->receive(member->cabled(bus), telegram, m_now);
    };
    if (telegram.destination == dualbus::broadcast) {
        std::ranges::for_each(m_members, hand);
        return;
    }
    hand(m_members.at(telegram.destination - firstNodeAddress));
    if (telegram.destination == firstNodeAddress + 1) {
        hand(m_members.back());
    }
}

void BusPlant::tick(bool sends)
{
    constexpr int copiesPerTick = 5;
    const std::int64_t count = m_now / 1ms;
    const std::int64_t period = m_settings.period / 1ms;
    for (const Bus bus : bothSides) {
        Wire& wire = m_wires[bus];
        for (int copy = 0; copy < copiesPerTick && !wire.looping.empty(); ++copy) {
            m_underWay.emplace(
                m_now + (copy * 200us),
                std::pair(bus, wire.looping.at(((count * copiesPerTick) + copy) % wire.looping.size())));
        }
    }
    // A loop floods everyone only once a broadcast has fallen into it.
    if (count % 6000 == 0 || (m_wires.a.fault == Fault::Loop && m_wires.a.looping.empty()) ||
        (m_wires.b.fault == Fault::Loop && m_wires.b.looping.empty())) {
        for (int twice = 0; twice < (count % 6000 == 0 ? 1 : 4); ++twice) {
            m_members.front()->node->sendTime(m_now + (twice * 1us));
        }
    }
    for (auto index = static_cast<std::size_t>(count % period); sends && index < m_settings.nodes;
         index += period) {
        Member& member = *(m_members[index]->isActive ? m_members[index] : m_members.back());
        m_tally.sent += member.node->send(firstNodeAddress + ((index + 1) % m_settings.nodes),
                                          ByteWriter().u32be(++m_lastSent[index]).bytes(), m_now)
                            ? 1
                            : 0;
    }
    if (count % 10 == 0) {
        std::ranges::for_each(
            m_members, [this](const std::unique_ptr<Member>& member) { member->node->advance(m_now); });
    }
}

void BusPlant::run(Duration duration, bool sends)
{
    for (const Duration end = m_now + duration; m_now < end;) {
        const Duration next = m_now + 1ms;
        tick(sends);
        while (!m_underWay.empty() && m_underWay.begin()->first < next) {
            const auto arriving = m_underWay.extract(m_underWay.begin());
            m_now = arriving.key();
            carry(arriving.mapped().first, arriving.mapped().second);
        }
        m_now = next;
    }
}

} // namespace busproof
