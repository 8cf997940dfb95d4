#include "telecontrol/process_image.h"

#include "base/catalogue/station_findings.h"
#include "iec104/causes.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace busproof::telecontrol {

using namespace std::chrono_literals;
namespace quality = iec104::quality;

namespace {

constexpr std::uint16_t operatorFlags = quality::blocked | quality::substituted;
constexpr std::uint16_t failureFlags = quality::invalid | quality::notTopical;

PointKind kindOf(int family)
{
    if (family == 15) {
        return PointKind::Counter;
    }
    return family == 9 || family == 11 || family == 13 || family == 21 ? PointKind::Measurement
                                                                       : PointKind::Signal;
}

const char* stalenessKey(const ServedPoint& point)
{
    if (point.family == 5) {
        return "stale_tap_position";
    }
    return point.kind == PointKind::Signal ? "stale_signals" : "stale_measurements";
}

/// What the wire can hold of a value, so that a change is one that a master can see.
Reading fitted(std::uint8_t family, Reading reading)
{
    if (family == 13) {
        constexpr double largest = std::numeric_limits<float>::max();
        reading.quality |= std::abs(reading.value) > largest ? quality::overflow : std::uint16_t{0};
        reading.value = static_cast<float>(std::clamp(reading.value, -largest, largest));
        return reading;
    }
    const iec104::Part& part = iec104::layoutOf(iec104::findType(family)->elements()[0]).parts.front();
    const double held = part.read(part.write(reading.value));
    if ((family == 5 || family == 9 || family == 11) &&
        std::abs(held - reading.value) > (family == 9 ? 1e-4 : 0.5)) {
        reading.quality |= quality::overflow;
    }
    reading.value = held;
    return reading;
}

double computed(ProcessImage::Formula formula, const std::vector<double>& values)
{
    using enum ProcessImage::Formula;
    const double sum = std::accumulate(values.begin(), values.end(), 0.0);
    const auto on = std::ranges::count_if(values, [](double value) { return value != 0; });
    switch (formula) {
    case Difference:
        return (2 * values.front()) - sum;
    case Product:
        return std::accumulate(values.begin(), values.end(), 1.0, std::multiplies());
    case Mean:
        return sum / static_cast<double>(values.size());
    case And:
        return on == std::ssize(values) ? 1 : 0;
    case Or:
        return on > 0 ? 1 : 0;
    default:
        return sum;
    }
}

} // namespace

double plainValue(const ServedPoint& point, double raw)
{
    if (point.family == 3) {
        return raw == 2 ? 1 : 0;
    }
    return point.signal->scaled(point.family, raw);
}

double rawOfPlain(const ServedPoint& point, double plain)
{
    return point.family == 3 ? std::clamp(std::round(plain), 0.0, 1.0) + 1
                             : plain / point.signal->scaled(point.family, 1);
}

ProcessImage::ProcessImage(const Context& context, Mark way, ImageListener& listener)
    : m_context(context), m_listener(listener)
{
    const Terms& terms = context.terms;
    const std::array<bool, 256> flows = terms.familiesFlowing(way);
    for (const form::Signal& signal : terms.form().signalList) {
        const auto family = static_cast<std::uint8_t>(Terms::familyOfValue(signal));
        if (!signal.value.address || !flows.at(family) ||
            !m_byAddress.emplace(form::objectKey(signal.commonAddress, *signal.value.address), 0).second) {
            continue;
        }
        m_points.push_back(
            {.at = {signal.commonAddress, *signal.value.address},
             .kind = kindOf(family),
             .family = family,
             .changeType = terms.typeFor(family, signal.value.types, iec104::cause::spontaneous, way),
             .now = {.quality = quality::invalid | quality::timeInvalid, .type = family},
             .deadband = signal.deadband.value_or(0) / signal.scaled(family, 1),
             .signal = &signal});
    }
    std::ranges::sort(m_points, {}, [](const ServedPoint& point) {
        return std::tuple(point.at.station, point.kind, point.family, point.at.address);
    });
    m_inputs.resize(m_points.size());
    for (PointIndex index = 0; index < m_points.size(); ++index) {
        m_byAddress[m_points[index].at.key()] = index;
    }
}

std::optional<PointIndex> ProcessImage::find(PointAddress at) const
{
    const auto found = m_byAddress.find(at.key());
    return found == m_byAddress.end() ? std::nullopt : std::optional(found->second);
}

void ProcessImage::set(PointIndex index, double raw, std::uint16_t flags)
{
    Input& input = m_inputs[index];
    input.operatorMarks = flags & operatorFlags;
    input.operatorValue = raw;
    if (input.operatorMarks == 0) {
        input = {raw, flags};
    }
    publish(index);
}

void ProcessImage::release(PointIndex index)
{
    m_inputs[index].operatorMarks = 0;
    publish(index);
}

int ProcessImage::addSource(const QString& name, Duration period)
{
    m_sources.push_back({name, period, m_context.network.steady()});
    return static_cast<int>(m_sources.size()) - 1;
}

void ProcessImage::feed(int source, PointIndex index, double raw, std::uint16_t flags)
{
    Input& input = m_inputs[index];
    if (std::exchange(input.source, source) != source) {
        const ServedPoint& point = m_points[index];
        input.staleAfter =
            m_context.terms.stationSeconds(point.at.station, stalenessKey(point)).value_or(never);
    }
    input.value = raw;
    input.quality = flags;
    input.fed = m_context.network.steady();
    publish(index);
    keepAlive(source);
}

void ProcessImage::keepAlive(int source)
{
    m_sources[source].delivered = m_context.network.steady();
    if (std::exchange(m_sources[source].isSilent, false)) {
        showDiagnostic();
    }
}

void ProcessImage::setDiagnostic(PointIndex index)
{
    m_diagnostic = index;
    showDiagnostic();
}

void ProcessImage::showDiagnostic()
{
    if (m_diagnostic) {
        set(*m_diagnostic,
            rawOfPlain(m_points[*m_diagnostic], std::ranges::any_of(m_sources, &Source::isSilent) ? 1 : 0));
    }
}

bool ProcessImage::dependsOn(PointIndex dependent, PointIndex origin) const
{
    std::set<PointIndex> seen;
    for (std::vector<PointIndex> open{dependent}; !open.empty();) {
        const PointIndex next = open.back();
        open.pop_back();
        if (const auto found = m_derivations.find(next);
            seen.insert(next).second && found != m_derivations.end()) {
            open.insert(open.end(), found->second.inputs.begin(), found->second.inputs.end());
        }
    }
    return seen.contains(origin);
}

Result<> ProcessImage::derive(PointIndex index, Formula formula, const std::vector<PointIndex>& inputs)
{
    if (inputs.empty() ||
        std::ranges::any_of(inputs, [&](PointIndex input) { return dependsOn(input, index); })) {
        return failure(Tr::tr("%1 needs inputs that do not depend on it").arg(m_points[index].at.text()));
    }
    std::erase_if(m_dependents, [&](const auto& entry) { return entry.second == index; });
    for (const PointIndex input : inputs) {
        m_dependents.emplace(input, index);
    }
    m_derivations[index] = {formula, inputs};
    publish(index);
    return {};
}

Reading ProcessImage::derived(PointIndex index, const Derivation& derivation) const
{
    std::vector<double> values;
    std::uint16_t flags = 0;
    for (const PointIndex input : derivation.inputs) {
        values.push_back(plainValue(m_points[input], m_points[input].now.value));
        flags |= m_points[input].now.quality;
    }
    const double value = rawOfPlain(m_points[index], computed(derivation.formula, values));
    if (derivation.formula != Formula::Substitute) {
        return {.value = value,
                .quality = static_cast<std::uint16_t>((flags & failureFlags) != 0 ? flags & failureFlags
                                                                                  : flags & operatorFlags)};
    }
    const Input& own = m_inputs[index];
    return (own.quality & failureFlags) != 0 && (flags & failureFlags) == 0
               ? Reading{.value = value, .quality = quality::substituted}
               : Reading{.value = own.value, .quality = own.quality};
}

void ProcessImage::publish(PointIndex index)
{
    const Input& input = m_inputs[index];
    Reading next{.value = input.value, .quality = input.quality};
    if (input.operatorMarks != 0) {
        next = {.value = input.operatorValue, .quality = input.operatorMarks};
    } else if (const auto found = m_derivations.find(index); found != m_derivations.end()) {
        next = derived(index, found->second);
    }
    // BL and SB win over IV and NT, and IV over NT.
    if ((next.quality & operatorFlags) != 0) {
        next.quality &= ~failureFlags;
    } else if ((next.quality & quality::invalid) != 0) {
        next.quality &= ~quality::notTopical;
    }
    ServedPoint& point = m_points[index];
    next = fitted(point.family, next);
    if (std::bit_cast<std::uint64_t>(next.value + 0.0) ==
            std::bit_cast<std::uint64_t>(point.now.value + 0.0) &&
        next.quality == (point.now.quality & 0xFF)) {
        return;
    }
    point.now.value = next.value;
    point.now.quality = next.quality;
    m_listener.pointChanged(index);
    for (auto [dependent, end] = m_dependents.equal_range(index); dependent != end; ++dependent) {
        publish(dependent->second);
    }
}

Duration ProcessImage::advance()
{
    const Duration now = m_context.network.steady();
    if (m_sources.empty() || now < m_nextLook) {
        return m_sources.empty() ? never : m_nextLook;
    }
    m_nextLook = now + 250ms;
    for (Source& source : m_sources) {
        const Duration waited = now - source.delivered;
        if (!source.isSilent && waited >= std::max<Duration>(2500ms, 2 * source.period)) {
            source.isSilent = true;
            m_context.journal.finding({stationFinding("source_lost"),
                                       {},
                                       {{"source", source.name}, {"waited", waited}},
                                       qHash(source.name)});
            showDiagnostic();
        }
    }
    for (PointIndex index = 0; index < m_inputs.size(); ++index) {
        Input& input = m_inputs[index];
        if (input.source >= 0 && (input.quality & quality::notTopical) == 0 &&
            (m_sources[input.source].isSilent || now - input.fed > input.staleAfter)) {
            input.quality &= ~operatorFlags;
            input.quality |= quality::notTopical;
            publish(index);
        }
    }
    return m_nextLook;
}

} // namespace busproof::telecontrol
