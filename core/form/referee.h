// Keeps the score of one connection: which lines of the form were put to the test, and which were broken.
#pragma once

#include "base/catalogue/form_findings.h"
#include "base/monitor.h"
#include "form/agreement.h"
#include "iec104/roles.h"

namespace busproof::form {

/// Names of a channel's counters. A line's key follows the first two.
namespace counter {
inline constexpr std::string_view checked = "form_checked.";
inline constexpr std::string_view firstBreach = "form_first_breach.";
/// Tallies by cellKey(): the ASDUs, and the packet of the first that was not agreed.
inline constexpr const char* cells = "form_cells";
inline constexpr const char* cellBreaches = "form_cell_breaches";
} // namespace counter

constexpr int cellKey(int type, int column)
{
    return (type * 100) + column;
}

struct Sent {
    Side sender;
    const iec104::AsduView& asdu;
    Moment at;
};

class Referee {
public:
    explicit Referee(MonitorSink& sink) : m_sink(sink) {}

    /// True if the line is broken, which the caller then reports.
    bool breaks(std::string_view key, bool holds, Moment at)
    {
        auto line = m_lines.find(key);
        line = line != m_lines.end() ? line : m_lines.emplace(key, Line()).first;
        ++line->second.checked;
        if (!holds && line->second.firstBreach == 0) {
            line->second.firstBreach = at.packet;
        }
        return !holds;
    }

    void report(const FindingKind* kind, const Sent& sent, std::uint64_t subject,
                std::vector<FindingValue> values = {}, PacketNumber related = 0)
    {
        const iec104::AsduHeader& header = sent.asdu.header;
        values.insert(values.end(), {{"sender", iec104::roles[sent.sender]},
                                     {"type", header.type},
                                     {"cause", header.cause},
                                     {"common_address", header.commonAddress}});
        m_sink.finding({kind, sent.at, std::move(values), subject, related});
    }

    void report(Observation observation) { m_sink.finding(std::move(observation)); }

    void addCounters(Counters& counters) const
    {
        for (const auto& [key, line] : m_lines) {
            counters.add(std::string(counter::checked) + key, line.checked);
            if (line.firstBreach != 0) {
                counters.values.emplace(std::string(counter::firstBreach) + key, line.firstBreach);
            }
        }
    }

private:
    struct Line {
        std::int64_t checked = 0;
        PacketNumber firstBreach = 0;
    };

    MonitorSink& m_sink;
    std::map<std::string, Line, std::less<>> m_lines;
};

} // namespace busproof::form
