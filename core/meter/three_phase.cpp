#include "meter/three_phase.h"

#include "base/catalogue/meter_findings.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace busproof::meter {

namespace {

using Phases = std::array<double, 3>;
constexpr std::array phaseLetters{u'a', u'b', u'c'};

std::optional<Phases> phasesOf(const Meter& meter, const char* quantity, Duration now)
{
    Phases values{};
    for (std::size_t phase = 0; phase < 3; ++phase) {
        const auto value = meter.scaled(QString(quantity) + phaseLetters.at(phase), now);
        if (!value || !std::isfinite(*value)) {
            return std::nullopt;
        }
        values.at(phase) = *value;
    }
    return values;
}

/// The greatest departure from the mean, as a share of the mean.
double unbalanceOf(const Phases& values)
{
    const double mean = (values[0] + values[1] + values[2]) / 3;
    return mean > 0 ? std::max(std::ranges::max(values) - mean, mean - std::ranges::min(values)) / mean : 0;
}

} // namespace

std::vector<Observation> wiringHints(const Meter& meter, Duration now)
{
    std::vector<Observation> hints;
    const auto hint = [&](const FindingKind* kind, const char* quantity, const Phases& values) {
        const QString text = QStringLiteral("%1a %2, %1b %3, %1c %4")
                                 .arg(quantity)
                                 .arg(values[0], 0, 'g', 4)
                                 .arg(values[1], 0, 'g', 4)
                                 .arg(values[2], 0, 'g', 4);
        hints.push_back({kind, {}, {{"device", meter.name}, {"values", text}}, qHash(meter.name + quantity)});
    };
    const auto voltages = phasesOf(meter, "U", now);
    const auto currents = phasesOf(meter, "I", now);
    // A three-wire connection has no phase voltages at all, and a feeder at rest no currents to compare.
    const bool isLoaded = currents && std::ranges::max(*currents) > 0.05 * meter.map->currentRatio.value;
    if (voltages && std::ranges::max(*voltages) > 10 &&
        std::ranges::min(*voltages) < std::ranges::max(*voltages) / 2) {
        hint(meterFinding("missing_phase"), "U", *voltages);
        return hints;
    }
    if (voltages && std::ranges::max(*voltages) > 10 && unbalanceOf(*voltages) > 0.04) {
        hint(meterFinding("unbalance"), "U", *voltages);
    }
    if (isLoaded && unbalanceOf(*currents) > 0.3) {
        hint(std::ranges::min(*currents) < 0.02 * std::ranges::max(*currents) ? meterFinding("missing_phase")
                                                                              : meterFinding("unbalance"),
             "I", *currents);
    }
    if (const auto powers = phasesOf(meter, "P", now); powers && (isLoaded || !currents)) {
        const double significant = 0.2 * std::max(std::ranges::max(*powers), -std::ranges::min(*powers));
        if (std::ranges::max(*powers) > significant && std::ranges::min(*powers) < -significant) {
            hint(meterFinding("reversed_power"), "P", *powers);
        }
    }
    return hints;
}

std::map<QString, double> simulatedLoad(Duration time, Wiring wiring)
{
    using Phasor = std::complex<double>;
    const auto wave = [&](double period, double shift = 0) {
        return std::sin((2 * std::numbers::pi * toSeconds(time) / period) + shift);
    };
    constexpr double distortion = 0.99;
    std::array<Phasor, 3> voltages;
    std::array<Phasor, 3> currents;
    std::map<QString, double> values{{"f", 50 + (0.02 * wave(47))}};
    Phasor total;
    for (std::size_t phase = 0; phase < 3; ++phase) {
        const auto place = static_cast<double>(phase);
        const bool isFaulty = phase == 1;
        const double volts = wiring == Wiring::MissingPhase && isFaulty
                                 ? 0
                                 : 230 + (1.5 * wave(31, place)) - (1.2 * wave(120));
        const double amperes = (3.2 + (0.8 * wave(120)) + (0.08 * wave(13, place))) *
                               (wiring == Wiring::Unbalanced && isFaulty ? 0.4 : 1);
        const double angle = -2 * std::numbers::pi * place / 3;
        voltages.at(phase) = std::polar(volts, angle);
        currents.at(phase) =
            std::polar(volts > 0 ? amperes : 0,
                       angle - 0.5 + (wiring == Wiring::Reversed && isFaulty ? std::numbers::pi : 0));
        const Phasor power = voltages.at(phase) * std::conj(currents.at(phase));
        const double factor = volts > 0 ? power.real() / std::abs(power) : 0;
        for (const auto& [name, value] : {std::pair{"U", volts},
                                          {"I", std::abs(currents.at(phase))},
                                          {"P", power.real() * distortion},
                                          {"Q", power.imag() * distortion},
                                          {"Qf", power.imag()},
                                          {"S", std::abs(power)},
                                          {"PF", factor * distortion},
                                          {"DPF", factor}}) {
            values[QString(name) + phaseLetters.at(phase)] = value;
        }
        total += power;
        values["S"] += std::abs(power);
        values["Umean"] += volts / 3;
        values["Imean"] += std::abs(currents.at(phase)) / 3;
    }
    for (std::size_t phase = 0; phase < 3; ++phase) {
        const double between = std::abs(voltages.at(phase) - voltages.at((phase + 1) % 3));
        values[QString(u'U') + phaseLetters.at(phase) + phaseLetters.at((phase + 1) % 3)] = between;
        values["ULmean"] += between / 3;
    }
    values.insert({{"U0", std::abs(voltages[0] + voltages[1] + voltages[2]) / 3},
                   {"I0", std::abs(currents[0] + currents[1] + currents[2]) / 3},
                   {"P", total.real() * distortion},
                   {"Q", total.imag() * distortion},
                   {"PF", total.real() * distortion / values["S"]},
                   {"DPF", total.real() / std::abs(total)}});
    return values;
}

} // namespace busproof::meter
