// Cuts one direction of a stream into frames, and finds the next frame after losing its place.
#pragma once

#include "base/bytes.h"

namespace busproof {

/// What a protocol makes of the octets at some place in a stream.
struct FrameExtent {
    enum class Kind : std::uint8_t { Frame, Incomplete, NoFrame };

    Kind kind = Kind::NoFrame;
    std::size_t size = 0;

    static constexpr FrameExtent incomplete() { return {Kind::Incomplete}; }
    static constexpr FrameExtent none() { return {Kind::NoFrame}; }

    /// A frame of `size` octets, if `available` holds that many.
    static constexpr FrameExtent of(std::size_t size, Bytes available)
    {
        return size <= available.size() ? FrameExtent{Kind::Frame, size} : incomplete();
    }

    constexpr bool isFrame() const { return kind == Kind::Frame; }
};

/// How much evidence a frame needs.
enum class Footing : std::uint8_t {
    InStep,    ///< The frame before ended here.
    Resuming,  ///< The first segment after a hole, which often begins with a frame.
    Searching, ///< Anywhere: the protocol's start pattern also occurs inside data.
};

class StreamFramer {
public:
    explicit StreamFramer(bool fromStart) : m_footing(fromStart ? Footing::InStep : Footing::Resuming) {}

    /// `measure(Bytes, Footing)` gives a FrameExtent, and must not call more than a frame's worth of
    /// octets incomplete. `onFrame(Bytes)` gets each frame. `onLost(Bytes, bool certain)` gets the octets
    /// where a frame had to begin and did not; it is not `certain` if the last lock may have been wrong.
    template <typename Measure, typename OnFrame, typename OnLost>
    void feed(Bytes octets, Measure& measure, const OnFrame& onFrame, const OnLost& onLost)
    {
        const bool buffered = !m_partial.empty();
        if (buffered) {
            m_partial.insert(m_partial.end(), octets.begin(), octets.end());
            octets = m_partial;
        }
        while (!octets.empty()) {
            const FrameExtent extent = measure(octets, m_footing);
            if (extent.kind == FrameExtent::Kind::Incomplete) {
                m_footing = m_footing == Footing::Resuming ? Footing::Searching : m_footing;
                break;
            }
            if (extent.isFrame()) {
                m_onProbation = m_footing == Footing::Searching;
                m_footing = Footing::InStep;
                onFrame(octets.first(extent.size));
                octets = octets.subspan(extent.size);
                continue;
            }
            if (m_footing == Footing::InStep) {
                onLost(octets, !m_onProbation);
            }
            m_footing = Footing::Searching;
            octets = octets.subspan(1);
        }
        if (buffered) {
            m_partial.erase(m_partial.begin(), m_partial.end() - static_cast<std::ptrdiff_t>(octets.size()));
        } else {
            m_partial.assign(octets.begin(), octets.end());
        }
    }

    /// Drops the unfinished frame; the next octets may be anywhere in a frame.
    void interrupt()
    {
        m_partial.clear();
        m_footing = Footing::Resuming;
    }

private:
    ByteBuffer m_partial;
    Footing m_footing;
    bool m_onProbation = false;
};

} // namespace busproof
