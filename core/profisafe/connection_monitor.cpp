#include "profisafe/connection_monitor.h"

#include "base/catalogue/safety_traffic_findings.h"

#include <algorithm>
#include <bit>

namespace busproof::profisafe {

using namespace std::chrono_literals;

namespace {

/// A random CRC fits a number as near as this once in 30,000 times.
constexpr std::int32_t nearNumbers = 256;

double itemValue(const DataItem& item, Bytes octets)
{
    const std::uint64_t bits = ByteReader(octets).bigEndian(std::min<std::size_t>(octets.size(), 8));
    if (item.type == u"Float32" && octets.size() == 4) {
        return std::bit_cast<float>(static_cast<std::uint32_t>(bits));
    }
    const std::size_t unused = 64 - (8 * std::clamp<std::size_t>(octets.size(), 1, 8));
    return item.type.startsWith("Integer")
               ? static_cast<double>(static_cast<std::int64_t>(bits << unused) >> unused)
               : static_cast<double>(bits);
}

/// Its own, if they fill the data; otherwise one for each octet.
std::vector<DataItem> itemsFor(std::vector<DataItem> items, std::size_t size, Side sender)
{
    std::erase_if(items, std::mem_fn(&DataItem::isTrailer));
    std::size_t total = 0;
    for (const DataItem& item : items) {
        total += item.octets;
    }
    if (total != size) {
        items.clear();
        for (std::size_t octet = 0; octet < size; ++octet) {
            items.push_back(
                {{},
                 (sender == host ? QStringLiteral("output %1") : QStringLiteral("input %1")).arg(octet),
                 1});
        }
    }
    return items;
}

} // namespace

ConnectionSettings ConnectionSettings::of(const FRecord& record)
{
    using enum FParameter;
    const Mode newer = record.value(CrcSeed) != 0 ? Mode::V26 : Mode::V24;
    return {
        {record.crc1(), record.value(CrcLength) == crc_length::fourOctets || newer == Mode::V26 ? 4U : 3U},
        record.value(ParVersion) == 0 ? Mode::V1 : newer,
        std::chrono::milliseconds(record.value(WdTime)),
        std::chrono::milliseconds(record.holds(WdTime2) ? record.value(WdTime2) : 0)};
}

void ConnectionMonitor::configure(ConnectionSettings settings, Moment at)
{
    interrupt(std::nullopt, at);
    m_settings = std::move(settings);
    m_channel.connectionBegan();
    m_channel.state(LinkState::Connected, at);
    for (const Side sender : bothSides) {
        m_directions[sender] = {};
        if (m_settings.mode == ConnectionSettings::Mode::V24) {
            m_directions[sender].tracker.emplace(
                m_settings.codec, sender,
                [this, sender](const JudgedPdu& judged) { takeJudged(sender, judged); });
        }
    }
}

void ConnectionMonitor::add(Side sender, Bytes pdu, Moment at, std::int64_t missingFrames)
{
    Direction& direction = m_directions[sender];
    if (pdu.size() <= m_settings.codec.crcSize) {
        return;
    }
    direction.hasHole = direction.hasHole || missingFrames > 0;
    direction.heard = at;
    if (direction.tracker) {
        direction.tracker->missFrames(missingFrames);
    }
    if (std::ranges::equal(pdu, direction.last)) {
        if (std::ranges::equal(pdu, direction.trusted) || isAllZero(pdu)) {
            checkOverdue(sender, at, true);
        }
    } else if (direction.last.assign(pdu.begin(), pdu.end());
               !isAllZero(pdu) && !std::ranges::equal(pdu, direction.trusted)) {
        m_channel.frame(sender, pdu, at);
        direction.tracker ? direction.tracker->add(pdu, at)
                          : takeJudged(sender, {.at = at, .pdu = pdu, .followsHole = direction.hasHole});
    }
    if (m_unreported && at.time - m_unreported->time > 1s) {
        reportPassivation();
    }
}

void ConnectionMonitor::takeJudged(Side sender, const JudgedPdu& judged)
{
    ++m_byVerdict.at(static_cast<std::size_t>(judged.verdict));
    if (judged.verdict == JudgedPdu::Verdict::Bad || (judged.followsJump && !judged.followsHole)) {
        reportBad(sender, judged);
    }
    if (judged.verdict != JudgedPdu::Verdict::Bad && m_settings.mode != ConnectionSettings::Mode::V1) {
        takeTrusted(sender, judged);
    }
}

bool ConnectionMonitor::owns(Side sender, Bytes pdu) const
{
    const Direction& direction = m_directions[sender];
    const auto number =
        direction.tracker && pdu.size() == direction.last.size() ? direction.tracker->number() : std::nullopt;
    const auto solved = number ? m_settings.codec.solve(pdu) : std::nullopt;
    return solved && std::abs(stepsBetween(*number, *solved)) < nearNumbers;
}

void ConnectionMonitor::reportBad(Side sender, const JudgedPdu& judged)
{
    const FindingKind* kind = judged.expected ? safetyFinding("crc2") : safetyFinding("crc2", "no_lock");
    const std::int32_t ahead =
        judged.expected && judged.number ? stepsBetween(*judged.expected, *judged.number) : nearNumbers;
    const std::string other =
        std::abs(ahead) < nearNumbers ? std::string() : m_ownerOf(*this, sender, judged.pdu);
    if (!other.empty()) {
        kind = safetyFinding("crc2", "misaddressed");
    } else if (ahead < 0 && ahead > -nearNumbers) {
        kind = ahead == -2 ? safetyFinding("crc2", "reordered") : safetyFinding("crc2", "repeated");
    } else if ((ahead > 0 && ahead < nearNumbers) || judged.followsJump) {
        kind = safetyFinding("crc2", "inserted");
    }
    m_channel.finding({kind,
                       judged.at,
                       {{"sender", roles[sender]},
                        {"octets", hexExcerpt(judged.pdu)},
                        {"seen", judged.number.value_or(0)},
                        {"expected", judged.expected.value_or(0)},
                        {"crc1", hexText(m_settings.codec.crc1, 4)},
                        {"other", std::string_view(other)}},
                       static_cast<std::uint64_t>(sender),
                       m_directions[sender].toggled.packet});
    noteCause({judged.at, kind->title});
}

Duration ConnectionMonitor::watchdog() const
{
    const bool usesSecond = (m_directions[host].flags.value_or(0) & control::useSecondWatchdog) != 0;
    return usesSecond ? m_settings.watchdog + m_settings.secondWatchdog : m_settings.watchdog;
}

// If frames are missing, a new PDU may have been among them; then only a passivation bears the time-out out.
void ConnectionMonitor::checkOverdue(Side sender, Moment at, bool isCertain)
{
    Direction& direction = m_directions[sender];
    const Duration waited = at.time - direction.toggled.time;
    if (!m_isRunning || direction.toggled.packet == 0 || watchdog() == 0s || waited <= watchdog() ||
        std::exchange(direction.isOverdue, true)) {
        return;
    }
    // Each waits for the other, so the one at fault is the one whose turn it was, or whose frames stopped.
    if (const Direction& other = m_directions[opposite(sender)];
        other.toggled.packet != 0 && isCertain &&
        (other.toggled.packet < direction.toggled.packet || at.time - other.heard.time > watchdog() / 2)) {
        return checkOverdue(opposite(sender), at,
                            at.time - other.heard.time < watchdog() / 2 && !other.hasHole);
    }
    Observation finding{isCertain ? safetyFinding("watchdog") : safetyFinding("watchdog", "lost"),
                        at,
                        {{"sender", roles[sender]}, {"waited", waited}, {"limit", watchdog()}},
                        static_cast<std::uint64_t>(sender),
                        direction.toggled.packet};
    if (isCertain) {
        m_channel.finding(finding);
    }
    noteCause({at,
               isCertain ? Tr::phrase("a PDU came too late")
                         : Tr::phrase("frames were lost for longer than F_WD_Time"),
               isCertain ? std::nullopt : std::optional(finding)});
}

void ConnectionMonitor::timeCycle(Side sender, Moment at, bool isNextNumber)
{
    Direction& direction = m_directions[sender];
    const Duration cycle = at.time - direction.toggled.time;
    checkOverdue(sender, at, !direction.hasHole || (isNextNumber && cycle > 2 * watchdog()));
    const bool isTimed = sender == fDevice || m_directions[fDevice].toggled.packet == 0;
    if (isTimed && m_isRunning && direction.toggled.packet != 0 && !direction.hasHole) {
        m_channel.responseTime(cycle, at);
        if (m_margin.add(cycle, watchdog())) {
            m_channel.finding({safetyFinding("margin"),
                               at,
                               {{"waited", cycle}, {"limit", watchdog()}},
                               0,
                               direction.toggled.packet});
        }
    }
    direction.toggled = at;
    direction.hasHole = direction.isOverdue = false;
}

void ConnectionMonitor::takeTrusted(Side sender, const JudgedPdu& judged)
{
    Direction& direction = m_directions[sender];
    const std::uint8_t flags = m_settings.codec.flags(judged.pdu);
    const auto before = direction.flags;
    const bool isNextNumber = judged.number && judged.number == judged.expected;
    if (!before || ((*before ^ flags) & toggleBit) != 0 || direction.hasHole) {
        direction.hasHole = direction.hasHole || judged.followsHole;
        timeCycle(sender, judged.at, isNextNumber);
    }
    direction.flags = flags;
    publish(sender, judged.pdu, judged.at, direction.trusted.size() != judged.pdu.size());
    direction.trusted.assign(judged.pdu.begin(), judged.pdu.end());
    if (((before.value_or(~flags) ^ flags) & ~toggleBit) != 0) {
        takeFlags(sender, flags & ~before.value_or(0), judged.at);
        followState(judged.at);
    }
}

void ConnectionMonitor::takeFlags(Side sender, std::uint8_t raised, Moment at)
{
    struct Meaning {
        Side sender;
        std::uint8_t bit;
        Phrase why;
        bool isFault; ///< The others are also part of a start-up.
    };
    static constexpr auto meanings = std::to_array<Meaning>(
        {{fDevice, status::deviceFault, Tr::phrase("the F-device reports Device_Fault"), true},
         {fDevice, status::crcError, Tr::phrase("the F-device received a PDU with a wrong CRC2"), true},
         {fDevice, status::watchdogTimeout, Tr::phrase("the F-device's watchdog ran out"), true},
         {host, control::resetNumber, Tr::phrase("the F-host saw a fault that this capture does not show"),
          false},
         {host, control::acknowledgeRequest, Tr::phrase("a fault that this capture does not show"), true},
         {host, control::activateFailSafe, Tr::phrase("the F-host's program asked for fail-safe values"),
          false},
         {fDevice, status::numberReset, Tr::phrase("the F-host saw a fault that this capture does not show"),
          false},
         {fDevice, status::failSafeActive, Tr::phrase("the F-device went to fail-safe values by itself"),
          false}});
    if (m_isRunning && (raised & (sender == host ? control::resetNumber : status::watchdogTimeout)) != 0) {
        checkOverdue(opposite(sender), {at.time + watchdog() / 10, at.packet},
                     at.time - m_directions[opposite(sender)].heard.time < watchdog() / 2 &&
                         !m_directions[opposite(sender)].hasHole);
    }
    if (sender == fDevice && (raised & status::watchdogTimeout) != 0 && !m_firstCause && !m_isPassivated) {
        m_channel.finding({safetyFinding("watchdog", "reported"), at});
    }
    for (const Meaning& meaning : meanings) {
        if (meaning.sender == sender && (raised & meaning.bit) != 0 && (meaning.isFault || m_isRunning) &&
            !m_isPassivated) {
            noteCause({at, meaning.why});
            m_isPassivated = true;
            m_unreported = at;
        }
    }
    if (sender == host && (raised & control::acknowledgeRequest) != 0) {
        m_acknowledgementAsked = m_acknowledgementAsked.value_or(at);
    }
}

void ConnectionMonitor::followState(Moment at)
{
    using namespace control;
    using namespace status;
    m_isRunning =
        (m_directions[host].flags.value_or(0) & (activateFailSafe | resetNumber | acknowledgeRequest)) == 0 &&
        (m_directions[fDevice].flags.value_or(0) &
         (failSafeActive | deviceFault | crcError | watchdogTimeout | numberReset)) == 0;
    m_channel.state(m_isRunning ? LinkState::Running : LinkState::Stopped, at);
    if (!m_isRunning) {
        return;
    }
    reportPassivation();
    m_isPassivated = false;
    if (const auto asked = std::exchange(m_acknowledgementAsked, std::nullopt)) {
        m_channel.finding(
            {safetyFinding("acknowledgement"), at, {{"waited", at.time - asked->time}}, 0, asked->packet});
    }
}

void ConnectionMonitor::noteCause(Cause cause)
{
    // One that led to nothing is forgotten. A damaged PDU is judged late, so causes do not arrive in order.
    const bool isOutdated =
        m_firstCause && !m_unreported && cause.at.time - m_firstCause->at.time > 1s + 2 * watchdog();
    if ((!m_isPassivated || m_unreported) &&
        (!m_firstCause || isOutdated || cause.at.packet < m_firstCause->at.packet)) {
        m_firstCause = std::move(cause);
    }
}

void ConnectionMonitor::reportPassivation()
{
    const auto at = std::exchange(m_unreported, std::nullopt);
    if (!at || !m_firstCause) {
        return;
    }
    const Cause cause = *std::exchange(m_firstCause, std::nullopt);
    if (cause.proven) {
        m_channel.finding(*cause.proven);
    }
    m_channel.counters().add("passivations", 1);
    m_channel.finding({safetyFinding("passivated"),
                       *at,
                       {{"why", cause.why}},
                       std::hash<std::string_view>()(cause.why.source),
                       cause.at.packet});
}

void ConnectionMonitor::publish(Side sender, Bytes pdu, Moment at, bool isAll)
{
    const Bytes before = m_directions[sender].trusted;
    const auto give = [&](PointArea area, std::size_t address, double value, const auto& name) {
        const PointKey key{0, area, static_cast<std::uint32_t>(address)};
        m_channel.value(key, {.value = value}, at);
        if (isAll) {
            m_channel.namePoint(key, name());
        }
    };
    const std::size_t size = m_settings.codec.data(pdu).size();
    const unsigned changed = isAll ? 0xFFU : pdu[size] ^ before[size];
    const PointArea bitArea = sender == host ? ControlBits : StatusBits;
    const PointArea dataArea = sender == host ? Outputs : Inputs;
    const unsigned named = sender == host && m_settings.mode != ConnectionSettings::Mode::V26 ? 0x1F : 0xDF;
    for (unsigned bit = 0; (changed & named) >> bit != 0; ++bit) {
        if (((changed & named) >> bit & 1) != 0 && !bitNames[sender].at(bit).empty()) {
            give(bitArea, bit, pdu[size] >> bit & 1, [&] { return std::string(bitNames[sender].at(bit)); });
        }
    }
    if (isAll) {
        m_settings.items[sender] = itemsFor(std::move(m_settings.items[sender]), size, sender);
    }
    std::size_t offset = 0;
    for (const DataItem& item : m_settings.items[sender]) {
        const Bytes octets = pdu.subspan(offset, item.octets);
        if (isAll || !std::ranges::equal(octets, before.subspan(offset, item.octets))) {
            if (item.bits.empty()) {
                give(dataArea, 8 * offset, itemValue(item, octets), [&] { return item.name.toStdString(); });
            }
            for (const auto& bit : item.bits) {
                const auto value = static_cast<double>(
                    ByteReader(octets).bigEndian(std::min<std::size_t>(octets.size(), 8)) >>
                        (bit.first % 64) &
                    1);
                give(dataArea, (8 * offset) + bit.first, value, [&] { return bit.second.toStdString(); });
            }
        }
        offset += item.octets;
    }
}

void ConnectionMonitor::interrupt(std::optional<Phrase> why, Moment at)
{
    for (const Side sender : bothSides) {
        Direction& direction = m_directions[sender];
        if (direction.tracker) {
            direction.tracker->conclude();
        }
        // So that each point's trend lasts until here.
        if (!direction.trusted.empty()) {
            publish(sender, ByteBuffer(direction.trusted), direction.heard, true);
        }
    }
    if (why && m_isRunning) {
        noteCause({at, *why});
        m_unreported = at;
    }
    if (why) {
        m_channel.connectionClosed(true, at);
    }
    reportPassivation();
    m_isRunning = false;
    m_firstCause.reset();
}

void ConnectionMonitor::conclude(Timestamp end)
{
    interrupt(std::nullopt, {end});
    if (const auto asked = m_acknowledgementAsked) {
        m_channel.finding({safetyFinding("acknowledgement", "pending"),
                           *asked,
                           {{"waited", m_directions[host].heard.time - asked->time}}});
    }
}

void ConnectionMonitor::updateCounters()
{
    const auto [good, bad, unchecked] = m_byVerdict;
    auto& values = m_channel.counters().values;
    values["crc_good"] = good;
    values["crc_bad"] = bad;
    values["crc_unchecked"] = unchecked;
    values["frames"] = good + bad + unchecked;
    values["followed"] = m_settings.mode == ConnectionSettings::Mode::V26 ? unchecked : good;
    values.try_emplace("passivations");
    m_margin.addCounters(m_channel.counters());
}

} // namespace busproof::profisafe
