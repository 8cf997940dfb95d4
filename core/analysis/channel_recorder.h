// Turns a monitor's events into one channel's points, statistics, states and outages.
#pragma once

#include "analysis/finding_log.h"
#include "analysis/history.h"
#include "analysis/point_lookup.h"
#include "base/frame_monitor.h"

namespace busproof {

/// What all channels of an analysis write to.
struct Ledger {
    HistorySink& history;
    TrafficSink& traffic;
    FindingLog findings;
    std::vector<Point> points;
};

class ChannelRecorder final : public FrameChannel {
public:
    ChannelRecorder(Ledger& ledger, Channel channel) : m_ledger(ledger), m_channel(std::move(channel)) {}

    void frame(Side sender, Bytes frame, Moment at) override;
    void value(PointKey key, const Reading& reading, Moment at) override;
    void state(LinkState state, Moment at) override;
    void responseTime(Duration duration, Moment at) override;
    void procedure(const Procedure& procedure) override;
    void minuteCount(const MinuteCount& count) override;
    void finding(Observation observation) override;

    int id() const override { return m_channel.id; }
    void count(Side sender, std::size_t octets, Moment at) override;
    Counters& counters() override { return m_channel.counters; }
    void setFact(std::string_view key, std::string text) override
    {
        m_channel.facts[std::string(key)] = std::move(text);
    }
    void namePoint(PointKey key, std::string name) override;
    void setEndpoints(PerSide<std::string> endpoints) override { m_channel.endpoints = std::move(endpoints); }

    void connectionBegan() override;

    /// From here on, what the monitor says of the state no longer counts.
    void connectionClosed(bool reset, Moment at) override;
    /// Live only: a link that has fallen silent is not responding, until its next frame.
    void checkSilence(Timestamp now);
    /// Silence before `now` is not held against it.
    void excuse(Timestamp now) { m_heard = std::max(m_heard, now); }
    /// Hands over the statistics gathered so far.
    void flush();
    /// Closes what is open at the end of the capture.
    void finish();

    Channel& channel() { return m_channel; }

private:
    Interval& intervalAt(Timestamp time);
    void changeState(LinkState state, Moment at);
    void beginOutage(LinkState cause, Moment at);
    void endOutage(Moment at, bool recovered);

    Ledger& m_ledger;
    Channel m_channel;
    PointLookup m_points;
    std::optional<Interval> m_interval;
    std::optional<Timestamp> m_stateSince;
    bool m_hasRun = false;
    bool m_closed = false;
    std::optional<Outage> m_outage;
    std::vector<Moment> m_recentOutages;
    std::optional<std::pair<Duration, Moment>> m_longestCycle; ///< Since m_cycleWindow.
    Timestamp m_cycleWindow;
    Timestamp m_heard;
    Duration m_longestPause{};
    bool m_isSilent = false;
};

} // namespace busproof
