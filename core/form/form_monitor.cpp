#include "form/form_monitor.h"

#include "form/behaviour_rules.h"
#include "form/value_rules.h"
#include "iec104/causes.h"
#include "iec104/monitor.h"

namespace busproof::form {
namespace {

/// Stands between the standard's monitor and its sink, and so sees each frame that it finds.
class FormMonitor final : public StreamMonitor, private MonitorSink {
public:
    FormMonitor(MonitorSink& sink, const Agreement& agreement, const iec104::LinkParameters& link,
                bool fromStart)
        : m_sink(sink),
          m_agreement(agreement),
          m_behaviour(agreement, m_referee, fromStart),
          m_standard(*this, link, fromStart)
    {}

    void receive(Side sender, Bytes octets, Moment at) override { m_standard.receive(sender, octets, at); }
    void advance(Timestamp now) override { m_standard.advance(now); }
    void closing(Side sender, Moment at) override { m_standard.closing(sender, at); }
    void conclude(Timestamp now) override
    {
        m_standard.conclude(now);
        closeMinute();
    }

    void gap(Side sender) override
    {
        m_standard.gap(sender);
        forget();
    }

    void bothSidesSeen() override
    {
        m_standard.bothSidesSeen();
        m_behaviour.bothSidesSeen();
    }

    void addCounters(Counters& counters) const override
    {
        m_standard.addCounters(counters);
        m_referee.addCounters(counters);
        for (const auto& [name, tally] : m_tallies) {
            for (const auto& [code, count] : tally) {
                counters.tallies[std::string(name)][code] += count;
            }
        }
        for (const auto& breach : m_cellBreaches) {
            counters.tallies[counter::cellBreaches].insert(breach);
        }
    }

private:
    void value(PointKey key, const Reading& reading, Moment at) override { m_sink.value(key, reading, at); }
    void state(LinkState now, Moment at) override { m_sink.state(now, at); }
    void responseTime(Duration duration, Moment at) override { m_sink.responseTime(duration, at); }
    void procedure(const Procedure& finished) override { m_sink.procedure(finished); }

    void minuteCount(const MinuteCount& counted) override { m_sink.minuteCount(counted); }

    void closeMinute()
    {
        for (const auto& [what, total] : std::exchange(m_counts, {})) {
            const auto& [name, sender, station] = what;
            minuteCount({m_minute, std::string(name), sender, station, total});
        }
    }

    void count(std::string_view name, const Sent& sent, std::size_t amount = 1)
    {
        if (const Timestamp minute = std::chrono::floor<std::chrono::minutes>(sent.at.time);
            minute != m_minute) {
            closeMinute();
            m_minute = minute;
        }
        m_counts[{name, sent.sender, sent.asdu.header.commonAddress}] += static_cast<std::int64_t>(amount);
    }

    void finding(Observation observation) override
    {
        const std::string_view code = observation.kind->code;
        if (code == "iec104.malformed" || code == "iec104.sequence") {
            forget();
        } else if (code == "iec104.interrogation_unfinished" &&
                   m_agreement.demands("rule.interrogation_terminated")) {
            m_referee.breaks("rule.interrogation_terminated", false, observation.at);
            m_sink.finding({formFinding("interrogation"), observation.at});
        }
        m_sink.finding(std::move(observation));
    }

    void forget()
    {
        m_values.gap();
        m_behaviour.gap();
    }

    void frame(Side sender, Bytes octets, Moment at) override
    {
        m_sink.frame(sender, octets, at);
        const auto apdu = iec104::decodeApdu(octets);
        m_behaviour.tick(at);
        if (!apdu || apdu->format != iec104::Format::I) {
            return;
        }
        if (const auto asdu = iec104::decodeAsdu(apdu->asdu)) {
            const Sent sent{sender, *asdu, at};
            count("asdus", sent);
            judgeCell(sent);
            judgePacking(sent, apdu->asdu.size());
            // A refusal only mirrors a request, which has been judged.
            if (!iec104::isRefusalCause(asdu->header.cause)) {
                judgeContent(sent);
            }
        }
    }

    void judgeCell(const Sent& sent)
    {
        const iec104::AsduHeader& header = sent.asdu.header;
        const int key = cellKey(header.type, columnOf(header.cause));
        const Mark ofType = m_agreement.form.markOf(header.type);
        const Mark ofCell = m_agreement.form.markOf(header.type, columnOf(header.cause));
        const Mark way = directionOf(header.type, header.cause, sent.sender);
        if (ofType == Mark::None && iec104::isRefusalCause(header.cause)) {
            return;
        }
        ++m_tallies[counter::cells][key];
        if (ofType == Mark::None) {
            count("unknown_type", sent);
            m_referee.report(formFinding("type"), sent, header.type);
        } else if (ofCell == Mark::None) {
            count("unknown_cause", sent);
            m_referee.report(formFinding("cause"), sent, key);
        } else if (!covers(ofType, way) || !covers(ofCell, way)) {
            m_referee.report(formFinding("direction"), sent, key);
        } else {
            return;
        }
        m_cellBreaches.emplace(key, sent.at.packet);
    }

    void judgeSetting(const Sent& sent, const FindingKind* kind, std::string_view key, bool holds,
                      std::size_t seen)
    {
        if (const auto agreed = m_agreement.number(key); agreed && m_referee.breaks(key, holds, sent.at)) {
            m_referee.report(kind, sent, std::hash<std::string_view>()(key),
                             {{"setting", key}, {"seen", seen}, {"agreed", *agreed}});
        }
    }

    void judgePacking(const Sent& sent, std::size_t size)
    {
        const auto judgeLength = [&](const char* key, std::size_t length) {
            judgeSetting(sent, formFinding("length"), key, length <= m_agreement.number(key), length);
        };
        judgeLength(sent.sender == iec104::master ? "apdu.from_master" : "apdu.from_outstation", size + 4);
        const iec104::AsduHeader& header = sent.asdu.header;
        if (m_agreement.number("originator") == 0U) {
            judgeSetting(sent, formFinding("originator"), "originator", header.originator == 0,
                         header.originator);
        }
        for (const auto& [column, length, sequence] : {std::tuple{1, "asdu.cyclic", "sq.cyclic"},
                                                       {3, "asdu.spontaneous", "sq.spontaneous"},
                                                       {20, "asdu.interrogation", "sq.interrogation"}}) {
            if (column == columnOf(header.cause) && sent.asdu.type != nullptr &&
                sent.asdu.type->isProcessValue()) {
                judgeLength(length, size);
                // One object is the same octets either way, and time-tagged types have no choice.
                if (sent.asdu.count > 1 && (header.sequence || sent.asdu.type->allowsSequence())) {
                    judgeSetting(sent, formFinding("sequence_bit"), sequence,
                                 header.sequence == m_agreement.demands(sequence), header.sequence ? 1 : 0);
                }
            }
        }
    }

    void judgeCommonAddress(const Sent& sent)
    {
        const iec104::AsduHeader& header = sent.asdu.header;
        const bool isBroadcast = header.commonAddress == iec104::broadcastAddress;
        const bool holds = isBroadcast ? m_agreement.number("broadcast") != 0U
                                       : m_agreement.stations.contains(header.commonAddress);
        if ((isBroadcast || !m_agreement.stations.empty()) &&
            m_referee.breaks(isBroadcast ? "broadcast" : "common_address", holds, sent.at)) {
            count("unknown_common_address", sent);
            m_referee.report(formFinding("common_address"), sent, header.commonAddress);
        }
        if (sent.sender == iec104::master) {
            m_sawBroadcast = m_sawBroadcast || isBroadcast;
        } else if (m_sawBroadcast && header.cause == iec104::cause::confirmation &&
                   m_agreement.demands("rule.broadcast_answers") &&
                   m_referee.breaks("rule.broadcast_answers", !isBroadcast || header.negative, sent.at)) {
            m_referee.report(formFinding("broadcast"), sent, header.type);
        }
    }

    void judgeObjects(const Sent& sent)
    {
        const iec104::AsduHeader& header = sent.asdu.header;
        const auto station = m_agreement.stations.find(header.commonAddress);
        const bool isCommand = sent.asdu.type->isProcessCommand();
        if (station == m_agreement.stations.end() || !station->second.hasSignals ||
            !(isCommand || sent.asdu.type->isProcessValue())) {
            return;
        }
        bool hasUnknown = false;
        for (std::size_t index = 0; index < sent.asdu.objectCount(); ++index) {
            const std::uint32_t address = sent.asdu.object(index).address;
            const Signal* signal = m_agreement.find(header.commonAddress, address, header.type, isCommand);
            if (m_referee.breaks("object_address", signal != nullptr, sent.at)) {
                hasUnknown = true;
                const bool isListed =
                    m_agreement.find(header.commonAddress, address, 0, isCommand) != nullptr;
                m_referee.report(isListed ? formFinding("object_address", "type")
                                          : formFinding("object_address"),
                                 sent, objectKey(header.commonAddress, address), {{"address", address}});
            } else if (isCommand) {
                ++m_tallies["form_commands"]
                           [static_cast<int>(signal - m_agreement.form.signalList.constData()) + 1];
            }
        }
        if (hasUnknown) {
            count("unknown_object", sent);
        }
    }

    void judgeContent(const Sent& sent)
    {
        judgeCommonAddress(sent);
        if (sent.asdu.objectCount() == 0) {
            return;
        }
        if (sent.asdu.type->isProcessValue() && sent.asdu.header.cause == iec104::cause::spontaneous) {
            const int family = sent.asdu.type->family;
            const bool isMeasured = family == 5 || (family >= 9 && family <= 15) || family == 21;
            count(isMeasured ? "measurement_changes" : "signal_changes", sent, sent.asdu.count);
        }
        judgeObjects(sent);
        for (const std::string& key : functionsOf(sent.asdu)) {
            // An unmarked type has its own finding, which says more.
            if (m_referee.breaks(key, m_agreement.number(key) != 0U, sent.at) &&
                m_agreement.form.markOf(sent.asdu.header.type) != Mark::None) {
                m_referee.report(formFinding("function"), sent, std::hash<std::string>()(key),
                                 {{"setting", std::string_view(key)}});
            }
        }
        if (!sent.asdu.header.test) {
            m_values.receive(sent);
            m_behaviour.receive(sent);
        }
    }

    MonitorSink& m_sink;
    const Agreement& m_agreement;
    Referee m_referee{m_sink};
    ValueRules m_values{m_agreement, m_referee};
    BehaviourRules m_behaviour;
    std::map<std::string_view, std::map<int, std::int64_t>> m_tallies;
    std::map<int, PacketNumber> m_cellBreaches;
    Timestamp m_minute;
    std::map<std::tuple<std::string_view, Side, std::uint16_t>, std::int64_t> m_counts;
    bool m_sawBroadcast = false;
    iec104::Monitor m_standard;
};

} // namespace

std::unique_ptr<StreamMonitor> makeFormMonitor(MonitorSink& sink, const Agreement& agreement,
                                               iec104::LinkParameters given, bool fromStart)
{
    const iec104::LinkParameters agreed = agreement.form.linkParameters();
    for (const iec104::LinkParameterRange& range : iec104::linkParameterRanges) {
        given.*(range.member) = given.*(range.member) ? given.*(range.member) : agreed.*(range.member);
    }
    return std::make_unique<FormMonitor>(sink, agreement, given, fromStart);
}

} // namespace busproof::form
