#include "telecontrol/master.h"

#include "base/catalogue/station_findings.h"
#include "iec104/roles.h"

#include <algorithm>

namespace busproof::telecontrol {

using namespace std::chrono_literals;

Master::Master(Context shared, const MasterOptions& options)
    : Role(std::move(shared), Mark::Reverse, std::make_unique<MemoryQueue>()),
      m_party(plant(), receivedValues(), "outstation", 0),
      m_mainsHeadStart(context().network.steady() + 1s)
{
    for (const NetworkAddress& address : options.addresses) {
        m_paths.push_back({address});
    }
    if (options.interrogationPeriod) {
        m_party.requester.interrogateEvery(*options.interrogationPeriod);
    }
}

std::span<const Verb> Master::linkVerbs()
{
    static const std::vector<Verb> verbs{{"stop", Tr::phrase("Stop data transfer (STOPDT)")},
                                         {"start", Tr::phrase("Start data transfer (STARTDT)")},
                                         {"change-over", Tr::phrase("Change over to the other connection")}};
    return verbs;
}

void Master::carryOut(const Order& order, const OrderDone& done)
{
    if (!order.is("start") && !order.is("stop") && !order.is("change-over")) {
        return Role::carryOut(order, done);
    }
    const bool isStarted = m_active != nullptr && m_active->talk->isStarted();
    if (m_linkOrder || (m_active != nullptr && !isStarted)) {
        return done(failure(Tr::tr("the link is starting or stopping")));
    }
    if (order.is("change-over")) {
        m_successor = isStarted ? openPathBesides(m_active) : nullptr;
        if (m_successor == nullptr) {
            return done(failure(Tr::tr("it takes a started connection and another one standing by")));
        }
    } else if (m_wantsData = order.is("start"); m_wantsData == isStarted) {
        return done(Tr::tr("it is so already"));
    } else if (openPathBesides(nullptr) == nullptr) {
        return done(failure(Tr::tr("no connection is open")));
    }
    m_linkOrder = done;
}

void Master::settle(const Result<QString>& result)
{
    if (const OrderDone done = std::exchange(m_linkOrder, {})) {
        done(result);
    }
}

Master::Path& Master::pathOf(ConnectionId connection)
{
    return *std::ranges::find(m_paths, connection, &Path::connection);
}

Master::Path* Master::openPathBesides(const Path* other)
{
    const auto found =
        std::ranges::find_if(m_paths, [&](const Path& path) { return path.talk && &path != other; });
    return found == m_paths.end() ? nullptr : &*found;
}

void Master::opened(ConnectionId connection, const NetworkAddress& /*peer*/)
{
    Path& path = pathOf(connection);
    path.openedAt = context().network.steady();
    path.talk = std::make_unique<Conversation>(
        context(), iec104::master, connection, path.address,
        [this](Conversation& talk, bool isStarted) { transferChanged(talk, isStarted); });
    context().note(path.address.text(), Tr::tr("link"), Tr::tr("connected"));
}

void Master::transferChanged(Conversation& talk, bool isStarted)
{
    if (isStarted) {
        m_hasStarted = true;
        talk.join(m_party, std::exchange(m_successor, nullptr) != nullptr);
        settle(Tr::tr("started on %1").arg(talk.peer.text()));
        return;
    }
    m_active = nullptr;
    if (m_successor == nullptr) {
        settle(Tr::tr("stopped"));
    }
}

void Master::received(ConnectionId connection, Bytes octets)
{
    pathOf(connection).talk->receive(octets);
}

void Master::closed(ConnectionId connection, const QString& why)
{
    Path& path = pathOf(connection);
    if (!path.talk) {
        context().journal.finding({stationFinding("unreachable"),
                                   {},
                                   {{"peer", path.address.text()}, {"why", why}},
                                   qHash(path.address.text())});
    }
    if (path.talk || path.failure != why) {
        context().note(path.address.text(), Tr::tr("link"),
                       (path.talk ? Tr::tr("lost: %1") : Tr::tr("no connection: %1")).arg(why), false);
    }
    lose(path, why);
}

void Master::lose(Path& path, const QString& why)
{
    const Duration now = context().network.steady();
    // A peer that accepts and closes at once is as unreachable as one that refuses.
    const bool hasWorked = path.talk && now - path.openedAt >= 10s;
    path.backOff = hasWorked ? 1s : std::clamp<Duration>(2 * path.backOff, 1s, 30s);
    path.due = now + path.backOff;
    path.connection = 0;
    path.failure = why;
    if (&path == m_active || &path == m_successor) {
        m_active = &path == m_active ? nullptr : m_active;
        m_successor = nullptr;
        settle(failure(why));
    }
    if (const std::unique_ptr<Conversation> talk = std::move(path.talk)) {
        talk->leave();
    }
}

void Master::steer()
{
    const Duration now = context().network.steady();
    if (m_active != nullptr) {
        if (!m_wantsData || (m_successor != nullptr && m_successor != m_active)) {
            m_active->talk->link.stop(now);
        }
        return;
    }
    const bool isMainDecided =
        m_paths.front().talk || !m_paths.front().failure.isEmpty() || now >= m_mainsHeadStart;
    if (m_wantsData && isMainDecided) {
        m_active = m_successor != nullptr ? m_successor : openPathBesides(nullptr);
    }
    if (m_active != nullptr) {
        m_active->talk->link.start(now);
    }
}

Duration Master::advancePath(Path& path)
{
    Network& network = context().network;
    if (m_isWindingDown && &path != m_active) {
        if (path.connection != 0) {
            network.close(path.connection);
            lose(path, path.failure);
        }
        return never;
    }
    if (path.talk) {
        const Duration next = path.talk->advance();
        if (const auto fault = path.talk->link.fault()) {
            lose(path, fault->text());
            return network.steady();
        }
        return next;
    }
    if (network.steady() >= path.due && path.connection != 0) {
        network.close(path.connection);
        closed(path.connection, Tr::tr("no answer within t0"));
    } else if (network.steady() >= path.due) {
        path.connection = network.connect(*this, path.address);
        path.due = network.steady() + context().terms.link.t0;
    }
    return path.due;
}

Duration Master::advance()
{
    Duration next = plant().advance();
    if (!plant().commit()) {
        return never;
    }
    steer();
    for (Path& path : m_paths) {
        next = std::min(next, advancePath(path));
    }
    return context().network.steady() < m_mainsHeadStart ? std::min(next, m_mainsHeadStart) : next;
}

void Master::windDown()
{
    m_isWindingDown = true;
    m_wantsData = false;
    m_successor = nullptr;
    if (m_active != nullptr && m_active->talk->link.transfer() == iec104::LinkMachine::Transfer::Starting) {
        m_active = nullptr;
    }
}

bool Master::isClosed() const
{
    return m_isWindingDown &&
           std::ranges::all_of(m_paths, [](const Path& path) { return path.connection == 0; });
}

std::optional<QString> Master::failureOfAll() const
{
    QStringList failures;
    for (const Path& path : m_paths) {
        if (path.failure.isEmpty()) {
            return std::nullopt;
        }
        failures << path.address.text() + ": " + path.failure;
    }
    return failures.join("; ");
}

std::vector<LinkView> Master::links() const
{
    std::vector<LinkView> views;
    for (const Path& path : m_paths) {
        const QString part = views.empty() ? Tr::tr("main") : Tr::tr("standby");
        views.push_back(path.talk ? viewOf(*path.talk, part) : LinkView{path.address.text(), part});
    }
    return views;
}

} // namespace busproof::telecontrol
