#include "dualbus/storm_monitor.h"

#include "base/catalogue/watch_findings.h"
#include "dualbus/protocol.h"
#include "dualbus/telegram.h"

#include <algorithm>
#include <cstring>

namespace busproof::dualbus {
namespace {

/// A mirror port may show a frame going in and going out, so a second copy means nothing.
constexpr std::int64_t copiesOfALoop = 3;

/// EtherCAT, POWERLINK and Sercos repeat frames by design, some to the broadcast address.
bool isCyclicByDesign(std::uint16_t etherType)
{
    return etherType == 0x88A4 || etherType == 0x88AB || etherType == 0x88CD;
}

} // namespace

std::int64_t StormMonitor::copiesOf(const EthernetFrame& frame)
{
    constexpr std::uint64_t golden = 0x9E3779B97F4A7C15;
    const Bytes octets = frame.whole;
    std::uint64_t hash = octets.size();
    for (std::size_t at = 0; at < octets.size(); at += sizeof hash) {
        std::uint64_t word = 0;
        std::memcpy(&word, &octets[std::min(at, octets.size() - sizeof word)], sizeof word);
        hash = (std::rotl(hash, 23) ^ word) * golden;
    }
    Seen& seen = m_seen[hash >> 54];
    const bool isCopy = seen.hash == hash && frame.at.time - seen.time < std::chrono::milliseconds(100);
    seen = {hash, frame.at.time, isCopy ? seen.copies + 1 : 1};
    return seen.copies;
}

void StormMonitor::begin(Moment at)
{
    if (m_channel == nullptr) {
        m_channel = m_ledger.open(stormProtocol(), {m_name, {}}, at);
    }
    if (m_channel == nullptr) {
        return;
    }
    std::vector<std::pair<MacAddress, std::int64_t>> sources(m_sources.begin(), m_sources.end());
    std::ranges::stable_sort(sources, std::greater(), &std::pair<MacAddress, std::int64_t>::second);
    std::string names;
    for (const auto& [address, frames] : std::span(sources).first(std::min<std::size_t>(sources.size(), 3))) {
        names += (names.empty() ? "" : ", ") + macText(address) + " (" + std::to_string(frames) + ')';
    }
    m_began = at;
    m_channel->counters().add("storms", 1);
    m_channel->state(LinkState::Running, at);
    m_channel->state(LinkState::NotResponding, at);
    m_channel->finding({m_loopingFrames > 0 ? busFinding("storm") : busFinding("storm", "flood"),
                        at,
                        {{"bus", std::string_view(m_name)},
                         {"sources", std::string_view(names)},
                         {"frames", m_loopingFrames},
                         {"copies", m_mostCopied.first}},
                        0,
                        m_mostCopied.second});
}

int StormMonitor::add(const EthernetFrame& frame)
{
    constexpr std::size_t mostSources = 1024;
    if (m_filter.isOverloaded()) {
        advance(frame.at);
    }
    const std::int64_t copies = isCyclicByDesign(frame.etherType) ? 0 : copiesOf(frame);
    if (copies == 0 || (copies < copiesOfALoop && frame.destination != broadcast)) {
        return 0;
    }
    const bool begins = m_filter.count(frame.at.time.time_since_epoch());
    if (m_filter.framesInWindow() == 1) {
        m_sources.clear();
        m_loopingFrames = 0;
        m_mostCopied = {};
    }
    if (m_filter.framesInWindow() <= StormFilter::mostFrames + 1 && m_sources.size() < mostSources) {
        ++m_sources[frame.source];
        m_loopingFrames +=
            copies == copiesOfALoop || (copies > copiesOfALoop && m_loopingFrames == 0) ? 1 : 0;
        m_mostCopied = std::max(m_mostCopied, {copies, frame.at.packet});
    }
    if (begins) {
        begin(frame.at);
    }
    if (!m_filter.isOverloaded() || m_channel == nullptr) {
        return 0;
    }
    m_lastOverflow = m_filter.framesInWindow() > StormFilter::mostFrames ? frame.at.time : m_lastOverflow;
    m_channel->count(frame.destination == broadcast ? Side::A : Side::B, frame.whole.size(), frame.at);
    m_channel->counters().add("frames", 1);
    m_channel->counters().raise("most_in_window", m_filter.framesInWindow());
    return m_channel->id();
}

void StormMonitor::advance(Moment at)
{
    if (m_filter.advance(at.time.time_since_epoch()) && m_channel != nullptr) {
        m_channel->state(LinkState::Running, at);
        m_channel->finding({busFinding("storm_cleared"),
                            at,
                            {{"bus", std::string_view(m_name)}, {"duration", m_lastOverflow - m_began.time}},
                            0,
                            m_began.packet});
    }
}

} // namespace busproof::dualbus
