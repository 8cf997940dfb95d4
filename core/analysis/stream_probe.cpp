#include "analysis/stream_probe.h"

namespace busproof {
namespace {

/// Of each side: room for four of the longest frames after a partial one.
constexpr std::size_t mostProbedOctets = 1280;
constexpr std::size_t mostProbedEvents = 2048;

} // namespace

void StreamProbe::data(Side sender, Bytes octets, Moment at)
{
    m_octets[sender].insert(m_octets[sender].end(), octets.begin(), octets.end());
    m_events.push_back({Event::Kind::Data, sender, at, octets.size()});
}

void StreamProbe::gap(Side sender, StreamGap gap, Moment at)
{
    m_hasGap = true;
    m_events.push_back({Event::Kind::Gap, sender, at, 0, gap});
}

void StreamProbe::closed(Side sender, bool reset, Moment at)
{
    m_events.push_back({reset ? Event::Kind::Reset : Event::Kind::Fin, sender, at});
}

std::optional<StreamProbe::Match> StreamProbe::recognise(StreamSample sample) const
{
    if (!hasData()) {
        return std::nullopt;
    }
    sample.fromStart = sample.fromStart && !m_hasGap;
    for (const Side side : bothSides) {
        sample.octets[side] = Bytes(m_octets[side]).first(std::min(m_octets[side].size(), mostProbedOctets));
    }
    for (const MonitoredProtocol& monitored : monitoredProtocols()) {
        if (const auto server = monitored.protocol->recognise(sample)) {
            return Match{&monitored, *server};
        }
    }
    return std::nullopt;
}

void StreamProbe::replay(StreamListener& listener) const
{
    PerSide<ByteReader> readers{ByteReader(m_octets.a), ByteReader(m_octets.b)};
    for (const Event& event : m_events) {
        if (event.kind == Event::Kind::Gap) {
            listener.gap(event.sender, event.gap, event.at);
            continue;
        }
        listener.progress(event.at.time);
        if (event.kind == Event::Kind::Data) {
            listener.data(event.sender, readers[event.sender].take(event.size), event.at);
        } else {
            listener.closed(event.sender, event.kind == Event::Kind::Reset, event.at);
        }
    }
}

// A link shows itself by a few small frames, so large segments are looked at only first and last.
bool StreamProbe::isWorthALook() const
{
    return m_events.size() == 1 || m_octets.a.size() + m_octets.b.size() <= mostProbedOctets;
}

bool StreamProbe::isFull() const
{
    return m_octets.a.size() + m_octets.b.size() >= 2 * mostProbedOctets ||
           m_events.size() >= mostProbedEvents;
}

} // namespace busproof
