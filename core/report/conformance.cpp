#include "report/conformance.h"

#include "form/referee.h"
#include "iec104/frame_fields.h"
#include "report/tones.h"

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>

namespace busproof {
namespace {

/// The lines that no monitor judges.
bool isBeyondListening(std::string_view key)
{
    static const QStringList starts{
        "address.",   "function.double", "setpoint.term", "command.un", "command.sh", "command.lo",
        "command.pe", "command.gr",      "counter.mode",  "t0",         "rfc",        "master.",
        "startdt",    "rule.unique",     "rule.contig",   "rule.float"};
    return std::ranges::any_of(starts, [&](const QString& start) { return qString(key).startsWith(start); });
}

class LineJudge {
public:
    LineJudge(const ChannelDiagnosis& diagnosis, const form::Agreement& agreement,
              std::vector<FormLine>& lines)
        : m_diagnosis(diagnosis),
          m_counters(diagnosis.channel->counters),
          m_agreement(agreement),
          m_lines(lines)
    {}

    void addSettings()
    {
        for (const form::Section& section : form::linkSections()) {
            for (const form::Setting& setting : section.settings) {
                if (!setting.key.empty() && setting.kind != form::Setting::Kind::Text &&
                    setting.key != "defines") {
                    addSetting(setting, section);
                }
            }
        }
        m_lines.push_back(counted("common_address", Tr::tr("Only listed common addresses are used"), {}));
        m_lines.push_back(counted("object_address", Tr::tr("Only listed objects are used"), {}));
        m_lines.push_back(counted("select_timeout", Tr::tr("An execute follows its select in time"), {}));
    }

    void addCells()
    {
        std::set<int> cells;
        for (const auto& [type, row] : m_agreement.form.types) {
            for (const auto& cell : row.causes) {
                cells.insert(form::cellKey(type, cell.first));
            }
        }
        for (const auto& breach : tally(form::counter::cellBreaches)) {
            cells.insert(breach.first);
        }
        for (const int cell : cells) {
            const int type = cell / 100;
            const int column = cell % 100;
            FormLine& line = m_lines.emplace_back(FormLine{
                "cell." + std::to_string(type) + '.' + std::to_string(column),
                Tr::tr("Type %1 %2, cause %3")
                    .arg(QString::number(type), qString(iec104::typeName(static_cast<std::uint8_t>(type))),
                         form::columnTitle(column)),
                letterOf(m_agreement.form.markOf(type, column))});
            if (const auto& breaches = tally(form::counter::cellBreaches); breaches.contains(cell)) {
                line.verdict = Verdict::Failed;
                line.packet = breaches.at(cell);
            } else if (tally(form::counter::cells).contains(cell)) {
                line.verdict = Verdict::Passed;
            }
        }
    }

    void addSignals(const Summary& summary)
    {
        std::unordered_map<const form::Signal*, std::pair<Verdict, PacketNumber>> seen;
        for (const Point& point : summary.points) {
            if (point.channel != m_diagnosis.channel->id) {
                continue;
            }
            if (const form::Signal* fitting =
                    m_agreement.find(point.key.station, point.key.address, point.last.type, false)) {
                seen.try_emplace(fitting, Verdict::Passed, point.lastSeen.packet);
            } else {
                seen[m_agreement.find(point.key.station, point.key.address, 0, false)] = {
                    Verdict::Failed, point.lastSeen.packet};
            }
        }
        int row = 0;
        for (const form::Signal& signal : m_agreement.form.signalList) {
            const auto add = [&](const std::string& kind, const QString& title, std::uint32_t address,
                                 std::pair<Verdict, PacketNumber> result) {
                m_lines.push_back(
                    {kind + std::to_string(signal.commonAddress) + '.' + std::to_string(address),
                     title.arg(signal.commonAddress).arg(address) + u' ' + signal.fullName(),
                     cellOf(signal,
                            kind == "value." ? form::SignalColumn::Types : form::SignalColumn::CommandTypes),
                     result.first, result.second, true});
            };
            ++row;
            if (signal.value.address) {
                add("value.", Tr::tr("Signal %1/%2"), *signal.value.address, seen[&signal]);
            }
            if (signal.command.address) {
                add("command.", Tr::tr("Command %1/%2"), *signal.command.address,
                    {tally("form_commands").contains(row) ? Verdict::Passed : Verdict::NotChecked, 0});
            }
        }
    }

private:
    const std::map<int, std::int64_t>& tally(const char* name) const
    {
        static const std::map<int, std::int64_t> none;
        const auto found = m_counters.tallies.find(name);
        return found == m_counters.tallies.end() ? none : found->second;
    }

    FormLine counted(const std::string& key, const QString& title, const QString& agreed) const
    {
        FormLine line{key, title, agreed};
        line.packet = m_counters.value(std::string(form::counter::firstBreach) + key);
        if (m_counters.value(std::string(form::counter::checked) + key) > 0) {
            line.verdict = line.packet != 0 ? Verdict::Failed : Verdict::Passed;
        }
        return line;
    }

    void addSetting(const form::Setting& setting, const form::Section& section)
    {
        const QString agreed = m_agreement.form.settings.text(setting.key);
        const bool needsHeading = section.number.empty() && setting.kind == form::Setting::Kind::Mark;
        FormLine line = counted(
            setting.key, (needsHeading ? section.heading() + ": " : QString()) + setting.title(), agreed);
        line.canBeHeard =
            !isBeyondListening(setting.key) && !(setting.key == "clock.zone" && agreed != u"UTC");
        for (const CheckResult& check : m_diagnosis.checks) {
            if (check.rule->code.starts_with("iec104." + setting.key + '_') &&
                m_agreement.number(setting.key)) {
                const auto breach = std::ranges::find(m_diagnosis.findings, check.rule->code, &Finding::code);
                line.verdict = check.verdict;
                line.packet = breach != m_diagnosis.findings.end() ? (*breach)->first.packet : 0;
            }
        }
        const std::string& server = m_diagnosis.channel->endpoints.b;
        if (agreed ==
                (setting.key == "port" ? qString(server).section(u':', -1) : qString(form::hostOf(server))) &&
            line.canBeHeard) {
            line.verdict = Verdict::Passed;
        } else if (setting.key == "port" && m_agreement.number("port")) {
            line.verdict = Verdict::Failed;
        }
        const bool asksNothing = agreed.isEmpty() ||
                                 m_agreement.form.originOf(setting.key) == form::Origin::Default ||
                                 (setting.kind == form::Setting::Kind::Flag && agreed == setting.standard);
        if (line.verdict != Verdict::NotChecked || !asksNothing) {
            m_lines.push_back(std::move(line));
        }
    }

    const ChannelDiagnosis& m_diagnosis;
    const Counters& m_counters;
    const form::Agreement& m_agreement;
    std::vector<FormLine>& m_lines;
};

} // namespace

QString FormLine::verdictText() const
{
    if (verdict != Verdict::NotChecked || !canBeHeard) {
        return busproof::verdictText(verdict);
    }
    return isSignal ? Tr::tr("Never seen") : Tr::tr("Not exercised");
}

Conformance::Conformance(const Summary& summary, const ChannelDiagnosis& diagnosis,
                         const form::Agreement& agreement)
    : channel(diagnosis.channel->id)
{
    LineJudge judge(diagnosis, agreement, lines);
    judge.addSettings();
    judge.addCells();
    judge.addSignals(summary);
}

Banner Conformance::banner() const
{
    const auto count = [this](Verdict verdict) {
        return std::ranges::count(lines, verdict, &FormLine::verdict);
    };
    const auto neverSeen = std::ranges::count_if(
        lines, [](const FormLine& line) { return line.isSignal && line.verdict == Verdict::NotChecked; });
    Banner made{Tone::Unknown, Tr::tr("Not checked: channel %1 sent no data to hold to the form"),
                Tr::tr("Lines passed: %1, failed: %2, not exercised: %3. Signals never seen: %4.")
                    .arg(count(Verdict::Passed))
                    .arg(count(Verdict::Failed))
                    .arg(count(Verdict::NotChecked) - neverSeen)
                    .arg(neverSeen)};
    if (count(Verdict::Failed) > 0) {
        made = {Tone::Bad, Tr::tr("Failed: channel %1 departs from the form"), made.detail};
    } else if (std::ranges::any_of(lines, [](const FormLine& line) {
                   return line.key.starts_with("cell.") && line.verdict == Verdict::Passed;
               })) {
        made = {Tone::Good, Tr::tr("Passed: what channel %1 did keeps to the form"), made.detail};
    }
    made.headline = made.headline.arg(channel);
    return made;
}

std::vector<Conformance> conformanceOf(const Summary& summary, const Diagnosis& diagnosis)
{
    std::vector<Conformance> all;
    for (const ChannelDiagnosis& one : diagnosis.channels) {
        if (const form::Agreement* agreement = summary.formOf(*one.channel)) {
            all.emplace_back(summary, one, *agreement);
        }
    }
    return all;
}

Table conformanceTable(std::vector<FormLine> lines)
{
    return tableOf(
        {{Tr::tr("Line of the form")}, {Tr::tr("Agreed")}, {Tr::tr("Result")}, {Tr::tr("Packet"), true}},
        std::move(lines), [](const FormLine& line) {
            return Row{{line.title},
                       {line.agreed},
                       {line.verdictText(), std::nullopt, toneOf(line.verdict)},
                       packetCell(line.packet)};
        });
}

QJsonObject conformanceJson(const Conformance& held)
{
    QJsonArray lines;
    for (const FormLine& line : held.lines) {
        lines.append(
            QJsonObject{{"key", qString(line.key)},
                        {"title", line.title},
                        {"agreed", line.agreed},
                        {"verdict", qString(verdictKey(line.verdict))},
                        {"packet", line.packet == 0 ? QJsonValue() : QJsonValue(qint64{line.packet})}});
    }
    return {{"channel", held.channel}, {"lines", lines}};
}

std::vector<Block> conformanceBlocks(const Summary& summary, const Diagnosis& diagnosis,
                                     const ReportChoice& choice)
{
    constexpr std::size_t mostLines = 2000;
    std::vector<Block> blocks;
    for (Conformance& held : conformanceOf(summary, diagnosis)) {
        if (!choice.hasChannel(held.channel)) {
            continue;
        }
        blocks.emplace_back(
            Heading{Tr::tr("Agreement form, channel %1").arg(held.channel), 1, Tone::Plain, true});
        blocks.emplace_back(held.banner());
        if (held.lines.size() > mostLines) {
            std::ranges::stable_partition(held.lines, [](const FormLine& line) {
                return !line.isSignal || line.verdict != Verdict::Passed;
            });
            held.lines.resize(mostLines);
            blocks.emplace_back(
                Paragraph{Tr::tr("The table stops after %1 lines; the window and --json have them all.")
                              .arg(mostLines)});
        }
        blocks.emplace_back(conformanceTable(std::move(held.lines)));
    }
    return blocks;
}

} // namespace busproof
