#include "form/settings.h"

#include <QRegularExpression>

#include <algorithm>

namespace busproof::form {
namespace {

using Kind = Setting::Kind;

Setting textLine(const char* key, Phrase label, Kind kind = Kind::Text)
{
    return {key, kind, label};
}

Setting numberLine(const char* key, Phrase label, AddressRange limits, const char* standard = "")
{
    return {key, Kind::Number, label, standard, limits.first, limits.last};
}

Setting markLine(const char* key, Phrase label, const char* standard = "")
{
    return {.key = key, .kind = Kind::Mark, .label = label, .standard = standard, .choices = markLetters()};
}

Setting flagLine(const char* key, Phrase label, const char* standard = "no")
{
    return {.key = key, .kind = Kind::Flag, .label = label, .standard = standard, .choices = {"no", "yes"}};
}

Setting choiceLine(const char* key, Phrase label, const QStringList& choices)
{
    return {.key = key, .kind = Kind::Choice, .label = label, .standard = choices[0], .choices = choices};
}

Setting fixedLine(Phrase label)
{
    return {{}, Kind::Fixed, label};
}

std::vector<Setting> withGroups(std::vector<Setting> lines, const char* prefix, int count)
{
    for (int group = 1; group <= count; ++group) {
        lines.push_back(markLine((prefix + std::to_string(group)).c_str(), Tr::phrase("Group %1")));
        lines.back().number = group;
    }
    return lines;
}

constexpr AddressRange anySeconds{1, 10'000'000};

std::vector<Section> openingSections()
{
    return {{"1",
             Tr::phrase("System or device"),
             {textLine("title", Tr::phrase("Name of the link")),
              choiceLine("defines", Tr::phrase("This form defines"), {"system", "master", "outstation"})}},
            {"2-4",
             Tr::phrase("Network configuration, physical layer, link layer"),
             {fixedLine(Tr::phrase("Not used in IEC 60870-5-104"))}},
            {"5.1-5.4",
             Tr::phrase("Application layer"),
             {fixedLine(Tr::phrase(
                  "Least significant octet first; common address 2 octets, object address 3, cause 2")),
              flagLine("address.structured", Tr::phrase("Object addresses are structured")),
              flagLine("originator", Tr::phrase("The originator address is used"), "yes"),
              numberLine("apdu.from_master", Tr::phrase("Longest APDU from the master"), {4, 253}, "253"),
              numberLine("apdu.from_outstation", Tr::phrase("Longest APDU from the outstation"), {4, 253},
                         "253")}}};
}

std::vector<Section> functionSections()
{
    return {
        {"6.1-6.16",
         Tr::phrase("Basic functions"),
         {markLine("function.remote_initialisation", Tr::phrase("Remote initialisation")),
          markLine("function.cyclic", Tr::phrase("Cyclic transmission")),
          markLine("function.read", Tr::phrase("Read")),
          markLine("function.spontaneous", Tr::phrase("Spontaneous transmission")),
          textLine("function.double_transmission", Tr::phrase("Types with double transmission")),
          markLine("function.clock", Tr::phrase("Clock synchronisation")),
          markLine("function.parameter_loading", Tr::phrase("Parameter loading")),
          markLine("function.parameter_activation", Tr::phrase("Parameter activation")),
          markLine("function.test", Tr::phrase("Test procedure")),
          markLine("function.file_transfer", Tr::phrase("File transfer")),
          markLine("function.background_scan", Tr::phrase("Background scan")),
          fixedLine(Tr::phrase("Acquisition of the transmission delay is not used in IEC 60870-5-104"))}},
        {"", Tr::phrase("Interrogation"),
         withGroups({markLine("interrogation.station", Tr::phrase("Whole station"))}, "interrogation.group_",
                    16)},
        {"",
         Tr::phrase("Commands"),
         {markLine("command.direct", Tr::phrase("Direct commands")),
          markLine("command.select", Tr::phrase("Commands by select and execute")),
          markLine("setpoint.direct", Tr::phrase("Direct set points")),
          markLine("setpoint.select", Tr::phrase("Set points by select and execute")),
          markLine("setpoint.termination", Tr::phrase("Set points are terminated (ACTTERM)")),
          markLine("command.unqualified", Tr::phrase("No further definition")),
          markLine("command.short_pulse", Tr::phrase("Short pulse")),
          markLine("command.long_pulse", Tr::phrase("Long pulse")),
          markLine("command.persistent", Tr::phrase("Persistent output")),
          numberLine("command.greatest_delay", Tr::phrase("Greatest delay of a command, s"), anySeconds)}},
        {"", Tr::phrase("Counters"),
         withGroups({markLine("counter.mode_a", Tr::phrase("Mode A")),
                     markLine("counter.mode_b", Tr::phrase("Mode B")),
                     markLine("counter.mode_c", Tr::phrase("Mode C")),
                     markLine("counter.mode_d", Tr::phrase("Mode D")),
                     markLine("counter.read", Tr::phrase("Read")),
                     markLine("counter.freeze", Tr::phrase("Freeze")),
                     markLine("counter.freeze_reset", Tr::phrase("Freeze and reset")),
                     markLine("counter.reset", Tr::phrase("Reset")),
                     markLine("counter.general", Tr::phrase("General request"))},
                    "counter.group_", 4)}};
}

std::vector<Section> linkParameterSections()
{
    const QStringList sequenceBits{"", "0", "1"};
    return {
        {"6.17-6.21",
         Tr::phrase("Timers, windows and port"),
         {numberLine("t0", Tr::phrase("t0, to connect, s"), {1, 255}, "30"),
          numberLine("t1", Tr::phrase("t1, to be acknowledged, s"), {1, 255}, "15"),
          numberLine("t2", Tr::phrase("t2, to acknowledge, s"), {1, 255}, "10"),
          numberLine("t3", Tr::phrase("t3, idle before a test frame, s"), {1, 48 * 3600}, "20"),
          numberLine("k", Tr::phrase("k, most frames unacknowledged"), {1, 32767}, "12"),
          numberLine("w", Tr::phrase("w, most frames before acknowledging"), {1, 32767}, "8"),
          numberLine("port", Tr::phrase("Port"), {1, 65535}, "2404"),
          textLine("rfc2200", Tr::phrase("Selection from RFC 2200"))}},
        {"7.1-7.3",
         Tr::phrase("Equipment and time"),
         {textLine("master.ip", Tr::phrase("Master, main IP address"), Kind::IpAddress),
          textLine("master.standby_ip", Tr::phrase("Master, standby IP address"), Kind::IpAddress),
          textLine("outstation.ip", Tr::phrase("Outstation, main IP address"), Kind::IpAddress),
          textLine("outstation.standby_ip", Tr::phrase("Outstation, standby IP address"), Kind::IpAddress),
          flagLine("startdt", Tr::phrase("STARTDT and STOPDT are used"), "yes"),
          flagLine("broadcast", Tr::phrase("The broadcast address FFFF is used"), "yes"),
          numberLine("clock.period", Tr::phrase("Period of clock synchronisation, s"), anySeconds),
          choiceLine("clock.zone", Tr::phrase("Time tags are in"), {"", "UTC", "local"}),
          flagLine("clock.summer_time", Tr::phrase("The summer time bit SU is used"), "yes")}},
        {"7.4",
         Tr::phrase("Packing"),
         {choiceLine("sq.spontaneous", Tr::phrase("SQ bit, spontaneous"), sequenceBits),
          choiceLine("sq.interrogation", Tr::phrase("SQ bit, interrogation"), sequenceBits),
          choiceLine("sq.cyclic", Tr::phrase("SQ bit, cyclic"), sequenceBits),
          numberLine("asdu.spontaneous", Tr::phrase("Longest ASDU, spontaneous"), {9, 249}, "249"),
          numberLine("asdu.interrogation", Tr::phrase("Longest ASDU, interrogation"), {9, 249}, "249"),
          numberLine("asdu.cyclic", Tr::phrase("Longest ASDU, cyclic"), {9, 249}, "249")}}};
}

std::vector<Section> closingSections()
{
    return {{"",
             Tr::phrase("Further rules"),
             {flagLine("rule.unique_addresses", Tr::phrase("A command and a value never share an address")),
              flagLine("rule.contiguous_types", Tr::phrase("Each type has one range of addresses")),
              flagLine("rule.float_measurements", Tr::phrase("Measurements and set points are floats")),
              flagLine("rule.quality", Tr::phrase("NT and IV come alone; reserved quality bits are 0")),
              flagLine("rule.time_tags", Tr::phrase("Time tags come only with causes 3 and 5")),
              flagLine("rule.changes", Tr::phrase("A spontaneous value is a change")),
              flagLine("rule.deadbands", Tr::phrase("A spontaneous measurement has left its deadband")),
              flagLine("rule.order", Tr::phrase("An object's values never go back in time")),
              flagLine("rule.interrogation_terminated", Tr::phrase("Each interrogation is terminated")),
              flagLine("rule.interrogation_complete", Tr::phrase("An interrogation brings all its signals")),
              flagLine("rule.interrogation_exclusive",
                       Tr::phrase("An interrogation is refused while one is running")),
              flagLine("rule.broadcast_answers", Tr::phrase("FFFF is answered under each common address")),
              flagLine("rule.initialisation", Tr::phrase("After STARTDT, type 70 comes before any value")),
              flagLine("rule.interrogation_after_start", Tr::phrase("The master interrogates after type 70")),
              flagLine("rule.clock_after_start", Tr::phrase("The master sets the clock after type 70")),
              flagLine("rule.unset_clock",
                       Tr::phrase("From power-on until the clock is set, time tags carry IV")),
              flagLine("rule.execute_repeats_select",
                       Tr::phrase("An execute repeats the value and time tag of its select")),
              flagLine("rule.select_unqualified", Tr::phrase("A select has QU 0")),
              numberLine("silence", Tr::phrase("Notice without spontaneous data after, s"), anySeconds)}},
            {"",
             Tr::phrase("Agreed"),
             {textLine("agreed.master", Tr::phrase("For the master")),
              textLine("agreed.outstation", Tr::phrase("For the outstation")),
              textLine("agreed.date", Tr::phrase("Date"))}}};
}

std::optional<std::map<int, AddressRange>> parseRanges(const QString& text, AddressRange keys)
{
    static const QRegularExpression entry(
        QStringLiteral(R"(^\s*(\d+)\s*[=:]\s*P?(\d+)\s*(?:(?:\.\.|-)\s*P?(\d+)\s*)?$)"));
    std::map<int, AddressRange> ranges;
    for (const QString& part : QString(text).replace(u';', u',').split(u',', Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = entry.match(part);
        const auto first = parseWholeNumber(match.captured(2));
        const auto last = parseWholeNumber(match.captured(match.lastCapturedIndex()));
        if (!first || !last || *first > *last || *last > highestAddress ||
            !keys.contains(match.captured(1).toUInt()) ||
            !ranges.emplace(match.captured(1).toInt(), AddressRange{*first, *last}).second) {
            return std::nullopt;
        }
    }
    return ranges;
}

const Setting& settingFor(std::string_view key)
{
    const Setting* setting = findSetting(key);
    if (setting == nullptr) {
        throw std::logic_error("no setting " + std::string(key));
    }
    return *setting;
}

} // namespace

const QStringList& markLetters()
{
    static const QStringList letters{"", "X", "R", "B"};
    return letters;
}

QString letterOf(Mark mark)
{
    return markLetters().at(static_cast<int>(mark));
}

Result<QString> Setting::parse(const QString& text) const
{
    static const QRegularExpression ipAddress(QStringLiteral(
        R"(^(?:(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}|[0-9a-f]*(?::[0-9a-f]*){2,7})$)"));
    QString value = text.simplified();
    const auto refuse = [&](const QString& allowed) {
        return failure(Tr::tr("%1 cannot be \"%2\"; allowed: %3").arg(qString(key), value.left(40), allowed));
    };
    const QString limits = QStringLiteral("%1..%2").arg(lowest).arg(highest);
    if (!choices.isEmpty()) {
        const auto found = std::ranges::find_if(
            choices, [&](const QString& one) { return one.compare(value, Qt::CaseInsensitive) == 0; });
        return found != choices.end() ? Result<QString>(*found)
                                      : refuse(u'"' + choices.join("\", \"") + u'"');
    }
    if (kind == Kind::Number && (!value.isEmpty() || !standard.isEmpty())) {
        const auto given = parseWholeNumber(value);
        return given >= lowest && given <= highest ? Result<QString>(QString::number(given.value_or(0)))
                                                   : refuse(limits);
    }
    if (kind == Kind::Ranges && !parseRanges(value, {lowest, highest})) {
        return refuse(Tr::tr("a list such as 1=4096..8191, 2=9000, with %1 before each \"=\"").arg(limits));
    }
    if (kind == Kind::IpAddress && !value.isEmpty()) {
        return value.toLower().contains(ipAddress) ? Result<QString>(value.toLower())
                                                   : refuse(Tr::tr("an IP address"));
    }
    return value;
}

std::span<const Section> linkSections()
{
    static const std::vector<Section> sections = [] {
        std::vector<Section> all;
        for (const auto part : {openingSections, functionSections, linkParameterSections, closingSections}) {
            std::ranges::move(part(), std::back_inserter(all));
        }
        return all;
    }();
    return sections;
}

const Section& stationSection()
{
    static const Section section{
        "7.5.1",
        Tr::phrase("Common addresses"),
        {numberLine("common_address", Tr::phrase("Common address"), {0, 65534}, "1"),
         numberLine("standby_address", Tr::phrase("Common address on standby equipment"), {1, 65534}),
         textLine("name", Tr::phrase("Name")),
         textLine("mode", Tr::phrase("Transmission mode")),
         numberLine("priority", Tr::phrase("Priority"), {0, 255}),
         numberLine("cyclic_period", Tr::phrase("Cyclic period, s"), anySeconds),
         numberLine("stale_signals", Tr::phrase("Signals are stale after, s"), anySeconds),
         numberLine("stale_measurements", Tr::phrase("Measurements are stale after, s"), anySeconds),
         numberLine("stale_tap_position", Tr::phrase("The tap position is stale after, s"), anySeconds),
         numberLine("select_timeout", Tr::phrase("From select to execute at most, s"), anySeconds),
         {"first_addresses",
          Kind::Ranges,
          Tr::phrase("First address of each type, as in 1=1537"),
          {},
          1,
          255},
         {"groups", Kind::Ranges, Tr::phrase("Addresses of each group, as in 1=4096..8191"), {}, 1, 16}}};
    return section;
}

const Setting* findSetting(std::string_view key)
{
    static const auto byKey = [] {
        std::map<std::string_view, const Setting*> all;
        const auto add = [&](const Section& section) {
            for (const Setting& setting : section.settings) {
                all.emplace(setting.key, &setting);
            }
        };
        std::ranges::for_each(linkSections(), add);
        add(stationSection());
        all.erase("");
        return all;
    }();
    const auto found = byKey.find(key);
    return found == byKey.end() ? nullptr : found->second;
}

QString Settings::text(std::string_view key) const
{
    const auto found = m_values.find(key);
    return found != m_values.end() ? found->second : settingFor(key).standard;
}

Mark Settings::mark(std::string_view key) const
{
    return static_cast<Mark>(markLetters().indexOf(text(key)));
}

std::map<int, AddressRange> Settings::ranges(std::string_view key) const
{
    return parseRanges(text(key), {1, 255}).value_or(std::map<int, AddressRange>());
}

Result<> Settings::set(std::string_view key, const QString& value)
{
    const Setting& setting = settingFor(key);
    return setting.parse(value).map([&](const QString& parsed) {
        if (parsed == setting.standard) {
            m_values.erase(setting.key);
        } else {
            m_values[setting.key] = parsed;
        }
    });
}

} // namespace busproof::form
