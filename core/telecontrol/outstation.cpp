#include "telecontrol/outstation.h"

#include "base/catalogue/station_findings.h"
#include "iec104/roles.h"

#include <algorithm>

namespace busproof::telecontrol {

Outstation::Outstation(Context shared, OutstationOptions options, std::unique_ptr<EventQueue> queue)
    : Role(std::move(shared), Mark::Standard, std::move(queue)), m_options(std::move(options))
{
    const form::Settings& settings = context().terms.form().settings;
    const QStringList agreed{settings.text("master.ip"), settings.text("master.standby_ip")};
    if (!agreed.contains(QString()) && groupOf(agreed[0]) == nullptr && groupOf(agreed[1]) == nullptr) {
        m_options.groups.push_back(agreed);
    }
    for (const auto& [name, acknowledged] : plant().queueState().acknowledged) {
        addParty(name, acknowledged);
    }
    // A group that was named is owed its events even before it first connects.
    for (const QStringList& group : m_options.groups) {
        if (const std::string name = masterName(group.front());
            !plant().queueState().acknowledged.contains(name)) {
            addParty(name, plant().queueState().dropped);
        }
    }
}

const QStringList* Outstation::groupOf(const QString& host) const
{
    const auto found = std::ranges::find_if(m_options.groups,
                                            [&](const QStringList& group) { return group.contains(host); });
    return found == m_options.groups.end() ? nullptr : &*found;
}

std::string Outstation::masterName(const QString& host) const
{
    QStringList hosts = groupOf(host) != nullptr ? *groupOf(host) : QStringList{host};
    hosts.sort();
    return hosts.join(", ").toStdString();
}

Party& Outstation::addParty(std::string name, std::int64_t acknowledgedEvent)
{
    Party& party = m_parties.emplace_back(plant(), receivedValues(), std::move(name), acknowledgedEvent);
    if (m_options.isInterrogationFirst) {
        party.outbox.raiseInterrogation();
    }
    return party;
}

Conversation* Outstation::holderOf(const Party& party) const
{
    const auto found =
        std::ranges::find_if(m_talks, [&](const auto& entry) { return entry.second->party() == &party; });
    return found == m_talks.end() ? nullptr : found->second.get();
}

Party* Outstation::startedParty()
{
    const auto found =
        std::ranges::find_if(m_parties, [](const Party& party) { return party.outbox.isServing(); });
    return found == m_parties.end() ? nullptr : &*found;
}

void Outstation::opened(ConnectionId connection, const NetworkAddress& peer)
{
    const auto turnAway = [&](ConnectionId unwanted, const NetworkAddress& from, Phrase why) {
        context().report(stationFinding("refused"), from, "why", why);
        context().network.close(unwanted);
    };
    if (m_isClosed || (!m_options.allowed.isEmpty() && !m_options.allowed.contains(peer.host) &&
                       groupOf(peer.host) == nullptr)) {
        return turnAway(connection, peer, Tr::phrase("its address is not listed"));
    }
    if (m_talks.size() >= mostConnections) {
        // A flood must not lock out a real master, so one that has never spoken makes room.
        const auto mute = std::ranges::find_if(
            m_talks, [](const auto& entry) { return !entry.second->link.hasHeardPeer(); });
        if (mute == m_talks.end()) {
            return turnAway(connection, peer, Tr::phrase("too many are open"));
        }
        turnAway(mute->first, mute->second->peer, Tr::phrase("too many are open"));
        m_talks.erase(mute);
    }
    m_talks[connection] = std::make_unique<Conversation>(
        context(), iec104::outstation, connection, peer,
        [this](Conversation& talk, bool isStarted) { transferChanged(talk, isStarted); });
}

void Outstation::transferChanged(Conversation& talk, bool isStarted)
{
    if (!isStarted || talk.party() != nullptr) {
        return;
    }
    const std::string name = masterName(talk.peer.host);
    const auto known =
        std::ranges::find(m_parties, name, [](const Party& party) { return party.outbox.master(); });
    if (known == m_parties.end()) {
        return talk.join(addParty(name, plant().placeOfNewMaster()));
    }
    Conversation* holder = holderOf(*known);
    if (holder != nullptr && groupOf(talk.peer.host) == nullptr) {
        return talk.join(addParty({}, known->outbox.acknowledgedEvent()));
    }
    if (holder != nullptr) {
        context().note(holder->peer.text(), Tr::tr("link"),
                       Tr::tr("closed: %1 has taken over").arg(talk.peer.text()));
        context().network.close(holder->id);
        holder->leave();
        m_talks.erase(holder->id);
    }
    talk.join(*known);
}

void Outstation::received(ConnectionId connection, Bytes octets)
{
    m_talks.at(connection)->receive(octets);
}

void Outstation::closed(ConnectionId connection, const QString& why)
{
    Conversation& talk = *m_talks.at(connection);
    if (talk.link.hasHeardPeer()) {
        context().note(talk.peer.text(), Tr::tr("link"), Tr::tr("ended: %1").arg(why),
                       talk.party() == nullptr);
    }
    talk.leave();
    m_talks.erase(connection);
}

// A master that reconnects before its old connection has timed out looks like a second one at first.
void Outstation::inherit(Party& dead, const QString& host)
{
    for (const auto& [id, talk] : m_talks) {
        if (talk->party() != nullptr && talk->peer.host == host && talk->party()->outbox.master().empty()) {
            talk->party()->outbox.rename(dead.outbox.master());
            return dead.outbox.rename({});
        }
    }
}

void Outstation::forgetIdleParties()
{
    constexpr std::size_t mostMasters = 2 * mostConnections;
    m_parties.remove_if(
        [](const Party& party) { return party.outbox.master().empty() && !party.outbox.isServing(); });
    if (m_parties.size() <= mostMasters + m_options.groups.size()) {
        return;
    }
    // The latest comers go first, as the plant's real masters were there before them.
    const auto stranger = std::find_if(m_parties.rbegin(), m_parties.rend(), [&](const Party& party) {
        return !party.outbox.isServing() &&
               groupOf(qString(party.outbox.master()).section(u',', 0, 0)) == nullptr;
    });
    if (stranger != m_parties.rend()) {
        plant().forgetMaster(stranger->outbox.master());
        m_parties.erase(std::next(stranger).base());
    }
}

Duration Outstation::advance()
{
    forgetIdleParties();
    Duration next = plant().advance();
    m_health = plant().commit();
    if (!m_health) {
        windDown();
        return never;
    }
    for (auto entry = m_talks.begin(); entry != m_talks.end();) {
        Conversation& talk = *entry->second;
        Party* party = talk.party();
        next = std::min(next, talk.advance());
        if (talk.link.fault() && party != nullptr) {
            inherit(*party, talk.peer.host);
            next = context().network.steady();
        }
        entry = talk.link.fault() ? m_talks.erase(entry) : std::next(entry);
    }
    return next;
}

std::int64_t Outstation::framesSent() const
{
    std::int64_t total = 0;
    for (const auto& [connection, talk] : m_talks) {
        total += talk->link.sent();
    }
    return total;
}

void Outstation::windDown()
{
    m_isClosed = true;
    for (const auto& [connection, talk] : std::exchange(m_talks, {})) {
        context().network.close(connection);
        talk->leave();
    }
}

std::vector<LinkView> Outstation::links() const
{
    std::vector<LinkView> views;
    views.reserve(m_talks.size() + m_parties.size());
    for (const auto& [connection, talk] : m_talks) {
        views.push_back(viewOf(*talk, groupOf(talk->peer.host) != nullptr
                                          ? Tr::tr("group %1").arg(qString(masterName(talk->peer.host)))
                                          : Tr::tr("independent")));
    }
    for (const Party& party : m_parties) {
        if (!party.outbox.isServing()) {
            views.push_back({.peer = qString(party.outbox.master()),
                             .part = Tr::tr("queue"),
                             .waitingEvents = party.outbox.waitingEvents()});
        }
    }
    return views;
}

} // namespace busproof::telecontrol
