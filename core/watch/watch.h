// Watches packets as they come: the same monitors as for files, with alarms, a ring of captures, and a
// project that is brought up to date in small transactions. It reads no clock, so a month of it can be
// simulated.
#pragma once

#include "analysis/analyzer.h"
#include "store/summary_store.h"
#include "watch/alarm_board.h"
#include "watch/live_history.h"
#include "watch/packet_ring.h"
#include "watch/recent_traffic.h"

#include <QLockFile>

#include <atomic>

namespace busproof {

struct WatchSettings {
    QString project;
    std::vector<CaptureSource> sources;
    AnalysisOptions options;
    Retention retention;
    std::int64_t ringOctets = 512 << 20;
    Duration silence{}; ///< Without values for this long, a running link raises an alarm. 0 for never.
    Duration settle = std::chrono::minutes(1);
    std::function<void(const Alarm&)> onAlarm; ///< When one is raised or cleared.
    std::function<std::int64_t()> freeOctets;  ///< On the project's disk; empty to ask the system.
};

/// Where the ring and the kept packets of a project lie.
QString packetFolderOf(const QString& project);

class Watch {
public:
    /// Adds an analysis to the project, making that if need be. Refuses a project that is being watched.
    static Result<std::unique_ptr<Watch>> start(WatchSettings settings, Timestamp now);

    Watch(WatchSettings settings, std::unique_ptr<QLockFile> lock, std::unique_ptr<Database> database,
          std::int64_t analysis, Timestamp now);
    Q_DISABLE_COPY_MOVE(Watch)
    ~Watch() = default;

    /// Numbers the packet. Its `file` is its source.
    void add(Packet packet);
    void dropped(int source, std::int64_t count, Timestamp now);
    void setAway(int source, bool isAway, Timestamp now);
    /// All packets before `now` have been added: fires time-outs, raises and clears alarms, and stores all.
    void commit(Timestamp now);
    /// Until the last commit is in the project.
    void awaitStored() { m_queue.drain(); }
    /// The last call.
    Result<StoredAnalysis> finish(Timestamp now);

private:
    void holdConditions(const Summary& summary, Timestamp now);
    void keepProofs(const Summary& summary, const std::vector<Alarm>& changed, Timestamp now);
    void store(Summary summary, Timestamp now);

    WatchSettings m_settings;
    std::unique_ptr<QLockFile> m_lock;
    std::unique_ptr<Database> m_database;
    std::int64_t m_analysis;
    Timestamp m_start;
    Timestamp m_now;
    PacketNumber m_packets = 0;
    std::vector<CaptureInfo> m_captures;
    std::set<int> m_away;

    std::vector<WriteQueue::Task> m_tasks; ///< Of the next transaction.
    AlarmBoard m_alarms;
    LiveHistory m_history;
    RecentTraffic m_recent;
    PacketRing m_ring;
    Analyzer m_analyzer;
    std::set<PacketNumber> m_proofsKept;
    std::vector<Alarm> m_awaitingContext;
    std::int64_t m_lastAnnounced = 0;
    Timestamp m_lastThinned;
    bool m_hasRoom = true;

    // The writing thread's own.
    std::shared_ptr<const Summary> m_stored;
    std::map<std::int64_t, Alarm> m_unstoredAlarms;
    std::atomic<bool> m_writeFailed = false;
    std::atomic<bool> m_isPaused = false;
    WriteQueue m_queue{*m_database};
};

} // namespace busproof
