#include "analysis/analyzer.h"

#include "analysis/analysis_limits.h"
#include "base/catalogue/form_findings.h"
#include "capture/packet_decoder.h"

#include <algorithm>

namespace busproof {
namespace {

constexpr Duration releasePeriod = std::chrono::milliseconds(250);

} // namespace

Analyzer::Analyzer(const AnalysisOptions& options, AnalysisSinks sinks)
    : m_ledger{sinks.history != nullptr ? *sinks.history : m_noHistory,
               sinks.traffic != nullptr ? *sinks.traffic : m_noTraffic},
      m_context{options, m_ledger, m_channels}
{}

template <typename Change>
void Analyzer::account(TcpSession& session, const Change& change)
{
    m_buffered -= std::min(m_buffered, session.memory());
    change();
    m_buffered += session.memory();
}

void Analyzer::add(const Packet& packet)
{
    const Timestamp now = packet.at.time;
    m_period = m_packets++ == 0 ? TimeRange{now, now}
                                : TimeRange{std::min(m_period.from, now), std::max(m_period.to, now)};
    auto& fileEnds = m_context.fileEnds;
    fileEnds.resize(std::max<std::size_t>(fileEnds.size(), packet.file + 1));
    fileEnds[packet.file] = std::max(fileEnds[packet.file], now);
    if (!m_waiting.empty() && std::chrono::abs(now - m_lastRelease) >= releasePeriod) {
        releaseWaiting(now);
    }

    const DecodedPacket decoded = decodePacket(packet.linkType, packet.bytes);
    const int channel = m_frames.add(packet, decoded);
    if (decoded.depth != DecodedPacket::Depth::Tcp) {
        m_ledger.traffic.packet(packet, -channel);
        return;
    }
    TcpSession& session = sessionFor(decoded.segment, packet.at);
    m_ledger.traffic.packet(packet, session.number());
    account(session, [&] { session.add(decoded.segment, packet); });
    if (session.isWaiting()) {
        m_waiting.emplace(session.number(), &session);
    }
    if (m_buffered > limits::bufferedOctets) {
        shed();
    }
}

TcpSession& Analyzer::sessionFor(const TcpSegment& segment, Moment at)
{
    const Key key = std::minmax(segment.source, segment.destination);
    if (const auto known = m_sessions.find(key); known != m_sessions.end()) {
        if (known->second->accepts(segment)) {
            return *known->second;
        }
        finishSession(*known->second);
    } else if (m_sessions.size() >= limits::connections) {
        makeRoom();
    }
    auto& session = m_sessions[key];
    session = std::make_unique<TcpSession>(m_context, ++m_sessionCount,
                                           PerSide<Endpoint>{segment.source, segment.destination}, at);
    return *session;
}

void Analyzer::releaseWaiting(Timestamp now)
{
    m_lastRelease = now;
    for (auto entry = m_waiting.begin(); entry != m_waiting.end();) {
        TcpSession& session = *entry->second;
        account(session, [&] { session.release(now); });
        entry = session.isWaiting() ? std::next(entry) : m_waiting.erase(entry);
    }
}

std::vector<Analyzer::Sessions::iterator> Analyzer::sessionsInOrder()
{
    std::vector<Sessions::iterator> sessions;
    sessions.reserve(m_sessions.size());
    for (auto entry = m_sessions.begin(); entry != m_sessions.end(); ++entry) {
        sessions.push_back(entry);
    }
    std::ranges::sort(sessions, {}, [](Sessions::iterator entry) { return entry->second->number(); });
    return sessions;
}

// A forgotten connection that speaks again is taken up in mid-stream, so nothing needs reporting.
void Analyzer::makeRoom()
{
    auto sessions = sessionsInOrder();
    std::erase_if(sessions, [](Sessions::iterator entry) { return entry->second->isMonitored(); });
    std::ranges::stable_sort(sessions, {},
                             [](Sessions::iterator entry) { return entry->second->lastActive(); });
    sessions.resize(sessions.size() / 2);
    for (const auto entry : sessions) {
        finishSession(*entry->second);
        m_sessions.erase(entry);
    }
}

void Analyzer::shed()
{
    for (const auto entry : sessionsInOrder()) {
        entry->second->shed();
    }
    m_buffered = 0;
}

void Analyzer::finishSession(TcpSession& session)
{
    account(session, [&] { session.finish(); });
    m_waiting.erase(session.number());
}

void Analyzer::advance(Timestamp now)
{
    m_period.to = std::max(m_period.to, now);
    for (Timestamp& end : m_context.fileEnds) {
        end = std::max(end, now);
    }
    releaseWaiting(now);
    for (const auto entry : sessionsInOrder()) {
        TcpSession& session = *entry->second;
        account(session, [&] { session.advance(now); });
        if (session.isOver(now)) {
            finishSession(session);
            m_sessions.erase(entry);
        }
    }
    m_channels.forEach([now](ChannelRecorder& recorder) { recorder.checkSilence(now); });
}

void Analyzer::excuse(Timestamp now)
{
    for (const auto& [key, session] : m_sessions) {
        session->excuse();
    }
    m_frames.excuse();
    m_channels.forEach([now](ChannelRecorder& recorder) { recorder.excuse(now); });
}

Summary Analyzer::snapshot(Timestamp now)
{
    m_frames.update(now);
    Summary summary{.options = m_context.options,
                    .packets = m_packets,
                    .period = m_period,
                    .points = m_ledger.points,
                    .findings = m_ledger.findings.findings(),
                    .iParameters = m_frames.iParameters()};
    m_channels.forEach([&](ChannelRecorder& recorder) {
        recorder.flush();
        recorder.channel().coveredUntil = now;
        summary.channels.push_back(recorder.channel());
    });
    for (const auto& [key, session] : m_sessions) {
        session->addCounters(summary.channels);
    }
    return summary;
}

Summary Analyzer::finish()
{
    shed();
    for (const auto entry : sessionsInOrder()) {
        finishSession(*entry->second);
    }
    m_sessions.clear();
    m_frames.conclude(m_period.to);
    Summary summary{.options = m_context.options, .packets = m_packets, .period = m_period};
    summary.channels = m_channels.finish();
    summary.points = std::move(m_ledger.points);
    summary.iParameters = m_frames.iParameters();
    for (std::size_t index = 0; index < summary.options.forms.size(); ++index) {
        const auto isHeldToIt = [&](const Channel& channel) {
            return summary.formOf(channel) == summary.options.forms[index].get();
        };
        if (std::ranges::none_of(summary.channels, isHeldToIt)) {
            addCaptureFinding({formFinding("no_link"), {}, {{"form", index + 1}}, index});
        }
    }
    for (const Channel& channel : summary.channels) {
        const form::Agreement* agreed = summary.formOf(channel);
        if (const auto port = agreed != nullptr ? agreed->number("port") : std::nullopt;
            port && !channel.endpoints.b.ends_with(':' + std::to_string(*port))) {
            m_ledger.findings.add(channel.id,
                                  {formFinding("port"),
                                   {},
                                   {{"endpoint", std::string_view(channel.endpoints.b)}, {"agreed", *port}}});
        }
    }
    summary.findings = m_ledger.findings.findings();
    return summary;
}

} // namespace busproof
