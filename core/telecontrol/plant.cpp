#include "telecontrol/plant.h"

#include "base/catalogue/station_findings.h"
#include "form/form_file.h"
#include "iec104/causes.h"
#include "telecontrol/outbox.h"

#include <QCryptographicHash>

namespace busproof::telecontrol {

using namespace std::chrono_literals;

namespace {

/// An hour more than the 24 agreed, for the master to come back in.
constexpr Duration eventLifetime = 25h;

} // namespace

Plant::Plant(const Context& shared, Mark direction, EventQueue& events)
    : context(shared),
      way(direction),
      image(shared, direction, *this),
      generators(shared, image),
      m_queue(events),
      m_state(events.restored()),
      m_committed(m_state),
      m_causeOfChange(iec104::cause::spontaneous),
      m_clockPeriod(shared.terms.seconds("clock.period")),
      m_marksUnsetClock(shared.terms.uses("rule.unset_clock") && direction == Mark::Standard)
{
    if (image.points().empty() && way == Mark::Reverse) {
        return;
    }
    const std::string hash =
        QCryptographicHash::hash(form::formJson(context.terms.form()), QCryptographicHash::Sha256)
            .toHex()
            .toStdString();
    if (const std::string before = std::exchange(m_state.formHash, hash); !before.empty()) {
        m_causeOfInitialisation = before == hash ? 0x01 : 0x81;
    }
    // Any of them may have an event from before the restart.
    for (ServedPoint& point : image.points()) {
        point.lastEvent = point.kind == PointKind::Signal ? m_state.last : 0;
    }
}

void Plant::setClock(const Reading& time)
{
    const Timestamp own = context.terms.timeTag(context.network).deviceTime.value_or(Timestamp());
    m_clockOffset = time.deviceTime.value_or(own) - own;
    m_clockSet = context.network.steady();
    m_taggedAt.reset();
}

Reading Plant::timeTag() const
{
    Reading tag = context.terms.timeTag(context.network);
    tag.deviceTime = tag.deviceTime.value_or(Timestamp()) + m_clockOffset;
    const bool isOverdue = m_clockSet && m_clockPeriod &&
                           context.network.steady() - *m_clockSet > *m_clockPeriod + *m_clockPeriod / 10 + 1s;
    if (m_marksUnsetClock && (!m_clockSet || isOverdue)) {
        tag.quality |= iec104::quality::timeInvalid;
    }
    return tag;
}

void Plant::pointChanged(PointIndex index)
{
    if (const Duration now = context.network.steady(); m_taggedAt != now) {
        m_taggedAt = now;
        m_tag = timeTag();
        m_tagWall = context.network.wall();
    }
    ServedPoint& point = image.points()[index];
    point.now.deviceTime = m_tag.deviceTime;
    point.now.quality |= m_tag.quality;
    point.changed = m_tagWall;
    point.changeNumber = ++m_changeCount;
    if (point.changeType == nullptr || point.kind == PointKind::Counter) {
        return;
    }
    point.now.type = point.changeType->id;
    point.now.cause = iec104::cause::spontaneous;
    if (point.kind == PointKind::Measurement) {
        for (Outbox* outbox : m_outboxes) {
            outbox->noteChange(index);
        }
        return;
    }
    // Only the first change follows from the command itself; others are computed from it.
    point.now.cause = std::exchange(m_causeOfChange, iec104::cause::spontaneous);
    point.lastEvent = ++m_state.last;
    m_queue.append({point.lastEvent, m_tagWall, point.at.station, point.at.address, point.now});
}

void Plant::operate(const form::Signal& signal, const iec104::AsduType& type, double value)
{
    const auto index =
        signal.value.address ? image.find({signal.commonAddress, *signal.value.address}) : std::nullopt;
    if (!index) {
        return;
    }
    const ServedPoint& point = image.points()[*index];
    double plain = signal.scaled(type.id, value);
    if (type.family == 46) {
        plain = value - 1;
    } else if (type.family == 47) {
        plain = plainValue(point, point.now.value) + (value == 2 ? 1 : -1);
    }
    if (point.kind == PointKind::Signal && point.changeType != nullptr &&
        !context.terms.uses("rule.time_tags") &&
        context.terms.marks(point.changeType->id, iec104::cause::remoteCommand, way)) {
        m_causeOfChange = iec104::cause::remoteCommand;
    }
    generators.forget(*index);
    image.set(*index, rawOfPlain(point, plain));
    m_causeOfChange = iec104::cause::spontaneous;
}

std::int64_t Plant::placeOfNewMaster() const
{
    std::int64_t place = m_state.dropped;
    for (const auto& [name, acknowledged] : m_state.acknowledged) {
        place = std::max(place, acknowledged);
    }
    return place;
}

void Plant::giveUp(std::int64_t upTo, Phrase why)
{
    if (upTo > m_state.dropped) {
        context.journal.finding({stationFinding("events_lost"),
                                 {},
                                 {{"events", upTo - m_state.dropped}, {"why", why}},
                                 qHash(QByteArray(why.source))});
        m_state.dropped = upTo;
    }
}

void Plant::dropExpired()
{
    // What a master is fetching right now is left to it.
    std::int64_t limit = m_state.last;
    for (const Outbox* outbox : m_outboxes) {
        limit = outbox->isServing() ? std::min(limit, outbox->acknowledgedEvent()) : limit;
    }
    std::int64_t expired = m_state.dropped;
    for (std::int64_t leap = std::int64_t{1} << 24; leap > 0; leap /= 2) {
        const std::vector<Event> one =
            expired + leap <= limit ? m_queue.after(expired + leap - 1, 1) : std::vector<Event>();
        expired += !one.empty() && context.network.wall() - one.front().accepted > eventLifetime ? leap : 0;
    }
    giveUp(expired, Tr::phrase("they waited for more than 24 hours"));
}

Result<> Plant::commit()
{
    std::int64_t everyone = m_state.last;
    for (const Outbox* outbox : m_outboxes) {
        everyone = std::min(everyone, outbox->acknowledgedEvent());
        if (!outbox->master().empty()) {
            m_state.acknowledged[outbox->master()] = outbox->acknowledgedEvent();
        }
    }
    for (const auto& [name, acknowledged] : m_state.acknowledged) {
        everyone = std::min(everyone, acknowledged);
    }
    if (!m_state.acknowledged.empty()) {
        m_state.dropped = std::max(m_state.dropped, everyone);
    }
    giveUp(m_state.last - m_queue.capacity(), Tr::phrase("the queue is full"));
    if (m_health && m_state != m_committed) {
        m_health = m_queue.commit(m_state);
        m_committed = m_state;
    }
    return m_health;
}

Duration Plant::advance()
{
    const Duration nextValue = generators.advance();
    const Duration nextLook = image.advance();
    if (const Duration now = context.network.steady(); now >= m_nextExpiry) {
        m_nextExpiry = now + 1min;
        dropExpired();
    }
    return std::min({nextValue, nextLook, m_nextExpiry});
}

} // namespace busproof::telecontrol
