#include "fsoe/connection_monitor.h"

#include "base/catalogue/fsoe_findings.h"
#include "fsoe/reset_causes.h"

#include <algorithm>

namespace busproof::fsoe {

using namespace std::chrono_literals;

ConnectionMonitor::ConnectionMonitor(FrameChannel& channel, PerSide<std::string> places,
                                     PerSide<std::size_t> sizes, std::span<const SlaveSettings> project,
                                     Identified identified)
    : m_channel(channel),
      m_places(std::move(places)),
      m_sizes(sizes),
      m_project(project),
      m_identified(std::move(identified))
{
    m_channel.connectionBegan();
    m_channel.setFact("roles", Tr::phrase("guessed, as no start-up was seen").source);
}

std::optional<Side> ConnectionMonitor::streamOf(Bytes pdu) const
{
    for (const Side stream : bothSides) {
        if (std::ranges::any_of(m_recent[stream].pdus,
                                [&](const auto& one) { return std::ranges::equal(one.first, pdu); })) {
            return stream;
        }
    }
    return std::nullopt;
}

void ConnectionMonitor::add(Side stream, Bytes pdu, Moment at, bool isCopy)
{
    auto& [pdus, count] = m_recent[stream];
    for (std::size_t age = 1; age <= (isCopy ? pdus.size() : 1); ++age) {
        if (const auto& [octets, time] = pdus[(count - age) % pdus.size()]; std::ranges::equal(octets, pdu)) {
            m_copyDelay = isCopy && age == 1 && pdu[0] == static_cast<std::uint8_t>(Command::ProcessData)
                              ? at.time - time
                              : m_copyDelay;
            return;
        }
    }
    // A side that has not started shows zeros.
    if (pdu[0] == 0 && std::ranges::count(pdu, 0) == std::ssize(pdu)) {
        return;
    }
    auto& [octets, time] = pdus[count++ % pdus.size()];
    octets.assign(pdu.begin(), pdu.end());
    time = at.time;
    m_lastStream = stream;
    m_tracker.add(stream, {pdu}, at);
}

void ConnectionMonitor::takeJudged(const JudgedPdu& judged)
{
    const Pdu& pdu = judged.pdu;
    const bool opensSession =
        pdu.command() == Command::Session && judged.verdict == Verdict::Passed && pdu.isFresh();
    if (opensSession) {
        if (std::exchange(m_masterStream, judged.sender) != judged.sender) {
            std::swap(m_directions.a, m_directions.b);
        }
        m_channel.setFact("roles", Tr::phrase("known from a start-up").source);
        m_startUp.emplace();
    }
    const Side sender = roleOf(judged.sender);
    ++m_byVerdict.at(static_cast<std::size_t>(judged.verdict));
    m_channel.frame(sender, pdu.octets, judged.at);
    if (judged.verdict == Verdict::Failed) {
        m_channel.finding({fsoeFinding("crc"),
                           judged.at,
                           {{"sender", roles[sender]}, {"octets", hexExcerpt(pdu.octets)}},
                           static_cast<std::uint64_t>(sender),
                           m_directions[sender].last.packet});
    }
    if (judged.verdict != Verdict::Passed) {
        m_startUp = judged.verdict == Verdict::NotChecked && sender == master ? std::nullopt : m_startUp;
        return;
    }
    if (pdu.connectionId() != 0 && std::exchange(m_connectionId, pdu.connectionId()) != pdu.connectionId()) {
        const SlaveSettings* known = configured();
        m_watchdog =
            m_watchdog == 0s && known != nullptr ? known->watchdogMs().value_or(0) * 1ms : m_watchdog;
        m_identified(*this, true, judged.at);
    }
    if (isData(pdu.command())) {
        if (sender == master) {
            timeCycle(judged);
        }
        publish(sender, judged);
    } else if (pdu.command() == Command::Reset) {
        takeReset(sender, judged);
    } else if (sender == master) {
        takeStartUp(judged);
    } else if (pdu.command() == Command::Session) {
        m_awaitsFirstReset = true;
        m_shownError = NoError;
    }
    m_directions[sender].last = judged.at;
    followCommand(sender, pdu.command(), judged.at);
}

void ConnectionMonitor::followCommand(Side sender, Command command, Moment at)
{
    if (std::exchange(m_directions[sender].command, command) == command) {
        return;
    }
    const PointKey key{0, sender == master ? MasterCommand : SlaveCommand, 0};
    m_channel.value(key, {.value = static_cast<double>(command)}, at);
    m_channel.namePoint(key, roles[sender].source);
    const bool isRunning =
        isData(m_directions.a.command.value_or(command)) && isData(m_directions.b.command.value_or(command));
    m_channel.state(isRunning ? LinkState::Running : LinkState::Stopped, at);
    if (isRunning) {
        m_awaitsFirstReset = true;
        m_shownError = NoError;
        m_resetsOfOutage.clear();
    }
}

void ConnectionMonitor::takeReset(Side sender, const JudgedPdu& judged)
{
    const Direction& own = m_directions[sender];
    const std::uint8_t code = judged.pdu.dataAt(0);
    const bool wasRunning = isData(own.command.value_or(Command::Reset)) &&
                            isData(m_directions.b.command.value_or(Command::Reset));
    // Every start-up begins with code 0, and a PDU still under way draws further codes that mean nothing.
    if ((code == NoError && !wasRunning) || !std::exchange(m_awaitsFirstReset, false)) {
        return;
    }
    m_shownError = code;
    const unsigned subject = static_cast<unsigned>(sender) << 8 | code;
    // Recovery itself may stumble once, so a further cause counts only when it comes back.
    if (m_resetsOfOutage.empty()) {
        m_resetsOfOutage[subject] = 1;
    }
    if (++m_resetsOfOutage[subject] != 2) {
        return;
    }
    const ResetCause cause = resetCause(code);
    m_channel.counters().add("resets", 1);
    m_channel.finding(
        {fsoeFinding("reset"),
         judged.at,
         {{"sender", roles[sender]},
          {"code", code},
          {"name", cause.name},
          {"why", cause.why},
          {"led", cause.led},
          {"state", wasRunning ? "Data" : commandName(m_directions.a.command.value_or(Command::Reset))}},
         subject,
         m_directions[opposite(sender)].last.packet});
    if (!wasRunning || code == NoError) {
        return;
    }
    if (code == WatchdogExpired) {
        m_channel.finding({fsoeFinding("watchdog"),
                           judged.at,
                           {{"sender", roles[sender]}, {"waited", judged.at.time - own.last.time}},
                           subject,
                           own.last.packet});
    }
    if (const auto before = std::exchange(m_lastErrorReset, judged.at);
        before && judged.at.time - before->time < 5h) {
        m_channel.finding({fsoeFinding("frequent_resets"),
                           judged.at,
                           {{"within", judged.at.time - before->time}},
                           0,
                           before->packet});
    }
}

void ConnectionMonitor::takeStartUp(const JudgedPdu& judged)
{
    const Command command = judged.pdu.command();
    m_startUp = judged.continues ? m_startUp : std::nullopt;
    if (!m_startUp || command == Command::Session) {
        return;
    }
    ByteBuffer& payload = command == Command::Connection ? m_startUp->a : m_startUp->b;
    const std::size_t smaller = std::min(m_sizes.a, m_sizes.b);
    for (std::size_t index = 0; index < (smaller == 6 ? 1 : (smaller - 3) / 2); ++index) {
        payload.push_back(judged.pdu.dataAt(index));
    }
    ByteReader reader(payload);
    reader.skip(2);
    const std::uint16_t second = reader.u16le();
    if (command == Command::Connection) {
        if (reader.ok() && std::exchange(m_address, second) != second) {
            m_identified(*this, false, judged.at);
        }
        return;
    }
    m_watchdog = reader.ok() ? second * 1ms : m_watchdog;
    if (reader.skip(reader.u16le()); reader.ok()) {
        payload.resize(reader.position());
        takeParameters(judged.at);
    }
}

void ConnectionMonitor::takeParameters(Moment at)
{
    m_channel.setFact("parameters", toHex(Bytes(m_startUp->b).subspan(6)));
    compareWithProject(at);
    m_startUp.reset();
}

const SlaveSettings* ConnectionMonitor::configured() const
{
    auto found =
        m_address != 0 ? std::ranges::find(m_project, m_address, &SlaveSettings::address) : m_project.end();
    found = found != m_project.end() || m_connectionId == 0
                ? found
                : std::ranges::find(m_project, m_connectionId, &SlaveSettings::connectionId);
    return found != m_project.end() ? &*found : nullptr;
}

void ConnectionMonitor::compareWithProject(Moment at)
{
    const SlaveSettings* known = configured();
    if (known == nullptr) {
        return;
    }
    std::uint64_t subject = 0;
    const auto compare = [&](const QString& name, auto seen, auto expected) {
        if (++subject; std::cmp_not_equal(seen, expected)) {
            m_channel.finding(
                {fsoeFinding("parameters_differ"),
                 at,
                 {{"name", name}, {"seen", seen}, {"expected", expected}, {"slave", known->name}},
                 subject});
        }
    };
    // What the project leaves open is not compared.
    const auto compareIfSet = [&](Phrase name, std::size_t seen, std::size_t expected) {
        compare(name.source, seen, expected == 0 ? seen : expected);
    };
    compareIfSet(Tr::phrase("The connection id"), m_connectionId, known->connectionId);
    compareIfSet(Tr::phrase("The address"), m_address, known->address);
    compareIfSet(Tr::phrase("The length of the master's PDU"), m_sizes[m_masterStream],
                 known->module.pduSizes.a);
    compareIfSet(Tr::phrase("The length of the slave's PDU"), m_sizes[opposite(m_masterStream)],
                 known->module.pduSizes.b);
    for (const BitField& field : known->module.parameters) {
        if (field.value && field.offset + field.width <= 8 * m_startUp->b.size()) {
            compare(field.name, field.readFrom(m_startUp->b), *field.value);
        }
    }
    m_channel.counters().add("blocks_compared", known->parameterBlock() ? 1 : 0);
}

void ConnectionMonitor::timeCycle(const JudgedPdu& judged)
{
    const Direction& own = m_directions[master];
    if (!judged.continues || !isData(own.command.value_or(Command::Reset))) {
        return;
    }
    const Duration cycle = judged.at.time - own.last.time;
    m_channel.responseTime(cycle, judged.at);
    if (m_margin.add(cycle, m_watchdog) || (m_watchdog > 0s && cycle > m_watchdog)) {
        m_channel.finding({fsoeFinding("margin"),
                           judged.at,
                           {{"waited", cycle}, {"limit", m_watchdog}},
                           0,
                           own.last.packet});
    }
}

void ConnectionMonitor::publish(Side sender, const JudgedPdu& judged)
{
    ByteBuffer& data = m_directions[sender].data;
    bool isSame = data.size() == judged.pdu.dataSize();
    for (std::size_t index = 0; isSame && index < data.size(); ++index) {
        isSame = data[index] == judged.pdu.dataAt(index);
    }
    if (isSame) {
        return;
    }
    const ByteBuffer before = std::exchange(data, judged.pdu.data());
    const auto give = [&](const BitField& field, const auto& name) {
        const std::int64_t value = field.readFrom(data);
        const PointKey key{0, sender == master ? SafeOutputs : SafeInputs, field.offset};
        if (before.empty() || field.readFrom(before) != value) {
            m_channel.value(key, {.value = static_cast<double>(value)}, judged.at);
        }
        if (before.empty()) {
            m_channel.namePoint(key, name());
        }
    };
    if (const SlaveSettings* known = configured();
        known != nullptr && known->module.pduSizes[sender] == judged.pdu.octets.size()) {
        for (const BitField& field : known->module.signalsOf[sender]) {
            give(field, [&] { return field.name.toStdString(); });
        }
        return;
    }
    for (std::uint32_t octet = 0; octet < data.size(); ++octet) {
        give({{}, 8 * octet, 8},
             [&] { return (sender == master ? "output " : "input ") + std::to_string(octet); });
    }
}

void ConnectionMonitor::updateCounters()
{
    const auto [unchecked, good, bad] = m_byVerdict;
    const Side slaveStream = opposite(m_masterStream);
    auto& values = m_channel.counters().values;
    values["crc_good"] = good;
    values["crc_bad"] = bad;
    values["crc_unchecked"] = unchecked;
    values["frames"] = good + bad + unchecked;
    values["master_number"] = m_tracker.number(m_masterStream).value_or(0);
    values["slave_number"] = m_tracker.number(slaveStream).value_or(0);
    values["copy_delay_us"] = m_copyDelay / 1us;
    values.try_emplace("resets");
    m_margin.addCounters(m_channel.counters());
    const SlaveSettings* known = configured();
    const std::string name =
        known != nullptr ? known->name.toStdString() : "FSoE " + std::to_string(m_connectionId);
    m_channel.setEndpoints({m_places[m_masterStream], name + " at " + m_places[slaveStream]});
    for (const auto& [key, number] : {std::pair<const char*, std::int64_t>{"connection_id", m_connectionId},
                                      {"address", m_address},
                                      {"watchdog_ms", m_watchdog / 1ms},
                                      {"master_length", m_sizes[m_masterStream]},
                                      {"slave_length", m_sizes[slaveStream]}}) {
        if (number != 0) {
            m_channel.setFact(key, std::to_string(number));
        }
    }
    m_channel.setFact("led",
                      (m_shownError != NoError ? resetCause(m_shownError).led
                                               : ledPattern(m_directions.b.command.value_or(Command::Reset)))
                          .source);
}

} // namespace busproof::fsoe
