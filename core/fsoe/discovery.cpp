#include "fsoe/discovery.h"

#include "base/catalogue/fsoe_findings.h"

#include <algorithm>

namespace busproof::fsoe {
namespace {

constexpr std::size_t mostImages = 1024;
constexpr std::size_t mostCandidates = 8192;
constexpr std::size_t longestHistory = 24;
/// Each is worth 16 bits against chance.
constexpr int proofsToConfirm = 4;

constexpr auto commandOctets = [] {
    std::array<bool, 256> table{};
    for (std::size_t octet = 0; octet < table.size(); ++octet) {
        table[octet] = isCommand(static_cast<std::uint8_t>(octet));
    }
    return table;
}();

bool mayFollow(Bytes before, Bytes now)
{
    const std::uint16_t earlier = Pdu{before}.connectionId();
    const std::uint16_t id = Pdu{now}.connectionId();
    return id == earlier || id == 0 || earlier == 0;
}

} // namespace

std::string Discovery::Candidate::place() const
{
    return hexText(image->address + offset, 8).toStdString();
}

void Discovery::claim(Image& image, Site site)
{
    std::fill_n(image.isClaimed.begin() + static_cast<std::ptrdiff_t>(site.offset), site.size, 1);
    image.sites.push_back(site);
}

ConnectionMonitor* Discovery::open(int bus, const PerSide<std::string>& places, PerSide<std::size_t> sizes,
                                   Moment at)
{
    FrameChannel* channel = m_ledger.open(protocol(), places, at);
    if (channel == nullptr) {
        return nullptr;
    }
    const ConnectionMonitor::Identified identified = [this, bus](ConnectionMonitor& monitor, bool isId,
                                                                 Moment when) {
        checkUnique(bus, monitor, isId, when);
    };
    return &m_connections
                .emplace_back(std::piecewise_construct, std::tuple(bus),
                              std::forward_as_tuple(*channel, places, sizes, m_options.slaves, identified))
                .second;
}

void Discovery::checkUnique(int bus, ConnectionMonitor& monitor, bool isId, Moment at)
{
    for (auto& [itsBus, other] : m_connections) {

        const std::uint16_t value = isId ? monitor.connectionId() : monitor.address();
        if (itsBus == bus && &other != &monitor && value != 0 &&
            (isId ? other.connectionId() : other.address()) == value) {
            monitor.channel().finding(
                {fsoeFinding("duplicate"),
                 at,
                 {{"what", isId ? Tr::phrase("connection id") : Tr::phrase("slave address")},
                  {"value", value},
                  {"other", Tr::tr("channel %1").arg(other.channel().id())}},
                 isId ? 0U : 1U});
        }
    }
}

void Discovery::place(Image& image, Moment at)
{
    const Side sender = image.isReturning ? slave : master;
    for (std::size_t index = 0; index < m_placed.size(); ++index) {
        const auto& [addresses, sizes] = m_options.placements[index];
        const std::size_t offset = addresses[sender] - image.address;
        if (offset + sizes[sender] > image.last.size()) {
            continue;
        }
        if (m_placed[index] == nullptr) {
            m_placed[index] = open(
                image.bus, {hexText(addresses.a, 8).toStdString(), hexText(addresses.b, 8).toStdString()},
                sizes, at);
        }
        if (m_placed[index] != nullptr) {
            claim(image, {offset, sizes[sender], m_placed[index], sender});
            m_placed[index]->add(sender, Bytes(image.last).subspan(offset, sizes[sender]), at);
        }
    }
}

void Discovery::feedSites(const Image& image, const ethercat::ProcessImage& seen)
{
    const auto feed = [&](const Site& site) {
        site.monitor->add(site.stream, seen.data.subspan(site.offset, site.size), seen.at, site.isCopy);
    };
    // One image may show a PDU and its answer, in either order.
    m_deferred.clear();
    for (const Site& site : image.sites) {
        if (!std::ranges::equal(seen.data.subspan(site.offset, site.size),
                                Bytes(image.last).subspan(site.offset, site.size))) {
            site.monitor->isTurnOf(site.stream) ? feed(site) : m_deferred.push_back(&site);
        }
    }
    std::ranges::for_each(m_deferred, [&](const Site* site) { feed(*site); });
}

void Discovery::scan(Image& image, Bytes data)
{
    const Bytes before = image.last;
    for (std::size_t offset = 0; offset + 6 <= data.size(); ++offset) {
        // Every new PDU has a new CRC_0, which ends within five octets.
        if (!commandOctets[data[offset]] || image.isClaimed[offset] != 0 ||
            (before[offset] != 0 && !commandOctets[before[offset]]) ||
            std::ranges::equal(data.subspan(offset, 5), before.subspan(offset, 5))) {
            continue;
        }
        const std::size_t longest = pduSize(2 * agreeingBlocks(data.subspan(offset)));
        for (std::size_t size = longest == 7 ? 6 : longest; size <= longest && offset + size <= data.size();
             ++size) {
            const Bytes earlier = before.subspan(offset, size);
            if (m_candidateCount < mostCandidates && mayFollow(earlier, data.subspan(offset, size)) &&
                !image.candidates.contains({offset, size})) {
                ++m_candidateCount;
                image.candidates[{offset, size}] = {&image, offset, {{image.changed, copyOf(earlier)}}};
            }
        }
    }
}

bool Discovery::follow(Candidate& candidate, Bytes octets, Moment at)
{
    const Pdu pdu{octets};
    if ((octets[0] != 0 && !commandOctets[octets[0]]) || !mayFollow(candidate.latest(), octets)) {
        return false;
    }
    candidate.history.emplace_back(at, copyOf(octets));
    if (candidate.history.size() > longestHistory) {
        candidate.history.pop_front();
    }
    if (pdu.connectionId() != 0) {
        candidate.changes = std::exchange(candidate.connectionId, pdu.connectionId()) == pdu.connectionId()
                                ? candidate.changes + 1
                                : 0;
        // Data that only looks like a PDU must not be tried in every cycle for ever.
        if (candidate.changes < 16 || candidate.changes % 16 == 0) {
            identify(candidate);
        }
    } else if (candidate.connectionId == 0 && pdu.command() == Command::Session && pdu.isFresh() &&
               ++candidate.sessions == 3 && m_fruitlessSessions.insert(pdu.crc0()).second) {
        m_ledger.finding({fsoeFinding("no_start"),
                          at,
                          {{"place", std::string_view(candidate.place())}},
                          candidate.image->address + candidate.offset});
    }
    return true;
}

void Discovery::followCandidates(Image& image, const ethercat::ProcessImage& seen)
{
    for (auto entry = image.candidates.begin(); entry != image.candidates.end();) {
        const auto [offset, size] = entry->first;
        const Bytes octets = seen.data.subspan(offset, size);
        const bool stays =
            image.isClaimed[offset] == 0 && image.isClaimed[offset + size - 1] == 0 &&
            (std::ranges::equal(octets, entry->second.latest()) || follow(entry->second, octets, seen.at));
        m_candidateCount -= stays ? 0 : 1;
        entry = stays ? std::next(entry) : image.candidates.erase(entry);
    }
}

void Discovery::replay(const PerSide<const Candidate*>& pair, Side firstOnATie, const Replay& take)
{
    PerSide<std::size_t> done;
    const auto packetOf = [&](Side side) {
        return done[side] < pair[side]->history.size() ? pair[side]->history[done[side]].first.packet
                                                       : std::numeric_limits<PacketNumber>::max();
    };
    for (Side turn = firstOnATie; done.a + done.b < pair.a->history.size() + pair.b->history.size();
         turn = opposite(turn)) {
        turn = packetOf(opposite(turn)) < packetOf(turn) ? opposite(turn) : turn;
        if (const auto& [at, octets] = pair[turn]->history[done[turn]++]; octets[0] != 0) {
            take(turn, octets, at);
        }
    }
}

void Discovery::identify(Candidate& candidate)
{
    Image& image = *candidate.image;
    for (auto& [bus, monitor] : m_connections) {
        if (const auto stream = bus == image.bus && monitor.connectionId() == candidate.connectionId
                                    ? monitor.streamOf(candidate.latest())
                                    : std::nullopt) {
            return claim(image, {candidate.offset, candidate.latest().size(), &monitor, *stream, true});
        }
    }
    PerSide<const Candidate*> best;
    Side bestTie = Side::A;
    int mostProofs = proofsToConfirm - 1;
    const auto tryWith = [&](const Candidate& other, Side tie) {
        // Without a start-up, the master is taken to be the one among the outputs.
        const bool leads = std::pair(image.isReturning, image.address + candidate.offset) <
                           std::pair(other.image->isReturning, other.image->address + other.offset);
        const PerSide<const Candidate*> pair{leads ? &candidate : &other, leads ? &other : &candidate};
        int proofs = 0;
        ChainTracker tracker([&](const JudgedPdu& judged) {
            proofs += judged.verdict == Verdict::Passed && judged.continues &&
                              judged.pdu.command() != Command::Reset
                          ? 1
                          : 0;
        });
        replay(pair, tie, [&](Side side, Bytes octets, Moment at) { tracker.add(side, {octets}, at); });
        if (proofs > mostProofs) {
            std::tie(mostProofs, best, bestTie) = std::tuple(proofs, pair, tie);
        }
    };
    for (const auto& [key, there] : m_images) {
        for (const auto& [where, other] : there.candidates) {
            if (there.bus == image.bus && other.connectionId == candidate.connectionId &&
                &other != &candidate && there.isClaimed[other.offset] == 0) {
                tryWith(other, Side::A);
                tryWith(other, Side::B);
            }
        }
    }
    if (best.a == nullptr) {
        return;
    }
    const Moment first =
        std::ranges::min(best.a->history.front().first, best.b->history.front().first, {}, &Moment::packet);
    if (ConnectionMonitor* monitor = open(image.bus, {best.a->place(), best.b->place()},
                                          {best.a->latest().size(), best.b->latest().size()}, first)) {
        replay(best, bestTie, [&](Side side, Bytes octets, Moment at) { monitor->add(side, octets, at); });
        for (const Side side : bothSides) {
            claim(*best[side]->image, {best[side]->offset, best[side]->latest().size(), monitor, side});
        }
    }
}

void Discovery::add(const ethercat::ProcessImage& seen)
{
    const std::tuple key(seen.bus, seen.isReturning, seen.address, seen.data.size());
    const auto known = m_images.find(key);
    if (known == m_images.end()) {
        if (seen.data.size() >= pduSize(1) && m_images.size() < mostImages) {
            place(m_images[key] = {seen.bus,
                                   seen.isReturning,
                                   seen.address,
                                   copyOf(seen.data),
                                   seen.at,
                                   {},
                                   std::vector<std::uint8_t>(seen.data.size())},
                  seen.at);
        }
        return;
    }
    Image& image = known->second;
    if (std::ranges::equal(seen.data, image.last)) {
        return;
    }
    feedSites(image, seen);
    scan(image, seen.data);
    const std::size_t fed = image.sites.size();
    followCandidates(image, seen);
    // A partner that was claimed before its own turn came may have changed in this very image.
    for (const Site& site : std::span(image.sites).subspan(fed)) {
        site.monitor->add(site.stream, seen.data.subspan(site.offset, site.size), seen.at, site.isCopy);
    }
    std::ranges::copy(seen.data, image.last.begin());
    image.changed = seen.at;
}

void Discovery::conclude()
{
    for (auto& [bus, monitor] : m_connections) {
        monitor.conclude();
    }
}

void Discovery::updateCounters()
{
    for (auto& [bus, monitor] : m_connections) {
        monitor.updateCounters();
    }
}

} // namespace busproof::fsoe
