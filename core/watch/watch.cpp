#include "watch/watch.h"

#include "base/catalogue/capture_findings.h"
#include "base/catalogue/watch_findings.h"
#include "store/alarm_store.h"
#include "store/import.h"

#include <QDir>
#include <QStorageInfo>

namespace busproof {

using namespace std::chrono_literals;

QString packetFolderOf(const QString& project)
{
    return QFileInfo(project).absoluteFilePath() + ".packets";
}

Result<std::unique_ptr<Watch>> Watch::start(WatchSettings settings, Timestamp now)
{
    const QString project = settings.project;
    const auto useLog = [](Database& database) {
        database.execute("PRAGMA journal_mode = WAL");
        return database.status();
    };
    auto database = writeToProject(project, useLog)
                        .and_then([&] { return takePapers(settings.options, project, now); })
                        .and_then([&] { return openProject(project); });
    if (!database) {
        return failure(database.error());
    }
    auto lock = std::make_unique<QLockFile>(packetFolderOf(project) + "/monitor.lock");
    lock->setStaleLockTime(0);
    if (!QDir().mkpath(packetFolderOf(project)) || !lock->tryLock()) {
        return failure(project, lock->error() == QLockFile::LockFailedError
                                    ? Tr::tr("another monitor is writing to this project")
                                    : Tr::tr("cannot be written: %1").arg(packetFolderOf(project)));
    }
    // A transaction that has reached the log survives the program's death, which is all that is asked for
    // twice a second.
    (*database)->execute("PRAGMA synchronous = NORMAL; PRAGMA journal_size_limit = 8388608; BEGIN IMMEDIATE; "
                         "UPDATE raw_analyses SET live = 2 WHERE live = 1");
    const std::int64_t analysis = (*database)->integer("SELECT coalesce(max(id), 0) + 1 FROM raw_analyses");
    saveSummary(**database, analysis,
                {.options = settings.options, .period = {now, now}, .liveness = Liveness::Running});
    (*database)->execute("COMMIT");
    return (*database)->status().map([&] {
        return std::make_unique<Watch>(std::move(settings), std::move(lock), std::move(*database), analysis,
                                       now);
    });
}

Watch::Watch(WatchSettings settings, std::unique_ptr<QLockFile> lock, std::unique_ptr<Database> database,
             std::int64_t analysis, Timestamp now)
    : m_settings(std::move(settings)),
      m_lock(std::move(lock)),
      m_database(std::move(database)),
      m_analysis(analysis),
      m_start(now),
      m_now(now),
      m_alarms(m_settings.settle),
      m_history([this](WriteQueue::Task task) { m_tasks.push_back(std::move(task)); }, analysis,
                m_settings.retention),
      m_ring(packetFolderOf(m_settings.project), m_settings.sources, m_settings.ringOctets),
      m_analyzer(m_settings.options, {&m_history, &m_recent}),
      m_stored(std::make_shared<Summary>())
{
    std::vector<std::string> names;
    for (const CaptureSource& source : m_settings.sources) {
        m_captures.push_back({source.name});
        names.push_back(source.name.toStdString());
    }
    m_analyzer.nameSources(names, true);
    m_analyzer.listen([this](int channel, const Observation& observation) {
        m_alarms.observe(channel, observation, m_now);
    });
}

void Watch::add(Packet packet)
{
    m_now = std::max(m_now, packet.at.time);
    packet.at.packet = packet.numberInFile = ++m_packets;
    ++m_captures.at(packet.file).packets;
    if (m_hasRoom) {
        m_ring.add(packet);
    }
    m_analyzer.add(packet);
}

void Watch::dropped(int source, std::int64_t count, Timestamp now)
{
    CaptureInfo& capture = m_captures.at(source);
    capture.dropped += count;
    m_analyzer.excuse(now);
    m_analyzer.addCaptureFinding({captureFinding("dropped"),
                                  {now},
                                  {{"file", capture.path}, {"packets", count}},
                                  static_cast<std::uint64_t>(source)});
}

void Watch::setAway(int source, bool isAway, Timestamp now)
{
    if (isAway ? m_away.insert(source).second : m_away.erase(source) > 0) {
        m_analyzer.excuse(now);
        m_alarms.hold(0,
                      {busFinding("interface"),
                       {},
                       {{"interface", m_captures.at(source).path}},
                       static_cast<std::uint64_t>(source)},
                      isAway, now);
    }
}

void Watch::holdConditions(const Summary& summary, Timestamp now)
{
    constexpr std::int64_t reserve = 32 << 20;
    for (const Channel& channel : summary.channels) {
        const bool isDown =
            channel.downSince && now - *channel.downSince >= 1s && channel.protocol->key != "bus";
        const Duration quiet = now - std::max(channel.lastValue, channel.seen.from);
        m_alarms.hold(channel.id, {busFinding("link_down"), {}, {{"state", linkStateName(channel.state)}}},
                      isDown, now);
        m_alarms.hold(channel.id, {busFinding("no_values"), {}, {{"duration", quiet}}},
                      m_settings.silence > 0s && quiet > m_settings.silence &&
                          channel.state == LinkState::Running && channel.protocol->recognise != nullptr &&
                          m_away.empty(),
                      now);
    }
    // The reserve lets the alarm itself reach the project.
    m_hasRoom = (m_settings.freeOctets
                     ? m_settings.freeOctets()
                     : QStorageInfo(packetFolderOf(m_settings.project)).bytesAvailable()) >= reserve;
    const bool isRecorded = m_ring.flush().has_value();
    const Phrase why = m_hasRoom ? Tr::phrase("writing has failed") : Tr::phrase("the disk is full");
    m_alarms.hold(0, {busFinding("disk"), {}, {{"why", why}}}, !m_hasRoom || !isRecorded || m_writeFailed,
                  now);
    m_alarms.settle(summary.channels, now);
}

void Watch::keepProofs(const Summary& summary, const std::vector<Alarm>& changed, Timestamp now)
{
    constexpr PacketNumber around = 100;
    constexpr int mostLookUps = 200;
    std::vector<StoredPacket> proofs;
    int lookUps = 0;
    const auto keep = [&](PacketNumber number) {
        if (number != 0 && !m_proofsKept.contains(number) && lookUps++ < mostLookUps) {
            m_proofsKept.insert(number);
            std::ranges::move(m_recent.between(number, number), std::back_inserter(proofs));
        }
    };
    for (const Finding& finding : summary.findings) {
        std::ranges::for_each(finding.evidence, keep);
    }
    for (const Alarm& alarm : changed) {
        if (alarm.id > m_lastAnnounced && alarm.finding.first.packet != 0) {
            std::ranges::move(m_recent.between(alarm.finding.first.packet, alarm.finding.first.packet),
                              std::back_inserter(proofs));
            m_awaitingContext.push_back(alarm);
        }
    }
    m_tasks.emplace_back(
        [analysis = m_analysis, proofs](Database& database) { keepPackets(database, analysis, proofs); });
    std::erase_if(m_awaitingContext, [&](const Alarm& alarm) {
        const Moment at = alarm.finding.first;
        if (m_packets < at.packet + around && now - at.time < 2s && summary.liveness == Liveness::Running) {
            return false;
        }
        PcapngWriter file(QStringLiteral("%1/kept-%2-%3-%4.pcapng")
                              .arg(packetFolderOf(m_settings.project), QString::number(m_analysis),
                                   QString::number(alarm.id), qString(alarm.finding.code)),
                          m_settings.sources);
        for (const StoredPacket& one : m_recent.between(at.packet - around, at.packet + around)) {
            file.add({one.at, one.linkType, one.bytes, one.wireLength, one.file});
        }
        return true;
    });
}

void Watch::store(Summary summary, Timestamp now)
{
    summary.period = {m_start, now};
    summary.captures = m_captures;
    holdConditions(summary, now);
    const std::vector<Alarm> changed = m_alarms.takeChanged();
    m_history.flushAt(now);
    if (m_hasRoom) {
        keepProofs(summary, changed, now);
    } else {
        m_tasks.clear();
    }
    for (const Alarm& alarm : changed) {
        if (m_settings.onAlarm && (alarm.id > m_lastAnnounced || alarm.cleared)) {
            m_settings.onAlarm(alarm);
        }
        m_lastAnnounced = std::max(m_lastAnnounced, alarm.id);
    }
    if (now - m_lastThinned >= 1min) {
        m_lastThinned = now;
        m_tasks.emplace_back([retention = m_settings.retention, now](Database& database) {
            thinLiveHistory(database, retention, now);
        });
    }
    m_queue.post([this, changed, tasks = std::exchange(m_tasks, {}),
                  next = std::make_shared<const Summary>(std::move(summary))](Database& database) {
        database.execute("BEGIN IMMEDIATE");
        saveSummary(database, m_analysis, *next, m_stored.get());
        std::ranges::for_each(changed, [&](const Alarm& alarm) { m_unstoredAlarms[alarm.id] = alarm; });
        std::ranges::for_each(m_unstoredAlarms,
                              [&](const auto& one) { saveAlarm(database, m_analysis, one.second); });
        std::ranges::for_each(tasks, [&](const WriteQueue::Task& task) { task(database); });
        m_isPaused = areStatisticsPaused(database);
        database.execute("COMMIT");
        m_writeFailed = !database.ok();
        if (m_writeFailed) {
            return database.recover();
        }
        m_stored = next;
        m_unstoredAlarms.clear();
    });
    m_history.setPaused(m_isPaused);
}

void Watch::commit(Timestamp now)
{
    m_now = std::max(m_now, now);
    m_away.empty() ? m_analyzer.advance(now) : m_analyzer.excuse(now);
    Summary summary = m_analyzer.snapshot(now);
    summary.liveness = Liveness::Running;
    store(std::move(summary), m_now);
}

Result<StoredAnalysis> Watch::finish(Timestamp now)
{
    commit(now);
    Summary summary = m_analyzer.finish();
    summary.liveness = Liveness::Ended;
    store(std::move(summary), m_now);
    m_queue.drain();
    return m_writeFailed ? failure(m_settings.project,
                                   Tr::tr("the last results could not be written; is the disk full?"))
                         : loadAnalysis({m_settings.project, m_analysis});
}

} // namespace busproof
