// Stands in for a plant's sensors: ramps, sines, toggles, and values replayed from a capture.
#pragma once

#include "telecontrol/process_image.h"

namespace busproof::telecontrol {

struct Waveform {
    enum class Shape : std::uint8_t { Ramp, Sine, Toggle };

    Shape shape = Shape::Ramp;
    double low = 0; ///< In the signal's unit.
    double high = 1;
    Duration period = std::chrono::seconds(60);

    double at(Duration time) const;
};

struct ReplayedValue {
    Duration after{}; ///< From the first one.
    PointAddress at;
    Reading reading;
};

class Generators {
public:
    Generators(const Context& context, ProcessImage& image) : m_context(context), m_image(image) {}

    void generate(PointIndex index, const Waveform& waveform);
    void forget(PointIndex index) { m_running.erase(index); }
    /// Replaces a replay that is running. `values` are in the order of time.
    void replay(std::vector<ReplayedValue> values);
    /// A paused source goes silent, as one that has failed.
    void setPaused(bool isPaused) { m_isPaused = isPaused; }

    Duration advance();

private:
    struct Running {
        Waveform waveform;
        Duration began{};
    };

    const Context& m_context;
    ProcessImage& m_image;
    std::map<PointIndex, Running> m_running;
    std::optional<int> m_source;
    Duration m_nextTick{};
    bool m_isPaused = false;
    std::vector<ReplayedValue> m_replay;
    std::size_t m_replayed = 0;
    Duration m_replayBegan{};
};

} // namespace busproof::telecontrol
