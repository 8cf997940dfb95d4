#include "meter/poller.h"

#include "base/catalogue/station_findings.h"
#include "meter/aet_clock.h"
#include "modbus/roles.h"

#include <algorithm>
#include <numeric>

namespace busproof::meter {

using namespace std::chrono_literals;

QString exceptionText(std::uint8_t code)
{
    return Tr::tr("exception %1, %2").arg(code).arg(modbus::exceptionName(code).text());
}

ByteBuffer readRequest(modbus::Table table, modbus::Range range)
{
    return modbus::encodePdu({.function = static_cast<std::uint8_t>(table), .read = range}, modbus::client);
}

Poller::Poller(Network& network, Journal& journal, std::unique_ptr<Line> line, PollTiming timing)
    : m_network(network), m_journal(journal), m_line(std::move(line)), m_timing(timing)
{
    network.add(*this);
}

Meter& Poller::addMeter(std::uint8_t unit, const SharedMap& map, Duration period)
{
    std::vector<qsizetype> rows(map->entries.size());
    std::iota(rows.begin(), rows.end(), 0);
    return m_units.emplace_back(Unit{Meter(m_line->name(), unit, map, period), planReads(*map, rows)}).meter;
}

void Poller::stop()
{
    m_line->close();
    m_state = State::Stopped;
    for (const Single& single : std::exchange(m_singles, {})) {
        single.answered(failure(Tr::tr("the run ended first")));
    }
}

void Poller::ask(std::uint8_t unit, std::function<ByteBuffer()> makePdu, Answered onAnswer)
{
    if (m_state == State::Stopped) {
        return onAnswer(failure(Tr::tr("the run ended first")));
    }
    m_singles.push_back({unit, std::move(makePdu), std::move(onAnswer)});
}

void Poller::lineOpened()
{
    m_state = State::Idle;
    m_notBefore = {};
    m_silences = 0;
    m_hasAnswered = false;
    m_lineProblem.clear();
}

void Poller::lineLost(const QString& why)
{
    const State before = std::exchange(m_state, State::Closed);
    m_line->close();
    // Some devices close on a unit that they do not know, or when idle; that must not slow the others.
    const bool hadOpened = before != State::Opening;
    m_openBackOff = hadOpened && (m_hasAnswered || m_units.empty())
                        ? 0s
                        : std::clamp<Duration>(2 * m_openBackOff, 250ms, 10s);
    m_notBefore = m_network.steady() + m_openBackOff;
    if (before == State::Busy && m_asked != nullptr) {
        miss(*m_asked, why);
    } else if (before == State::Busy) {
        const Answered onAnswer = std::move(m_singles.front().answered);
        m_singles.pop_front();
        onAnswer(failure(why));
    }
    if (hadOpened) {
        return;
    }
    m_lineProblem = why;
    m_journal.finding(
        {stationFinding("unreachable"), {}, {{"peer", m_line->name()}, {"why", why}}, qHash(m_line->name())});
    for (Unit& unit : m_units) {
        if (dueOf(unit) <= m_network.steady()) {
            unit.roundBegan = m_network.steady();
            endRound(unit, why);
        }
    }
    for (const Single& single : std::exchange(m_singles, {})) {
        single.answered(failure(why));
    }
}

Duration Poller::dueOf(const Unit& unit) const
{
    if (m_timing.rounds && unit.meter.rounds >= *m_timing.rounds) {
        return never;
    }
    return unit.backOff > 0s ? std::max(unit.due, m_nextProbe) : unit.due;
}

Duration Poller::advance()
{
    const Duration now = m_network.steady();
    if (m_state == State::Opening && now >= m_notBefore) {
        lineLost(Tr::tr("no answer to the connection attempt"));
    }
    if (m_state == State::Busy || m_state == State::Stopped || now < m_notBefore) {
        return m_state == State::Busy || m_state == State::Stopped ? never : m_notBefore;
    }
    return sendNext();
}

Duration Poller::sendNext()
{
    const Duration now = m_network.steady();
    const auto unit = std::ranges::find_if(m_units, [&](const Unit& one) { return dueOf(one) <= now; });
    if (unit == m_units.end() && m_singles.empty()) {
        return std::accumulate(m_units.begin(), m_units.end(), never,
                               [&](Duration next, const Unit& one) { return std::min(next, dueOf(one)); });
    }
    if (m_state == State::Closed) {
        m_state = State::Opening;
        m_line->open(*this);
        return m_notBefore = now + std::max<Duration>(m_timing.timeout, 3s);
    }
    m_asked = m_singles.empty() ? &*unit : nullptr;
    if (m_asked != nullptr) {
        unit->roundBegan = unit->nextBlock == 0 && unit->tries == 0 ? now : unit->roundBegan;
        m_units.splice(m_units.end(), m_units, unit);
    }
    const ByteBuffer pdu = m_asked != nullptr ? readRequest(unit->blocks[unit->nextBlock].table,
                                                            unit->blocks[unit->nextBlock].range)
                                              : m_singles.front().makePdu();
    m_state = State::Busy;
    m_function = pdu.front();
    m_sentAt = m_network.wall();
    m_line->send(m_asked != nullptr ? unit->meter.unit : m_singles.front().unit, pdu, m_timing.timeout);
    return never;
}

void Poller::answered(Bytes octets)
{
    m_state = State::Idle;
    const auto decoded = modbus::decodePdu(octets, modbus::server);
    const bool fits = decoded && decoded->function == m_function;
    // A serial answer does not say which request it is for. After any that may still be on its way,
    // the line must fall silent: that is one that was missed, and the one to a retry that took its place.
    if (m_line->isSerial() &&
        (!fits || (m_asked != nullptr && (m_asked->tries > 0 || m_asked->backOff > 0s)))) {
        m_notBefore = m_network.steady() + (fits ? 3 : 1) * m_timing.timeout;
    }
    m_hasAnswered = m_hasAnswered || fits;
    m_silences = fits ? 0 : m_silences + 1;
    const QString why =
        octets.empty() ? Tr::tr("no answer within %1").arg(durationText(m_timing.timeout))
                       : Tr::tr("the answer %1 does not fit the request").arg(qString(hexExcerpt(octets)));
    if (m_asked == nullptr) {
        const Answered onAnswer = std::move(m_singles.front().answered);
        m_singles.pop_front();
        onAnswer(fits ? Result<modbus::Pdu>(*decoded) : failure(why));
    } else if (fits) {
        takeAnswer(*m_asked, *decoded);
    } else {
        miss(*m_asked, why);
    }
    // A connection that has died unnoticed, or lost its framing, is mended only by a new one.
    if (m_state == State::Idle && !m_line->isSerial() &&
        m_silences > m_timing.retries + std::ssize(m_units) + 1) {
        m_line->close();
        m_state = State::Closed;
    }
}

void Poller::report(const Meter& meter, const QString& what, const QString& why)
{
    m_journal.finding({stationFinding("unread"),
                       {},
                       {{"device", meter.name}, {"what", what}, {"why", why}},
                       qHash(meter.name + why)});
}

void Poller::takeAnswer(Unit& unit, const modbus::Pdu& pdu)
{
    const ReadBlock& block = unit.blocks[unit.nextBlock];
    if (pdu.exception && isGatewayException(*pdu.exception)) {
        return miss(unit, exceptionText(*pdu.exception));
    }
    if (!pdu.exception && pdu.data.size() != dataSize(block.table, block.range.count)) {
        return miss(unit, Tr::tr("the answer holds %1 octets instead of %2")
                              .arg(pdu.data.size())
                              .arg(dataSize(block.table, block.range.count)));
    }
    unit.tries = 0;
    unit.backOff = {};
    if (pdu.exception) {
        takeException(unit, *pdu.exception);
    } else {
        unit.meter.keepRegisters(block.table, block.range, pdu.data);
        for (const qsizetype row : block.entries) {
            unit.meter.takeEntry(row, m_sentAt + (m_network.wall() - m_sentAt) / 2, m_network.steady());
        }
        if (onRead) {
            onRead(unit.meter, block);
        }
        ++unit.nextBlock;
    }
    if (unit.nextBlock == unit.blocks.size()) {
        endRound(unit, {});
    }
}

void Poller::takeException(Unit& unit, std::uint8_t exception)
{
    const ReadBlock block = unit.blocks[unit.nextBlock];
    const DeviceMap& map = *unit.meter.map;
    // One register that the device lacks must not cost all its neighbours, so the block is halved until it
    // stands alone.
    if ((exception == 2 || exception == 3) && block.entries.size() > 1) {
        const auto middle = block.entries.begin() + (std::ssize(block.entries) / 2);
        std::vector<ReadBlock> halves = planReads(map, {block.entries.begin(), middle});
        std::ranges::move(planReads(map, {middle, block.entries.end()}), std::back_inserter(halves));
        unit.blocks.insert(
            unit.blocks.erase(unit.blocks.begin() + static_cast<std::ptrdiff_t>(unit.nextBlock)),
            halves.begin(), halves.end());
        return;
    }
    for (const qsizetype row : block.entries) {
        unit.meter.values[row].problem = exceptionText(exception);
    }
    const MapEntry& first = map.entries[block.entries.front()];
    report(unit.meter, Tr::tr("%1 at address %2").arg(first.name, QString::number(first.address)),
           exceptionText(exception));
    if (onRead) {
        onRead(unit.meter, block);
    }
    ++unit.nextBlock;
}

void Poller::miss(Unit& unit, const QString& why)
{
    const bool isDead = unit.backOff > 0s;
    if (!isDead && unit.tries++ < m_timing.retries) {
        return;
    }
    report(unit.meter, Tr::tr("its values"), why);
    endRound(unit, why);
    // Dead units get one try each, ever more rarely, and together a quarter of the line's time at most.
    unit.backOff = std::clamp<Duration>(2 * unit.backOff, 1s, 10s);
    if (m_units.size() > 1) {
        unit.due = std::max(unit.due, m_network.steady() + unit.backOff);
        m_nextProbe = m_network.steady() + 3 * m_timing.timeout;
    }
}

void Poller::endRound(Unit& unit, const QString& problem)
{
    Meter& meter = unit.meter;
    if (meter.problem != problem || meter.rounds == 0) {
        m_journal.step(
            {m_network.wall(), m_network.wall(), meter.name, Tr::tr("polling"),
             problem.isEmpty() ? Tr::tr("answers; requests in a round: %1").arg(unit.blocks.size()) : problem,
             problem.isEmpty()});
    }
    meter.problem = problem;
    ++meter.rounds;
    unit.nextBlock = 0;
    unit.tries = 0;
    unit.due = unit.roundBegan + meter.period;
}

void Poller::peek(Meter& meter, modbus::Table table, modbus::Range range, const OrderDone& done)
{
    ask(
        meter.unit, [=] { return readRequest(table, range); },
        [=, &meter](const Result<modbus::Pdu>& answer) {
            done(answer.and_then([&](const modbus::Pdu& pdu) -> Result<QString> {
                if (pdu.exception || pdu.data.size() != dataSize(table, range.count)) {
                    return failure(pdu.exception ? exceptionText(*pdu.exception)
                                                 : Tr::tr("the answer has the wrong length"));
                }
                meter.keepRegisters(table, range, pdu.data);
                return qString(toHex(pdu.data));
            }));
        });
}

void Poller::setClock(Meter& meter, std::optional<Timestamp> time, unsigned weekday, const OrderDone& done)
{
    const auto row = meter.map->clock();
    if (!row) {
        return done(failure(meter.name, Tr::tr("its map has no clock")));
    }
    const MapEntry entry = meter.map->entries[*row];
    const modbus::Range range{entry.address, 4};
    const auto offset = std::make_shared<Duration>();
    const auto fail = [done, &meter](const QString& why) { done(failure(meter.name, why)); };
    const auto readClock = [=, this, &meter](const std::function<void()>& then) {
        peek(meter, entry.table, range, [=, this, &meter](const Result<QString>& read) {
            if (!read) {
                return fail(Tr::tr("its clock cannot be read: %1").arg(read.error().message));
            }
            meter.takeEntry(*row, m_sentAt + (m_network.wall() - m_sentAt) / 2, m_network.steady());
            then();
        });
    };
    const auto makeWrite = [=, this] {
        *offset = time.value_or(m_network.wall()) - m_network.wall();
        return modbus::encodePdu(
            {.function = 16,
             .write = range,
             .data = octetsOf(encodeClock(entry.type, time.value_or(m_network.wall()), weekday))},
            modbus::client);
    };
    readClock([=, this, &meter] {
        const ValueType other =
            entry.type == ValueType::AetClock ? ValueType::AetClockMerged : ValueType::AetClock;
        if (!meter.drift && decodeClock(other, meter.registersAt(entry.table, entry.address, 4).value())) {
            return fail(Tr::tr("its clock has the other layout; give it the type %1 in the map")
                            .arg(typeKeys().at(static_cast<int>(other))));
        }
        ask(meter.unit, makeWrite,
            [=, &meter, before = driftText(meter.drift)](const Result<modbus::Pdu>& written) {
                if (!written || written->exception || written->write != range) {
                    return fail(Tr::tr("the write failed: %1")
                                    .arg(written ? exceptionText(written->exception.value_or(0))
                                                 : written.error().message));
                }
                readClock([=, &meter] {
                    const QString read = meter.map->valueText(entry, meter.values[*row].raw.value_or(0));
                    meter.drift&& std::chrono::abs(*meter.drift - *offset) < 2s
                        ? done(Tr::tr("set, and read back as %1; before, it was %2").arg(read, before))
                        : fail(Tr::tr("the write was confirmed, but the clock reads %1").arg(read));
                });
            });
    });
}

} // namespace busproof::meter
