#include "dualbus/redundancy_monitor.h"

#include "base/catalogue/watch_findings.h"
#include "dualbus/protocol.h"

#include <algorithm>

namespace busproof::dualbus {

using namespace std::chrono_literals;

std::optional<Twin> Twin::of(const EthernetFrame& frame)
{
    if (const auto telegram = decodeTelegram(frame)) {
        return Twin{false, telegram->bus,
                    (frame.destination * 0x1F3D5B79) ^
                        static_cast<std::uint64_t>(telegram->stamp.count()) << 4 ^ telegram->repeat << 2U ^
                        static_cast<unsigned>(telegram->kind)};
    }
    // The capture may have kept the frame check sequence after the trailer.
    for (const std::size_t after : {0, 4}) {
        const Bytes rest = frame.payload.first(frame.payload.size() - std::min(after, frame.payload.size()));
        if (rest.size() < 6 || rest.back() != 0xFB) {
            continue;
        }
        ByteReader trailer(rest.last(6));
        const std::uint16_t sequence = trailer.u16be();
        const std::uint16_t word = trailer.u16be();
        if (trailer.u16be() == 0x88FB && word >> 13 == 5 && (word & 0x0FFFU) == rest.size()) {
            return Twin{true, word >> 12 == 0xA ? Bus::A : Bus::B, sequence};
        }
    }
    return std::nullopt;
}

void RedundancyMonitor::expire(Timestamp now)
{
    constexpr std::size_t mostAwaited = 1 << 17;
    for (; !m_order.empty(); m_order.pop_front()) {
        const auto oldest = m_awaited.find(m_order.front());
        const auto& [member, bus, time, isMatched] = oldest->second;
        if (now - time <= 400ms && m_order.size() < mostAwaited) {
            return;
        }
        member->missing[opposite(bus)] +=
            !isMatched && m_isCaptured[opposite(bus)] && now - time > 400ms ? 1 : 0;
        m_awaited.erase(oldest);
    }
}

void RedundancyMonitor::match(Member& member, const EthernetFrame& frame, const Twin& twin)
{
    expire(frame.at.time);
    const std::uint64_t key = (frame.source * 0x9E3779B97F4A7C15) ^ twin.identity;
    const auto [entry, isFirst] = m_awaited.try_emplace(key, Awaited{&member, twin.bus, frame.at.time});
    if (isFirst) {
        m_order.push_back(key);
    } else if (entry->second.bus != twin.bus && !std::exchange(entry->second.isMatched, true)) {
        ++m_twins;
        member.skew = std::max(member.skew, frame.at.time - entry->second.time);
    }
}

void RedundancyMonitor::followSides(Member& member, const EthernetFrame& frame, Bus bus)
{
    const Moment at = frame.at;
    if (!std::exchange(m_isCaptured[bus], true)) {
        excuse();
    }
    m_lastHeard[bus] = at.time;
    m_deadSide = m_deadSide == bus ? std::nullopt : m_deadSide;
    if (member.deadSide == bus) {
        member.deadSide.reset();
        --m_halved;
    }
    if (std::exchange(member.lonelySide, bus) != bus || member.lonelyFrames == 0) {
        member.lonelyFrames = 0;
        member.lonelySince = at;
    }
    // The first may still be the twin of the other side's last. A ring heals in far less than a second.
    const Duration lonely = at.time - member.lonelySince.time;
    const Bus other = opposite(bus);
    if (++member.lonelyFrames >= (lonely < 3s ? 6 : 3) && lonely >= 1s && m_isCaptured[other] &&
        !member.deadSide) {
        member.deadSide = other;
        ++m_halved;
        const bool isWholeSide = m_deadSide == other || at.time - m_lastHeard[other] > lonely / 2;
        if (!isWholeSide || std::exchange(m_deadSide, other) != other) {
            m_channel->finding(
                {isWholeSide ? busFinding("redundancy_lost") : busFinding("redundancy_lost", "node"),
                 at,
                 {{"side", busName(other)},
                  {"node", std::string_view(macText(frame.source))},
                  {"duration", lonely}},
                 (isWholeSide ? 0 : frame.source << 1) + static_cast<unsigned>(other),
                 member.lonelySince.packet});
        }
    }
    m_channel->state(m_halved > 0 ? LinkState::NotResponding : LinkState::Running, at);
}

int RedundancyMonitor::add(const EthernetFrame& frame, const Twin& twin, std::int64_t segment)
{
    constexpr std::size_t mostMembers = 2048;
    if (m_channel == nullptr) {
        m_channel = m_ledger.open(redundancyProtocol(m_isPrp), {"A + B", {}}, frame.at);
    }
    if (m_channel == nullptr || (m_members.size() == mostMembers && !m_members.contains(frame.source))) {
        return 0;
    }
    const auto [entry, isNew] = m_members.try_emplace(
        frame.source, Member{.number = static_cast<int>(m_members.size()) + 1, .first = frame.at});
    Member& member = entry->second;
    if (isNew) {
        m_channel->setFact("node_" + std::to_string(member.number), macText(frame.source));
    }
    ++member.frames[twin.bus];
    member.segments[twin.bus] = segment;
    m_channel->count(twin.bus, frame.whole.size(), frame.at);
    followSides(member, frame, twin.bus);
    match(member, frame, twin);
    return m_channel->id();
}

void RedundancyMonitor::excuse()
{
    m_awaited.clear();
    m_order.clear();
    for (auto& [address, member] : m_members) {
        member.lonelyFrames = 0;
    }
}

void RedundancyMonitor::judgeCables()
{
    std::map<std::pair<std::int64_t, std::int64_t>, std::vector<std::pair<MacAddress, Member*>>> bySegments;
    for (auto& [address, member] : m_members) {
        if (member.segments.a && member.segments.b && member.segments.a != member.segments.b) {
            bySegments[{*member.segments.a, *member.segments.b}].emplace_back(address, &member);
        }
    }
    std::int64_t placed = 0;
    for (const auto& [segments, members] : bySegments) {
        // On a tie, the capture that was named first is side A.
        const auto reverse = bySegments.find({segments.second, segments.first});
        const bool areSwapped =
            reverse != bySegments.end() &&
            std::pair(members.size(), segments.second) < std::pair(reverse->second.size(), segments.first);
        placed += std::ssize(members);
        for (const auto& [address, member] : members) {
            if (!std::exchange(member->isSwapped, areSwapped) && areSwapped) {
                m_channel->finding({busFinding("swapped"),
                                    member->first,
                                    {{"node", std::string_view(macText(address))}},
                                    address});
            }
        }
    }
    m_channel->counters().values["nodes_placed"] = placed > 1 ? placed : 0;
}

void RedundancyMonitor::update(Timestamp now)
{
    if (m_channel == nullptr) {
        return;
    }
    expire(now);
    judgeCables();
    Counters& counters = m_channel->counters();
    std::int64_t frames = 0;
    for (const auto& [address, member] : m_members) {
        frames += member.frames.a + member.frames.b;
        counters.raise("skew_us", member.skew);
        for (const auto& [name, value] :
             {std::pair<const char*, std::int64_t>{"frames_a", member.frames.a},
              {"frames_b", member.frames.b},
              {"missing_a", member.missing.a},
              {"missing_b", member.missing.b},
              {"node_skew_us", member.skew / 1us},
              {"dead_side", member.deadSide ? 0xA + static_cast<int>(*member.deadSide) : 0},
              {"swapped", member.isSwapped ? 1 : 0}}) {
            counters.tallies[name][member.number] = value;
        }
    }
    counters.values["frames"] = frames;
    counters.values["nodes"] = std::ssize(m_members);
    counters.values["twins"] = m_twins;
}

} // namespace busproof::dualbus
