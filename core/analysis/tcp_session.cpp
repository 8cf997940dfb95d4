#include "analysis/tcp_session.h"

#include "base/catalogue/capture_findings.h"
#include "base/catalogue/link_findings.h"

#include <utility>

namespace busproof {
namespace {

using namespace std::chrono_literals;

/// Three of IEC 104's default test periods.
constexpr Duration deadAfter = 60s;

/// TCP repeats an unanswered SYN after about a second; a PRP twin comes far sooner.
constexpr Duration repeatedSynAfter = 400ms;

constexpr int longestSkip = 100;

} // namespace

TcpSession::TcpSession(SessionContext& context, std::int64_t number, const PerSide<Endpoint>& endpoints,
                       Moment first)
    : m_context(context), m_number(number), m_endpoints(endpoints), m_first(first)
{}

void TcpSession::add(const TcpSegment& segment, const Packet& packet)
{
    m_lastActive = std::max(m_lastActive, packet.at.time);
    m_lastFile = packet.file;
    if (!m_wasEstablished) {
        m_wasEstablished = segment.has(TcpSegment::ack) && !segment.has(TcpSegment::rst);
        m_refusal = m_refusal == 0 && segment.has(TcpSegment::rst) && senderOf(segment) == Side::B
                        ? packet.at.packet
                        : m_refusal;
    }
    m_connection.add(senderOf(segment), segment, packet.at);
}

void TcpSession::data(Side sender, Bytes octets, Moment at)
{
    if (m_monitor) {
        m_monitor->receive(roleOf(sender), octets, at);
    } else if (m_segmentsToSkip > 0) {
        --m_segmentsToSkip;
    } else if (!m_ignored) {
        m_probe.data(sender, octets, at);
        if (m_probe.isWorthALook() || m_probe.isFull()) {
            recognise(m_probe.isFull());
        }
    }
}

void TcpSession::gap(Side sender, StreamGap gap, Moment at)
{
    if (!m_monitor) {
        if (!m_ignored) {
            m_probe.gap(sender, gap, at);
            if (m_probe.isFull()) {
                recognise(true);
            }
        }
        return;
    }
    m_monitor->gap(roleOf(sender));
    using enum StreamGap::Kind;
    if (gap.kind == Unseen) {
        m_firstUnseen = m_firstUnseen.value_or(at);
        return;
    }
    m_recorder->channel().counters.add("missing_octets", gap.octets);
    if (gap.kind == Hole || gap.kind == Clipped) {
        m_recorder->finding(
            {gap.kind == Hole ? captureFinding("gap") : captureFinding("truncated", "snap_length"),
             at,
             {{"octets", gap.octets}, {"sender", m_endpoints[sender].text()}}});
    }
}

void TcpSession::progress(Timestamp now)
{
    if (!m_monitor) {
        return;
    }
    if (!m_seesBothSides && m_connection.hasSeen(Side::A) && m_connection.hasSeen(Side::B)) {
        m_seesBothSides = true;
        m_monitor->bothSidesSeen();
    }
    m_monitor->advance(now);
}

void TcpSession::closed(Side sender, bool reset, Moment at)
{
    m_closing = true;
    if (m_monitor) {
        m_monitor->closing(roleOf(sender), at);
        m_recorder->connectionClosed(reset, at);
    } else if (!m_ignored) {
        m_probe.closed(sender, reset, at);
        if (m_connection.isClosed()) {
            recognise(true);
        }
    }
}

void TcpSession::recognise(bool complete)
{
    const bool fromStart = m_connection.isFromStart() && !m_missedStart;
    const auto match = m_probe.recognise({.ports = {m_endpoints.a.port, m_endpoints.b.port},
                                          .fromStart = fromStart,
                                          .opener = m_connection.opener(),
                                          .complete = complete});
    if (!match && !complete) {
        return;
    }
    const StreamProbe probe = std::exchange(m_probe, {});
    m_missedStart = m_missedStart || probe.memory() > 0;
    if (!match) {
        if (probe.hasData() && probe.isFull()) {
            // On a usual port it is tried again, ever more rarely.
            m_ignored = !isUsualPort(m_endpoints.a.port) && !isUsualPort(m_endpoints.b.port);
            m_segmentsToSkip = std::min(m_failedProbes++, longestSkip);
        }
        return;
    }
    m_server = match->server;
    m_recorder = m_context.channels.claim(*match->monitored->protocol,
                                          {m_endpoints[opposite(m_server)], m_endpoints[m_server]}, *this,
                                          fromStart, probe.firstMoment());
    m_ignored = m_recorder == nullptr;
    if (m_recorder != nullptr) {
        m_recorder->connectionBegan();
        m_context.ledger.traffic.connection(m_number, m_recorder->channel().id);
        m_monitor =
            match->monitored->makeMonitor(*m_recorder, m_context.options, m_recorder->channel(), fromStart);
        probe.replay(*this);
    }
}

bool TcpSession::isFinished(Timestamp now, bool successorIsNew)
{
    if (m_closing || !successorIsNew) {
        return m_closing;
    }
    if (!isWaiting()) {
        progress(std::min(now, m_context.fileEnds[m_lastFile]));
    }
    return m_recorder->channel().state == LinkState::NotResponding || now - m_lastActive > deadAfter;
}

void TcpSession::moveOut()
{
    m_connection.flush();
    const Timestamp end = m_context.fileEnds[m_lastFile];
    progress(m_lastActive);
    m_monitor->conclude(end);
    for (const Side side : bothSides) {
        if (m_firstUnseen && !m_connection.hasSeen(side)) {
            m_recorder->finding(
                {captureFinding("gap", "one_sided"), *m_firstUnseen, {{"sender", m_endpoints[side].text()}}});
        }
    }
    Counters& counters = m_recorder->channel().counters;
    m_monitor->addCounters(counters);
    counters.add("duplicate_segments", m_connection.duplicates());
    counters.add("missing_octets", 0);
    m_recorder->channel().coveredUntil = end;
    m_context.channels.vacate(m_recorder->channel().id);

    m_monitor.reset();
    m_recorder = nullptr;
    m_seesBothSides = false;
    m_ignored = m_closing;
}

void TcpSession::advance(Timestamp now)
{
    if (!m_monitor && m_probe.hasData() && now - m_lastActive > 5s && !isWaiting()) {
        recognise(true);
    }
    if (!isWaiting()) {
        progress(now);
    }
}

void TcpSession::excuse()
{
    for (const Side side : m_monitor ? std::span<const Side>(bothSides) : std::span<const Side>()) {
        m_monitor->gap(side);
    }
}

void TcpSession::addCounters(std::vector<Channel>& channels) const
{
    if (m_monitor) {
        m_monitor->addCounters(channels.at(m_recorder->id() - 1).counters);
    }
}

bool TcpSession::isOver(Timestamp now) const
{
    const bool hasEnded = m_closing || !m_wasEstablished;
    return (hasEnded || !m_monitor) && now - m_lastActive > (hasEnded ? 5s : 600s);
}

void TcpSession::shed()
{
    m_connection.flush();
    if (!m_monitor && !m_ignored) {
        recognise(true);
    }
}

void TcpSession::finish()
{
    shed();
    if (m_monitor) {
        moveOut();
    } else if (!m_wasEstablished && m_connection.opener() == Side::A) {
        reportFailedAttempt();
    }
}

// Without data there is no content to recognise, so here alone the port or an earlier channel decides.
void TcpSession::reportFailedAttempt()
{
    const auto& [client, server] = m_endpoints;
    const bool wasRepeated = m_lastActive - m_first.time >= repeatedSynAfter;
    if ((m_refusal == 0 && !wasRepeated) ||
        (!isUsualPort(server.port) && !m_context.channels.isKnownServer(server))) {
        return;
    }
    m_context.ledger.findings.add(m_context.channels.channelBetween(client.address, server),
                                  {m_refusal != 0 ? linkFinding("refused") : linkFinding("unreachable"),
                                   m_first,
                                   {{"client", client.address.text()}, {"server", server.text()}},
                                   server.hash() + Endpoint{client.address}.hash(),
                                   m_refusal});
}

} // namespace busproof
