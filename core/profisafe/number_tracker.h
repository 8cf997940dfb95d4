// Follows one direction's consecutive number and judges each PDU's CRC2. A PDU that does not fit is held
// until those after it show whether it was damaged, or the count has moved on.
#pragma once

#include "base/timestamp.h"
#include "profisafe/safety_pdu.h"

#include <deque>
#include <functional>

namespace busproof::profisafe {

struct JudgedPdu {
    enum class Verdict : std::uint8_t { Good, Bad, Unchecked };

    Moment at;
    Bytes pdu;
    Verdict verdict = Verdict::Unchecked;
    std::optional<ConsecutiveNumber> number;   ///< The one that it fits.
    std::optional<ConsecutiveNumber> expected; ///< Of a bad one; nothing if there has been no lock.
    bool followsHole = false;                  ///< Frames are missing since the last good one.
    bool followsJump = false;                  ///< Good, but its number does not continue the last good one.
};

class NumberTracker {
public:
    using Listener = std::function<void(const JudgedPdu&)>;

    NumberTracker(const PduCodec& codec, Side sender, Listener listener)
        : m_codec(codec), m_sender(sender), m_listener(std::move(listener))
    {}

    void missFrames(std::int64_t count) { m_missing += count; }
    /// Not a repeat of the one before, nor all zeros.
    void add(Bytes pdu, Moment at);
    /// Judges what is still held, and lets go of the lock.
    void conclude();

    std::optional<ConsecutiveNumber> number() const { return m_number; }

private:
    struct Held {
        Moment at;
        ByteBuffer pdu;
        std::optional<ConsecutiveNumber> solved;
    };

    std::optional<ConsecutiveNumber> expectedFit(Bytes pdu) const;
    /// How many of the last held ones agree with each other, and through how many steps.
    std::pair<std::size_t, int> agreeingTail() const;
    void releaseOldest(JudgedPdu::Verdict verdict);
    void releaseUnproven();
    void accept(Bytes pdu, Moment at, ConsecutiveNumber number);

    PduCodec m_codec;
    Side m_sender;
    Listener m_listener;
    std::optional<ConsecutiveNumber> m_number;
    std::int64_t m_missing = 0;
    std::int64_t m_unjudged = 0; ///< Since the last good one.
    std::deque<Held> m_held;
};

/// From `from` forwards to `to`, or backwards if that is nearer.
std::int32_t stepsBetween(ConsecutiveNumber from, ConsecutiveNumber to);

} // namespace busproof::profisafe
