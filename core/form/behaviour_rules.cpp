#include "form/behaviour_rules.h"

#include "iec104/causes.h"

namespace busproof::form {

using namespace std::chrono_literals;

namespace {

const char* ruleAfterStart(int type)
{
    return type == iec104::type_id::interrogation ? "rule.interrogation_after_start"
                                                  : "rule.clock_after_start";
}

} // namespace

void BehaviourRules::gap()
{
    m_sawAll = false;
    m_watchedSince.reset();
    m_lastClock.reset();
    m_lastChange.reset();
    m_running.clear();
    m_poweredOn.clear();
    m_owed.clear();
    m_selected.clear();
}

void BehaviourRules::judgePause(const char* key, const FindingKind* kind, std::optional<Moment>& since,
                                Moment at)
{
    const Duration agreed = std::chrono::seconds(m_agreement.number(key).value_or(0));
    const Duration pause = at.time - since.value_or(at).time;
    if (m_seesBothSides && agreed > 0s && pause > agreed + agreed / 10 + 1s) {
        m_referee.breaks(key, false, at);
        m_referee.report({kind, at, {{"pause", pause}, {"agreed", agreed}}, 0, since.value_or(at).packet});
        since = at;
    }
}

void BehaviourRules::tick(Moment at)
{
    m_watchedSince = m_watchedSince.value_or(at.time);
    judgePause("clock.period", formFinding("clock_period"), m_lastClock, at);
    judgePause("silence", formFinding("silence"), m_lastChange, at);
    // The rules name no time, so this is one that no working master needs.
    constexpr Duration patience = 60s;
    if (!m_seesBothSides) {
        return;
    }
    std::erase_if(m_owed, [&](const auto& owed) {
        const auto& [type, station] = owed.first;
        const bool isOverdue = at.time - owed.second.time > patience;
        if (isOverdue) {
            m_referee.breaks(ruleAfterStart(type), false, owed.second);
            m_referee.report({formFinding("initialisation", "unanswered"),
                              owed.second,
                              {{"type", type},
                               {"pause", patience},
                               {"common_address", station},
                               {"setting", ruleAfterStart(type)}},
                              objectKey(station, type)});
        }
        return isOverdue;
    });
}

void BehaviourRules::receive(const Sent& sent)
{
    using namespace iec104;
    const AsduHeader& header = sent.asdu.header;
    // A connection that stands by owes neither, so the wait begins with its first data.
    const bool hadClock = m_lastClock.has_value();
    m_lastClock = m_lastClock.value_or(sent.at);
    m_lastChange = m_lastChange.value_or(sent.at);
    if (sent.asdu.type->hasFullTimeTag() && header.type < 120) {
        judgeZone(sent);
    }
    if (sent.asdu.type->isProcessCommand()) {
        takeCommand(sent);
    } else if (header.type == 103 && header.cause == cause::activation) {
        if (const auto period = m_agreement.number("clock.period");
            period && hadClock && sent.at.time - m_lastClock->time > std::chrono::seconds(*period / 2)) {
            m_referee.breaks("clock.period", true, sent.at);
        }
        m_lastClock = sent.at;
    }
    takeStart(sent);
    if (sent.sender != outstation) {
        return;
    }
    if (sent.asdu.type->isProcessValue()) {
        takeValues(sent);
    } else if (header.type == type_id::interrogation) {
        takeInterrogation(sent);
    } else if (header.type == type_id::endOfInitialization) {
        m_running.erase(header.commonAddress);
        if (m_initialised.insert(header.commonAddress).second && m_sawAll &&
            m_agreement.demands("rule.initialisation")) {
            m_referee.breaks("rule.initialisation", true, sent.at);
        }
    }
}

void BehaviourRules::takeStart(const Sent& sent)
{
    using namespace iec104;
    constexpr std::size_t mostOwed = 512;
    const AsduHeader& header = sent.asdu.header;
    const auto isAddressed = [&](std::uint16_t station) {
        return header.commonAddress == station || header.commonAddress == broadcastAddress;
    };
    if (header.type == type_id::endOfInitialization) {
        for (const int type : {100, 103}) {
            if (m_agreement.demands(ruleAfterStart(type)) && m_owed.size() < mostOwed) {
                m_owed.try_emplace({type, header.commonAddress}, sent.at);
            }
        }
        if ((sent.asdu.object(0).elements[0] & 0x7F) == 0 && m_agreement.demands("rule.unset_clock")) {
            m_poweredOn.insert(header.commonAddress);
        }
    } else if (header.cause == cause::activation) {
        std::erase_if(m_poweredOn,
                      [&](std::uint16_t station) { return header.type == 103 && isAddressed(station); });
        const auto isSettled = [&](const auto& owed) {
            return owed.first.first == header.type && isAddressed(owed.first.second);
        };
        if (std::erase_if(m_owed, isSettled) > 0) {
            m_referee.breaks(ruleAfterStart(header.type), true, sent.at);
        }

    } else if (sent.asdu.type->isProcessValue() && sent.asdu.type->hasFullTimeTag() &&
               m_poweredOn.contains(header.commonAddress) &&
               m_referee.breaks(
                   "rule.unset_clock",
                   (readingOf(*sent.asdu.type, sent.asdu.object(0)).quality & quality::timeInvalid) != 0,
                   sent.at)) {
        m_referee.report(formFinding("time_tag", "unset_clock"), sent, header.commonAddress);
    }
}

void BehaviourRules::takeValues(const Sent& sent)
{
    const iec104::AsduHeader& header = sent.asdu.header;
    if (m_sawAll && m_initialised.insert(header.commonAddress).second &&
        m_agreement.demands("rule.initialisation")) {
        m_referee.breaks("rule.initialisation", false, sent.at);
        m_referee.report(formFinding("initialisation"), sent, header.commonAddress);
    }
    if (header.cause == iec104::cause::spontaneous) {
        if (m_agreement.number("silence")) {
            m_referee.breaks("silence", true, sent.at);
        }
        m_lastChange = sent.at;
    }
    const auto running = m_running.find(header.commonAddress);
    for (std::size_t index = 0; running != m_running.end() && index < sent.asdu.objectCount(); ++index) {
        // A change on the way replaces the older, interrogated value.
        if (const std::uint32_t address = sent.asdu.object(index).address;
            m_agreement.find(header.commonAddress, address, 0, false) != nullptr) {
            running->second.brought.insert(address);
        }
    }
}

void BehaviourRules::takeInterrogation(const Sent& sent)
{
    const iec104::AsduHeader& header = sent.asdu.header;
    const auto judge = [&](const char* key, bool holds, const FindingKind* kind) {
        if (m_agreement.demands(key) && m_referee.breaks(key, holds, sent.at)) {
            m_referee.report(kind, sent, header.commonAddress);
        }
    };
    const auto running = m_running.find(header.commonAddress);
    const auto qualifier = static_cast<int>(sent.asdu.object(0).elements[0]);
    if (header.cause == iec104::cause::confirmation) {
        if (running != m_running.end()) {
            judge("rule.interrogation_exclusive", header.negative, formFinding("interrogation", "exclusive"));
        }
        if (!header.negative) {
            m_running.try_emplace(header.commonAddress, Interrogation{qualifier, sent.at.packet});
        }
    } else if (running != m_running.end() && header.cause == iec104::cause::termination) {
        judge("rule.interrogation_terminated", true, formFinding("interrogation"));
        if (qualifier == running->second.qualifier) {
            judgeCompleteness(sent, running->second);
        }
        m_running.erase(running);
    } else if (header.cause == iec104::cause::deactivationConfirmed) {
        m_running.erase(header.commonAddress);
    }
}

void BehaviourRules::judgeCompleteness(const Sent& sent, const Interrogation& finished)
{
    const auto station = m_agreement.stations.find(sent.asdu.header.commonAddress);
    const int group = finished.qualifier - iec104::cause::stationInterrogation;
    if (!m_agreement.demands("rule.interrogation_complete") || station == m_agreement.stations.end() ||
        station->second.interrogated.empty() || (group != 0 && !station->second.groups.contains(group))) {
        return;
    }
    std::vector<std::uint32_t> missing = station->second.interrogated;
    std::erase_if(missing, [&](std::uint32_t address) {
        return finished.brought.contains(address) ||
               (group != 0 && !station->second.groups.at(group).contains(address));
    });
    if (m_referee.breaks("rule.interrogation_complete", missing.empty(), sent.at)) {
        m_referee.report(formFinding("interrogation", "incomplete"), sent, missing.front(),
                         {{"address", missing.front()}, {"missing", missing.size()}}, finished.confirmed);
    }
}

void BehaviourRules::judgeZone(const Sent& sent)
{
    using namespace iec104;
    const Reading reading = readingOf(*sent.asdu.type, sent.asdu.object(0));
    if (!reading.deviceTime || (reading.quality & quality::timeInvalid) != 0) {
        return;
    }
    const bool isSummer = (reading.quality & quality::summerTime) != 0;
    if (m_agreement.number("clock.summer_time") == 0U &&
        m_referee.breaks("clock.summer_time", !isSummer, sent.at)) {
        m_referee.report(formFinding("clock_zone", "summer_time"), sent,
                         static_cast<std::uint64_t>(sent.sender));
    }
    // Only a clock setting surely holds the present; an event may have waited in a queue. An offset that
    // is no zone's is a wrong clock, possibly the capture's.
    const Duration offset = std::chrono::abs(*reading.deviceTime - sent.at.time);
    const bool fitsZone = offset < 14h + 2min && (offset + 2min) % 15min < 4min;
    if (sent.asdu.header.type == 103 && sent.asdu.header.cause == cause::activation && fitsZone &&
        m_agreement.demands("clock.zone") && m_referee.breaks("clock.zone", offset < 2min, sent.at)) {
        m_referee.report(formFinding("clock_zone"), sent, 0, {{"offset", offset}});
    }
}

void BehaviourRules::takeCommand(const Sent& sent)
{
    using namespace iec104;
    constexpr std::size_t mostSelections = 10'000;
    const AsduType& type = *sent.asdu.type;
    const InformationObject object = sent.asdu.object(0);
    const std::uint64_t key = objectKey(sent.asdu.header.commonAddress, object.address);
    if (sent.asdu.header.cause == cause::deactivation) {
        m_selected.erase(key);
    }
    const char* way = commandWayOf(type, true);
    if (sent.asdu.header.cause != cause::activation || way == nullptr) {
        return;
    }
    const Reading reading = readingOf(type, object);
    if (!isSelect(type, object)) {
        const auto selection = m_selected.extract(key);
        judgeExecute(sent, reading, selection ? &selection.mapped() : nullptr);
        return;
    }
    if (m_referee.breaks(way, m_agreement.number(way) != 0U, sent.at)) {
        m_referee.report(formFinding("function"), sent, std::hash<std::string_view>()(way),
                         {{"setting", way}});
    }
    if (type.family <= 47 && m_agreement.demands("rule.select_unqualified") &&
        m_referee.breaks("rule.select_unqualified", (object.elements[0] & 0x7C) == 0, sent.at)) {
        m_referee.report(formFinding("select", "qualifier"), sent, object.address,
                         {{"address", object.address}});
    }
    if (m_selected.size() == mostSelections) {
        gap();
    }
    m_selected[key] = {sent.at, reading};
}

void BehaviourRules::judgeExecute(const Sent& sent, const Reading& reading, const Selection* selection)
{
    const std::uint32_t address = sent.asdu.object(0).address;
    const auto station = m_agreement.stations.find(sent.asdu.header.commonAddress);
    const Duration timeout =
        (station == m_agreement.stations.end() ? std::nullopt : station->second.selectTimeout)
            .value_or(Duration::max());
    if (selection == nullptr) {
        const char* way = commandWayOf(*sent.asdu.type, false);
        const bool wouldHaveSeenSelect =
            m_sawAll || sent.at.time - m_watchedSince.value_or(sent.at.time) > timeout;
        if (wouldHaveSeenSelect && m_referee.breaks(way, m_agreement.number(way) != 0U, sent.at)) {
            m_referee.report(formFinding("select"), sent, address, {{"address", address}});
        }
        return;
    }
    const Duration waited = sent.at.time - selection->at.time;
    if (timeout != Duration::max() && m_referee.breaks("select_timeout", waited <= timeout, sent.at)) {
        m_referee.report(formFinding("select", "late"), sent, address,
                         {{"address", address}, {"waited", waited}, {"agreed", timeout}},
                         selection->at.packet);
    }
    const bool repeats =
        reading.value == selection->reading.value && reading.deviceTime == selection->reading.deviceTime;
    if (m_agreement.demands("rule.execute_repeats_select") &&
        m_referee.breaks("rule.execute_repeats_select", repeats, sent.at)) {
        m_referee.report(formFinding("select", "differs"), sent, address, {{"address", address}},
                         selection->at.packet);
    }
}

} // namespace busproof::form
