#include "form/form_diff.h"

#include "base/catalogue/form_findings.h"
#include "form/agreement.h"
#include "iec104/roles.h"

#include <algorithm>

namespace busproof::form {
namespace {

using iec104::master;
using iec104::outstation;
using FormLines = std::vector<std::pair<QString, QString>>;

void addSettingLines(FormLines& lines, const QString& prefix, const Settings& values, const Section& section)
{
    for (const Setting& setting : section.settings) {
        if (!setting.key.empty()) {
            lines.emplace_back(prefix + qString(setting.key), values.text(setting.key));
        }
    }
}

FormLines linesOf(const AgreementForm& form)
{
    FormLines lines;
    for (const Section& section : linkSections()) {
        addSettingLines(lines, {}, form.settings, section);
    }
    for (const auto& [type, row] : form.types) {
        lines.emplace_back(Tr::tr("type %1").arg(type), letterOf(row.mark));
        for (const auto& [column, mark] : row.causes) {
            lines.emplace_back(Tr::tr("type %1, cause %2").arg(type).arg(columnTitle(column)),
                               letterOf(mark));
        }
    }
    for (const Settings& station : form.stations) {
        addSettingLines(lines, Tr::tr("station %1, ").arg(station.text("common_address")), station,
                        stationSection());
    }
    QHash<QString, int> repeats;
    for (const Signal& signal : form.signalList) {
        QStringList cells;
        for (int column = 1; column < storedSignalColumns; ++column) {
            if (const QString cell = cellOf(signal, static_cast<SignalColumn>(column)); !cell.isEmpty()) {
                cells << signalColumnNames()[column].key + (u'=' + cell);
            }
        }
        const QString item = (signal.value.address ? Tr::tr("signal %1/%2") : Tr::tr("command %1/%2"))
                                 .arg(signal.commonAddress)
                                 .arg(signal.value.address.value_or(signal.command.address.value_or(0)));
        const int repeat = ++repeats[item];
        lines.emplace_back(repeat == 1 ? item : QStringLiteral("%1 #%2").arg(item).arg(repeat),
                           cells.join("; "));
    }
    return lines;
}

/// Looks at what one side may send and the other does not take.
class PairChecker {
public:
    PairChecker(const PerSide<const Agreement*>& forms, Side side, std::vector<Finding>& findings)
        : m_own(*forms[side]), m_other(*forms[opposite(side)]), m_side(side), m_findings(findings)
    {}

    void run()
    {
        checkLink();
        checkTypes();
        checkAddresses();
    }

private:
    void report(const FindingKind* kind, std::vector<FindingValue> values)
    {
        values.insert(values.end(),
                      {{"side", iec104::roles[m_side]}, {"other", iec104::roles[opposite(m_side)]}});
        m_findings.push_back(paperFinding(kind, std::move(values)));
    }

    void checkLink()
    {
        const auto own = [this](const char* key) { return m_own.form.settings.number(key).value_or(0); };
        const auto other = [this](const char* key) { return m_other.form.settings.number(key).value_or(0); };
        if (own("t2") >= other("t1")) {
            report(formFinding("mismatch", "timers"), {{"t2", own("t2")}, {"t1", other("t1")}});
        }
        if (own("w") > other("k")) {
            report(formFinding("mismatch", "window"), {{"w", own("w")}, {"k", other("k")}});
        }
        if (const char* key = m_side == master ? "apdu.from_master" : "apdu.from_outstation";
            own(key) > other(key)) {
            report(formFinding("mismatch", "setting"),
                   {{"setting", key}, {"own", own(key)}, {"theirs", other(key)}});
        }
        for (const char* key : {"port", "clock.zone", "outstation.ip", "master.ip"}) {
            const QString mine = m_own.form.settings.text(key);
            const QString theirs = m_other.form.settings.text(key);
            if (m_side == master && !mine.isEmpty() && !theirs.isEmpty() && mine != theirs) {
                report(formFinding("mismatch", "setting"),
                       {{"setting", key}, {"own", mine}, {"theirs", theirs}});
            }
        }
        for (const auto& [direct, select] :
             {std::pair{"command.direct", "command.select"}, {"setpoint.direct", "setpoint.select"}}) {
            const auto uses = [](const Agreement& one, const char* key) {
                return one.form.settings.mark(key) != Mark::None;
            };
            const char* way = uses(m_own, direct) ? direct : select;
            const char* otherWay = way == direct ? select : direct;
            if (m_side == master && uses(m_own, way) && !uses(m_own, otherWay) && !uses(m_other, way) &&
                uses(m_other, otherWay)) {
                report(formFinding("mismatch", "setting"), {{"setting", way}, {"own", "X"}, {"theirs", "-"}});
            }
        }
    }

    void checkTypes()
    {
        for (const auto& [type, row] : m_own.form.types) {
            QStringList causes;
            for (const auto& [column, mark] : row.causes) {
                const Mark way = directionOf(type, column, m_side);
                // An answer or a refusal comes only if the other side asks with this type.
                const bool isAnswer =
                    type >= 45 && type != 70 && column != 6 && column != 8 && column != 5 && column != 13;
                const bool isAskedFor = !isAnswer || (m_other.form.markOf(type) != Mark::None && column < 44);
                const bool isTaken =
                    covers(m_other.form.markOf(type), way) && covers(m_other.form.markOf(type, column), way);
                if (covers(row.mark, way) && covers(mark, way) && isAskedFor && !isTaken) {
                    causes << columnTitle(column);
                }
            }
            if (!causes.isEmpty()) {
                report(formFinding("mismatch", "type"), {{"type", type}, {"causes", causes.join(", ")}});
            }
        }
    }

    void checkAddresses()
    {
        for (const auto& [address, station] : m_own.stations) {
            if (!m_other.stations.empty() && !m_other.stations.contains(address) &&
                address == station.commonAddress) {
                report(formFinding("mismatch", "common_address"), {{"common_address", address}});
            }
        }
        std::optional<std::pair<int, std::uint32_t>> first;
        int count = 0;
        for (const Signal& signal : m_own.form.signalList) {
            const auto station = m_other.stations.find(signal.commonAddress);
            for (const bool isCommand : {false, true}) {
                const SignalAddress& side = isCommand ? signal.command : signal.value;
                // What the outstation offers and the master does not command does no harm.
                if (side.address && (!isCommand || m_side != outstation) &&
                    station != m_other.stations.end() && station->second.hasSignals &&
                    m_other.find(signal.commonAddress, *side.address, side.types.value(0), isCommand) ==
                        nullptr) {
                    first = first.value_or(std::pair{signal.commonAddress, *side.address});
                    ++count;
                }
            }
        }
        if (first) {
            report(formFinding("mismatch", "object_address"),
                   {{"common_address", first->first}, {"address", first->second}, {"addresses", count}});
        }
    }

    const Agreement& m_own;
    const Agreement& m_other;
    Side m_side;
    std::vector<Finding>& m_findings;
};

} // namespace

std::vector<Difference> differencesBetween(const AgreementForm& first, const AgreementForm& second)
{
    std::vector<Difference> all;
    QHash<QString, std::size_t> places;
    for (const auto& [item, value] : linesOf(first)) {
        places.insert(item, all.size());
        all.push_back({item, value});
    }
    for (const auto& [item, value] : linesOf(second)) {
        (places.contains(item) ? all[places.value(item)] : all.emplace_back(Difference{item})).second = value;
    }
    std::erase_if(all, [](const Difference& one) { return one.first == one.second; });
    return all;
}

std::vector<Finding> checkTogether(const AgreementForm& first, const AgreementForm& second)
{
    const QString firstRole = first.settings.text("defines");
    const QString secondRole = second.settings.text("defines");
    const bool isReversed =
        firstRole != secondRole && (firstRole == u"outstation" || secondRole == u"master");
    const Agreement ofMaster(isReversed ? second : first);
    const Agreement ofOutstation(isReversed ? first : second);
    std::vector<Finding> findings;
    for (const Side side : {master, outstation}) {
        PairChecker({&ofMaster, &ofOutstation}, side, findings).run();
    }
    std::ranges::stable_sort(findings, std::greater(), &Finding::severity);
    return findings;
}

} // namespace busproof::form
