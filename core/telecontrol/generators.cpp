#include "telecontrol/generators.h"

#include <cmath>
#include <numbers>

namespace busproof::telecontrol {

namespace {

constexpr Duration generatorTick = std::chrono::milliseconds(250);

} // namespace

double Waveform::at(Duration time) const
{
    const double phase = toSeconds(time % period) / toSeconds(period);
    double share = phase;
    if (shape == Shape::Sine) {
        share = (1 + std::sin(2 * std::numbers::pi * phase)) / 2;
    } else if (shape == Shape::Toggle) {
        share = phase < 0.5 ? 0 : 1;
    }
    return low + (share * (high - low));
}

void Generators::generate(PointIndex index, const Waveform& waveform)
{
    if (!m_source) {
        m_source = m_image.addSource(Tr::tr("The generator"), generatorTick);
    }
    m_running[index] = {waveform, m_context.network.steady()};
    m_nextTick = {};
}

void Generators::replay(std::vector<ReplayedValue> values)
{
    m_replay = std::move(values);
    m_replayed = 0;
    m_replayBegan = m_context.network.steady();
}

Duration Generators::advance()
{
    const Duration now = m_context.network.steady();
    if (m_isPaused) {
        return never;
    }
    if (m_source && now >= m_nextTick) {
        m_nextTick = now + generatorTick;
        m_image.keepAlive(*m_source);
        for (const auto& [index, running] : m_running) {
            m_image.feed(*m_source, index,
                         rawOfPlain(m_image.points()[index], running.waveform.at(now - running.began)));
        }
    }
    for (; m_replayed < m_replay.size() && m_replayBegan + m_replay[m_replayed].after <= now; ++m_replayed) {
        const ReplayedValue& next = m_replay[m_replayed];
        if (const auto index = m_image.find(next.at)) {
            forget(*index);
            m_image.set(*index, next.reading.value, next.reading.quality & iec104::quality::flaws);
        }
    }
    return std::min(m_source ? m_nextTick : never,
                    m_replayed < m_replay.size() ? m_replayBegan + m_replay[m_replayed].after : never);
}

} // namespace busproof::telecontrol
