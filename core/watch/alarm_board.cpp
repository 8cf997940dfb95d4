#include "watch/alarm_board.h"

namespace busproof {

AlarmBoard::Entry& AlarmBoard::raise(const Key& key, const Observation& observation, Timestamp now)
{
    const auto [entry, isNew] = m_active.try_emplace(key);
    Alarm& alarm = entry->second.alarm;
    if (isNew) {
        const FindingKind& kind = *observation.kind;
        alarm = {++m_count,
                 {std::string(kind.code),
                  std::string(kind.reason),
                  observation.severity.value_or(kind.severity),
                  std::get<int>(key),
                  {now, observation.at.packet},
                  {},
                  0,
                  observation.values}};
    }
    ++alarm.finding.count;
    m_changed[alarm.id] = alarm;
    return entry->second;
}

void AlarmBoard::observe(int channel, const Observation& observation, Timestamp now)
{
    // An outage is known as a finding only when it is over; its condition has raised an alarm long before.
    if (observation.severity.value_or(observation.kind->severity) != Severity::Info &&
        observation.kind->code != "link.outage") {
        raise({channel, observation.kind, 0}, observation, now).lastSeen = now;
    }
}

void AlarmBoard::hold(int channel, const Observation& condition, bool holds, Timestamp now)
{
    const Key key{channel, condition.kind, condition.subject};
    const auto known = m_active.find(key);
    if (holds && known == m_active.end()) {
        raise(key, condition, now);
    } else if (!holds && known != m_active.end()) {
        (m_changed[known->second.alarm.id] = known->second.alarm).cleared = now;
        m_active.erase(known);
    }
}

void AlarmBoard::settle(const std::vector<Channel>& channels, Timestamp now)
{
    std::erase_if(m_active, [&](const auto& active) {
        const auto& [alarm, lastSeen] = active.second;
        const int channel = alarm.finding.channel;
        const bool clears =
            lastSeen && now - *lastSeen >= m_settle && (channel == 0 || !channels.at(channel - 1).downSince);
        if (clears) {
            (m_changed[alarm.id] = alarm).cleared = now;
        }
        return clears;
    });
}

std::vector<Alarm> AlarmBoard::takeChanged()
{
    std::vector<Alarm> changed;
    for (auto& [id, alarm] : std::exchange(m_changed, {})) {
        changed.push_back(std::move(alarm));
    }
    return changed;
}

std::vector<Alarm> AlarmBoard::active() const
{
    std::vector<Alarm> alarms;
    alarms.reserve(m_active.size());
    for (const auto& [key, entry] : m_active) {
        alarms.push_back(entry.alarm);
    }
    return alarms;
}

} // namespace busproof
