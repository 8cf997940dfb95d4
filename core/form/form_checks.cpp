#include "form/form_checks.h"

#include "base/catalogue/form_findings.h"
#include "iec104/asdu_types.h"

#include <algorithm>
#include <set>

namespace busproof::form {
namespace {

class FormChecker {
public:
    explicit FormChecker(const AgreementForm& form) : m_form(form) {}

    std::vector<Finding> run()
    {
        checkPair("t2", "t1", formFinding("timers"), formFinding("timers", "advice"));
        checkPair("w", "k", formFinding("window"), formFinding("window", "advice"));
        checkTypes();
        checkStations();
        for (m_row = 0; m_row < m_form.signalList.size(); ++m_row) {
            const Signal& signal = m_form.signalList[m_row];
            if (!signal.value.address && !signal.command.address) {
                reportSignal(formFinding("signal"), Tr::phrase("it has no address"));
            }
            checkAddress(signal, signal.value, false);
            checkAddress(signal, signal.command, true);
        }
        if (m_form.settings.isOn("rule.contiguous_types")) {
            checkRanges();
        }
        std::ranges::stable_sort(m_findings, std::greater(), &Finding::severity);
        return std::move(m_findings);
    }

private:
    struct Station {
        std::map<int, AddressRange> groups;
        std::map<int, AddressRange> firstAddresses;
    };
    struct Use {
        qsizetype row = 0;
        int family = 0;
        bool isCommand = false;
    };

    /// A list with one mistake in every row needs no 100,000 findings, so the last kept one counts the rest.
    void report(const FindingKind* kind, const QString& place, std::vector<FindingValue> values)
    {
        constexpr int mostOfOneKind = 200;
        auto& [count, last] = m_reported[kind];
        if (++count > mostOfOneKind) {
            ++m_findings[last].count;
            return;
        }
        values.emplace_back("place", place);
        last = m_findings.size();
        m_findings.push_back(paperFinding(kind, std::move(values)));
    }

    void reportSignal(const FindingKind* kind, FindingValue detail)
    {
        report(kind, QStringLiteral("signal %1").arg(m_row + 1),
               {{"row", m_row + 1}, {"name", m_form.signalList[m_row].fullName()}, std::move(detail)});
    }
    void reportSignal(const FindingKind* kind, Phrase problem) { reportSignal(kind, {"problem", problem}); }

    void checkPair(const char* lesser, const char* greater, const FindingKind* broken,
                   const FindingKind* advice)
    {
        const std::uint32_t low = m_form.settings.number(lesser).value_or(0);
        const std::uint32_t high = m_form.settings.number(greater).value_or(0);
        const bool isBroken = low > high || (low == high && broken == formFinding("timers"));
        if (isBroken || (3 * low > 2 * high && low > 1)) {
            report(isBroken ? broken : advice, lesser, {{lesser, low}, {greater, high}});
        }
    }

    void checkTypes()
    {
        std::array<int, 2> commands{};
        for (const auto& [type, row] : m_form.types) {
            const QString place = QStringLiteral("type %1").arg(type);
            if (isForbiddenType(type)) {
                report(formFinding("forbidden"), place, {{"type", type}});
                continue;
            }
            for (const auto& [column, mark] : row.causes) {
                if (isForbiddenCell(type, column)) {
                    report(formFinding("forbidden", "cell"), place,
                           {{"type", type}, {"cause", columnTitle(column)}});
                }
            }
            if ((row.mark == Mark::None) != row.causes.empty()) {
                report(formFinding("grid"), place, {{"type", type}});
            }
            if (type >= 45 && type <= 64 && row.mark != Mark::None) {
                commands.at(type >= 58 ? 1 : 0) = type;
            }
        }
        if (commands[0] != 0 && commands[1] != 0) {
            report(formFinding("command_sets"), QStringLiteral("type %1").arg(commands[1]),
                   {{"plain", commands[0]}, {"timed", commands[1]}});
        }
    }

    void checkStations()
    {
        int number = 0;
        for (const Settings& station : m_form.stations) {
            const std::uint32_t address = station.number("common_address").value_or(0);
            const bool isNew =
                m_stations
                    .emplace(address, Station{station.ranges("groups"), station.ranges("first_addresses")})
                    .second;
            ++number;
            if (!isNew || address == 0) {
                report(formFinding("station"), QStringLiteral("station %1").arg(number),
                       {{"common_address", address}});
            }
        }
    }

    void checkType(int type, bool isCommand)
    {
        const iec104::AsduType* known = iec104::findType(static_cast<std::uint8_t>(type));
        if (m_form.markOf(type) == Mark::None) {
            reportSignal(formFinding("signal_type"), {"type", type});
        }
        if (known != nullptr && !(isCommand ? known->isProcessCommand() : known->isProcessValue())) {
            reportSignal(
                formFinding("signal"),
                Tr::phrase("a type stands in the wrong column, or is neither a value nor a command"));
        }
    }

    void checkAddress(const Signal& signal, const SignalAddress& side, bool isCommand)
    {
        if (!side.address) {
            return;
        }
        const int family = familyOf(side.types.value(0));
        for (const int type : side.types) {
            checkType(type, isCommand);
        }
        if (std::ranges::count(side.types, family, familyOf) != side.types.size()) {
            reportSignal(formFinding("signal"), Tr::phrase("its one address has types of different kinds"));
        }
        if (m_wantsFloats && QList{9, 11, 21, 48, 49}.contains(family)) {
            reportSignal(formFinding("scaled"), {"type", family});
        }
        if (*side.address == 0) {
            reportSignal(formFinding("address_zero"), {"address", 0});
        }
        const auto [other, isNew] =
            m_uses.try_emplace({signal.commonAddress, *side.address}, Use{m_row, family, isCommand});
        if (!isNew) {
            const bool isTolerated =
                other->second.isCommand != isCommand && !m_form.settings.isOn("rule.unique_addresses");
            reportSignal(isTolerated ? formFinding("address_conflict", "command")
                                     : formFinding("address_conflict"),
                         {"other", other->second.row + 1});
        }
        checkAgainstStation(signal, *side.address, family, isCommand);
    }

    void checkAgainstStation(const Signal& signal, std::uint32_t address, int family, bool isCommand)
    {
        const auto station = m_stations.find(signal.commonAddress);
        if (station == m_stations.end()) {
            reportSignal(formFinding("signal"),
                         Tr::phrase("its common address is not among those of the form"));
            return;
        }
        const auto& [groups, firstAddresses] = station->second;
        if (!isCommand && !groups.empty() &&
            std::ranges::none_of(groups, [&](const auto& group) { return group.second.contains(address); })) {
            reportSignal(formFinding("group"), {"address", address});
        }
        if (std::ranges::any_of(firstAddresses, [&](const auto& first) {
                return familyOf(first.first) == family && address < first.second.first;
            })) {
            reportSignal(formFinding("range"), Tr::phrase("it lies below the first address of its type"));
        }
    }

    void checkRanges()
    {
        std::set<std::pair<int, int>> begun;
        std::pair<int, int> current;
        for (const auto& [key, use] : m_uses) {
            const std::pair<int, int> range(key.first, use.family);
            if (use.family != 0 && std::exchange(current, range) != range && !begun.insert(range).second) {
                m_row = use.row;
                reportSignal(formFinding("range"),
                             Tr::phrase("another type lies between it and the rest of its type"));
            }
        }
    }

    const AgreementForm& m_form;
    bool m_wantsFloats = m_form.settings.isOn("rule.float_measurements");
    qsizetype m_row = 0;
    std::map<std::uint32_t, Station> m_stations;
    std::map<std::pair<int, std::uint32_t>, Use> m_uses;
    std::map<const FindingKind*, std::pair<int, std::size_t>> m_reported;
    std::vector<Finding> m_findings;
};

} // namespace

std::vector<Finding> checkForm(const AgreementForm& form)
{
    return FormChecker(form).run();
}

QString placeOf(const Finding& finding)
{
    return qString(std::get<std::string>(finding.values.back().value));
}

} // namespace busproof::form
