#include "iec104/elements.h"

#include <QStringList>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

namespace busproof::iec104 {
namespace {

using Coding = Part::Coding;

constexpr Meaning means(unsigned value, Phrase text)
{
    return {value, value, text};
}

constexpr std::array onOff{means(0, Tr::phrase("off")), means(1, Tr::phrase("on"))};
constexpr std::array doubleStates{means(0, Tr::phrase("in between")), means(1, Tr::phrase("off")),
                                  means(2, Tr::phrase("on")), means(3, Tr::phrase("contradictory"))};
constexpr std::array doubleCommands{means(1, Tr::phrase("off")), means(2, Tr::phrase("on")),
                                    Meaning{0, 3, Tr::phrase("not permitted")}};
constexpr std::array stepCommands{means(1, Tr::phrase("lower")), means(2, Tr::phrase("higher")),
                                  Meaning{0, 3, Tr::phrase("not permitted")}};
constexpr std::array pulses{means(0, Tr::phrase("unspecified")), means(1, Tr::phrase("short pulse")),
                            means(2, Tr::phrase("long pulse")), means(3, Tr::phrase("latched"))};
constexpr std::array selectOrExecute{means(0, Tr::phrase("execute")), means(1, Tr::phrase("select"))};
constexpr std::array restarts{means(0, Tr::phrase("power on")), means(1, Tr::phrase("local reset")),
                              means(2, Tr::phrase("remote reset"))};
constexpr std::array interrogated{means(20, Tr::phrase("whole station")),
                                  Meaning{21, 36, Tr::phrase("one group")}};
constexpr std::array counterGroups{Meaning{1, 4, Tr::phrase("one group")},
                                   means(5, Tr::phrase("all counters"))};
constexpr std::array freezes{means(0, Tr::phrase("read")), means(1, Tr::phrase("freeze")),
                             means(2, Tr::phrase("freeze and reset")), means(3, Tr::phrase("reset"))};
constexpr std::array resets{means(1, Tr::phrase("general reset")),
                            means(2, Tr::phrase("empty the event buffer"))};
constexpr std::array parameters{means(1, Tr::phrase("threshold")), means(2, Tr::phrase("smoothing")),
                                means(3, Tr::phrase("low limit")), means(4, Tr::phrase("high limit"))};
constexpr std::array activations{means(1, Tr::phrase("all loaded parameters")),
                                 means(2, Tr::phrase("this object's parameter")),
                                 means(3, Tr::phrase("this object's cyclic sending"))};
constexpr std::array fileCalls{means(1, Tr::phrase("select file")),    means(2, Tr::phrase("call file")),
                               means(3, Tr::phrase("drop file")),      means(4, Tr::phrase("delete file")),
                               means(5, Tr::phrase("select section")), means(6, Tr::phrase("call section")),
                               means(7, Tr::phrase("drop section"))};
constexpr std::array fileEnds{means(1, Tr::phrase("file done")), means(2, Tr::phrase("file aborted")),
                              means(3, Tr::phrase("section done")), means(4, Tr::phrase("section aborted"))};
constexpr std::array fileVerdicts{means(1, Tr::phrase("file good")), means(2, Tr::phrase("file bad")),
                                  means(3, Tr::phrase("section good")), means(4, Tr::phrase("section bad"))};
constexpr std::array fileErrors{means(0, Tr::phrase("none")),
                                means(1, Tr::phrase("no memory")),
                                means(2, Tr::phrase("checksum")),
                                means(3, Tr::phrase("unexpected service")),
                                means(4, Tr::phrase("unexpected file")),
                                means(5, Tr::phrase("unexpected section"))};

constexpr Part number(std::string_view key, Phrase label, unsigned shift, unsigned width,
                      std::span<const Meaning> meanings = {})
{
    return {key, label, shift, width, Coding::Unsigned, meanings};
}

constexpr Part flag(std::string_view key, Phrase label, unsigned shift, std::uint16_t qualityFlag = 0)
{
    return {key, label, shift, 1, Coding::Unsigned, {}, qualityFlag};
}

constexpr Part bl = flag("bl", Tr::phrase("Blocked (BL)"), 4, quality::blocked);
constexpr Part sb = flag("sb", Tr::phrase("Substituted (SB)"), 5, quality::substituted);
constexpr Part nt = flag("nt", Tr::phrase("Not topical (NT)"), 6, quality::notTopical);
constexpr Part iv = flag("iv", Tr::phrase("Invalid (IV)"), 7, quality::invalid);
constexpr Part ei = flag("ei", Tr::phrase("Elapsed time invalid (EI)"), 3, quality::elapsedInvalid);
constexpr Part qu = number("qu", Tr::phrase("Output (QU)"), 2, 5, pulses);
constexpr Part se = number("se", Tr::phrase("Select or execute (S/E)"), 7, 1, selectOrExecute);
constexpr Part fileError = number("error", Tr::phrase("Error"), 4, 4, fileErrors);
constexpr Part milliseconds = number("ms", Tr::phrase("Milliseconds"), 0, 16);
constexpr Part minute = number("minute", Tr::phrase("Minute"), 16, 6);
constexpr Part timeSubstituted =
    flag("gen", Tr::phrase("Time substituted (GEN)"), 22, quality::timeSubstituted);
constexpr Part timeInvalid = flag("iv", Tr::phrase("Time invalid (IV)"), 23, quality::timeInvalid);
constexpr Part general = flag("general", Tr::phrase("General"), 0);
constexpr Part l1 = flag("l1", Tr::phrase("Phase L1"), 1);
constexpr Part l2 = flag("l2", Tr::phrase("Phase L2"), 2);
constexpr Part l3 = flag("l3", Tr::phrase("Phase L3"), 3);

constexpr std::array siq{number("spi", Tr::phrase("State (SPI)"), 0, 1, onOff), bl, sb, nt, iv};
constexpr std::array diq{number("dpi", Tr::phrase("State (DPI)"), 0, 2, doubleStates), bl, sb, nt, iv};
constexpr std::array qds{flag("ov", Tr::phrase("Overflow (OV)"), 0, quality::overflow), bl, sb, nt, iv};
constexpr std::array vti{Part{"position", Tr::phrase("Position"), 0, 7, Coding::Signed},
                         flag("moving", Tr::phrase("Moving"), 7, quality::moving)};
constexpr std::array nva{Part{"value", Tr::phrase("Normalized value"), 0, 16, Coding::Normalized}};
constexpr std::array sva{Part{"value", Tr::phrase("Scaled value"), 0, 16, Coding::Signed}};
constexpr std::array f32{Part{"value", Tr::phrase("Float value"), 0, 32, Coding::Float}};
constexpr std::array bsi{Part{"bits", Tr::phrase("Bits"), 0, 32, Coding::Bits}};
constexpr std::array scd{Part{"states", Tr::phrase("States"), 0, 16, Coding::Bits},
                         Part{"changed", Tr::phrase("Changed"), 16, 16, Coding::Bits}};
constexpr std::array bcr{Part{"count", Tr::phrase("Counter reading"), 0, 32, Coding::Signed},
                         number("sq", Tr::phrase("Sequence number"), 32, 5),
                         flag("cy", Tr::phrase("Carry (CY)"), 37, quality::carry),
                         flag("ca", Tr::phrase("Adjusted (CA)"), 38, quality::adjusted),
                         flag("iv", Tr::phrase("Invalid (IV)"), 39, quality::invalid)};
constexpr std::array sep{number("state", Tr::phrase("Event state"), 0, 2, doubleStates), ei, bl, sb, nt, iv};
constexpr std::array qdp{ei, bl, sb, nt, iv};
constexpr std::array spe{Part{"starts", Tr::phrase("Starts"), 0, 6, Coding::Bits},
                         general,
                         l1,
                         l2,
                         l3,
                         flag("earth", Tr::phrase("Earth current"), 4),
                         flag("reverse", Tr::phrase("Reverse direction"), 5)};
constexpr std::array oci{Part{"outputs", Tr::phrase("Outputs"), 0, 4, Coding::Bits}, general, l1, l2, l3};
constexpr std::array sco{number("state", Tr::phrase("Command"), 0, 1, onOff), qu, se};
constexpr std::array dco{number("state", Tr::phrase("Command"), 0, 2, doubleCommands), qu, se};
constexpr std::array rco{number("state", Tr::phrase("Command"), 0, 2, stepCommands), qu, se};
constexpr std::array qos{number("ql", Tr::phrase("Qualifier (QL)"), 0, 7), se};
constexpr std::array coi{number("cause", Tr::phrase("Cause of the start"), 0, 7, restarts),
                         flag("changed", Tr::phrase("Parameters changed"), 7)};
constexpr std::array qoi{number("scope", Tr::phrase("Scope (QOI)"), 0, 8, interrogated)};
constexpr std::array qcc{number("request", Tr::phrase("Counters (RQT)"), 0, 6, counterGroups),
                         number("freeze", Tr::phrase("Action (FRZ)"), 6, 2, freezes)};
constexpr std::array qrp{number("reset", Tr::phrase("Reset (QRP)"), 0, 8, resets)};
constexpr std::array fbp{Part{"pattern", Tr::phrase("Test pattern"), 0, 16, Coding::Bits}};
constexpr std::array tsc{number("counter", Tr::phrase("Test counter"), 0, 16)};
constexpr std::array qpm{number("kind", Tr::phrase("Kind of parameter"), 0, 6, parameters),
                         flag("changed", Tr::phrase("Changed locally"), 6),
                         flag("unused", Tr::phrase("Not in use"), 7)};
constexpr std::array qpa{number("activate", Tr::phrase("Activates"), 0, 8, activations)};
constexpr std::array nof{number("file", Tr::phrase("File number"), 0, 16)};
constexpr std::array nos{number("section", Tr::phrase("Section number"), 0, 8)};
constexpr std::array lof{number("length", Tr::phrase("Length"), 0, 24)};
constexpr std::array los{number("length", Tr::phrase("Segment length"), 0, 8)};
constexpr std::array chs{number("checksum", Tr::phrase("Checksum"), 0, 8)};
constexpr std::array frq{flag("refused", Tr::phrase("Refused"), 7)};
constexpr std::array srq{flag("not_ready", Tr::phrase("Not ready"), 7)};
constexpr std::array scq{number("action", Tr::phrase("Action"), 0, 4, fileCalls), fileError};
constexpr std::array lsq{number("end", Tr::phrase("End"), 0, 8, fileEnds)};
constexpr std::array afq{number("verdict", Tr::phrase("Acknowledgement"), 0, 4, fileVerdicts), fileError};
constexpr std::array sof{
    number("status", Tr::phrase("Status"), 0, 5), flag("last", Tr::phrase("Last entry"), 5),
    flag("directory", Tr::phrase("Directory"), 6), flag("active", Tr::phrase("Being transferred"), 7)};
constexpr std::array cp16{milliseconds};
constexpr std::array cp24{milliseconds, minute, timeSubstituted, timeInvalid};
constexpr std::array cp56{milliseconds,
                          minute,
                          timeSubstituted,
                          timeInvalid,
                          number("hour", Tr::phrase("Hour"), 24, 5),
                          flag("su", Tr::phrase("Summer time (SU)"), 31, quality::summerTime),
                          number("day", Tr::phrase("Day"), 32, 5),
                          number("weekday", Tr::phrase("Weekday"), 37, 3),
                          number("month", Tr::phrase("Month"), 40, 4),
                          number("year", Tr::phrase("Year"), 48, 7)};

constexpr ElementLayout layout(Element element, std::string_view name, std::uint8_t size,
                               std::span<const Part> parts)
{
    std::uint64_t qualityBits = 0;
    for (const Part& part : parts) {
        qualityBits |= part.qualityFlag != 0 ? part.mask() : 0;
    }
    return {element, name, size, parts, qualityBits};
}

constexpr auto layouts = [] {
    using enum Element;
    return std::array{
        layout(SIQ, "SIQ", 1, siq),          layout(DIQ, "DIQ", 1, diq),
        layout(QDS, "QDS", 1, qds),          layout(VTI, "VTI", 1, vti),
        layout(NVA, "NVA", 2, nva),          layout(SVA, "SVA", 2, sva),
        layout(F32, "F32", 4, f32),          layout(BSI, "BSI", 4, bsi),
        layout(SCD, "SCD", 4, scd),          layout(BCR, "BCR", 5, bcr),
        layout(SEP, "SEP", 1, sep),          layout(QDP, "QDP", 1, qdp),
        layout(SPE, "SPE", 1, spe),          layout(OCI, "OCI", 1, oci),
        layout(SCO, "SCO", 1, sco),          layout(DCO, "DCO", 1, dco),
        layout(RCO, "RCO", 1, rco),          layout(QOS, "QOS", 1, qos),
        layout(COI, "COI", 1, coi),          layout(QOI, "QOI", 1, qoi),
        layout(QCC, "QCC", 1, qcc),          layout(QRP, "QRP", 1, qrp),
        layout(FBP, "FBP", 2, fbp),          layout(TSC, "TSC", 2, tsc),
        layout(QPM, "QPM", 1, qpm),          layout(QPA, "QPA", 1, qpa),
        layout(NOF, "NOF", 2, nof),          layout(NOS, "NOS", 1, nos),
        layout(LOF, "LOF", 3, lof),          layout(LOS, "LOS", 1, los),
        layout(CHS, "CHS", 1, chs),          layout(FRQ, "FRQ", 1, frq),
        layout(SRQ, "SRQ", 1, srq),          layout(SCQ, "SCQ", 1, scq),
        layout(LSQ, "LSQ", 1, lsq),          layout(AFQ, "AFQ", 1, afq),
        layout(SOF, "SOF", 1, sof),          layout(CP16, "CP16Time2a", 2, cp16),
        layout(CP24, "CP24Time2a", 3, cp24), layout(CP56, "CP56Time2a", 7, cp56),
    };
}();
static_assert(std::ranges::is_sorted(layouts, {}, &ElementLayout::element) &&
              layouts.size() == static_cast<std::size_t>(Element::CP56) + 1);

constexpr double normalizedFullScale = 32768;

} // namespace

double Part::read(std::uint64_t element) const
{
    const std::uint64_t bits = (element & mask()) >> shift;
    if (coding == Coding::Float) {
        return std::bit_cast<float>(static_cast<std::uint32_t>(bits));
    }
    if (coding == Coding::Unsigned || coding == Coding::Bits) {
        return static_cast<double>(bits);
    }
    const auto extended =
        static_cast<double>(static_cast<std::int64_t>(bits << (64 - width)) >> (64 - width));
    return coding == Coding::Normalized ? extended / normalizedFullScale : extended;
}

std::uint64_t Part::write(double value) const
{
    if (coding == Coding::Float) {
        return std::uint64_t{std::bit_cast<std::uint32_t>(static_cast<float>(value))} << shift;
    }
    const double range = std::ldexp(1.0, static_cast<int>(width));
    const double lowest = coding == Coding::Signed || coding == Coding::Normalized ? -range / 2 : 0;
    const double scaled = coding == Coding::Normalized ? value * normalizedFullScale : value;
    const auto whole = std::isnan(scaled) ? 0 : std::llround(std::clamp(scaled, lowest, lowest + range - 1));
    return (static_cast<std::uint64_t>(whole) << shift) & mask();
}

QString Part::meaning(double value) const
{
    if (coding == Coding::Bits) {
        return hexText(static_cast<std::uint64_t>(value), static_cast<int>((width + 3) / 4));
    }
    for (const Meaning& candidate : meanings) {
        if (value >= candidate.first && value <= candidate.last) {
            return candidate.text.text();
        }
    }
    return {};
}

const ElementLayout& layoutOf(Element element)
{
    return layouts[static_cast<std::size_t>(element)];
}

QString qualityText(std::uint16_t flags)
{
    // Summer time says how to read the hour; it is no flaw.
    static constexpr auto names = std::to_array<std::pair<std::uint16_t, Phrase>>({
        {quality::invalid, Tr::phrase("invalid")},
        {quality::notTopical, Tr::phrase("not topical")},
        {quality::substituted, Tr::phrase("substituted")},
        {quality::blocked, Tr::phrase("blocked")},
        {quality::overflow, Tr::phrase("overflow")},
        {quality::elapsedInvalid, Tr::phrase("elapsed time invalid")},
        {quality::carry, Tr::phrase("carry")},
        {quality::adjusted, Tr::phrase("adjusted")},
        {quality::moving, Tr::phrase("moving")},
        {quality::timeInvalid, Tr::phrase("time invalid")},
        {quality::timeSubstituted, Tr::phrase("time substituted")},
    });
    QStringList set;
    for (const auto& [bit, name] : names) {
        if ((flags & bit) != 0) {
            set << name.text();
        }
    }
    return set.isEmpty() ? Tr::tr("good") : set.join(", ");
}

} // namespace busproof::iec104
